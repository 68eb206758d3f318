#include "print/display.h"

#include "print/form.h"

static const variable_t TAU = {"tau", VARIABLE_SYMBOL, 0, 0}, L = {"L", VARIABLE_SYMBOL, 0, 0};
static const variable_t A = {"a", VARIABLE_PARAMETER, 0, 0}, B = {"b", VARIABLE_PARAMETER, 0, 1};
static const variable_t *const A_AND_B[] = {&A, &B};

/* By whether it is a semi-inner product, and whether it is of one vector with itself. */
static const definition_t PRODUCTS[2][2] = {
    {{"inner", .parameter_count = 2, .parameters = A_AND_B, .notation = "{<<a, b>>}"},
     {"squared_norm", .parameter_count = 1, .parameters = A_AND_B, .notation = "||a||^2"}},
    {{"semi_inner", .parameter_count = 2, .parameters = A_AND_B, .notation = "[a, b]_L"},
     {"squared_seminorm", .parameter_count = 1, .parameters = A_AND_B, .notation = "|a|_L^2"}},
};

static const expr_t *unfold_helpers(const expr_t *expr, arena_t *arena) {
    if (expr->kind == EXPR_CALL && expr->definition->unfolded)
        return unfold_helpers(expr_unfold(expr, arena), arena);
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = unfold_helpers(expr->args[i], arena);
    return copy;
}

/* Whether a variable other than this one has that name there. */
static bool shows_name(const expr_t *expr, const char *name, const variable_t *own) {
    bool found = expr->variable && expr->variable != own && same_text(expr->variable->name, name);
    for (int i = 0; i < expr->count && !found; i++)
        found = shows_name(expr->args[i], name, own);
    return found;
}

/* The wanted name, or else the first of l, m, n, ... and l_1, l_2, ... that is not shown. */
static const char *unused_name(const char *wanted, const expr_t *expr, const variable_t *own,
                               arena_t *arena) {
    static const char LETTERS[] = "lmnrthu";
    const char *name = wanted;
    for (int i = 0; shows_name(expr, name, own); i++)
        name = i < (int)sizeof LETTERS - 1 ? arena_printf(arena, "%c", LETTERS[i])
                                           : arena_printf(arena, "l_%d", i);
    return name;
}

static const definition_t *borrowed_notation(const expr_t *expr, const program_t *program,
                                             arena_t *arena) {
    const definition_t *namesake = expr->kind == EXPR_APPLY && program
                                       ? program_definition(program, expr->variable->name)
                                       : NULL;
    if (!namesake || !namesake->notation || namesake->parameter_count != expr->count)
        return NULL;
    definition_t *bodiless = ARENA_NEW(definition_t, 1, arena);
    *bodiless = *namesake;
    bodiless->body = NULL;
    return bodiless;
}

/* Unfolding may have brought a variable into a sum whose index has the same name. */
static const expr_t *with_names(const expr_t *expr, const program_t *program, arena_t *arena) {
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = with_names(expr->args[i], program, arena);
    const definition_t *borrowed = borrowed_notation(expr, program, arena);
    if (borrowed) {
        copy->kind = EXPR_CALL;
        copy->definition = borrowed;
        copy->variable = NULL;
    }
    const char *name =
        expr_binds(expr) ? unused_name(expr->variable->name, copy, expr->variable, arena) : NULL;
    if (name && name != expr->variable->name) {
        copy->variable = variable_new(name, VARIABLE_INTEGER, arena);
        copy->args[2] = expr_replace(copy->args[2], expr->variable,
                                     expr_variable(copy->variable, arena), arena);
    }
    return copy;
}

const expr_t *display_expr(const expr_t *expr, const program_t *program, arena_t *arena) {
    return with_names(unfold_helpers(expr, arena), program, arena);
}

typedef struct {
    const variable_t *operators[2];
    const expr_t *vectors[2];
    arena_t *arena;
} space_t;

static const expr_t *at_tau_l(const expr_t *expr, const variable_t *variable, arena_t *arena) {
    return expr_replace(
        expr, variable,
        expr_binary(EXPR_MUL, expr_variable(&TAU, arena), expr_variable(&L, arena), arena), arena);
}

/* Equal but for the identity of their indices, which each unfolding renews. */
static bool look_alike(const expr_t *left, const expr_t *right) {
    bool alike = left->kind == right->kind && left->count == right->count &&
                 left->definition == right->definition &&
                 (!left->number || fmpq_equal(left->number, right->number)) &&
                 (!left->variable || same_text(left->variable->name, right->variable->name));
    for (int i = 0; i < left->count && alike; i++)
        alike = look_alike(left->args[i], right->args[i]);
    return alike;
}

static bool is_product(const expr_t *expr) {
    return expr->definition == &INNER_PRODUCT || expr->definition == &SEMI_INNER_PRODUCT;
}

static const expr_t *vector_in(const space_t *space, const expr_t *product, int side) {
    const expr_t *polynomial = product->args[side];
    if (polynomial->kind == EXPR_NUMBER)
        return space->vectors[side];
    return expr_binary(EXPR_MUL, at_tau_l(polynomial, space->operators[side], space->arena),
                       space->vectors[side], space->arena);
}

static const expr_t *with_vectors(const space_t *space, const expr_t *expr) {
    arena_t *arena = space->arena;
    if (!is_product(expr)) {
        expr_t *copy = expr_copy_node(expr, arena);
        for (int i = 0; i < expr->count; i++)
            copy->args[i] = with_vectors(space, expr->args[i]);
        return copy;
    }
    const expr_t *sides[] = {vector_in(space, expr, 0), vector_in(space, expr, 1)};
    const bool semi = expr->definition == &SEMI_INNER_PRODUCT;
    const bool square = look_alike(sides[0], sides[1]);
    expr_t *call = expr_new(EXPR_CALL, square ? 1 : 2, arena);
    call->definition = &PRODUCTS[semi][square];
    for (int i = 0; i < call->count; i++)
        call->args[i] = sides[i];
    return semi ? expr_binary(EXPR_MUL, expr_variable(&TAU, arena), call, arena) : call;
}

/* Whether a product outside all sums has two different polynomials. */
static bool is_lopsided(const space_t *space, const expr_t *expr) {
    if (is_product(expr))
        return !look_alike(vector_in(space, expr, 0), vector_in(space, expr, 1));
    bool lopsided = false;
    for (int i = 0; i < expr->count && !expr_binds(expr); i++)
        lopsided = lopsided || is_lopsided(space, expr->args[i]);
    return lopsided;
}

static const claim_t *without_kind(const claim_t *claim, variable_kind_t kind, arena_t *arena) {
    claim_t *rest = ARENA_NEW(claim_t, 1, arena);
    const variable_t **variables = NULL;
    rest->domain = claim->domain;
    for (int i = 0; i < claim->variable_count; i++)
        if (claim->variables[i]->kind != kind)
            *ARENA_PUSH(const variable_t *, variables, rest->variable_count, arena) =
                claim->variables[i];
    rest->variables = variables;
    return rest;
}

/* An equation holds for two vectors. As in a paper it is shown for one, unless it is lopsided. */
static void show_in_vectors(display_t *display, const claim_t *claim, arena_t *arena) {
    static const variable_t W = {"w", VARIABLE_SYMBOL, 0, 0}, V = {"v", VARIABLE_SYMBOL, 0, 0};
    space_t space = {.vectors = {expr_variable(&W, arena), expr_variable(&W, arena)},
                     .arena = arena};
    expr_t *forms = expr_copy_node(display->statement, arena);
    if (!claim_operators(space.operators, claim) || !expr_is_comparison(forms))
        return;
    for (int i = 0; i < 2; i++)
        if (!(forms->args[i] =
                  form_in_inner_products(forms->args[i], space.operators, true, arena)))
            return;
    const bool two = forms->kind == EXPR_EQ && is_lopsided(&space, forms);
    space.vectors[1] = expr_variable(two ? &V : &W, arena);
    *display = (display_t){with_vectors(&space, forms),
                           without_kind(claim, VARIABLE_OPERATOR, arena), two ? "w, v" : "w"};
}

/* The names of the space must not be the claim's own. */
static bool leaves_room(const claim_t *claim, const expr_t *statement) {
    static const char *const NAMES[] = {"tau", "L", "w", "v"};
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++)
        if (shows_name(statement, NAMES[i], NULL) ||
            (claim->domain && shows_name(claim->domain, NAMES[i], NULL)))
            return false;
    return true;
}

display_t display_claim(const claim_t *claim, const program_t *program, arena_t *arena) {
    expr_t *statement = expr_copy_node(claim->statement, arena);
    if (claim->corrected && expr_is_comparison(statement) && statement->args[1]->kind == EXPR_CALL)
        statement->args[1] = expr_unfold(statement->args[1], arena);
    display_t display = {statement, claim, NULL};
    const bool room = leaves_room(claim, statement);
    if (room)
        show_in_vectors(&display, claim, arena);
    for (int i = 0; room && statement->kind == EXPR_INVERTIBLE && !display.vectors; i++)
        if (claim->variables[i]->kind == VARIABLE_SYMBOL)
            display = (display_t){at_tau_l(statement, claim->variables[i], arena),
                                  without_kind(claim, VARIABLE_SYMBOL, arena), ""};
    display.statement = display_expr(display.statement, program, arena);
    return display;
}

/* A def that only passes its notation on is shown by what it calls. */
static const expr_t *shown_body(const definition_t *definition, arena_t *arena) {
    const expr_t *body = definition->body;
    while (body->kind == EXPR_CALL && definition->notation &&
           same_text(body->definition->notation, definition->notation))
        body = expr_unfold(body, arena);
    return body;
}

const expr_t *display_definition(const definition_t *definition, const program_t *program,
                                 arena_t *arena) {
    const expr_t *body = display_expr(shown_body(definition, arena), program, arena);
    if (definition->unfolded)
        return body;
    expr_t *call = expr_new(EXPR_CALL, definition->parameter_count, arena);
    call->definition = definition;
    for (int i = 0; i < call->count; i++)
        call->args[i] = expr_variable(definition->parameters[i], arena);
    return expr_binary(EXPR_EQ, call, body, arena);
}

static void add_called(definitions_t *definitions, const expr_t *expr, arena_t *arena) {
    const definition_t *called = expr->definition;
    bool wanted = called && called->body && !called->unfolded;
    FOR_EACH (known, *definitions)
        wanted = wanted && !same_text(known->name, called->name);
    if (wanted)
        LIST_ADD(*definitions, called, arena);
    for (int i = 0; i < expr->count; i++)
        add_called(definitions, expr->args[i], arena);
}

void display_add_definitions(definitions_t *definitions, const expr_t *displayed, arena_t *arena) {
    int next = definitions->count;
    add_called(definitions, displayed, arena);
    for (; next < definitions->count; next++)
        add_called(definitions, display_definition(definitions->items[next], NULL, arena), arena);
}

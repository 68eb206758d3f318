#include "print/shown_formula.h"

#include "print/derivative_operand.h"
#include "print/form.h"
#include "print/markup.h"
#include "print/naming.h"
#include "print/parity_cases.h"

const definition_t SHOWN_DERIVATIVE = {.name = "diff"}, SHOWN_RECURRENCE = {.name = "recurrence"};

static const variable_t TAU = {"tau", VARIABLE_SYMBOL, 0, 0};
static const variable_t OPERATOR_L = {"L", VARIABLE_SYMBOL, 0, 0};
static const variable_t PARAMETER_A = {"a", VARIABLE_PARAMETER, 0, 0};
static const variable_t PARAMETER_B = {"b", VARIABLE_PARAMETER, 0, 1};
static const variable_t *const A_AND_B[] = {&PARAMETER_A, &PARAMETER_B};

/* These bodiless defs give the products their notations. The first index says whether it is a
 * semi-inner product, and the second whether it is of one vector with itself. */
static const definition_t PRODUCTS[2][2] = {
    {{"inner", .parameter_count = 2, .parameters = A_AND_B, .notation = "{<<a, b>>}"},
     {"squared_norm", .parameter_count = 1, .parameters = A_AND_B, .notation = "||a||^2"}},
    {{"semi_inner", .parameter_count = 2, .parameters = A_AND_B, .notation = "[a, b]_L"},
     {"squared_seminorm", .parameter_count = 1, .parameters = A_AND_B, .notation = "|a|_L^2"}},
};

/* The variables that a reader has in mind beside a formula. */
typedef LIST(const variable_t *) known_variables_t;

static void add_known(known_variables_t *known, const variable_t *variable, arena_t *arena) {
    FOR_EACH (other, *known)
        if (other == variable)
            return;
    LIST_ADD(*known, variable, arena);
}

typedef struct enclosing_index {
    const struct enclosing_index *outer;
    const variable_t *index;
} enclosing_index_t;

static bool is_enclosing(const variable_t *variable, const enclosing_index_t *enclosing) {
    for (; enclosing; enclosing = enclosing->outer)
        if (enclosing->index == variable)
            return true;
    return false;
}

static void add_free_variables(known_variables_t *known, const expr_t *expr,
                               const enclosing_index_t *enclosing, arena_t *arena) {
    const enclosing_index_t inner = {enclosing, expr->variable};
    if (expr->variable && !expr_binds(expr) && !is_enclosing(expr->variable, enclosing))
        add_known(known, expr->variable, arena);
    for (int i = 0; i < expr->count; i++)
        add_free_variables(known, expr->args[i], expr_binds(expr) && i == 2 ? &inner : enclosing,
                           arena);
}

static bool is_hidden(const definition_t *definition, const known_variables_t *known) {
    FOR_EACH (variable, *known)
        if (variable_hides(variable, definition))
            return true;
    return false;
}

/* A def that would read as one of the variables is written out, and so is a call that passes it. */
static bool is_written_out(const expr_t *expr, const known_variables_t *known) {
    if (expr->kind != EXPR_CALL || !expr->definition->body)
        return false;
    if (is_operand_call(expr))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (expr->args[i]->kind == EXPR_FUNCTION && is_hidden(expr->args[i]->definition, known))
            return true;
    return expr->definition->unfolded || is_hidden(expr->definition, known);
}

static const expr_t *written_out(const expr_t *expr, const known_variables_t *known,
                                 arena_t *arena);

static bool is_known_name(const char *name, const known_variables_t *known) {
    FOR_EACH (variable, *known)
        if (markup_names_alike(variable->name, name))
            return true;
    return false;
}

/* Before an evaluation bar, the variable has a name that nothing else has. So it does not matter
 * how far to the left a reader takes the bar to reach. */
static const expr_t *shown_derivative(const expr_t *call, const known_variables_t *known,
                                      arena_t *arena) {
    const variable_t *variable = NULL;
    const expr_t *point = NULL;
    const expr_t *operand = derivative_operand(&variable, &point, call, arena);
    expr_t *shown = expr_new(EXPR_CALL, point ? 3 : 2, arena);
    shown->definition = &SHOWN_DERIVATIVE;
    shown->args[0] = written_out(operand, known, arena);
    shown->args[1] = expr_variable(variable, arena);
    if (!point)
        return shown;
    shown->args[2] = written_out(point, known, arena);
    const char *name = call->definition->parameters[call->definition->derivative_in]->name;
    for (int number = 0; is_known_name(name, known) || shows_name(shown, name, variable); number++)
        name = number == 0 ? "t" : arena_printf(arena, "t_%d", number);
    const variable_t *renamed = variable_new(name, VARIABLE_SYMBOL, arena);
    return expr_replace(shown, variable, expr_variable(renamed, arena), arena);
}

/* The def under a name that the known variables do not have. */
static const definition_t *told_from_variables(const definition_t *definition,
                                               const known_variables_t *known, arena_t *arena) {
    while (is_hidden(definition, known)) {
        definition_t *renamed = ARENA_NEW(definition_t, 1, arena);
        *renamed = *definition;
        renamed->name = arena_printf(arena, "%s_def", definition->name);
        renamed->notation = NULL;
        renamed->where = NO_LOCATION;
        definition = renamed;
    }
    return definition;
}

static const expr_t *written_out(const expr_t *expr, const known_variables_t *known,
                                 arena_t *arena) {
    if (is_derivative_call(expr))
        return shown_derivative(expr, known, arena);
    if (is_written_out(expr, known))
        return written_out(expr_unfold(expr, arena), known, arena);
    expr_t *copy = expr_copy_node(expr, arena);
    if (expr->kind == EXPR_RECURSIVE_CALL || expr->kind == EXPR_FUNCTION)
        copy->definition = told_from_variables(expr->definition, known, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = written_out(expr->args[i], known, arena);
    return copy;
}

/* The variable itself, unless an earlier one of another name would be set alike, as x_1 and x1. */
static const variable_t *told_apart(const variable_t *variable, const known_variables_t *known,
                                    arena_t *arena) {
    FOR_EACH (earlier, *known) {
        if (same_text(earlier->name, variable->name))
            break;
        if (markup_names_alike(earlier->name, variable->name))
            return variable_new(markup_as_typed(variable->name, arena), variable->kind, arena);
    }
    return variable;
}

static const expr_t *with_variables_apart(const expr_t *expr, const known_variables_t *known,
                                          arena_t *arena) {
    FOR_EACH (variable, *known) {
        const variable_t *shown = told_apart(variable, known, arena);
        if (shown != variable)
            expr = expr_replace(expr, variable, expr_variable(shown, arena), arena);
    }
    return expr;
}

/* For a call of a function variable, returns a bodiless copy of the def of that name, if it has a
 * notation and as many parameters. Otherwise it returns NULL. */
static const definition_t *borrowed_notation(const expr_t *expr, const program_t *program,
                                             arena_t *arena) {
    if (expr->kind != EXPR_APPLY || !program)
        return NULL;
    const definition_t *namesake = program_definition(program, expr->variable->name);
    if (!namesake || !namesake->notation || namesake->parameter_count != expr->count)
        return NULL;
    definition_t *bodiless = ARENA_NEW(definition_t, 1, arena);
    *bodiless = *namesake;
    bodiless->body = NULL;
    return bodiless;
}

static const expr_t *with_notations(const expr_t *expr, const program_t *program, arena_t *arena) {
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = with_notations(expr->args[i], program, arena);
    const definition_t *borrowed = borrowed_notation(expr, program, arena);
    if (borrowed) {
        copy->kind = EXPR_CALL;
        copy->definition = borrowed;
        copy->variable = NULL;
    }
    return copy;
}

static known_variables_t known_from(int count, const variable_t *const *variables, arena_t *arena) {
    known_variables_t known = {0};
    for (int i = 0; i < count; i++)
        add_known(&known, variables[i], arena);
    return known;
}

static const expr_t *display_beside(const expr_t *expr, int count,
                                    const variable_t *const *variables, const program_t *program,
                                    arena_t *arena) {
    known_variables_t known = known_from(count, variables, arena);
    add_free_variables(&known, expr, NULL, arena);
    expr = with_variables_apart(written_out(expr, &known, arena), &known, arena);
    return with_indices_apart(with_notations(expr, program, arena), arena);
}

const expr_t *display_expr(const expr_t *expr, const program_t *program, arena_t *arena) {
    return display_beside(expr, 0, NULL, program, arena);
}

const expr_t *display_in_claim(const expr_t *expr, const claim_t *claim, const program_t *program,
                               arena_t *arena) {
    if (!claim)
        return display_expr(expr, program, arena);
    return display_beside(expr, claim->variable_count, claim->variables, program, arena);
}

/* The operator and the vector on each side of an inner product. */
typedef struct {
    const variable_t *operators[2];
    const expr_t *vectors[2];
    arena_t *arena;
} space_t;

static const expr_t *at_tau_l(const expr_t *expr, const variable_t *variable, arena_t *arena) {
    const expr_t *tau_l =
        expr_binary(EXPR_MUL, expr_variable(&TAU, arena), expr_variable(&OPERATOR_L, arena), arena);
    return expr_replace(expr, variable, tau_l, arena);
}

static bool is_inner_product(const expr_t *expr) {
    return expr->definition == &INNER_PRODUCT || expr->definition == &SEMI_INNER_PRODUCT;
}

/* Returns one side of an inner product: its polynomial at tau L, applied to its vector. A
 * polynomial that is a number is 1, since form.c takes the scalars out. */
static const expr_t *vector_in(const space_t *space, const expr_t *product, int side) {
    const expr_t *polynomial = product->args[side];
    if (polynomial->kind == EXPR_NUMBER)
        return space->vectors[side];
    return expr_binary(EXPR_MUL, at_tau_l(polynomial, space->operators[side], space->arena),
                       space->vectors[side], space->arena);
}

static const expr_t *with_vectors(const space_t *space, const expr_t *expr) {
    arena_t *arena = space->arena;
    if (!is_inner_product(expr)) {
        expr_t *copy = expr_copy_node(expr, arena);
        for (int i = 0; i < expr->count; i++)
            copy->args[i] = with_vectors(space, expr->args[i]);
        return copy;
    }
    const expr_t *sides[] = {vector_in(space, expr, 0), vector_in(space, expr, 1)};
    const bool semi = expr->definition == &SEMI_INNER_PRODUCT;
    const bool square = equal_up_to_indices(sides[0], sides[1]);
    expr_t *call = expr_new(EXPR_CALL, square ? 1 : 2, arena);
    call->definition = &PRODUCTS[semi][square];
    for (int i = 0; i < call->count; i++)
        call->args[i] = sides[i];
    return semi ? expr_binary(EXPR_MUL, expr_variable(&TAU, arena), call, arena) : call;
}

/* Whether a product outside all sums has two different polynomials. */
static bool is_lopsided(const space_t *space, const expr_t *expr) {
    if (is_inner_product(expr))
        return !equal_up_to_indices(vector_in(space, expr, 0), vector_in(space, expr, 1));
    if (expr_binds(expr))
        return false;
    for (int i = 0; i < expr->count; i++)
        if (is_lopsided(space, expr->args[i]))
            return true;
    return false;
}

/* Returns a claim that has only the conditions, and the variables that are not of this kind. */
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
static void show_in_vectors(shown_formula_t *display, const claim_t *claim, arena_t *arena) {
    static const variable_t W = {"w", VARIABLE_SYMBOL, 0, 0}, V = {"v", VARIABLE_SYMBOL, 0, 0};
    space_t space = {.vectors = {expr_variable(&W, arena), expr_variable(&W, arena)},
                     .arena = arena};
    expr_t *forms = expr_copy_node(display->statement, arena);
    if (!claim_operators(space.operators, claim) || !expr_is_comparison(forms))
        return;
    for (int i = 0; i < 2; i++) {
        forms->args[i] = form_in_inner_products(forms->args[i], space.operators, true, arena);
        if (!forms->args[i])
            return;
    }
    const bool two = forms->kind == EXPR_EQ && is_lopsided(&space, forms);
    space.vectors[1] = expr_variable(two ? &V : &W, arena);
    *display = (shown_formula_t){with_vectors(&space, forms),
                                 without_kind(claim, VARIABLE_OPERATOR, arena), two ? "w, v" : "w"};
}

/* Shows an `invertible` statement with tau L for its first symbol. The parser sees that it has one.
 */
static void show_at_tau_l(shown_formula_t *display, const claim_t *claim, arena_t *arena) {
    int first = 0;
    while (claim->variables[first]->kind != VARIABLE_SYMBOL)
        first++;
    *display = (shown_formula_t){at_tau_l(display->statement, claim->variables[first], arena),
                                 without_kind(claim, VARIABLE_SYMBOL, arena), ""};
}

/* Whether the claim has a variable with a name that the two functions above bring in. */
static bool takes_name_of_space(const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++)
        if (word_among(claim->variables[i]->name, "tau L w v"))
            return true;
    return false;
}

/* `rest` has the conditions and some of the variables of the claim. */
static const claim_t *display_domain(const claim_t *rest, const claim_t *claim, arena_t *arena) {
    const known_variables_t known = known_from(claim->variable_count, claim->variables, arena);
    const variable_t **variables = ARENA_NEW(const variable_t *, rest->variable_count, arena);
    for (int i = 0; i < rest->variable_count; i++)
        variables[i] = told_apart(rest->variables[i], &known, arena);
    claim_t *shown = ARENA_NEW(claim_t, 1, arena);
    *shown = *rest;
    shown->variables = variables;
    shown->domain = rest->domain ? with_variables_apart(rest->domain, &known, arena) : NULL;
    return shown;
}

shown_formula_t display_claim(const claim_t *claim, const program_t *program, arena_t *arena) {
    expr_t *statement = expr_copy_node(claim->statement, arena);
    if (claim->corrected && expr_is_comparison(statement) &&
        statement->args[1]->kind == EXPR_CALL && !is_derivative_call(statement->args[1]))
        statement->args[1] = expr_unfold(statement->args[1], arena);
    shown_formula_t display = {statement, claim, NULL};
    if (!takes_name_of_space(claim)) {
        if (statement->kind == EXPR_INVERTIBLE)
            show_at_tau_l(&display, claim, arena);
        else
            show_in_vectors(&display, claim, arena);
    }
    display.statement = display_in_claim(display.statement, claim, program, arena);
    display.domain = display_domain(display.domain, claim, arena);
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

/* The integer c, if the formula opens with `if n = c`, for that parameter; otherwise NULL. */
static const expr_t *first_index(const expr_t *body, const variable_t *parameter) {
    if (body->kind != EXPR_IF || body->args[0]->kind != EXPR_EQ)
        return NULL;
    const expr_t *tested = body->args[0]->args[0], *index = body->args[0]->args[1];
    const bool is_negative = index->kind == EXPR_NEG && !expr_is_zero(index->args[0]);
    const expr_t *digits = is_negative ? index->args[0] : index;
    if (tested->kind != EXPR_VARIABLE || tested->variable != parameter ||
        digits->kind != EXPR_NUMBER)
        return NULL;
    return index;
}

/* Whether a case before `last` has the same index, so that `last` is never taken. */
static bool is_repeated_case(const expr_t *body, const expr_t *last) {
    for (; body != last; body = body->args[2])
        if (expr_equal(body->args[0], last->args[0]))
            return true;
    return false;
}

/* Each opening case `if n = c` becomes an equation of its own, with c in place of n. */
static const expr_t *as_recurrence(const definition_t *definition, arena_t *arena) {
    const variable_t *descending = definition->parameters[definition->descending];
    const expr_t *call = expr_general_call(definition, arena);
    const expr_t *body = expr_unfold(call, arena), *rest = body;
    LIST(const expr_t *) first_values = {0};
    for (; first_index(rest, descending) && !is_repeated_case(body, rest); rest = rest->args[2]) {
        const expr_t *equation = expr_binary(EXPR_EQ, call, rest->args[1], arena);
        LIST_ADD(first_values,
                 expr_replace(equation, descending, first_index(rest, descending), arena), arena);
    }
    const expr_t *general = expr_binary(EXPR_EQ, call, rest, arena);
    if (first_values.count == 0)
        return general;
    expr_t *recurrence = expr_new(EXPR_CALL, first_values.count + 1, arena);
    recurrence->definition = &SHOWN_RECURRENCE;
    FOR_EACH (equation, first_values)
        recurrence->args[equation_index] = equation;
    recurrence->args[first_values.count] = general;
    return recurrence;
}

const expr_t *display_definition(const definition_t *definition, const program_t *program,
                                 arena_t *arena) {
    const int count = definition->parameter_count;
    if (definition->self)
        return display_beside(as_recurrence(definition, arena), count, definition->parameters,
                              program, arena);
    const expr_t *body = display_beside(shown_body(definition, arena), count,
                                        definition->parameters, program, arena);
    if (definition->unfolded)
        return body;
    const known_variables_t known = known_from(count, definition->parameters, arena);
    expr_t *call = expr_new(EXPR_CALL, count, arena);
    call->definition = definition;
    for (int i = 0; i < count; i++)
        call->args[i] = expr_variable(told_apart(definition->parameters[i], &known, arena), arena);
    return expr_binary(EXPR_EQ, call, body, arena);
}

static void add_shown_definition(definitions_t *definitions, const definition_t *definition,
                                 arena_t *arena) {
    FOR_EACH (known, *definitions)
        if (same_text(known->name, definition->name))
            return;
    const definitions_t cases = parity_cases_of(definition, arena);
    if (cases.count == 0)
        LIST_ADD(*definitions, definition, arena);
    FOR_EACH (one_case, cases)
        add_shown_definition(definitions, one_case, arena);
}

static void add_called(definitions_t *definitions, const expr_t *expr, arena_t *arena) {
    const definition_t *called = expr->definition;
    if (called && called->body && !called->unfolded)
        add_shown_definition(definitions, called, arena);
    for (int i = 0; i < expr->count; i++)
        add_called(definitions, expr->args[i], arena);
}

void display_add_definitions(definitions_t *definitions, const expr_t *displayed, arena_t *arena) {
    int next = definitions->count;
    add_called(definitions, displayed, arena);
    for (; next < definitions->count; next++)
        add_called(definitions, display_definition(definitions->items[next], NULL, arena), arena);
}

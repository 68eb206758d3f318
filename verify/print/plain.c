#include "print/plain.h"

#include <string.h>

#include "formula/syntax.h"
#include "print/derivative_operand.h"

/* Substitution can bring two variables of one name together; the index is then renamed. */
typedef struct renaming {
    const struct renaming *outer;
    const variable_t *variable;
    const char *name;
} renaming_t;

typedef struct {
    text_t *text;
    const renaming_t *renamings;
} plain_printer_t;

/* Prints the formula, in brackets if it binds less tightly than `level`. */
static void print_at_level(plain_printer_t printer, const expr_t *expr, level_t level);

static const char *printed_name(const variable_t *variable, const renaming_t *renaming) {
    for (; renaming; renaming = renaming->outer)
        if (renaming->variable == variable)
            return renaming->name;
    return variable->name;
}

/* Whether the renamed index would capture something else in `expr`. */
static bool captures(const renaming_t *index, const expr_t *expr, const renaming_t *scope) {
    /* An inner index gets no name here, as it will be renamed in its turn if it has to be. */
    const renaming_t inner = {scope, expr->variable, ""};
    const char *name = expr->definition ? expr->definition->name : "";
    if (expr->variable && expr->variable != index->variable && !expr_binds(expr))
        name = printed_name(expr->variable, scope);
    if (strcmp(name, index->name) == 0)
        return true;
    for (int i = 0; i < expr->count; i++)
        if (captures(index, expr->args[i], expr_binds(expr) ? &inner : scope))
            return true;
    return false;
}

static void print_string(text_t *text, const char *string) {
    text_add(text, "\"");
    for (; *string; string++) {
        if (*string == '"' || *string == '\\')
            text_add(text, "\\");
        text_add_bytes(text, string, 1);
    }
    text_add(text, "\"");
}

/* min(min(a, b), c) is written flat, as it may have been typed. */
static void print_extremum(plain_printer_t printer, const expr_t *expr) {
    if (expr->args[0]->kind == expr->kind)
        print_extremum(printer, expr->args[0]);
    else
        print_at_level(printer, expr->args[0], LEVEL_IF);
    text_add(printer.text, ", ");
    print_at_level(printer, expr->args[1], LEVEL_IF);
}

static void print_arguments(plain_printer_t printer, const expr_t *const *arguments, int count) {
    for (int i = 0; i < count; i++) {
        text_add(printer.text, i == 0 ? "(" : ", ");
        print_at_level(printer, arguments[i], LEVEL_IF);
    }
    if (count > 0)
        text_add(printer.text, ")");
}

static void print_range(plain_printer_t printer, const expr_t *expr) {
    text_t name = {0};
    renaming_t index = {printer.renamings, expr->variable, expr->variable->name};
    for (int suffix = 2; captures(&index, expr->args[2], printer.renamings); suffix++) {
        text_clear(&name);
        text_printf(&name, "%s_%d", expr->variable->name, suffix);
        index.name = text_string(&name);
    }
    text_printf(printer.text, "%s(%s, ", SYNTAX[expr->kind].text, index.name);
    print_at_level(printer, expr->args[0], LEVEL_IF);
    text_add(printer.text, ", ");
    if (expr->endless)
        text_add(printer.text, "inf");
    else
        print_at_level(printer, expr->args[1], LEVEL_IF);
    text_add(printer.text, ", ");
    print_at_level((plain_printer_t){printer.text, &index}, expr->args[2], LEVEL_IF);
    text_add(printer.text, ")");
    text_clear(&name);
}

/* The language has no form for a derivative at a value, which only unfolding makes. It is shown as
 * (diff(e, x) at x = value). */
static void print_derivative(plain_printer_t printer, const expr_t *call) {
    arena_t *arena = arena_new();
    const expr_t *point = NULL;
    const variable_t *variable = NULL;
    const expr_t *operand = derivative_operand(&variable, &point, call, arena);
    const char *name = printed_name(variable, printer.renamings);
    text_add(printer.text, point ? "(diff(" : "diff(");
    print_at_level(printer, operand, LEVEL_IF);
    text_printf(printer.text, ", %s)", name);
    if (point) {
        text_printf(printer.text, " at %s = ", name);
        print_at_level(printer, point, LEVEL_SUM);
        text_add(printer.text, ")");
    }
    arena_free(arena);
}

/* 2*n and x*y are set tight, other products wide. */
static bool is_tight(const expr_t *expr) {
    if (expr->kind != EXPR_MUL)
        return expr->kind == EXPR_DIV || expr->kind == EXPR_POW;
    const expr_t *left = expr->args[0]->kind == EXPR_NEG ? expr->args[0]->args[0] : expr->args[0];
    return left->count == 0 && expr->args[1]->count == 0;
}

static void print_binary(plain_printer_t printer, const expr_t *expr, level_t left, level_t right) {
    print_at_level(printer, expr->args[0], left);
    text_printf(printer.text, is_tight(expr) ? "%s" : " %s ", SYNTAX[expr->kind].text);
    print_at_level(printer, expr->args[1], right);
}

/* A sign that follows an operator is bracketed. */
static level_t after_operator(const expr_t *operand, level_t level) {
    const expr_t *first = operand;
    while (first->kind == EXPR_MUL || first->kind == EXPR_DIV)
        first = first->args[0];
    return expr_level(first) == LEVEL_SIGN ? LEVEL_POWER : level;
}

static void print_operation(plain_printer_t printer, const expr_t *expr) {
    const level_t level = SYNTAX[expr->kind].level;
    const expr_t *last = expr->args[expr->count - 1];
    if (expr->kind == EXPR_NEG) {
        text_add(printer.text, "-");
        print_at_level(printer, last, LEVEL_POWER);
    } else if (expr->kind == EXPR_NOT) {
        text_add(printer.text, "not ");
        print_at_level(printer, last, LEVEL_NOT);
    } else if (expr->kind == EXPR_FACTORIAL) {
        print_at_level(printer, last, LEVEL_ATOM);
        text_add(printer.text, "!");
    } else if (expr->kind == EXPR_IF) {
        text_add(printer.text, "if ");
        print_at_level(printer, expr->args[0], LEVEL_OR);
        text_add(printer.text, " then ");
        print_at_level(printer, expr->args[1], LEVEL_SUM);
        text_add(printer.text, " else ");
        print_at_level(printer, last, LEVEL_IF);
    } else if (expr->kind == EXPR_POW) {
        print_binary(printer, expr, LEVEL_FACTORIAL, LEVEL_ATOM);
    } else if (level == LEVEL_COMPARISON) {
        print_binary(printer, expr, LEVEL_SUM, LEVEL_SUM);
    } else if (expr_is_chain(expr)) {
        print_at_level(printer, expr->args[0], LEVEL_COMPARISON);
        text_printf(printer.text, " %s ", SYNTAX[last->kind].text);
        print_at_level(printer, last->args[1], LEVEL_SUM);
    } else {
        print_binary(printer, expr, level, after_operator(last, level + 1));
    }
}

/* Prints a variable, or what stands before the arguments of a call. */
static void print_head(plain_printer_t printer, const expr_t *expr) {
    if (expr->kind == EXPR_FACT)
        print_string(printer.text, expr->claim->id);
    else if (expr->definition)
        text_add(printer.text, expr->definition->name);
    else if (expr->variable)
        text_add(printer.text, printed_name(expr->variable, printer.renamings));
    else
        text_add(printer.text, SYNTAX[expr->kind].text);
}

static void print_at_level(plain_printer_t printer, const expr_t *expr, level_t level) {
    if (is_operand_call(expr)) {
        arena_t *arena = arena_new();
        print_at_level(printer, expr_unfold(expr, arena), level);
        arena_free(arena);
        return;
    }
    const bool bracketed = expr_level(expr) < level;
    if (bracketed)
        text_add(printer.text, "(");
    if (expr->kind == EXPR_NUMBER) {
        text_add_fmpq(printer.text, expr->number);
    } else if (SYNTAX[expr->kind].level != LEVEL_ATOM) {
        print_operation(printer, expr);
    } else if (expr_binds(expr)) {
        print_range(printer, expr);
    } else if (is_derivative_call(expr)) {
        print_derivative(printer, expr);
    } else if (expr->kind == EXPR_MIN || expr->kind == EXPR_MAX) {
        text_printf(printer.text, "%s(", SYNTAX[expr->kind].text);
        print_extremum(printer, expr);
        text_add(printer.text, ")");
    } else {
        print_head(printer, expr);
        print_arguments(printer, expr->args, expr->count);
    }
    if (bracketed)
        text_add(printer.text, ")");
}

void print_expr(text_t *text, const expr_t *expr) {
    const plain_printer_t printer = {text, NULL};
    if (expr_is_comparison(expr))
        print_binary(printer, expr, LEVEL_SUM, LEVEL_IF);
    else
        print_at_level(printer, expr, LEVEL_OR);
}

static void print_parameter(text_t *text, const variable_t *variable) {
    text_add(text, variable->name);
    for (int i = 0; i < variable->arity; i++)
        text_add(text, i == 0 ? "(_" : ", _");
    if (variable->arity > 0)
        text_add(text, ")");
}

void print_definition(text_t *text, const definition_t *definition) {
    text_printf(text, "def %s", definition->name);
    for (int i = 0; i < definition->parameter_count; i++) {
        text_add(text, i == 0 ? "(" : ", ");
        print_parameter(text, definition->parameters[i]);
    }
    text_add(text, definition->parameter_count > 0 ? ") = " : " = ");
    print_expr(text, definition->body);
    if (definition->notation) {
        text_add(text, " notation ");
        print_string(text, definition->notation);
    }
    text_add(text, definition->unfolded ? " notation unfolded\n" : "\n");
}

void print_domain(text_t *text, const expr_t *domain) {
    if (domain->kind == EXPR_AND && !expr_is_chain(domain)) {
        print_domain(text, domain->args[0]);
        text_add(text, ", ");
        domain = domain->args[1];
    }
    print_expr(text, domain);
}

static void start_clause(text_t *text, const char *word) {
    text_printf(text, "\n  %s ", word);
}

/* The first item of a list opens its clause, and the others follow a comma. */
static void start_item(text_t *text, const char *word, bool first) {
    if (first)
        start_clause(text, word);
    else
        text_add(text, ", ");
}

/* This and the next two print nothing if there is nothing to list. */
static void print_words(text_t *text, const char *word, const char *string) {
    if (string) {
        start_clause(text, word);
        print_string(text, string);
    }
}

static void print_ids(text_t *text, const char *word, const claim_t *const *claims, int count) {
    for (int i = 0; i < count; i++) {
        start_item(text, word, i == 0);
        print_string(text, claims[i]->id);
    }
}

static void print_names(text_t *text, const char *word, const definition_t *const *definitions,
                        int count) {
    for (int i = 0; i < count; i++) {
        start_item(text, word, i == 0);
        text_add(text, definitions[i]->name);
    }
}

static void print_variables(text_t *text, const claim_t *claim) {
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_kind_t kind = claim->variables[i]->kind;
        const bool continued = i > 0 && claim->variables[i - 1]->kind == kind;
        if (continued)
            text_add(text, ", ");
        else
            text_printf(text, "\n  for %s ", VARIABLE_WORDS[kind]);
        print_parameter(text, claim->variables[i]);
    }
}

void print_method(text_t *text, const plan_t *plan) {
    int count = 0;
    while (count < PLAN_ARGUMENTS && plan->args[count])
        count++;
    text_printf(text, "by %s", METHOD_WORDS[plan->method]);
    print_arguments((plain_printer_t){text, NULL}, plan->args, count);
}

static void print_plan(text_t *text, const plan_t *plan) {
    if (plan->method != METHOD_ALGEBRA) {
        text_add(text, "\n  ");
        print_method(text, plan);
    }
    if (plan->using) {
        start_clause(text, "using");
        print_expr(text, plan->using);
    }
    print_names(text, "keep", plan->keep, plan->keep_count);
}

void print_claim(text_t *text, const claim_t *claim) {
    static const struct {
        const char *word;
        status_t usual;
    } KINDS[] = {[CLAIM_FORMULA] = {"show", STATUS_PROVED},
                 [CLAIM_GROUP] = {"parts", STATUS_PROVED},
                 [CLAIM_DEFINITION] = {"defines", STATUS_DEFINITION},
                 [CLAIM_ASSUMPTION] = {"assume", STATUS_ASSUMED},
                 [CLAIM_COMPUTED] = {"computed", STATUS_PROVED}};
    const char *kind = KINDS[claim->kind].word;
    text_add(text, "claim ");
    print_string(text, claim->id);
    print_words(text, "number", claim->number);
    print_words(text, "title", claim->title);
    print_words(text, "note", claim->note);
    if (claim->declared != KINDS[claim->kind].usual)
        text_printf(text, "\n  status %s", status_name(claim->declared));
    if (claim->corrected)
        print_words(text, "corrected", claim->corrected->id);
    print_variables(text, claim);
    if (claim->domain) {
        start_clause(text, "where");
        print_domain(text, claim->domain);
    }
    if (claim->statement) {
        start_clause(text, kind);
        print_expr(text, claim->statement);
    }
    print_ids(text, kind, claim->parts, claim->part_count);
    print_names(text, kind, claim->defined, claim->defined_count);
    print_words(text, kind, claim->words);
    print_plan(text, &claim->plan);
    print_ids(text, "needs", claim->needs, claim->need_count);
    if (claim->sweep != SWEEP_SMALL)
        text_printf(text, "\n  sweep %s", SWEEP_WORDS[claim->sweep]);
    if (claim->symbolic_bound > 0)
        text_printf(text, "\n  symbolic %d", claim->symbolic_bound);
    text_add(text, "\n");
}

void print_program(text_t *text, const program_t *program) {
    for (int i = 0; i < program->definition_count; i++)
        print_definition(text, program->definitions[i]);
    for (int i = 0; i < program->claim_count; i++)
        print_claim(text, program->claims[i]);
}

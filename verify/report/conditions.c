#include "report/conditions.h"

#include <string.h>

#include "base/map.h"
#include "print/plain.h"
#include "print/tidy.h"
#include "results/reparse.h"

static const char NONZERO[] = "is not 0";

typedef struct {
    conditions_t conditions;
    map_t *seen;
    arena_t *arena;
} condition_collector_t;

static bool is_constant(const expr_t *expr) {
    bool constant = !expr->variable;
    for (int i = 0; i < expr->count; i++)
        constant = constant && is_constant(expr->args[i]);
    return constant;
}

static bool is_empty_product(const expr_t *expr) {
    return expr->kind == EXPR_POCH && expr_is_zero(expr->args[1]);
}

/* Whether a sum in the formula, in its defs or in what it cites has an index of that name. */
static bool has_index(const expr_t *expr, const char *name) {
    if (!expr)
        return false;
    if ((expr_binds(expr) && same_text(expr->variable->name, name)) ||
        (expr->definition && has_index(expr->definition->body, name)) ||
        (expr->claim && has_index(expr->claim->statement, name)))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (has_index(expr->args[i], name))
            return true;
    return false;
}

/* A condition on the term of a sum has its index free, so a bare name may be that and no def. */
static const definition_t *namesake_of(const expr_t *expr, const claim_t *claim,
                                       const program_t *program) {
    const bool bare = expr->kind == EXPR_VARIABLE && expr->variable->kind == VARIABLE_PARAMETER;
    if (!bare && expr->kind != EXPR_APPLY)
        return NULL;
    const char *name = expr->variable->name;
    const definition_t *namesake = program_definition(program, name);
    if (namesake && bare &&
        (has_index(claim->statement, name) || has_index(claim->plan.using, name)))
        return NULL;
    return namesake;
}

/* Reading the text again has made each def a variable. */
static const expr_t *with_definitions(const expr_t *expr, const claim_t *claim,
                                      const program_t *program, arena_t *arena) {
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = with_definitions(expr->args[i], claim, program, arena);
    const definition_t *called = namesake_of(expr, claim, program);
    bool known = called && called->parameter_count == expr->count;
    for (int i = 0; known && i < expr->count; i++)
        known = called->parameters[i]->arity == 0;
    for (int i = 0; known && i < claim->variable_count; i++)
        known = !same_text(claim->variables[i]->name, called->name);
    if (!known)
        return copy;
    copy->kind = EXPR_CALL;
    copy->definition = called;
    copy->variable = NULL;
    return called->unfolded ? expr_unfold(copy, arena) : copy;
}

static void add_condition(condition_collector_t *listing, condition_t condition) {
    const expr_t *subject = condition.subject;
    if (subject && same_text(condition.holds, NONZERO)) {
        const bool product = subject->kind == EXPR_MUL || subject->kind == EXPR_DIV;
        const bool as_first = subject->kind == EXPR_NEG ||
                              (subject->kind == EXPR_POW && is_constant(subject->args[0]));
        for (int i = 0; i < (product ? 2 : as_first); i++) {
            condition.subject = subject->args[i];
            add_condition(listing, condition);
        }
        if (product || as_first || subject->kind == EXPR_FACTORIAL || is_empty_product(subject))
            return;
    }
    if (subject) {
        if (is_constant(subject))
            return;
        text_t text = {0};
        print_expr(&text, subject);
        condition.text = text_finish(&text, listing->arena);
    }
    if (map_mark(listing->seen,
                 arena_printf(listing->arena, "%s %s", condition.text, condition.holds)))
        LIST_ADD(listing->conditions, condition, listing->arena);
}

conditions_t conditions_simplified(const proof_record_t *proof, const claim_t *claim,
                                   const program_t *program, arena_t *arena) {
    condition_collector_t listing = {.seen = map_new(arena), .arena = arena};
    FOR_EACH (stored, proof->conditions) {
        const char *verb = strstr(stored.key, " is ");
        const expr_t *subject =
            verb ? reparse(arena_printf(arena, "%.*s", (int)(verb - stored.key), stored.key), arena)
                 : NULL;
        if (subject && claim)
            subject = with_definitions(subject, claim, program, arena);
        add_condition(&listing, (condition_t){subject ? expr_tidy(subject, arena) : NULL,
                                              stored.key, subject ? verb + 1 : "", stored.value});
    }
    return listing.conditions;
}

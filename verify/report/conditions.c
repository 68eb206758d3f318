#include "report/conditions.h"

#include <string.h>

#include "base/map.h"
#include "print/plain.h"
#include "print/shown_formula.h"
#include "print/tidy.h"
#include "results/reparse.h"
#include "search/condition_text.h"

static const char NONZERO[] = "is not 0";

typedef struct {
    conditions_t conditions;
    map_t *seen;
    arena_t *arena;
} condition_collector_t;

/* Such a condition opens with the claim's id, in quotes. */
bool condition_is_citation(const char *text) {
    return text[0] == '"';
}

static bool is_constant(const expr_t *expr) {
    if (expr->variable)
        return false;
    for (int i = 0; i < expr->count; i++)
        if (!is_constant(expr->args[i]))
            return false;
    return true;
}

static bool is_empty_product(const expr_t *expr) {
    return expr->kind == EXPR_POCH && expr_is_zero(expr->args[1]);
}

/* Whether a sum in the formula, in its defs or in what it cites has an index of that name. */
static bool has_index(const expr_t *expr, const char *name) {
    if (!expr)
        return false;
    if (expr_binds(expr) && same_text(expr->variable->name, name))
        return true;
    if (expr->definition && has_index(expr->definition->body, name))
        return true;
    if (expr->claim && has_index(expr->claim->statement, name))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (has_index(expr->args[i], name))
            return true;
    return false;
}

/* The def that has the name of this variable, or NULL. A condition on the term of a sum has the
 * sum's index free, so a bare name that an index has is taken for that index. */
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

/* Whether a variable of the def's name, with so many arguments, is a call of the def. */
static bool is_call_of(const definition_t *definition, int argument_count, const claim_t *claim) {
    if (definition->parameter_count != argument_count)
        return false;
    for (int i = 0; i < argument_count; i++)
        if (definition->parameters[i]->arity != 0)
            return false;
    for (int i = 0; i < claim->variable_count; i++)
        if (same_text(claim->variables[i]->name, definition->name))
            return false;
    return true;
}

/* Whether it is the standard diff(e, x), which was read again as a function variable. */
static bool spells_derivative(const expr_t *expr, const claim_t *claim) {
    if (expr->kind != EXPR_APPLY || !same_text(expr->variable->name, "diff") || expr->count != 2)
        return false;
    for (int i = 0; i < claim->variable_count; i++)
        if (same_text(claim->variables[i]->name, "diff"))
            return false;
    return expr->args[1]->kind == EXPR_VARIABLE;
}

/* Reading the text again has made each def a variable. This makes them calls again. */
static const expr_t *with_definitions(const expr_t *expr, const claim_t *claim,
                                      const program_t *program, arena_t *arena) {
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = with_definitions(expr->args[i], claim, program, arena);
    const definition_t *called = namesake_of(expr, claim, program);
    if (!called && spells_derivative(expr, claim))
        called = &SHOWN_DERIVATIVE;
    else if (!called || !is_call_of(called, expr->count, claim))
        return copy;
    copy->kind = called->self ? EXPR_RECURSIVE_CALL : EXPR_CALL;
    copy->definition = called;
    copy->variable = NULL;
    return called->unfolded ? expr_unfold(copy, arena) : copy;
}

/* Whether the power is nonzero exactly if its base is. */
static bool is_power_of_one_factor(const expr_t *expr) {
    if (expr->kind != EXPR_POW)
        return false;
    const expr_t *exponent = expr->args[1];
    return is_constant(expr->args[0]) || (exponent->kind == EXPR_NUMBER && !expr_is_zero(exponent));
}

/* If the subject is a product or the like, adds that each factor is not 0. Returns whether the
 * condition itself can then be left out. */
static bool add_factor_conditions(condition_collector_t *collector, condition_t condition);

static void add_condition(condition_collector_t *collector, condition_t condition) {
    if (condition.subject) {
        if (same_text(condition.holds, NONZERO) && add_factor_conditions(collector, condition))
            return;
        if (is_constant(condition.subject))
            return;
        text_t text = {0};
        print_expr(&text, condition.subject);
        condition.text = text_finish(&text, collector->arena);
    }
    const char *key = arena_printf(collector->arena, "%s %s" CASE_JOINT "%s", condition.text,
                                   condition.holds, condition.where);
    if (map_mark(collector->seen, key))
        LIST_ADD(collector->conditions, condition, collector->arena);
}

static bool add_factor_conditions(condition_collector_t *collector, condition_t condition) {
    const expr_t *divisor = condition.subject;
    int factors = 0;
    if (divisor->kind == EXPR_MUL || divisor->kind == EXPR_DIV)
        factors = 2;
    else if (divisor->kind == EXPR_NEG || is_power_of_one_factor(divisor))
        factors = 1;
    for (int i = 0; i < factors; i++) {
        condition.subject = divisor->args[i];
        add_condition(collector, condition);
    }
    return factors > 0 || divisor->kind == EXPR_FACTORIAL || is_empty_product(divisor);
}

static const expr_t *read_again(const char *text, const claim_t *claim, const program_t *program,
                                arena_t *arena) {
    const expr_t *expr = reparse(text, arena);
    if (expr && claim)
        expr = with_definitions(expr, claim, program, arena);
    return expr ? expr_tidy(expr, arena) : NULL;
}

/* The stored text is "<subject> is ..." or any other sentence, and then perhaps its case. */
static condition_t read_condition(pair_t stored, const claim_t *claim, const program_t *program,
                                  arena_t *arena) {
    condition_t condition = {.text = stored.key, .holds = "", .where = "", .how = stored.value};
    const char *joint = strstr(stored.key, CASE_JOINT);
    if (joint && !condition_is_citation(stored.key)) {
        condition.text = arena_printf(arena, "%.*s", (int)(joint - stored.key), stored.key);
        condition.where = joint + strlen(CASE_JOINT);
        const expr_t *choice = read_again(
            arena_printf(arena, "if %s then 1 else 0", condition.where), claim, program, arena);
        if (choice && choice->kind == EXPR_IF)
            condition.in_case = choice->args[0];
    }
    const char *verb = strstr(condition.text, " is ");
    if (!verb)
        verb = strstr(condition.text, " has ");
    if (verb) {
        const int length = (int)(verb - condition.text);
        condition.subject =
            read_again(arena_printf(arena, "%.*s", length, condition.text), claim, program, arena);
    }
    if (condition.subject)
        condition.holds = verb + 1;
    return condition;
}

/* Whether the same condition is also listed with no case. If its own case is CASE_UNSAID, any other
 * case will do. */
static bool is_superseded(const condition_t *condition, const conditions_t *all) {
    const bool is_unsaid = same_text(condition->where, CASE_UNSAID);
    FOR_EACH (other, *all) {
        const bool says_more = !*other.where || is_unsaid;
        if (says_more && !same_text(other.where, condition->where) &&
            same_text(other.text, condition->text) && same_text(other.holds, condition->holds))
            return true;
    }
    return false;
}

conditions_t conditions_simplified(const proof_record_t *proof, const claim_t *claim,
                                   const program_t *program, arena_t *arena) {
    condition_collector_t collector = {.seen = map_new(arena), .arena = arena};
    FOR_EACH (stored, proof->conditions)
        add_condition(&collector, read_condition(stored, claim, program, arena));
    conditions_t kept = {0};
    FOR_EACH (condition, collector.conditions)
        if (!is_superseded(&condition, &collector.conditions))
            LIST_ADD(kept, condition, arena);
    return kept;
}

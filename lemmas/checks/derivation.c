#include "checks/derivation.h"

#include "print/plain.h"
#include "search/finder.h"
#include "search/search.h"

static const char *text_of(const expr_t *expr, arena_t *arena) {
    text_t text = {0};
    print_expr(&text, expr);
    return text_finish(&text, arena);
}

void check_phi_is_derived(check_result_t *result, const check_context_t *context, arena_t *arena) {
    claim_t equality = *context->claim;
    const expr_t *statement = equality.statement;
    bool has_form = statement && statement->kind == EXPR_EQ && statement->args[1]->kind == EXPR_SUB;
    if (!has_form || equality.variable_count == 0) {
        result->message = "its check needs the form Psi = Phi - ...";
        return;
    }
    const expr_t *psi = statement->args[0], *phi = statement->args[1]->args[0];
    const variable_t *index = equality.variables[equality.variable_count - 1];
    const expr_t *derived = finder_antidifference(expr_unary(EXPR_NEG, psi, arena), index, arena);
    bool is_proved = false;
    if (derived) {
        equality.statement = expr_binary(EXPR_EQ, phi, derived, arena);
        equality.plan = (plan_t){0};
        is_proved = attempt_claim(&equality, 0, arena)->proved;
    }
    if (!is_proved) {
        result->message = arena_printf(arena, "%s is not what Gosper's algorithm derives from %s",
                                       text_of(phi, arena), text_of(psi, arena));
        return;
    }
    result->verdict = CHECK_HELD;
    result->cases = 1;
    result->method = "Phi derived";
    result->description = arena_printf(
        arena, "Gosper's algorithm derived the right side from %s alone, and the core proved %s.",
        text_of(psi, arena), text_of(equality.statement, arena));
}

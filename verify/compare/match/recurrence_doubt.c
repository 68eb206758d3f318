#include "compare/match/recurrence_doubt.h"

#include "compare/algebra/formal.h"
#include "compare/algebra/possible.h"
#include "compare/algebra/trees.h"

/* The cases of the def in which that call of it calls it again. */
static expr_list_t recurring_cases(const expr_t *call, const printed_link_t *link,
                                   errand_t *errand) {
    printed_link_t alone = *link;
    alone.left = call;
    alone.right = expr_binary(EXPR_SUB, link->left, link->right, errand->arena);
    const our_formula_t ours = our_definition(call, NULL, &alone, &(definition_list_t){0}, errand);
    const formula_cases_t cases = formula_cases(ours.right, ROWS_IN_ORDER, errand);
    const expr_t *instance = our_instance(&ours, errand->arena);
    expr_list_t values = {0};
    FOR_EACH (own, cases) {
        definition_list_t callees = {0};
        tree_definitions(&callees, own.value, errand->arena);
        if (definition_listed(&callees, call->definition) &&
            condition_is_possible(tree_and(own.condition, instance, errand->arena), errand))
            LIST_ADD(values,
                     expr_substitute(own.value, ours.fixed.count, ours.fixed.items,
                                     ours.values.items, errand->arena),
                     errand->arena);
    }
    return values;
}

static const char *doubt_within(const expr_t *part, const definition_t *definition,
                                const printed_link_t *link, errand_t *errand) {
    arena_t *arena = errand->arena;
    if (!expr_is_call(part) || part->definition != definition) {
        const char *doubt = NULL;
        for (int i = 0; i < part->count && !doubt; i++)
            doubt = doubt_within(part->args[i], definition, link, errand);
        return doubt;
    }
    const expr_list_t values = recurring_cases(part, link, errand);
    const bool is_side = part == link->left || part == link->right;
    if (is_side && values.count > 0 && part->args[definition->descending]->kind == EXPR_NUMBER)
        return "it gives a value that our def leaves to its recurrence";
    /* A link that is solved for this call has been compared with the def as it stands. */
    if (is_side)
        return NULL;
    FOR_EACH (value, values)
        if (formal_equal(tree_with(link->left, part, value, arena),
                         tree_with(link->right, part, value, arena), errand))
            return "it is our recurrence, but not solved for its last term; state it as a claim";
    return NULL;
}

const char *recurrence_doubt(const definition_t *definition, const printed_link_t *link,
                             errand_t *errand) {
    if (link->relation != EXPR_EQ)
        return NULL;
    const char *doubt = doubt_within(link->left, definition, link, errand);
    return doubt ? doubt : doubt_within(link->right, definition, link, errand);
}

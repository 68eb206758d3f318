#include "print/naming.h"

#include "base/list.h"
#include "print/shorthand.h"

/* A function variable takes the notation of the def of its name. */
bool variable_hides(const variable_t *variable, const definition_t *definition) {
    const char *notation = definition->notation;
    if (notation && markup_names_alike(variable->name, notation))
        return true;
    return (!notation || variable->arity > 0) &&
           markup_names_alike(variable->name, definition->name);
}

bool definition_shows_name(const definition_t *definition, const char *name) {
    const char *notation = definition->notation;
    if (!notation)
        return markup_names_alike(definition->name, name);
    for (int i = 0; i < definition->parameter_count; i++)
        if (same_text(definition->parameters[i]->name, name))
            return false;
    return markup_names_alike(notation, name) || shorthand_has_word(notation, name);
}

bool shows_name(const expr_t *expr, const char *name, const variable_t *own) {
    if (expr->variable && expr->variable != own && markup_names_alike(expr->variable->name, name))
        return true;
    if (expr->definition && definition_shows_name(expr->definition, name))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (shows_name(expr->args[i], name, own))
            return true;
    return false;
}

const char *spare_name(int number, arena_t *arena) {
    static const char LETTERS[] = "lmnrthu";
    if (number < (int)sizeof LETTERS - 1)
        return arena_printf(arena, "%c", LETTERS[number]);
    return arena_printf(arena, "l_%d", number);
}

expr_t *with_new_index(const expr_t *range, const char *name, arena_t *arena) {
    expr_t *copy = expr_copy_node(range, arena);
    copy->variable = variable_new(name, VARIABLE_INTEGER, arena);
    copy->args[2] =
        expr_replace(range->args[2], range->variable, expr_variable(copy->variable, arena), arena);
    return copy;
}

const expr_t *with_indices_apart(const expr_t *expr, arena_t *arena) {
    if (expr->count == 0)
        return expr;
    expr_t *copy = expr_copy_node(expr, arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = with_indices_apart(expr->args[i], arena);
    if (!expr_binds(expr))
        return copy;
    const char *name = expr->variable->name;
    for (int number = 0; shows_name(copy, name, expr->variable); number++)
        name = spare_name(number, arena);
    return name == expr->variable->name ? copy : with_new_index(copy, name, arena);
}

/* The indices of two sums that are being compared, within those of the sums around them. */
typedef struct index_pair {
    const struct index_pair *outer;
    const variable_t *left, *right;
} index_pair_t;

/* Whether the variables are the indices of one pair of sums, or else the same free variable. */
static bool correspond(const variable_t *left, const variable_t *right, const index_pair_t *pair) {
    for (; pair; pair = pair->outer)
        if (pair->left == left || pair->right == right)
            return pair->left == left && pair->right == right;
    return left == right;
}

static bool equal_within(const expr_t *left, const expr_t *right, const index_pair_t *pair) {
    if (left->kind != right->kind || left->count != right->count ||
        left->definition != right->definition || left->claim != right->claim ||
        left->endless != right->endless)
        return false;
    if (left->kind == EXPR_NUMBER)
        return fmpq_equal(left->number, right->number);
    const bool binds = expr_binds(left);
    if (!binds && !correspond(left->variable, right->variable, pair))
        return false;
    const index_pair_t inner = {pair, left->variable, right->variable};
    for (int i = 0; i < left->count; i++)
        if (!equal_within(left->args[i], right->args[i], binds && i == 2 ? &inner : pair))
            return false;
    return true;
}

bool equal_up_to_indices(const expr_t *left, const expr_t *right) {
    return equal_within(left, right, NULL);
}

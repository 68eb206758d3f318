#include "export/coq/real_variant.h"

#include <string.h>

#include "base/limits.h"

bool is_variant(const definition_t *definition) {
    for (int i = 0; i < definition->parameter_count; i++)
        if (definition->parameters[i]->kind == VARIABLE_GENERIC)
            return true;
    return false;
}

const char *coq_wanted_name(const definition_t *definition, arena_t *arena) {
    if (!is_variant(definition))
        return definition->name;
    return arena_printf(arena, "%.*s_real", (int)strcspn(definition->name, " "), definition->name);
}

/* The integer parameters of the original to which the call passes a real variable. */
static names_t real_parameters(const coq_definition_t *original, const expr_t *call,
                               arena_t *arena) {
    names_t names = {0};
    for (int i = 0; i < call->count; i++)
        if (original->parameters[i].sort != SORT_REAL && mentions_real(call->args[i]))
            names_add(&names, call->definition->parameters[i]->name, arena);
    return names;
}

/* The other integer parameters stay integers, even if they now stand in a real argument. */
static void fill_variant(definition_t *variant, const coq_definition_t *original,
                         const names_t *reals, const coq_file_t *file) {
    const definition_t *source = original->source;
    const int count = source->parameter_count;
    const variable_t **parameters = ARENA_NEW(const variable_t *, (size_t)count, file->arena);
    const expr_t *values[LIMIT_VARIABLES];
    for (int i = 0; i < count; i++) {
        const char *name = source->parameters[i]->name;
        const sort_t sort = original->parameters[i].sort;
        if (names_contain(reals, name))
            parameters[i] = variable_new(name, VARIABLE_GENERIC, file->arena);
        else if (sort == SORT_INTEGER)
            parameters[i] = variable_new(name, VARIABLE_INTEGER, file->arena);
        else
            parameters[i] = source->parameters[i];
        values[i] = expr_variable(parameters[i], file->arena);
    }
    variant->parameters = parameters;
    variant->body = coq_with_variants(
        file, expr_substitute(source->body, count, source->parameters, values, file->arena));
}

/* A variant has a name such as "f for real x, y", which no def of a claims file can have. */
static const definition_t *callee_for(const coq_file_t *file, const expr_t *call) {
    arena_t *arena = file->arena;
    const coq_definition_t *original = file_definition(file, call->definition);
    const names_t reals = real_parameters(original, call, arena);
    if (original->refusal || reals.count == 0)
        return call->definition;
    definition_t *variant = ARENA_NEW(definition_t, 1, arena);
    *variant = *original->source;
    variant->name = arena_printf(arena, "%s for real %s", variant->name, names_join(&reals, arena));
    const coq_definition_t *earlier = file_definition(file, variant);
    if (earlier)
        return earlier->source;
    fill_variant(variant, original, &reals, file);
    return variant;
}

const expr_t *coq_with_variants(const coq_file_t *file, const expr_t *expr) {
    if (expr->count == 0)
        return expr;
    expr_t *copy = expr_copy_node(expr, file->arena);
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = coq_with_variants(file, expr->args[i]);
    if (expr->kind == EXPR_CALL)
        copy->definition = callee_for(file, expr);
    return copy;
}

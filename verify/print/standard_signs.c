#include "print/standard_signs.h"

#include "base/list.h"

typedef struct {
    const char *name, *notation;
    int parameter_count;
    const char *parameters[2];
} standard_sign_t;

static const standard_sign_t BARS = {"abs", "|x|", 1, {"x"}};
static const standard_sign_t MODULO = {"mod", "a mod b", 2, {"a", "b"}};

static bool has_sign(const definition_t *definition, const standard_sign_t *sign) {
    if (!same_text(definition->name, sign->name) ||
        definition->parameter_count != sign->parameter_count)
        return false;
    for (int i = 0; i < sign->parameter_count; i++)
        if (!same_text(definition->parameters[i]->name, sign->parameters[i]))
            return false;
    return same_text(definition->notation, sign->notation);
}

bool is_absolute_value(const expr_t *expr) {
    return expr->kind == EXPR_CALL && has_sign(expr->definition, &BARS);
}

bool is_remainder(const expr_t *expr) {
    return expr->kind == EXPR_CALL && has_sign(expr->definition, &MODULO);
}

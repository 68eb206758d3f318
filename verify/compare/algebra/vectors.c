#include "compare/algebra/vectors.h"

#define ON_EACH_SIDE(name)                                                                         \
    {                                                                                              \
        {name, VARIABLE_OPERATOR, 0, -1}, {"<" name "|", VARIABLE_OPERATOR, 0, -1},                \
            {"|" name ">", VARIABLE_OPERATOR, 0, -1},                                              \
    }

const variable_t TAU_L[SIDE_COUNT] = ON_EACH_SIDE("tauL");
const variable_t VECTORS[VECTOR_COUNT][SIDE_COUNT] = {ON_EACH_SIDE("w"), ON_EACH_SIDE("v"),
                                                      ON_EACH_SIDE("u")};

bool vectors_on(const expr_t *expr, product_side_t side) {
    for (int i = 0; i < VECTOR_COUNT; i++)
        if (expr_mentions(expr, &VECTORS[i][side]))
            return true;
    return false;
}

static const expr_t *moved_to(const expr_t *expr, product_side_t from, product_side_t to,
                              arena_t *arena) {
    const variable_t *variables[1 + VECTOR_COUNT] = {&TAU_L[from]};
    const expr_t *twins[1 + VECTOR_COUNT] = {expr_variable(&TAU_L[to], arena)};
    for (int i = 0; i < VECTOR_COUNT; i++) {
        variables[1 + i] = &VECTORS[i][from];
        twins[1 + i] = expr_variable(&VECTORS[i][to], arena);
    }
    return expr_substitute(expr, 1 + VECTOR_COUNT, variables, twins, arena);
}

static const expr_t *on_side(const expr_t *vector, product_side_t side, errand_t *errand) {
    if (vectors_on(vector, SIDE_LEFT))
        errand_refuse(errand, "an inner product stands inside another");
    if (!vectors_on(vector, SIDE_NONE) && !expr_mentions(vector, &TAU_L[SIDE_NONE]))
        errand_refuse(errand, "a norm or an inner product holds no declared vector");
    return moved_to(vector, SIDE_NONE, side, errand->arena);
}

const expr_t *vectors_inner_product(const expr_t *left, const expr_t *right, errand_t *errand) {
    return expr_binary(EXPR_MUL, on_side(left, SIDE_LEFT, errand),
                       on_side(right, SIDE_RIGHT, errand), errand->arena);
}

const expr_t *vectors_applied(const expr_t *form, int left, int right, arena_t *arena) {
    const expr_t *product = expr_binary(EXPR_MUL, expr_variable(&VECTORS[left][SIDE_LEFT], arena),
                                        expr_variable(&VECTORS[right][SIDE_RIGHT], arena), arena);
    return expr_binary(EXPR_MUL, form, product, arena);
}

const expr_t *vectors_symmetric(const expr_t *expr, arena_t *arena) {
    enum { COUNT = 2 * (1 + VECTOR_COUNT) };
    const variable_t *variables[COUNT];
    const expr_t *twins[COUNT];
    for (int i = 0; i < COUNT; i++) {
        const variable_t *sides = i < 2 ? TAU_L : VECTORS[i / 2 - 1];
        variables[i] = &sides[SIDE_LEFT + i % 2];
        twins[i] = expr_variable(&sides[SIDE_RIGHT - i % 2], arena);
    }
    return expr_binary(EXPR_ADD, expr, expr_substitute(expr, COUNT, variables, twins, arena),
                       arena);
}

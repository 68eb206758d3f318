#include "support/random_operands.h"

typedef struct {
    random_t *random;
    int definition_count; /* of those that may be called */
    arena_t *arena;
} operand_maker_t;

static const char *one_of(operand_maker_t *maker, const char *const *texts, long count) {
    return texts[random_between(maker->random, 0, count - 1)];
}

#define ONE_OF(...)                                                                                \
    one_of(maker, (const char *const[]){__VA_ARGS__},                                              \
           sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *))

/* Each def has the parameters n, x and y too. An index is named n, and so hides the outer one. */
static const char *operand(operand_maker_t *maker, int depth) {
    enum { KINDS_WITHOUT_CALLS = 13, KINDS_FOR_A_DEF = 3 };
    arena_t *arena = maker->arena;
    if (depth == 0)
        return ONE_OF("x", "x", "y", "(x + n)", "(x*y)", "(y - 2*x)", "n", "2");
    const long kind = random_between(
        maker->random, 0, KINDS_WITHOUT_CALLS + KINDS_FOR_A_DEF * maker->definition_count - 1);
    const char *left = operand(maker, depth - 1);
    const char *right = operand(maker, (int)random_between(maker->random, 0, depth - 1));
    const char *whole = ONE_OF("0", "1", "2", "n", "n", "(n - 1)");
    switch (kind) {
    case 0:
    case 1:
    case 2:
        return arena_printf(arena, "(%s %s %s)", left, ONE_OF("+", "-", "*", "/"), right);
    case 3:
        return arena_printf(arena, "(-%s^%s)", left, whole);
    case 4:
        return arena_printf(arena, "(%s^(-%s))", left, whole);
    case 5:
        return arena_printf(arena, "poch(%s, %s)", left, whole);
    case 6:
        return arena_printf(arena, "binomial(%s, %s)", left, whole);
    case 7:
        return arena_printf(arena, "sum(n, 0, %s, %s)", whole, left);
    case 8:
        return arena_printf(arena, "prod(n, 0, %s, %s)", whole, left);
    case 9:
        return arena_printf(arena, "(if even(n) then %s else %s)", left, right);
    case 10:
        return arena_printf(arena, "sqrt(%s^2)", left);
    case 11:
        return arena_printf(arena, "(if 0 <= n then sum(k, 0, inf, binomial(n, k)*%s^k) else 1)",
                            left);
    case 12:
        return arena_printf(arena, "((%s^2)^(3/2))", left);
    default:
        return arena_printf(arena, "%s(%s, %s, %s)",
                            kind < KINDS_WITHOUT_CALLS + KINDS_FOR_A_DEF ? "g" : "r", whole, left,
                            right);
    }
}

random_operand_t random_operand(random_t *random, arena_t *arena) {
    operand_maker_t *maker = &(operand_maker_t){random, 0, arena};
    const char *plain = operand(maker, 1);
    const char *first = operand(maker, 1);
    const char *factor = operand(maker, 0);
    const char *changed = operand(maker, 0);
    const char *start = ONE_OF("n <= 0", "n <= 1", "n = 0");
    const char *rest =
        ONE_OF("1", "g(n, y, x)", "r(n - 1, x, y)^2", "sum(k, 0, n - 2, r(k, x, y))");
    maker->definition_count = 2;
    const char *formula = operand(maker, 2);
    return (random_operand_t){
        arena_printf(arena,
                     "def g(n, x, y) = %s\n"
                     "def r(n, x, y) = if %s then %s else %s*r(n - 1, %s, y) + %s\n",
                     plain, start, first, factor, changed, rest),
        formula};
}

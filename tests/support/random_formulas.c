#include "support/random_formulas.h"

#include "base/limits.h"
#include "base/list.h"
#include "exact/evaluate.h"
#include "support/test.h"

static const char *const NAMES[] = {"k", "l", "c", "x1", "x_1", "w", "n"};

enum { NAME_COUNT = sizeof NAMES / sizeof *NAMES, DEFINITION_COUNT = 4, MOST_IN_SCOPE = 16 };

static const char FIXED_DEFINITIONS[] = "def square(a) = a*a%s\n"
                                        "def first_three(a(_)) = sum(k, 0, 2, a(k))%s\n"
                                        "def at_half(a(_), n) = a(n/2)\n";

typedef struct {
    const char *name;
    bool whole;
} local_t;

typedef struct {
    random_t *random;
    formula_family_t family;
    local_t locals[MOST_IN_SCOPE];
    int local_count;
    /* A def has a parameter for any value, then one for an integer, or fewer. */
    const char *definitions[DEFINITION_COUNT];
    int parameter_counts[DEFINITION_COUNT], definition_count;
    bool has_operators; /* they are in scope */
    arena_t *arena;
} inventor_t;

static long roll(inventor_t *inventor, long sides) {
    return random_between(inventor->random, 0, sides - 1);
}

static const local_t *local_named(const inventor_t *inventor, const char *name) {
    for (int i = inventor->local_count - 1; i >= 0; i--)
        if (same_text(inventor->locals[i].name, name))
            return &inventor->locals[i];
    return NULL;
}

static const char *leaf(inventor_t *inventor, bool whole) {
    const long pick = roll(inventor, inventor->local_count + 1);
    const local_t *local =
        pick < inventor->local_count ? local_named(inventor, inventor->locals[pick].name) : NULL;
    if (local && (local->whole || !whole))
        return local->name;
    return arena_printf(inventor->arena, "%ld", roll(inventor, 4));
}

static const char *fill(inventor_t *inventor, const char *pattern, int depth);

#define FILL_ANY(inventor, patterns, depth)                                                        \
    fill(inventor, (patterns)[roll(inventor, sizeof(patterns) / sizeof *(patterns))], depth)

static const char *whole(inventor_t *inventor, int depth) {
    static const char *const TOTAL[] = {
        "(W + W)",    "(W - W)",   "(2*W)",     "(W*L)",     "(-W)",
        "floor(W/2)", "ceil(W/3)", "min(W, W)", "max(W, 1)", "(if C then W else W)",
        "L",          "L"};
    static const char *const QUOTIENTS[] = {"(W/2)",
                                            "(W/2)",
                                            "(W/3)",
                                            "(W/L)",
                                            "(W/2 + W/2)",
                                            "(2*W/2)",
                                            "(W/2 - L)",
                                            "(L*(L + 1)/2)",
                                            "(W^2/(-2))",
                                            "(2*(W/2))",
                                            "(if even(L) then L/2 else (L + 1)/2)"};
    if (depth <= 0)
        return leaf(inventor, true);
    if (inventor->family == FORMULAS_PARTIAL && roll(inventor, 4) == 0)
        return FILL_ANY(inventor, QUOTIENTS, depth - 1);
    return FILL_ANY(inventor, TOTAL, depth - 1);
}

static const char *condition(inventor_t *inventor, int depth) {
    static const char *const PATTERNS[] = {"even(W)",
                                           "odd(L)",
                                           "L = W",
                                           "L != W",
                                           "W < L",
                                           "0 <= L <= W",
                                           "not (L > W or even(L))",
                                           "odd(W) and L >= 0"};
    return FILL_ANY(inventor, PATTERNS, depth);
}

static const char *call(inventor_t *inventor, int depth) {
    const long pick = roll(inventor, inventor->definition_count + 1);
    if (pick == inventor->definition_count || local_named(inventor, inventor->definitions[pick]))
        return fill(inventor, "square(V)", depth);
    static const char *const ARGUMENTS[] = {"", "(V)", "(V, W)"};
    const char *name = inventor->definitions[pick];
    const int count = inventor->parameter_counts[pick];
    if (count == 1 && roll(inventor, 3) == 0) {
        if (inventor->family == FORMULAS_PARTIAL && roll(inventor, 2) == 0)
            return arena_printf(inventor->arena, "at_half(%s, %s)", name, leaf(inventor, true));
        return arena_printf(inventor->arena, "first_three(%s)", name);
    }
    return arena_printf(inventor->arena, "%s%s", name, fill(inventor, ARGUMENTS[count], depth));
}

static const char *range(inventor_t *inventor, int depth) {
    const bool product = inventor->family != FORMULAS_OF_OPERATORS && roll(inventor, 5) == 0;
    const char *index = NAMES[roll(inventor, 2) ? 0 : roll(inventor, NAME_COUNT)];
    const char *last = roll(inventor, 2) ? "1" : whole(inventor, 1);
    inventor->locals[inventor->local_count++] = (local_t){index, true};
    const char *term = fill(inventor, "V", depth);
    inventor->local_count--;
    const char *weight = arena_printf(inventor->arena, "(%s + 2)", index);
    if (inventor->has_operators && roll(inventor, 2) == 0)
        weight = arena_printf(inventor->arena, "x^%s*y^%s", index, index);
    return arena_printf(inventor->arena, "%s(%s, 0, %s, %s*%s)", product ? "prod" : "sum", index,
                        last, weight, term);
}

static const char *value(inventor_t *inventor, int depth) {
    static const char *const TOTAL[] = {
        "(V + V)", "(V - V)", "(V*V)", "(-V)",      "(V/2)", "(if C then V else V)", "S", "S",
        "D",       "D",       "D",     "square(S)", "W"};
    static const char *const PARTIAL[] = {
        "(V/V)",          "W!",        "W!",          "V^W",       "(-2)^W", "poch(V, W)",
        "binomial(V, W)", "rgamma(W)", "harmonic(W)", "(pi*L + V)"};
    static const char *const FORMS[] = {"((-x - y)*V)", "(x*V)", "(V*y)", "(x*y)^2", "(x - 2*y)"};
    if (depth <= 0)
        return leaf(inventor, false);
    if (inventor->family == FORMULAS_PARTIAL && roll(inventor, 5) < 2)
        return FILL_ANY(inventor, PARTIAL, depth - 1);
    if (inventor->has_operators && roll(inventor, 4) == 0)
        return FILL_ANY(inventor, FORMS, depth - 1);
    return FILL_ANY(inventor, TOTAL, depth - 1);
}

/* The capitals stand for a value, an integer, a condition, a sum, a def and an integer leaf, which
 * is the same throughout the pattern. */
static const char *fill(inventor_t *inventor, const char *pattern, int depth) {
    text_t text = {0};
    const char *integer = leaf(inventor, true);
    for (; *pattern; pattern++) {
        if (*pattern == 'V')
            text_add(&text, value(inventor, depth));
        else if (*pattern == 'W')
            text_add(&text, whole(inventor, FLINT_MIN(depth + (int)roll(inventor, 2), 1)));
        else if (*pattern == 'C')
            text_add(&text, condition(inventor, 0));
        else if (*pattern == 'S')
            text_add(&text, range(inventor, depth));
        else if (*pattern == 'D')
            text_add(&text, call(inventor, depth));
        else if (*pattern == 'L')
            text_add(&text, integer);
        else
            text_add_bytes(&text, pattern, 1);
    }
    return text_finish(&text, inventor->arena);
}

static const char *notation(inventor_t *inventor) {
    return roll(inventor, 2) ? " notation unfolded" : "";
}

static void draw_two_names(const char *names[2], inventor_t *inventor) {
    const long first = roll(inventor, NAME_COUNT);
    names[0] = NAMES[first];
    names[1] = NAMES[(first + 1 + roll(inventor, 2)) % NAME_COUNT];
}

static void add_definition(text_t *text, inventor_t *inventor, const char *name) {
    const char *parameters[2];
    draw_two_names(parameters, inventor);
    const int count = (int)roll(inventor, 3);
    text_printf(text, "def %s", name);
    for (int i = 0; i < count; i++) {
        inventor->locals[i] = (local_t){parameters[i], i == 1};
        text_printf(text, "%s%s%s", i == 0 ? "(" : ", ", parameters[i], i == count - 1 ? ")" : "");
    }
    inventor->local_count = count;
    text_printf(text, " = %s", value(inventor, 2));
    text_printf(text, "%s\n", notation(inventor));
    inventor->definitions[inventor->definition_count] = name;
    inventor->parameter_counts[inventor->definition_count++] = count;
}

random_formula_t random_formula(random_t *random, formula_family_t family, arena_t *arena) {
    inventor_t inventor = {random, family, .arena = arena};
    random_formula_t formula = {0};
    text_t text = {0};
    const char *first_notation = notation(&inventor);
    text_printf(&text, FIXED_DEFINITIONS, first_notation, notation(&inventor));
    const long first_name = roll(&inventor, NAME_COUNT);
    for (int i = 0; i < DEFINITION_COUNT; i++)
        add_definition(&text, &inventor, NAMES[(first_name + i) % NAME_COUNT]);
    formula.definitions = text_finish(&text, arena);

    draw_two_names(formula.integers, &inventor);
    inventor.has_operators = family == FORMULAS_OF_OPERATORS;
    inventor.local_count = inventor.has_operators ? 4 : 2;
    inventor.locals[0] = (local_t){formula.integers[0], true};
    inventor.locals[1] = (local_t){formula.integers[1], true};
    inventor.locals[2] = (local_t){"x", false};
    inventor.locals[3] = (local_t){"y", false};
    formula.variables =
        arena_printf(arena, "for integer %s, %s%s", formula.integers[0], formula.integers[1],
                     inventor.has_operators ? " for operator x, y" : "");
    formula.formula = value(&inventor, 2 + (int)roll(&inventor, 2));
    formula.whole = whole(&inventor, 2);
    return formula;
}

const claim_t *random_formula_claim(const random_formula_t *formula, const char *clauses,
                                    const char *file, arena_t *arena) {
    fault_t fault;
    const char *source = arena_printf(arena, "%sclaim \"%s\" %s %s\n", formula->definitions, file,
                                      formula->variables, clauses);
    const program_t *program = program_keep(program_parse(source, file, &fault), arena);
    ck_assert_msg(program, "%s in\n%.2000s", fault.message, source);
    return program->claims[program->claim_count - 1];
}

formula_value_t formula_value(const expr_t *expr, const claim_t *claim, const slong *point,
                              arena_t *arena) {
    enum { BUDGET = 100000 };
    value_t values[LIMIT_VARIABLES], result;
    for (int i = 0; i < claim->variable_count; i++)
        values[i] = (value_t){.kind = VALUE_RATIONAL, .rational = {point[i], 1}};
    value_init(&result);
    evaluator_t *evaluator = evaluator_new();
    evaluator_set_budget(evaluator, BUDGET);
    evaluate_expr(&result, expr, claim->variable_count, claim->variables, values, evaluator);
    text_t text = {0};
    value_print(&text, &result);
    const formula_value_t found = {result.kind, text_finish(&text, arena),
                                   evaluator_work(evaluator)};
    value_clear(&result);
    evaluator_free(evaluator);
    return found;
}

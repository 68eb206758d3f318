/* Formulas here are templates: @ stands for an index, $ for the parameter, which is x or a number,
 * and # for the end of a list of arguments, which is ", x" or nothing. No call takes two random
 * arguments, since C leaves their order open. */
#include "support/recurrences.h"

#include <limits.h>
#include <string.h>

#include "base/random.h"

enum { HIGHEST_ORDER = 4 };

/* lead f(n) = c[0] f(n - 1) + c[1] f(n - 2) + ... + rest, after the first values. */
typedef struct {
    int order;
    long start; /* the index of the first value */
    const char *first[HIGHEST_ORDER], *c[HIGHEST_ORDER], *lead, *rest;
} linear_def_t;

typedef enum {
    DAMAGE_NONE,
    DAMAGE_HARMLESS, /* a late branch or divisor that changes nothing */
    DAMAGE_FIRST_VALUE,
    DAMAGE_COEFFICIENT,
    DAMAGE_LATE_EXCEPTION,
    DAMAGE_LATE_DIVISOR,
    DAMAGE_LATE_TERM,    /* in the claim */
    DAMAGE_LATE_LEADING, /* a term that starts where its leading coefficient is 0 */
    DAMAGE_DOMAIN,
    DAMAGE_IDLE_CALL, /* a call that cancels, and may lie below the first values */
    DAMAGE_KINDS
} damage_t;

typedef struct {
    random_t random;
    arena_t *arena;
    text_t defs;
    recurrence_claim_t claim;
    damage_t damage; /* of the def `a`, or of the claim */
    bool has_x, has_two_indices;
    const char *left, *right;
    /* What left - right obeys, but for `rest`, and the unfoldings that show it, or NULL. A law
     * that does not set them gets those of `a`, which makes for wrong hints. */
    linear_def_t obeyed;
    const char *unfoldings;
    const char *proof; /* a whole `using`, if it is not of that form */
} drawing_t;

#define TEXT(...) arena_printf(drawing->arena, __VA_ARGS__)
#define ONE_OF(...)                                                                                \
    one_of(drawing, (const char *const[]){__VA_ARGS__},                                            \
           sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *))

static long between(drawing_t *drawing, long low, long high) {
    return random_between(&drawing->random, low, high);
}

static bool one_in(drawing_t *drawing, long count) {
    return between(drawing, 1, count) == 1;
}

static const char *one_of(drawing_t *drawing, const char *const *choices, size_t count) {
    return choices[between(drawing, 0, (long)count - 1)];
}

static const char *replaced(drawing_t *drawing, const char *template, char mark, const char *by) {
    text_t text = {0};
    for (const char *at = template; *at; at++) {
        if (*at == mark)
            text_add(&text, by);
        else
            text_add_bytes(&text, at, 1);
    }
    return text_finish(&text, drawing->arena);
}

/* The template, in brackets, with the index plus an offset for @. */
static const char *at(drawing_t *drawing, const char *template, const char *index, long offset) {
    if (offset != 0)
        index = TEXT("(%s %c %ld)", index, offset < 0 ? '-' : '+', FLINT_ABS(offset));
    return TEXT("(%s)", replaced(drawing, template, '@', index));
}

static const char *at_number(drawing_t *drawing, const char *template, long index) {
    return at(drawing, template, TEXT("(%ld)", index), 0);
}

static const char *constant(drawing_t *drawing) {
    return ONE_OF("1", "1", "2", "3", "(-1)", "(-2)", "(1/2)", "$", "(2*$)", "(1 - $)");
}

static const char *coefficient(drawing_t *drawing) {
    if (one_in(drawing, 12))
        return TEXT("(@ - %ld)", drawing->claim.late);
    if (one_in(drawing, 2))
        return constant(drawing);
    return ONE_OF("@", "(@ - 1)", "(2*@ - 1)", "(@ - 3)", "(-@)", "(@^2 + 1)", "(@*$)", "(@ + $)");
}

static linear_def_t draw_constant_def(drawing_t *drawing, int order) {
    linear_def_t def = {.order = order, .lead = "1", .rest = "0"};
    def.start = one_in(drawing, 2) ? 0 : between(drawing, -1, 1);
    for (int i = 0; i < order; i++) {
        def.first[i] = one_in(drawing, 5) ? "0" : constant(drawing);
        def.c[i] = constant(drawing);
    }
    return def;
}

static linear_def_t draw_homogeneous_def(drawing_t *drawing, int order) {
    linear_def_t def = draw_constant_def(drawing, order);
    if (one_in(drawing, 3))
        return def;
    for (int i = 0; i < order; i++)
        def.c[i] = coefficient(drawing);
    def.lead = ONE_OF("1", "1", "2", "(@ + 1)", "(@ + 2)", "(2*@ - 1)");
    return def;
}

static linear_def_t draw_def(drawing_t *drawing) {
    linear_def_t def = draw_homogeneous_def(drawing, (int)between(drawing, 1, 3));
    def.rest = ONE_OF("0", "0", "0", "1", "@", "(-1)^@", "2^@", "$");
    return def;
}

/* The template c[0] f(@ - 1) + c[1] f(@ - 2) + ..., for the template f. */
static const char *combination(drawing_t *drawing, const linear_def_t *def, const char *f) {
    const char *sum = TEXT("%s*%s", def->c[0], at(drawing, f, "@", -1));
    for (int i = 1; i < def->order; i++)
        sum = TEXT("%s + %s*%s", sum, def->c[i], at(drawing, f, "@", -1 - i));
    return sum;
}

/* The template for f(@) in terms of its earlier values. */
static const char *step_of(drawing_t *drawing, const linear_def_t *def, const char *f) {
    const char *step = combination(drawing, def, f);
    if (strcmp(def->rest, "0") != 0)
        step = TEXT("%s + %s", step, def->rest);
    return strcmp(def->lead, "1") == 0 ? step : TEXT("(%s)/%s", step, def->lead);
}

static const char *damaged_step(drawing_t *drawing, const char *step) {
    const long late = drawing->claim.late;
    const char *factor = NULL;
    switch (drawing->damage) {
    case DAMAGE_HARMLESS:
        if (one_in(drawing, 2))
            return TEXT("if n = %ld then %s else %s", late, step, step);
        factor = ONE_OF(TEXT("(n + %ld)", late), TEXT("(2*n - %ld)", 2 * late + 1));
        return TEXT("%s*(%s)/%s", factor, step, factor);
    case DAMAGE_COEFFICIENT:
        return TEXT("%s*(%s)", ONE_OF("2", "(-1)", "(n - 1)", "(1 + binomial(n, 5))"), step);
    case DAMAGE_LATE_EXCEPTION:
        factor = ONE_OF("=", "=", ">");
        return TEXT("if n %s %ld then %s else %s", factor, late,
                    ONE_OF("0", "7", TEXT("1 + %s", step)), step);
    case DAMAGE_LATE_DIVISOR:
        factor = ONE_OF(TEXT("(n - %ld)", late), TEXT("(%ld - 3*n)", 3 * late),
                        TEXT("(n^2 - %ld)", late * late));
        return ONE_OF(TEXT("%s*(%s)/%s", factor, step, factor), TEXT("%s + 0/%s", step, factor),
                      TEXT("%s + 0*(%ld - n)!", step, late - 1));
    default:
        return step;
    }
}

/* The def `a` takes the damage. */
static void write_def(drawing_t *drawing, const char *name, linear_def_t def) {
    const char *step = replaced(drawing, step_of(drawing, &def, TEXT("%s(@#)", name)), '@', "n");
    if (strcmp(name, "a") == 0) {
        drawing->obeyed = def;
        drawing->claim.low = def.start;
        step = damaged_step(drawing, step);
        const long wrong = between(drawing, 0, def.order - 1);
        if (drawing->damage == DAMAGE_FIRST_VALUE)
            def.first[wrong] = TEXT("%s + 1", def.first[wrong]);
    }
    text_printf(&drawing->defs, "def %s(n#) = ", name);
    for (int i = 0; i < def.order; i++)
        text_printf(&drawing->defs, "if n %s %ld then %s else ",
                    i == 0 && one_in(drawing, 4) ? "<=" : "=", def.start + i, def.first[i]);
    text_printf(&drawing->defs, "%s\n", step);
}

static void state(drawing_t *drawing, const char *left, const char *right) {
    drawing->left = replaced(drawing, left, '@', "n");
    drawing->right = replaced(drawing, right, '@', "n");
}

static void state_closed_form(drawing_t *drawing, linear_def_t def, const char *form) {
    for (int i = 0; i < def.order; i++)
        def.first[i] = at_number(drawing, form, def.start + i);
    write_def(drawing, "a", def);
    state(drawing, "a(n#)", form);
    drawing->unfoldings = "unfold(a(n#))";
}

/* The inhomogeneous part is made to fit the form. */
static void law_closed_form(drawing_t *drawing) {
    linear_def_t def = draw_def(drawing);
    const char *form = ONE_OF("2^@", "(@^2 + $)", "((-1)^@*@)", "(3^@ - @)", "(@ + 1)!",
                              "$^(@ + 1)", "(1/(@ + 2))", "binomial(2*@ + 2, @ + 1)");
    def.rest = TEXT("(%s*%s - (%s))", def.lead, form, combination(drawing, &def, form));
    state_closed_form(drawing, def, form);
}

static void law_characteristic_roots(drawing_t *drawing) {
    linear_def_t def = draw_constant_def(drawing, 2);
    const char *p = ONE_OF("1", "2", "(-1)", "$"), *q = ONE_OF("2", "3", "(-2)", "(1/2)");
    def.c[0] = TEXT("(%s + %s)", p, q);
    def.c[1] = TEXT("(-%s*%s)", p, q);
    state_closed_form(drawing, def, TEXT("%s^(@ + 1) + %s*%s^@", p, constant(drawing), q));
}

/* The def's own recurrence, shifted and multiplied. */
static void law_own_recurrence(drawing_t *drawing) {
    const linear_def_t def = draw_def(drawing);
    const long shift = between(drawing, -1, 3);
    const char *factor = coefficient(drawing);
    write_def(drawing, "a", def);
    state(drawing, at(drawing, TEXT("%s*a(@#)", factor), "@", shift),
          at(drawing, TEXT("%s*(%s)", factor, step_of(drawing, &def, "a(@#)")), "@", shift));
    drawing->claim.low = def.start + def.order - shift;
    drawing->proof = at(drawing, TEXT("%s*unfold(a(@#))", factor), "n", shift);
}

/* b(n) is a(n + shift) times a weight, whose ratio goes into the coefficients. */
static void law_weighted(drawing_t *drawing) {
    static const char *const WEIGHTS[][2] = {
        {"1", "1"}, {"1", "1"}, {"2^@", "2"}, {"(-1)^@", "(-1)"}, {"(@ + 1)!", "(@ + 1)"}};
    const char *const *weight = WEIGHTS[between(drawing, 0, 4)];
    const linear_def_t a = draw_def(drawing);
    const long shift = a.start >= 0 ? between(drawing, 0, 1) : 0;
    linear_def_t b = {.order = a.order, .start = a.start - shift};
    const char *ratio = "1";
    for (int i = 0; i < a.order; i++) {
        ratio = TEXT("%s*%s", ratio, at(drawing, weight[1], "@", -i));
        b.c[i] = TEXT("%s*%s", ratio, at(drawing, a.c[i], "@", shift));
        b.first[i] = TEXT("%s*%s", at_number(drawing, weight[0], b.start + i), a.first[i]);
    }
    b.lead = at(drawing, a.lead, "@", shift);
    b.rest = TEXT("%s*%s", weight[0], at(drawing, a.rest, "@", shift));
    write_def(drawing, "a", a);
    write_def(drawing, "b", b);
    state(drawing, TEXT("%s*a(n + %ld#)", weight[0], shift), "b(n#)");
    drawing->claim.low = b.start;
    drawing->obeyed = b;
    drawing->unfoldings = TEXT("%s*unfold(a(n + %ld#)) - unfold(b(n#))", weight[0], shift);
}

/* b has the recurrence of `a` plus a multiple of its shift, which is of one order more. */
static void law_higher_order(drawing_t *drawing) {
    linear_def_t a = draw_def(drawing);
    a.lead = "1";
    const char *q = coefficient(drawing);
    linear_def_t b = a;
    b.order++;
    b.first[a.order] = TEXT("a(%ld#)", a.start + a.order);
    for (int i = 0; i < b.order; i++)
        b.c[i] = TEXT("(%s - %s*%s)", i < a.order ? a.c[i] : "0", q,
                      i > 0 ? at(drawing, a.c[i - 1], "@", -1) : "(-1)");
    b.rest = TEXT("%s - %s*%s", a.rest, q, at(drawing, a.rest, "@", -1));
    write_def(drawing, "a", a);
    write_def(drawing, "b", b);
    state(drawing, "a(n#)", "b(n#)");
    drawing->obeyed = b;
}

static void law_partial_sums(drawing_t *drawing) {
    if (one_in(drawing, 2)) {
        const linear_def_t a = draw_constant_def(drawing, 2);
        write_def(drawing, "a", a);
        state(drawing, TEXT("(%s + %s - 1)*sum(k, %ld, n, a(k#))", a.c[0], a.c[1], a.start),
              TEXT("a(n + 1#) + %s*a(n#) - %s + (%s - 1)*%s", a.c[1], a.first[1], a.c[0],
                   a.first[0]));
        return;
    }
    const linear_def_t a = draw_def(drawing);
    const linear_def_t b = {1, a.start, {a.first[0]}, {"1"}, "1", "a(@#)"};
    write_def(drawing, "a", a);
    write_def(drawing, "b", b);
    state(drawing, "b(n#)", TEXT("sum(k, %ld, n, a(k#))", a.start));
    drawing->obeyed = b;
    drawing->unfoldings = "unfold(b(n#))";
}

static void law_casoratian(drawing_t *drawing) {
    const linear_def_t a = draw_homogeneous_def(drawing, 2);
    linear_def_t b = a;
    b.first[0] = constant(drawing);
    b.first[1] = constant(drawing);
    write_def(drawing, "a", a);
    write_def(drawing, "b", b);
    const char *ratio = TEXT("(-%s/%s)", a.c[1], a.lead);
    const char *product = TEXT("%s^(n - (%ld))", ratio, a.start);
    if (strchr(ratio, '@'))
        product = TEXT("prod(k, %ld, n + 1, %s)", a.start + 2, at(drawing, ratio, "k", 0));
    state(drawing, "a(n#)*b(n + 1#) - a(n + 1#)*b(n#)",
          TEXT("(%s*%s - %s*%s)*%s", a.first[0], b.first[1], a.first[1], b.first[0], product));
    drawing->obeyed = (linear_def_t){.order = 1, .c = {at(drawing, ratio, "@", 1)}, .lead = "1"};
}

/* Products of the terms of a Lucas sequence, and its terms at 2n + 1. */
static void law_lucas(drawing_t *drawing) {
    linear_def_t a = draw_constant_def(drawing, 2);
    const char *p = a.c[0], *q = a.c[1];
    a = (linear_def_t){2, 0, {"0", "1"}, {p, q}, "1", "0"};
    write_def(drawing, "a", a);
    const linear_def_t odd = {
        2,   0,  {"1", TEXT("%s^2 + %s", p, q)}, {TEXT("(%s^2 + 2*%s)", p, q), TEXT("(-%s^2)", q)},
        "1", "0"};
    switch (between(drawing, 0, 3)) {
    case 0:
        write_def(drawing, "b", odd);
        state(drawing, "a(2*n + 1#)", "b(n#)");
        drawing->obeyed = odd;
        break;
    case 1:
        state(drawing, "a(2*n + 1#)", TEXT("a(n + 1#)^2 + %s*a(n#)^2", q));
        break;
    case 2:
        state(drawing, "a(n + 1#)^2 - a(n#)*a(n + 2#)", TEXT("(-%s)^n", q));
        drawing->obeyed = (linear_def_t){.order = 1, .c = {TEXT("(-%s)", q)}, .lead = "1"};
        break;
    default:
        drawing->claim.has_m = true;
        state(drawing, "a(n + m + 1#)", TEXT("a(n + 1#)*a(m + 1#) + %s*a(n#)*a(m#)", q));
    }
}

static void law_binomial_sum(drawing_t *drawing) {
    static const struct {
        linear_def_t def;
        const char *term;
    } SUMS[] = {
        {{1, 0, {"1"}, {"(1 + $)"}, "1", "0"}, "binomial(n, k)*$^k"},
        {{1, 0, {"1"}, {"(4*@ - 2)"}, "@", "0"}, "binomial(n, k)^2"},
        {{1, 0, {"1"}, {"@"}, "1", "$^@"}, "n!*$^k/k!"},
        {{2, 0, {"1", "1"}, {"1", "$"}, "1", "0"},
         "binomial(n - k, k)*(if 2*k > n then 0 else $^k)"},
        {{2, 0, {"1", "1"}, {"1", "1"}, "1", "0"}, "binomial(n - k, k)"},
        {{2, 0, {"1", "1 + 2*$"}, {"(2*@ - 1)*(1 + 2*$)", "(1 - @)"}, "@", "0"},
         "binomial(n, k)*binomial(n + k, k)*$^k"},
        {{2, 0, {"1", "2"}, {"(7*@^2 - 7*@ + 2)", "8*(@ - 1)^2"}, "@^2", "0"}, "binomial(n, k)^3"},
    };
    const long chosen = between(drawing, 0, sizeof SUMS / sizeof *SUMS - 1);
    write_def(drawing, "a", SUMS[chosen].def);
    state(drawing, "a(n#)", TEXT("sum(k, 0, n, %s)", SUMS[chosen].term));
}

/* Pascal's rule with a weight. Its tables are large, so it changes early. */
static void law_two_indices(drawing_t *drawing) {
    const char *p = constant(drawing);
    drawing->claim.late = between(drawing, 9, 40);
    drawing->claim.has_m = drawing->has_two_indices = true;
    const char *step = damaged_step(drawing, TEXT("%s*a(n - 1, m - 1#) + a(n - 1, m#)", p));
    const long one_at = drawing->damage == DAMAGE_FIRST_VALUE ? between(drawing, -1, 1) : 0;
    text_printf(&drawing->defs, "def a(n, m#) = if n = 0 then (if m = %ld then 1 else 0) else ",
                one_at);
    text_printf(&drawing->defs, "if m = -1 then 0 else %s\n", step);
    state(drawing, "a(n, m#)", TEXT("binomial(n, m)*%s^m", p));
    drawing->obeyed = (linear_def_t){.order = 1, .c = {"1"}, .lead = "1"};
    const char *x = drawing->has_x ? ", x" : "";
    drawing->proof = TEXT("unfold(a(n, m#)) + (if n = 0 then 0 else \"c\"(n - 1, m%s) + %s*(if m = "
                          "0 then unfold(a(n - 1, -1#)) else \"c\"(n - 1, m - 1%s)))",
                          x, p, x);
}

/* The coefficients are linear in x, so b is the derivative by the product rule. */
static void law_derivative(drawing_t *drawing) {
    drawing->has_x = true;
    drawing->claim.x_is_integer = false;
    linear_def_t a = draw_constant_def(drawing, (int)between(drawing, 1, 2));
    linear_def_t slopes = a;
    for (int i = 0; i < a.order; i++) {
        slopes.first[i] = ONE_OF("0", "1", "2");
        slopes.c[i] = ONE_OF("0", "1", "2", "@");
        a.first[i] = TEXT("%s*x + %s", slopes.first[i], ONE_OF("0", "1"));
        a.c[i] = TEXT("(%s*x + %s)", slopes.c[i], ONE_OF("0", "1", "(-1)", "(1 - @)"));
    }
    linear_def_t b = a;
    memcpy((void *)b.first, (void *)slopes.first, sizeof b.first);
    b.rest = combination(drawing, &slopes, "a(@#)");
    write_def(drawing, "a", a);
    write_def(drawing, "b", b);
    state(drawing, "diff(a(n, x), x)", "b(n, x)");
    drawing->unfoldings = "unfold(diff(a(n, x), x)) - unfold(b(n, x))";
}

static void damage_claim(drawing_t *drawing) {
    const long late = drawing->claim.late;
    if (drawing->damage == DAMAGE_LATE_TERM) {
        drawing->right =
            TEXT("%s + %s", drawing->right,
                 ONE_OF(TEXT("(if n = %ld then 1 else 0)", late),
                        TEXT("(if n > %ld then n else 0)", late), TEXT("0/(n - %ld)", late)));
    } else if (drawing->damage == DAMAGE_LATE_LEADING) {
        drawing->right = TEXT("%s + binomial(n, %ld)", drawing->right, late);
        if (one_in(drawing, 2))
            drawing->obeyed =
                (linear_def_t){.order = 1, .c = {"@"}, .lead = TEXT("(@ - %ld)", late)};
    } else if (drawing->damage == DAMAGE_DOMAIN) {
        drawing->claim.low -= between(drawing, 1, 3);
    } else if (drawing->damage == DAMAGE_IDLE_CALL) {
        const char *index = ONE_OF("n - 1", "n - 2", "n - 4", "n/2", TEXT("%ld - n", late));
        const char *call = TEXT("a(%s%s#)", index, drawing->has_two_indices ? ", m" : "");
        drawing->right = TEXT("%s + %s - %s", drawing->right, call, call);
    } else if (one_in(drawing, 8)) {
        drawing->claim.low += between(drawing, 1, 3);
    }
    /* A domain may stop just before the late index, or just at it. */
    if (one_in(drawing, 8))
        drawing->claim.high = late - between(drawing, 0, 1);
}

static const char *induction_clause(drawing_t *drawing) {
    const linear_def_t *def = &drawing->obeyed;
    if (drawing->proof)
        return TEXT(" by induction(n + 9)\n using %s\n", drawing->proof);
    /* One in ten cites the claim at n itself. */
    const char *cited =
        TEXT("\"c\"(@%s%s#)", one_in(drawing, 10) ? " + 1" : "", drawing->claim.has_m ? ", m" : "");
    const char *using =
        TEXT("%s + (if n < %ld then 0 else (%s)/%s)",
             drawing->unfoldings ? drawing->unfoldings : "unfold(a(n#))",
             drawing->claim.low + def->order, combination(drawing, def, cited), def->lead);
    return TEXT(" by induction(n + 9)\n using %s\n", replaced(drawing, using, '@', "n"));
}

static const char *recurrence_clause(drawing_t *drawing) {
    const linear_def_t *def = &drawing->obeyed;
    if (one_in(drawing, 6))
        return TEXT(" by recurrence(n, (%s))\n",
                    ONE_OF("1", "0", "0, 0", "-1, 1", "1, 0", "0, 1", "-1, -1, 1", "-n, n"));
    const char *factor = "";
    if (one_in(drawing, 4))
        factor = TEXT("(n - %ld)*", drawing->claim.late - between(drawing, 0, def->order));
    const char *list = TEXT("%s%s", factor, at(drawing, def->lead, "n", def->order));
    if (one_in(drawing, 8))
        list = TEXT("%s + 1", list);
    for (int i = 0; i < def->order; i++)
        list = TEXT("-%s%s, %s", factor, at(drawing, def->c[i], "n", def->order), list);
    return TEXT(" by recurrence(n, (%s))\n", list);
}

static const char *claim_text(drawing_t *drawing) {
    const recurrence_claim_t *claim = &drawing->claim;
    text_t text = {0};
    text_printf(&text, "%sclaim \"c\"\n for integer n%s\n", text_string(&drawing->defs),
                claim->has_m ? ", m" : "");
    if (drawing->has_x)
        text_printf(&text, " for %s x\n", claim->x_is_integer ? "integer" : "symbol");
    text_printf(&text, " where n >= %ld%s", claim->low, claim->has_m ? ", m >= 0" : "");
    if (claim->high < LONG_MAX)
        text_printf(&text, ", n <= %ld", claim->high);
    text_printf(&text, "\n show %s = %s\n", drawing->left, drawing->right);
    if (claim->hint == HINT_INDUCTION)
        text_add(&text, induction_clause(drawing));
    else if (claim->hint == HINT_RECURRENCE)
        text_add(&text, recurrence_clause(drawing));
    const char *whole = text_finish(&text, drawing->arena);
    whole = replaced(drawing, whole, '#', drawing->has_x ? ", x" : "");
    return replaced(drawing, whole, '$', drawing->has_x ? "x" : ONE_OF("2", "3", "(-3)"));
}

recurrence_claim_t recurrence_claim_generate(text_t *text, uint64_t seed) {
    static void (*const LAWS[])(drawing_t *) = {
        law_closed_form, law_closed_form,  law_characteristic_roots, law_own_recurrence,
        law_weighted,    law_higher_order, law_partial_sums,         law_casoratian,
        law_lucas,       law_binomial_sum, law_two_indices,          law_derivative};
    drawing_t *drawing = &(drawing_t){.random = {seed}, .arena = arena_new()};
    recurrence_claim_t *claim = &drawing->claim;
    claim->high = LONG_MAX;
    claim->late = one_in(drawing, 8) ? between(drawing, 300, 1000) : between(drawing, 9, 90);
    drawing->has_x = one_in(drawing, 2);
    claim->x_is_integer = drawing->has_x && one_in(drawing, 4);
    if (!one_in(drawing, 3))
        drawing->damage = (damage_t)between(drawing, DAMAGE_HARMLESS, DAMAGE_KINDS - 1);
    claim->true_by_construction = drawing->damage <= DAMAGE_HARMLESS;
    void (*const law)(drawing_t *) = LAWS[between(drawing, 0, sizeof LAWS / sizeof *LAWS - 1)];
    law(drawing);
    claim->hint = (hint_kind_t)between(drawing, 0, HINT_KINDS - 1);
    const bool knows_induction = drawing->unfoldings || drawing->proof;
    if (claim->hint == HINT_INDUCTION && !knows_induction && !one_in(drawing, 5))
        claim->hint = HINT_NONE;
    if (law != law_derivative && drawing->has_x && !claim->x_is_integer && one_in(drawing, 6))
        state(drawing, TEXT("diff(%s, x)", drawing->left), TEXT("diff(%s, x)", drawing->right));
    damage_claim(drawing);
    text_add(text, claim_text(drawing));
    text_clear(&drawing->defs);
    arena_free(drawing->arena);
    return *claim;
}

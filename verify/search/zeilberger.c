/* Each family's equation is brought to Gosper's form a(k) x(k + 1) - b(k - 1) x(k) = c(k) P(k),
 * where P is linear in the coefficients of the recurrence. Those and the coefficients of each
 * polynomial x are the unknowns of one linear system. */
#include "search/zeilberger.h"

#include "base/limits.h"
#include "field/factored.h"
#include "field/linear_system.h"
#include "field/term_ratio.h"

enum { INDEX }; /* the generator k */

typedef struct {
    const expr_t *ratio; /* in k, of the first term; or NULL */
    int multiple_count;
    const expr_t **multiples; /* from family_multiples */

    factored_t a, b;     /* b is that of k - 1 */
    factored_t *sources; /* c P is the sum of these, each times the coefficient of its shift */
    factored_t scale;    /* the certificate is scale * x */
    slong degree;        /* of x, at most */
} equation_t;

/* The h > 0 with bottom(k + h) = top(k); or 0. */
static slong distance(field_t *field, const element_t *top, const element_t *bottom) {
    const slong degree = field_degree(field, top, INDEX);
    if (degree < 1 || degree != field_degree(field, bottom, INDEX))
        return 0;
    const element_t *gap = field_apply(field, EXPR_SUB, top, bottom);
    if (field_degree(field, gap, INDEX) != degree - 1)
        return 0;
    const element_t *slope = field_apply(field, EXPR_MUL, field_integer(field, degree),
                                         field_coefficient(field, top, INDEX, degree));
    slong h = 0;
    gap = field_apply(field, EXPR_DIV, field_coefficient(field, gap, INDEX, degree - 1), slope);
    if (!field_is_small(field, &h, gap, LIMIT_SEARCH_DEGREE) || h <= 0)
        return 0;
    return field_equal(field, field_shift(field, bottom, INDEX, h), top) ? h : 0;
}

/* Takes c(k + 1)/c(k) out of the ratio, nearest factors first, and returns c. */
static factored_t take_out_shifts(field_t *field, factored_t *ratio, shift_reach_t *reach) {
    const int count = ratio->factors.count;
    field_factor_t *factors = ratio->factors.items;
    /* Pair i has the factor i / count on top and the factor i % count below. */
    slong *distances = ARENA_NEW(slong, count * count, field_arena(field));
    slong farthest = 0;
    for (int i = 0; i < count * count; i++) {
        if (factors[i / count].exponent > 0 && factors[i % count].exponent < 0)
            distances[i] = distance(field, factors[i / count].base, factors[i % count].base);
        farthest = FLINT_MAX(farthest, distances[i]);
    }
    if (farthest > reach->shift)
        reach->exceeded = true;
    factored_t c = factored_one(field);
    for (slong h = 1; h <= FLINT_MIN(farthest, reach->shift); h++)
        for (int i = 0; i < count * count; i++) {
            if (distances[i] != h)
                continue;
            field_factor_t *top = factors + i / count, *bottom = factors + i % count;
            const slong times = FLINT_MIN(top->exponent, -bottom->exponent);
            top->exponent -= times;
            bottom->exponent += times;
            for (slong step = 0; times > 0 && step < h; step++)
                c = factored_times(
                    field, c,
                    factored_power(field, field_shift(field, bottom->base, INDEX, step), 1), times);
        }
    return c;
}

/* Fills in a, b, the sources and the scale. False if the ratio or a multiple is not rational. */
static bool to_gosper_form(field_t *field, equation_t *equation, shift_reach_t *reach) {
    factored_t *sources = ARENA_NEW(factored_t, equation->multiple_count, field_arena(field));
    factored_t common = factored_one(field), ratio = common;
    for (int i = 0; i < equation->multiple_count; i++) {
        if (!factored_read(field, sources + i, equation->multiples[i]))
            return false;
        common = factored_common(field, common, sources[i]);
    }
    if (equation->ratio) {
        if (!factored_read(field, &ratio, equation->ratio))
            return false;
        ratio = factored_times(field, ratio, factored_shift(field, common, INDEX, 1), 1);
        ratio = factored_times(field, ratio, common, -1);
    }
    const factored_t c = take_out_shifts(field, &ratio, reach);
    const factored_t b = factored_times(field, factored_one(field),
                                        factored_common(field, factored_one(field), ratio), -1);
    equation->a = factored_times(field, factored_times(field, factored_one(field), ratio, 1), b, 1);
    equation->b = factored_shift(field, b, INDEX, -1);
    common = factored_times(field, common, c, -1);
    equation->scale = factored_times(field, equation->b, common, 1);
    for (int i = 0; i < equation->multiple_count; i++)
        sources[i] = factored_times(field, sources[i], common, -1);
    equation->sources = sources;
    return true;
}

/* The polynomial, or its image at a point of the parameters. */
static const element_t *expand(field_t *field, factored_t polynomial, bool exact) {
    factored_t image = {.scale = polynomial.scale};
    FOR_EACH (factor, polynomial.factors) {
        if (!exact)
            factor.base = field_image(field, factor.base, INDEX);
        LIST_ADD(image.factors, factor, field_arena(field));
    }
    return factored_expand(field, image);
}

/* Gosper's bound on the degree of x. Where the leading terms of a and b cancel, a `special` degree
 * may exceed the usual one. It is read from an image: at a random point, a small integer is one for
 * all values of the parameters. */
static slong degree_bound(field_t *field, const equation_t *equation, shift_reach_t *reach) {
    slong source = 0, special = -1;
    for (int i = 0; i < equation->multiple_count; i++) {
        slong degree = 0;
        FOR_EACH (factor, equation->sources[i].factors)
            degree += factor.exponent * field_degree(field, factor.base, INDEX);
        source = FLINT_MAX(source, degree);
    }
    const element_t *a = expand(field, equation->a, false), *b = expand(field, equation->b, false);
    const element_t *gap = field_apply(field, EXPR_SUB, b, a);
    const slong degree = FLINT_MAX(field_degree(field, a, INDEX), field_degree(field, b, INDEX));
    if (field_degree(field, gap, INDEX) == degree)
        return FLINT_MAX(source - degree, -1);
    field_is_small(field, &special,
                   field_apply(field, EXPR_DIV, field_coefficient(field, gap, INDEX, degree - 1),
                               field_coefficient(field, a, INDEX, degree)),
                   LIMIT_SEARCH_DEGREE);
    const slong usual = FLINT_MAX(source - degree + 1, -1);
    if (special <= usual + reach->shift)
        return FLINT_MAX(usual, special);
    reach->exceeded = true;
    return usual;
}

/* The polynomial that multiplies each unknown. Those of x start at `first`, from the highest power,
 * which makes the system nearly triangular; those of the recurrence are last. */
static const element_t **columns_of(field_t *field, const equation_t *equation, int first,
                                    int width, int order, bool exact) {
    const element_t **columns = ARENA_NEW(const element_t *, width, field_arena(field));
    for (int i = 0; i < width; i++)
        columns[i] = field_integer(field, 0);
    const element_t *k = field_read(field, field_generator(field, INDEX));
    const element_t *next = field_shift(field, k, INDEX, 1);
    const element_t *a = expand(field, equation->a, exact), *b = expand(field, equation->b, exact);
    for (slong power = 0; power <= equation->degree; power++) {
        columns[first + equation->degree - power] = field_apply(field, EXPR_SUB, b, a);
        a = field_apply(field, EXPR_MUL, a, next);
        b = field_apply(field, EXPR_MUL, b, k);
    }
    for (int i = 0; i < equation->multiple_count; i++) {
        const element_t **column = columns + width - order - 1 + i % (order + 1);
        *column = field_apply(field, EXPR_ADD, *column, expand(field, equation->sources[i], exact));
    }
    return columns;
}

/* The equations that compare the powers of k. The call for the image sets `heights`, the highest
 * power for each family, and the exact call reads them. */
static system_t system_of(field_t *field, const equation_t *equations, int count, int order,
                          slong *heights, bool exact) {
    arena_t *arena = field_arena(field);
    system_t system = {.width = order + 1};
    for (int i = 0; i < count; i++)
        system.width += (int)equations[i].degree + 1;
    int first = 0;
    for (int i = 0; i < count; i++) {
        const element_t **columns =
            columns_of(field, equations + i, first, system.width, order, exact);
        for (int j = 0; !exact && j < system.width; j++)
            heights[i] = FLINT_MAX(heights[i], field_degree(field, columns[j], INDEX));
        for (slong power = heights[i]; power >= 0; power--) {
            const element_t **row = ARENA_NEW(const element_t *, system.width, arena);
            for (int j = 0; j < system.width; j++)
                row[j] = field_coefficient(field, columns[j], INDEX, power);
            LIST_ADD(system.rows, row, arena);
        }
        first += (int)equations[i].degree + 1;
    }
    return system;
}

/* The rational function at the point of field_image. A pole there counts as 0. */
static const element_t *image_of_quotient(field_t *field, const element_t *quotient) {
    enum { NO_GENERATOR = -1 };
    const element_t *top = field_image(field, field_numerator(field, quotient), NO_GENERATOR);
    const element_t *bottom = field_image(field, field_denominator(field, quotient), NO_GENERATOR);
    return field_is_zero(field, bottom) ? bottom : field_apply(field, EXPR_DIV, top, bottom);
}

/* Adds a row for each constraint to the image, and the exact one to `further`. False if one cannot
 * be read. */
static bool add_constraints(field_t *field, system_t *image, system_t *further,
                            constraints_t constraints, int order) {
    arena_t *arena = field_arena(field);
    const int first = image->width - order - 1;
    FOR_EACH (constraint, constraints) {
        const element_t **row = ARENA_NEW(const element_t *, image->width, arena);
        const element_t **row_image = ARENA_NEW(const element_t *, image->width, arena);
        for (int j = 0; j < image->width; j++) {
            row[j] = j < first ? field_integer(field, 0) : field_read(field, constraint[j - first]);
            if (!row[j])
                return false;
            row_image[j] = image_of_quotient(field, row[j]);
        }
        LIST_ADD(further->rows, row, arena);
        LIST_ADD(image->rows, row_image, arena);
    }
    return true;
}

/* Writes the unknowns into the recurrence, scaled so that its coefficients are coprime polynomials.
 */
static void write_solution(field_t *field, recurrence_t *recurrence, const equation_t *equations,
                           int count, const element_t *const *unknowns, int width) {
    arena_t *arena = field_arena(field);
    const element_t *const *weights = unknowns + width - recurrence->order - 1;
    const element_t *multiple = field_integer(field, 1);
    for (int j = 0; j < recurrence->order; j++)
        multiple = field_apply(
            field, EXPR_MUL, multiple,
            field_denominator(field, field_apply(field, EXPR_MUL, multiple, weights[j])));
    const expr_t **coefficients = ARENA_NEW(const expr_t *, recurrence->order + 1, arena);
    for (int j = 0; j <= recurrence->order; j++)
        coefficients[j] = factored_write(
            field, field_factor(field, field_apply(field, EXPR_MUL, multiple, weights[j])));
    const expr_t **certificates = ARENA_NEW(const expr_t *, count, arena);
    const element_t *k = field_read(field, field_generator(field, INDEX));
    for (int i = 0; i < count; i++) {
        const element_t *x = field_integer(field, 0);
        for (slong power = equations[i].degree; power >= 0; power--)
            x = field_apply(field, EXPR_ADD, field_apply(field, EXPR_MUL, x, k),
                            field_apply(field, EXPR_MUL, multiple, *unknowns++));
        certificates[i] = factored_write(
            field, factored_times(field, equations[i].scale, field_factor(field, x), 1));
    }
    recurrence->coefficients = coefficients;
    recurrence->certificates = certificates;
}

bool zeilberger(recurrence_t *recurrence, const families_t *families, constraints_t constraints,
                shift_reach_t *reach, arena_t *arena) {
    const int count = families->count, order = recurrence->order;
    equation_t *equations = ARENA_NEW(equation_t, count, arena);
    LIST(const expr_t *) formulas = {0};
    LIST_ADD(formulas, expr_variable(recurrence->k, arena), arena);
    if (recurrence->n)
        LIST_ADD(formulas, expr_variable(recurrence->n, arena), arena);
    FOR_EACH (family, *families) {
        equation_t *equation = equations + family_index;
        equation->ratio = term_ratio(family.items[0].term, recurrence->k, arena);
        equation->multiple_count = family.count * (order + 1);
        equation->multiples = family_multiples(&family, recurrence->n, order, arena);
        if (!equation->multiples)
            return false;
        if (equation->ratio)
            LIST_ADD(formulas, equation->ratio, arena);
        for (int i = 0; i < equation->multiple_count; i++)
            LIST_ADD(formulas, equation->multiples[i], arena);
    }
    FOR_EACH (constraint, constraints)
        for (int i = 0; i <= order; i++)
            LIST_ADD(formulas, constraint[i], arena);
    field_t *field = field_new(formulas.items, formulas.count, arena);
    for (int i = 0; i < count; i++) {
        if (!to_gosper_form(field, equations + i, reach))
            return false;
        equations[i].degree = equations[i].ratio ? degree_bound(field, equations + i, reach) : -1;
    }
    slong *heights = ARENA_NEW(slong, count, arena);
    system_t image = system_of(field, equations, count, order, heights, false);
    system_t further = {0};
    if (!add_constraints(field, &image, &further, constraints, order))
        return false;
    const pivots_t *pivots = system_pivots(field, &image);
    if (!pivots)
        return false;
    system_t exact = system_of(field, equations, count, order, heights, true);
    FOR_EACH (row, further.rows)
        LIST_ADD(exact.rows, row, arena);
    const element_t *const *unknowns = system_solve(field, &exact, pivots);
    if (unknowns)
        write_solution(field, recurrence, equations, count, unknowns, exact.width);
    return unknowns != NULL;
}

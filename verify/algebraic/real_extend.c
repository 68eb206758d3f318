/* Enlarging the field K by a real zero x of a squarefree polynomial g over K. For a suitable shift,
 * t = x + shift * (old generator) generates the algebra K[x]/g. Linear algebra gives its
 * polynomial, and balls pick the one irreducible factor that vanishes at the real t. */
#include "algebraic/real_field.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/ulong_extras.h>

enum {
    MAX_ALGEBRA_DIMENSION = 96,
    MAX_SYSTEM_BITS = 1 << 21, /* the longest entry times the number of entries */
    MAX_SHIFT = 8,
    WORK_PER_RADICAL = 200000, /* beside its linear algebra, and also when it is refused */
    PRIME_LIMIT = 1000,        /* powers of the primes below it are pulled out of a radicand */
};

static const char TOO_MANY[] = "the radicals are too many or too deeply nested: together they may "
                               "span a number field of degree 16";
static const char TOO_LONG[] = "the numbers under the radicals are too long for exact arithmetic";
_Static_assert(LIMIT_FIELD_DEGREE == 16, "the message states the limit");

/* The relations are three polynomials in t: one that vanishes, one that equals the old generator,
 * and one that equals x. */
enum { MINIMAL, OLD_GENERATOR, RADICAL, RELATION_COUNT };

static void set_column(fmpq_mat_t matrix, slong column, slong first_row, slong count,
                       const real_t *x) {
    for (slong i = 0; i < count; i++)
        fmpq_poly_get_coeff_fmpq(fmpq_mat_entry(matrix, first_row + i, column), x, i);
}

static void get_column(fmpq_poly_t result, const fmpq_mat_t matrix, slong column) {
    fmpq_poly_zero(result);
    for (slong i = 0; i < fmpq_mat_nrows(matrix); i++)
        fmpq_poly_set_coeff_fmpq(result, i, fmpq_mat_entry(matrix, i, column));
}

/* Multiplies an element of K[x]/g by t = x + shifted. Here and below, g is monic of degree n and is
 * given by its n lower coefficients. element[n] is scratch space. */
static void times_t(real_t *element, const real_t *g, slong n, const real_t *shifted,
                    real_field_t *field) {
    real_set_si(element + n, 0);
    for (slong i = n; i >= 0; i--) {
        real_mul(element + i, element + i, shifted, field);
        if (i > 0)
            real_add(element + i, element + i, element + i - 1, field);
    }
    for (slong i = 0; i < n; i++)
        real_submul(element + i, element + n, g + i, field);
}

/* Writes t^size, the old generator and x in the lower powers of t, where size is the dimension of
 * the algebra. False if t does not generate the algebra, or if the field is exhausted. */
static bool find_relations(fmpq_poly_struct *relations, const real_t *g, slong n, slong shift,
                           real_field_t *field) {
    slong degree = fmpq_poly_degree(field->modulus), size = n * degree, bits = 0;
    real_t *power = real_vector(n + 1, field), *shifted = real_vector(1, field);
    fmpq_mat_t powers, targets, solution;
    fmpq_mat_init(powers, size, size);
    fmpq_mat_init(targets, size, RELATION_COUNT);
    fmpq_mat_init(solution, size, RELATION_COUNT);
    fmpq_poly_set_coeff_si(shifted, 1, shift);
    real_set_si(power, 1);
    for (slong k = 0; k <= size; k++) {
        for (slong i = 0; i < n; i++) {
            if (k < size)
                set_column(powers, k, i * degree, degree, power + i);
            else
                set_column(targets, MINIMAL, i * degree, degree, power + i);
            bits = FLINT_MAX(bits, real_bits(power + i));
        }
        if (bits * size * size > MAX_SYSTEM_BITS)
            real_field_allow(field, -1);
        times_t(power, g, n, shifted, field);
    }
    if (degree > 1) /* The generator of the rationals is 0. */
        fmpq_one(fmpq_mat_entry(targets, 1, OLD_GENERATOR));
    fmpq_one(fmpq_mat_entry(targets, degree, RADICAL));
    real_field_charge(field, bits * size * size * 8);
    bool found = !real_field_exhausted(field) && fmpq_mat_solve(solution, powers, targets);
    for (slong j = 0; j < RELATION_COUNT; j++)
        get_column(relations + j, solution, j);
    fmpq_poly_set_coeff_si(relations + MINIMAL, size, -1);
    fmpq_mat_clear(powers);
    fmpq_mat_clear(targets);
    fmpq_mat_clear(solution);
    return found;
}

/* Replaces the polynomial by its irreducible factor that vanishes at the real t. */
static void keep_vanishing_factor(fmpq_poly_t polynomial, const real_field_t *field) {
    fmpz_poly_t numerator;
    fmpz_poly_factor_t factors;
    arb_t t, value;
    fmpz_poly_init(numerator);
    fmpz_poly_factor_init(factors);
    arb_init(t);
    arb_init(value);
    fmpq_poly_get_numerator(numerator, polynomial);
    fmpz_poly_factor(factors, numerator);
    for (slong precision = 128, candidates = 0; candidates != 1; precision *= 2) {
        real_field_generator(t, field->step_count + 1, precision, field);
        candidates = 0;
        for (slong i = 0; i < factors->num; i++) {
            arb_fmpz_poly_evaluate_arb(value, factors->p + i, t, precision);
            if (arb_contains_zero(value)) {
                candidates++;
                fmpq_poly_set_fmpz_poly(polynomial, factors->p + i);
            }
        }
    }
    fmpz_poly_clear(numerator);
    fmpz_poly_factor_clear(factors);
    arb_clear(t);
    arb_clear(value);
}

/* Replaces x by x(y) modulo the modulus, where y is a polynomial in t. */
static void substitute(real_t *x, const fmpq_poly_t y, const fmpq_poly_t modulus) {
    fmpq_poly_compose(x, x, y);
    fmpq_poly_rem(x, x, modulus);
}

/* The radical was in the field already: writes it in powers of the old generator. */
static void express_in_old_field(real_t *result, const fmpq_poly_struct *relations,
                                 real_field_t *field) {
    slong degree = fmpq_poly_degree(relations + MINIMAL);
    fmpq_mat_t powers, target, solution;
    fmpq_mat_init(powers, degree, degree);
    fmpq_mat_init(target, degree, 1);
    fmpq_mat_init(solution, degree, 1);
    real_set_si(result, 1);
    for (slong k = 0; k < degree; k++) {
        set_column(powers, k, 0, degree, result);
        fmpq_poly_mul(result, result, relations + OLD_GENERATOR);
        fmpq_poly_rem(result, result, relations + MINIMAL);
    }
    set_column(target, 0, 0, degree, relations + RADICAL);
    if (!fmpq_mat_solve(solution, powers, target))
        real_field_spoil(field);
    get_column(result, solution, 0);
    fmpq_mat_clear(powers);
    fmpq_mat_clear(target);
    fmpq_mat_clear(solution);
}

/* Product number k has the digits of k, in the mixed radix of the steps' degrees, as exponents. */
static void update_radical_basis(real_field_t *field) {
    slong degree = fmpq_poly_degree(field->modulus), known = 1;
    real_t *products = real_vector(degree, field);
    real_set_si(products, 1);
    for (int i = 0; i < field->step_count; i++) {
        for (slong k = known; k < known * field->steps[i].degree; k++)
            real_mul(products + k, products + k - known, field->steps[i].value, field);
        known *= field->steps[i].degree;
    }
    fmpq_mat_t columns;
    fmpq_mat_init(columns, degree, degree);
    for (slong k = 0; k < degree; k++)
        set_column(columns, k, 0, degree, products + k);
    fmpq_mat_clear(field->to_radicals);
    fmpq_mat_init(field->to_radicals, degree, degree);
    if (!fmpq_mat_inv(field->to_radicals, columns))
        real_field_spoil(field);
    fmpq_mat_clear(columns);
}

/* Makes t the generator, rewrites every number of the field in it, and sets the result to x. */
static void take_step(real_t *result, const fmpq_poly_struct *relations, real_field_t *field) {
    real_step_t *step = field->steps + field->step_count++;
    slong old_degree = fmpq_poly_degree(field->modulus);
    step->degree = fmpq_poly_degree(relations + MINIMAL) / old_degree;
    fmpq_poly_set(field->modulus, relations + MINIMAL);
    field->generator_precision = 0;
    for (real_block_t *block = field->blocks; block; block = block->next)
        for (real_t *x = block->numbers; x < block->numbers + block->count; x++) {
            if (real_is_rational(x))
                continue;
            real_field_charge(field, old_degree * old_degree * (100 + real_bits(x) / 8));
            if (!real_field_exhausted(field))
                substitute(x, relations + OLD_GENERATOR, field->modulus);
        }
    step->value = real_vector(1, field);
    real_set(step->value, relations + RADICAL);
    real_set(result, step->value);
    update_radical_basis(field);
}

/* Gives the first unused step the least shift for which t generates the algebra. */
static bool find_shift(fmpq_poly_struct *relations, const real_t *g, slong n, real_field_t *field) {
    real_step_t *step = field->steps + field->step_count;
    slong last_shift = fmpq_poly_degree(field->modulus) == 1 ? 0 : MAX_SHIFT;
    for (step->shift = 0; step->shift <= last_shift; step->shift++)
        if (find_relations(relations, g, n, step->shift, field))
            return true;
    return false;
}

/* Sets the result to the zero of g that the first unused step describes. Like the functions below,
 * it returns NULL, or the reason why there is no result. */
static const char *adjoin(real_t *result, const real_t *g, slong n, real_field_t *field) {
    slong degree = fmpq_poly_degree(field->modulus);
    if (n > LIMIT_FIELD_DEGREE || n * degree > MAX_ALGEBRA_DIMENSION)
        return TOO_MANY;
    fmpq_poly_struct relations[RELATION_COUNT];
    for (int j = 0; j < RELATION_COUNT; j++)
        fmpq_poly_init(relations + j);
    const char *problem = NULL;
    if (find_shift(relations, g, n, field)) {
        keep_vanishing_factor(relations + MINIMAL, field);
        for (int j = OLD_GENERATOR; j < RELATION_COUNT; j++)
            fmpq_poly_rem(relations + j, relations + j, relations + MINIMAL);
        if (fmpq_poly_degree(relations + MINIMAL) > LIMIT_FIELD_DEGREE)
            problem = TOO_MANY;
        else if (fmpq_poly_degree(relations + MINIMAL) == degree)
            express_in_old_field(result, relations, field);
        else
            take_step(result, relations, field);
    } else
        problem = TOO_LONG;
    for (int j = 0; j < RELATION_COUNT; j++)
        fmpq_poly_clear(relations + j);
    return real_field_exhausted(field) ? TOO_LONG : problem;
}

/* Adjoins the number `algebraic` of the first unused step. */
static const char *adjoin_algebraic(real_t *result, real_field_t *field) {
    real_step_t *step = field->steps + field->step_count;
    const fmpz_poly_struct *minimal = QQBAR_POLY(step->algebraic);
    slong n = fmpz_poly_degree(minimal);
    real_t *g = real_vector(n, field);
    for (slong i = 0; i < n; i++) {
        fmpq_poly_set_fmpz(g + i, minimal->coeffs + i);
        fmpq_poly_scalar_div_fmpz(g + i, g + i, minimal->coeffs + n);
    }
    step->index = 0;
    if (n > 1)
        return adjoin(result, g, n, field);
    real_neg(result, g);
    return NULL;
}

static void name_root(real_step_t *step, const real_t *x, slong index, real_field_t *field) {
    const char *plain = real_string(x, NOTATION_PLAIN, field);
    const char *latex = real_string(x, NOTATION_LATEX, field);
    arena_t *arena = field->arena;
    if (index == 2) {
        step->names[NOTATION_PLAIN] = arena_printf(arena, "sqrt(%s)", plain);
        step->names[NOTATION_LATEX] = arena_printf(arena, "\\sqrt{%s}", latex);
        return;
    }
    if (index == 3)
        step->names[NOTATION_PLAIN] = arena_printf(arena, "cbrt(%s)", plain);
    else
        step->names[NOTATION_PLAIN] = arena_printf(arena, "root(%s, %ld)", plain, index);
    step->names[NOTATION_LATEX] = arena_printf(arena, "\\sqrt[%ld]{%s}", index, latex);
}

static const char *compute_root(real_t *result, const real_t *x, slong index, real_field_t *field) {
    real_step_t *step = field->steps + field->step_count;
    step->index = index;
    real_set(step->radicand, x);
    name_root(step, x, index, field);
    real_t *g = real_vector(index, field);
    real_neg(g, x);
    return adjoin(result, g, index, field);
}

static const char *compute_cosine(real_t *result, const real_t *angle, real_field_t *field) {
    real_step_t *step = field->steps + field->step_count;
    slong p = real_is_zero(angle) ? 0 : fmpz_get_si(angle->coeffs), q = fmpz_get_si(angle->den);
    const char *times = p == 1 ? "" : arena_printf(field->arena, "%ld", p);
    qqbar_cos_pi(step->algebraic, p, (ulong)q);
    step->names[NOTATION_PLAIN] =
        arena_printf(field->arena, "cos(%s%spi/%ld)", times, p == 1 ? "" : "*", q);
    step->names[NOTATION_LATEX] = arena_printf(field->arena, "\\cos(%s\\pi/%ld)", times, q);
    return adjoin_algebraic(result, field);
}

/* Gives the root of that index, or for index 0 the cosine of pi times the argument. Each is
 * computed only once. */
static const char *find_radical(real_t *result, const real_t *argument, slong index,
                                real_field_t *field) {
    for (int i = 0; i < field->radical_count; i++)
        if (field->radicals[i].index == index &&
            real_equal(field->radicals[i].argument, argument)) {
            real_set(result, field->radicals[i].value);
            return NULL;
        }
    if (field->radical_count == LIMIT_RADICALS)
        return TOO_MANY;
    real_field_charge(field, WORK_PER_RADICAL);
    if (real_field_exhausted(field))
        return TOO_LONG;
    real_t *kept = real_vector(2, field), *value = kept + 1;
    real_set(kept, argument);
    const char *problem =
        index ? compute_root(value, kept, index, field) : compute_cosine(value, kept, field);
    if (!problem)
        field->radicals[field->radical_count++] = (real_radical_t){index, kept, value};
    real_set(result, value);
    return problem;
}

/* Moves factor^index out of the integer radicand, as often as it divides it. */
static void pull_out_factor(real_t *outside, real_t *radicand, const fmpz_t factor, slong index) {
    fmpz_t power;
    fmpz_init(power);
    fmpz_pow_ui(power, factor, (ulong)index);
    while (!fmpz_is_one(power) && fmpz_divisible(radicand->coeffs, power)) {
        fmpq_poly_scalar_div_fmpz(radicand, radicand, power);
        fmpq_poly_scalar_mul_fmpz(outside, outside, factor);
    }
    fmpz_clear(power);
}

/* Turns a rational radicand into a small integer: sqrt(6/5) is sqrt(30)/5. */
static void pull_out_powers(real_t *outside, real_t *radicand, slong index) {
    fmpz_t factor;
    fmpz_init(factor);
    fmpq_poly_scalar_div_fmpz(outside, outside, radicand->den);
    fmpz_pow_ui(factor, radicand->den, (ulong)index);
    fmpq_poly_scalar_mul_fmpz(radicand, radicand, factor);
    /* The integer root catches a perfect power of any size. */
    fmpz_root(factor, radicand->coeffs, index);
    pull_out_factor(outside, radicand, factor, index);
    for (ulong prime = 2; prime < PRIME_LIMIT; prime = n_nextprime(prime, 1)) {
        fmpz_set_ui(factor, prime);
        pull_out_factor(outside, radicand, factor, index);
    }
    fmpz_clear(factor);
}

const char *real_root(real_t *result, const real_t *x, slong index, real_field_t *field) {
    int sign = real_sign(x, field);
    if (index < 1 || index > LIMIT_FIELD_DEGREE)
        return TOO_MANY;
    if (sign < 0 && index % 2 == 0)
        return "the root of a negative number is not real";
    if (sign == 0 || index == 1) {
        real_set(result, x);
        return NULL;
    }
    real_t *radicand = real_vector(1, field), *outside = real_vector(1, field);
    real_set_si(outside, sign);
    real_mul_si(radicand, x, sign);
    real_field_charge(field, 1000 + real_bits(x) * index * 64);
    if (real_field_exhausted(field))
        return TOO_LONG;
    if (real_is_rational(radicand))
        pull_out_powers(outside, radicand, index);
    real_set_si(result, 1);
    const char *problem = NULL;
    if (!fmpq_poly_is_one(radicand))
        problem = find_radical(result, radicand, index, field);
    real_mul(result, result, outside, field);
    return problem;
}

const char *real_cos_pi(real_t *result, const fmpq_t angle, real_field_t *field) {
    if (fmpz_cmp_ui(fmpq_denref(angle), 8 * LIMIT_FIELD_DEGREE) > 0)
        return TOO_MANY;
    slong q = fmpz_get_si(fmpq_denref(angle));
    slong p = (slong)fmpz_fdiv_ui(fmpq_numref(angle), 2 * (ulong)q);
    real_t *reduced = real_vector(1, field);
    real_set_si(reduced, FLINT_MIN(p, 2 * q - p));
    fmpq_poly_scalar_div_si(reduced, reduced, q);
    return find_radical(result, reduced, 0, field);
}

/* False if no zero is real, or if two are equally near. */
static bool nearest_real_zero(qqbar_t nearest, const fmpq_poly_t polynomial, const fmpq_t near) {
    slong n = fmpq_poly_degree(polynomial);
    qqbar_ptr zeros = _qqbar_vec_init(n), best = NULL;
    bool tied = false;
    qqbar_roots_fmpq_poly(zeros, polynomial, 0);
    for (qqbar_ptr zero = zeros; zero < zeros + n; zero++) {
        if (!qqbar_is_real(zero))
            continue;
        qqbar_sub_fmpq(zero, zero, near);
        int order = best ? qqbar_cmpabs_re(zero, best) : -1;
        if (order < 0) {
            best = zero;
            tied = false;
        } else if (order == 0 && !qqbar_equal(zero, best))
            tied = true;
    }
    if (best)
        qqbar_add_fmpq(nearest, best, near);
    _qqbar_vec_clear(zeros, n);
    return best && !tied;
}

static void name_zero(real_step_t *step, const fmpq_t near, real_field_t *field) {
    const fmpz_poly_struct *minimal = QQBAR_POLY(step->algebraic);
    text_t arguments = {0};
    for (slong i = fmpz_poly_degree(minimal); i >= 0; i--) {
        char *digits = fmpz_get_str(NULL, 10, minimal->coeffs + i);
        bool needs_plus = arguments.length > 0 && *digits != '-';
        if (*digits != '0')
            text_printf(&arguments, "%s%s*z^%ld", needs_plus ? "+" : "", digits, i);
        flint_free(digits);
    }
    text_add(&arguments, ", ");
    text_add_fmpq(&arguments, near);
    const char *plain = arena_printf(field->arena, "rootof(%s)", text_string(&arguments));
    step->names[NOTATION_PLAIN] = plain;
    step->names[NOTATION_LATEX] = arena_printf(field->arena, "\\texttt{\\detokenize{%s}}", plain);
    text_clear(&arguments);
}

const char *real_nearest_zero(real_t *result, const fmpq_poly_t polynomial, const fmpq_t near,
                              real_field_t *field) {
    enum { MAX_BITS = 64, WORK = 4000000 };
    real_step_t *step = field->steps + field->step_count;
    if (fmpq_poly_degree(polynomial) > LIMIT_FIELD_DEGREE)
        return TOO_MANY;
    real_field_charge(field, WORK);
    if (real_field_exhausted(field) || real_bits(polynomial) > MAX_BITS ||
        fmpq_height_bits(near) > MAX_BITS)
        return TOO_LONG;
    if (fmpq_poly_degree(polynomial) < 1 || !nearest_real_zero(step->algebraic, polynomial, near))
        return "the polynomial has no single nearest real zero";
    name_zero(step, near, field);
    return adjoin_algebraic(result, field);
}

#include "method/analysis/analysis.h"

#include "method/analysis/number_format.h"
#include "method/analysis/uncertainty.h"

enum { ANALYSIS_WORK = 400000000, FACTORING_WORK = 30000000, BOUNDING_WORK = 100000000 };

/* Up to a small degree, even a failing search for the sharp bound is to end within two seconds. */
enum { SMALL_DEGREE = 12, SMALL_SHARPENING_WORK = 150000000, SHARPENING_WORK = 250000000 };

#define REMARK(analysis, field, ...)                                                               \
    names_add(&(analysis)->remarks, arena_printf(real_field_arena(field), __VA_ARGS__),            \
              real_field_arena(field))

/* Tells the user by what P and Q were divided, unless that is 1. */
static void report_divisor(analysis_t *analysis, real_poly_t divisor, real_field_t *field) {
    number_format_t format = {analysis->is_rounded, NOTATION_PLAIN, field};
    if (divisor.length > 1) {
        analysis->common_factor = divisor;
        const char *warning = "";
        if (analysis->scheme->stages && !real_poly_has_right_zeros(divisor, field))
            warning = " It has a zero with Re z <= 0, where the stage equations are singular.";
        REMARK(analysis, field,
               "P and Q had the common factor %s. It was cancelled, as it does not change "
               "R = P/Q.%s",
               format_polynomial(divisor, "z", &format), warning);
    } else if (divisor.length && !fmpq_poly_is_one(divisor.coeffs))
        REMARK(analysis, field, "P and Q were divided by %s, so that Q(0) = 1.",
               format_real(divisor.coeffs, &format));
}

/* Divides P and Q by what they share, and scales them to Q(0) = 1. Returns the whole divisor, or 0
 * if there is a pole at 0. */
static real_poly_t cancel(real_poly_t *p, real_poly_t *q, analysis_t *analysis,
                          real_field_t *field) {
    real_poly_t factor = real_poly_gcd(*p, *q, field);
    real_t *scale = real_vector(1, field);
    real_poly_divide(p, *p, factor, field);
    real_poly_divide(q, *q, factor, field);
    if (q->length == 0 || real_is_zero(q->coeffs))
        return (real_poly_t){0};
    factor = real_poly_scaled(factor, q->coeffs, field);
    real_inv(scale, q->coeffs, field);
    *p = real_poly_scaled(*p, scale, field);
    *q = real_poly_scaled(*q, scale, field);
    report_divisor(analysis, factor, field);
    return factor;
}

static void describe_repair(analysis_t *analysis, const uncertainty_t *uncertainty,
                            method_options_t options, real_field_t *field) {
    slong digits = analysis->scheme->rounded_digits, fraction = analysis->scheme->fraction_digits;
    slong trusted = analysis->scheme->has_short_fractions
                        ? rounding_trusted_short_digits(options)
                        : rounding_trusted_digits(options, fraction);
    if (digits)
        REMARK(analysis, field,
               "The decimals, of up to %ld digits, were taken as rounded. Tolerance: under one "
               "unit in the last place of each, and at least 1e-%ld of its size.",
               digits, rounding_trusted_digits(options, digits));
    if (fraction)
        REMARK(analysis, field,
               "The fractions, of up to %ld digits in all, were taken as rounded. Tolerance: "
               "at least 1e-%ld of the size of each.",
               fraction, trusted);
    if (uncertainty->order > 0)
        REMARK(analysis, field,
               "The linear order conditions up to order %ld hold within that tolerance and were "
               "treated as exact; all results are for P and Q so adjusted.",
               uncertainty->order);
    if (uncertainty->lowered_degree)
        REMARK(analysis, field, "Top coefficients within the tolerance of 0 were treated as 0.");
    REMARK(analysis, field, "--exact reads the %s literally.", digits ? "decimals" : "fractions");
}

/* By what part of its size, which is 1/k!, the first order condition that fails is missed. */
static const real_t *relative_miss(real_poly_t p, real_poly_t q, real_field_t *field) {
    real_t *miss = real_vector(1, field);
    slong k = energy_linear_order(p, q, field) + 1;
    energy_order_defect(miss, p, q, k, field);
    for (; k > 1; k--)
        real_mul_si(miss, miss, k);
    real_mul_si(miss, miss, real_sign(miss, field));
    return miss;
}

/* The sign of x - 10^-places. */
static int compare_with_unit(const real_t *x, slong places, real_field_t *field) {
    real_t *excess = real_vector(2, field), *one = excess + 1;
    real_set(excess, x);
    for (; places > 0; places--)
        real_mul_si(excess, excess, 10);
    real_set_si(one, 1);
    real_sub(excess, excess, one, field);
    return real_sign(excess, field);
}

/* Whether the first order condition that fails does so by too little for an exact method. */
static bool miss_suggests_rounding(real_poly_t p, real_poly_t q, slong digits,
                                   real_field_t *field) {
    enum { FEWEST_PLACES = 6, MOST_PLACES = 12 };
    slong places = FLINT_MIN(FLINT_MAX(digits / 3, FEWEST_PLACES), MOST_PLACES);
    return compare_with_unit(relative_miss(p, q, field), places, field) < 0;
}

/* Adjusts P and Q within the rounding of the entries, and returns the uncertainty that remains, or
 * NULL if they stay as read. Long fractions alone may well be exact, so they count as rounded
 * only where P and Q show it. */
static uncertainty_t *repair(real_poly_t *p, real_poly_t *q, real_poly_t factor,
                             const scheme_t *scheme, real_field_t *field) {
    bool looks_rounded = scheme->rounded_digits || scheme->has_short_fractions;
    if (!looks_rounded && scheme->fraction_digits)
        looks_rounded = miss_suggests_rounding(*p, *q, scheme->fraction_digits, field);
    slong allowance = real_field_allowance(field);
    real_poly_t new_p = *p, new_q = *q;
    uncertainty_t *uncertainty = uncertainty_new(scheme, *p, *q, factor, field);
    if (uncertainty)
        uncertainty_repair(uncertainty, &new_p, &new_q, field);
    bool lowered_degree = uncertainty && uncertainty->lowered_degree;
    if (!looks_rounded && !lowered_degree) {
        real_field_allow(field, allowance);
        return NULL;
    }
    *p = new_p;
    *q = new_q;
    return uncertainty;
}

static const char *reason_for(const analysis_t *analysis, arena_t *arena) {
    slong k = analysis->stability.index;
    const char *beta =
        real_is_zero(analysis->identity.beta + k)
            ? "Each beta is 0"
            : arena_printf(arena, "The first nonzero beta, beta_%ld, is negative", k);
    const char *block = arena_printf(arena, "the leading %ld x %ld block of Upsilon", k, k);
    switch (analysis->stability.ground) {
    case GROUND_A_STABLE:
        return "R is A-stable, so by von Neumann's inequality no step of any size gains energy.";
    case GROUND_POSITIVE_BETA:
        return arena_printf(
            arena,
            "The first nonzero beta, beta_%ld, is positive, so all small steps gain "
            "energy on a skew L.",
            k);
    case GROUND_NEGATIVE_BLOCK:
        return arena_printf(arena,
                            "%s and %s is negative definite, so no step gains energy while "
                            "tau ||L|| is small enough.",
                            beta, block);
    case GROUND_POSITIVE_DIRECTION:
        return arena_printf(
            arena,
            "%s, but %s has a positive eigenvalue, so all small steps gain energy on "
            "the witness's L.",
            beta, block);
    case GROUND_GAINING_KERNEL:
        return arena_printf(
            arena,
            "%s, but %s is singular and the next term is positive on its kernel, so "
            "all small steps gain energy on the witness's L.",
            beta, block);
    case GROUND_SINGULAR_BLOCK:
        return arena_printf(arena,
                            "%s, but %s is only negative semidefinite, and no witness was found.",
                            beta, block);
    default:
        return "Small steps should gain energy, but no witness was found within the limits.";
    }
}

static const char *describe_doubt(const uncertainty_t *uncertainty, bool knows_small_steps,
                                  arena_t *arena) {
    if (uncertainty->borderline)
        return arena_printf(arena,
                            "they cannot tell whether the condition of order %ld is meant to hold",
                            uncertainty->order + 1);
    if (knows_small_steps)
        return "small steps gain no energy, but A-stability is within their tolerance";
    return "a sign that decides it could change within their tolerance";
}

/* Withdraws each answer that does not hold for all methods that the rounding allows. */
static void allow_for_rounding(analysis_t *analysis, const uncertainty_t *uncertainty,
                               real_field_t *field) {
    stability_t *stability = &analysis->stability;
    const energy_identity_t *identity = &analysis->identity;
    bool is_a_stable = stability->flaw == FLAW_NONE, knows_small_steps = false;
    if (!uncertainty->borderline && !is_a_stable)
        knows_small_steps =
            uncertainty_confirms_small_steps(uncertainty, identity, stability, field);
    bool surely_gains = knows_small_steps && stability->verdict == STABILITY_NOT_STRONG;
    if (stability->flaw == FLAW_UNBOUNDED || surely_gains)
        analysis->knows_a_stability = true;
    else if (uncertainty->borderline)
        analysis->knows_a_stability = false;
    else
        analysis->knows_a_stability =
            uncertainty_confirms_a_stability(uncertainty, identity, stability, field);
    bool verdict_stands = analysis->knows_a_stability && (is_a_stable || knows_small_steps);
    if (verdict_stands || stability->verdict == STABILITY_UNDECIDED)
        return;
    const char *doubt = describe_doubt(uncertainty, knows_small_steps, real_field_arena(field));
    analysis->reason =
        arena_printf(real_field_arena(field),
                     "The verdict hangs on the rounding of the entries: %s. Give exact "
                     "entries or more digits, or use --exact.",
                     doubt);
    stability->verdict = STABILITY_UNDECIDED;
    stability->witness = NULL;
}

/* A narrow miss is likelier to come from inexact entries than from the method's design, and it can
 * change the verdict. A Pade approximant is left out: it misses the next condition narrowly if its
 * degrees are high, but nothing of these degrees meets it. */
static void report_narrow_miss(analysis_t *analysis, real_field_t *field) {
    enum { NARROW_PLACES = 3, SHOWN_DIGITS = 2 };
    real_poly_t p = analysis->identity.p, q = analysis->identity.q;
    slong order = analysis->linear_order + 1;
    const real_t *miss = relative_miss(p, q, field);
    if (order >= p.length + q.length - 1 || compare_with_unit(miss, NARROW_PLACES, field) > 0)
        return;
    arena_t *arena = real_field_arena(field);
    text_t text = {0};
    text_printf(&text, "The linear order condition of order %ld is missed narrowly, by ", order);
    real_print_decimal(&text, miss, SHOWN_DIGITS, NOTATION_PLAIN, field);
    text_add(&text, " of its size. If it is meant to hold, the entries are inexact or mistyped, "
                    "and the method that was meant may have another order and verdict.");
    analysis->narrow_miss = text_finish(&text, arena);
    names_add(&analysis->remarks, analysis->narrow_miss, arena);
    analysis->reason =
        arena_printf(arena, "%s Mind the note: the condition of order %ld is missed narrowly.",
                     analysis->reason, order);
}

/* The factors' entries grow far longer than Upsilon's; past a budget, only the inertia is given. */
static void factor_upsilon(analysis_t *analysis, real_field_t *field) {
    const energy_identity_t *identity = &analysis->identity;
    slong s = identity->s, allowance = real_field_allowance(field);
    real_field_allow(field, FACTORING_WORK);
    analysis->upsilon = inertia_eliminate(identity->gamma, s, s, false, field);
    bool too_long = real_field_exhausted(field);
    real_field_allow(field, allowance);
    if (!too_long)
        return;
    analysis->upsilon = (elimination_t){0};
    analysis->upsilon.inertia = inertia_of(identity->gamma, s, field);
    REMARK(analysis, field, "The factors of Upsilon are too long to give; its inertia is exact.");
}

static const char TOO_MUCH_WORK[] =
    "the exact analysis takes more work than the limit; the entries "
    "are too long for this many stages";

/* Sets the fault and returns false. No other cause is believed once the field is exhausted. */
static bool refuse(const analysis_t *analysis, const char *cause, fault_t *fault,
                   const real_field_t *field) {
    if (real_field_exhausted(field))
        cause = TOO_MUCH_WORK;
    return fault_set(fault, (location_t){.file = analysis->scheme->name}, "%s", cause);
}

static void bound_steps(analysis_t *analysis, real_field_t *field) {
    if (analysis->stability.verdict != STABILITY_CONDITIONAL)
        return;
    real_field_allow(field, BOUNDING_WORK);
    analysis->step_bound = step_bound_find(&analysis->identity, field);
    if (!analysis->step_bound) {
        REMARK(analysis, field, "No step bound was found within the limits.");
        return;
    }
    bool is_small = analysis->identity.s <= SMALL_DEGREE;
    real_field_allow(field, is_small ? SMALL_SHARPENING_WORK : SHARPENING_WORK);
    analysis->sharp_bound = sharp_bound_find(&analysis->identity, analysis->step_bound, field);
    if (!analysis->sharp_bound)
        REMARK(analysis, field,
               "No sharp step bound was found within the limits. The step bound holds, but longer "
               "steps may gain no energy either.");
}

static const char *describe_inconsistency(const analysis_t *analysis) {
    if (analysis->linear_order < 0)
        return "R(0) is not 1";
    return analysis->scheme->stages ? "its weights do not sum to 1" : "R'(0) is not 1";
}

/* Analyses the first row of weights, but for the factors of Upsilon and the step bounds. */
static bool judge(analysis_t *analysis, const scheme_t *scheme, method_options_t options,
                  fault_t *fault, real_field_t *field) {
    *analysis = (analysis_t){.scheme = scheme,
                             .is_rounded = scheme->rounded_digits && !options.exact,
                             .knows_a_stability = true};
    FOR_EACH (remark, scheme->remarks)
        REMARK(analysis, field, "%s", remark);
    real_poly_t p, q;
    scheme_polynomials(&p, &q, scheme, field);
    if (q.length == 0)
        return refuse(analysis, "Q is 0", fault, field);
    real_poly_t factor = cancel(&p, &q, analysis, field);
    if (factor.length == 0)
        return refuse(analysis, "Q(0) is 0, so R has a pole at 0", fault, field);
    uncertainty_t *uncertainty = options.exact ? NULL : repair(&p, &q, factor, scheme, field);
    analysis->is_rounded = uncertainty != NULL;
    if (uncertainty) {
        describe_repair(analysis, uncertainty, options, field);
        /* A common factor that only the repair has made may or may not be meant. */
        if (cancel(&p, &q, analysis, field).length != 1)
            uncertainty->borderline = true;
    } else if (scheme->has_decimals)
        REMARK(analysis, field, "The decimals were read literally.");
    if (real_field_exhausted(field))
        return refuse(analysis, TOO_MUCH_WORK, fault, field);
    analysis->identity = energy_identity(p, q, field);
    analysis->linear_order = energy_linear_order(p, q, field);
    if (analysis->linear_order < 1)
        REMARK(analysis, field, "The method is not consistent, as %s; check the input.",
               describe_inconsistency(analysis));
    analysis->stability = stability_decide(&analysis->identity, field);
    analysis->reason = reason_for(analysis, real_field_arena(field));
    if (uncertainty)
        allow_for_rounding(analysis, uncertainty, field);
    report_narrow_miss(analysis, field);
    if (real_field_exhausted(field))
        return refuse(analysis, TOO_MUCH_WORK, fault, field);
    return true;
}

/* Analyses a further row of weights. NULL, with a remark on the whole, if it has no verdict. */
static const analysis_t *judge_row(analysis_t *whole, slong row, method_options_t options,
                                   real_field_t *field) {
    scheme_t *scheme = ARENA_NEW(scheme_t, 1, real_field_arena(field));
    analysis_t *analysis = ARENA_NEW(analysis_t, 1, real_field_arena(field));
    fault_t fault;
    *scheme = *whole->scheme;
    scheme->b += row * scheme->stages;
    scheme->weight_rows = 1;
    scheme->remarks = (names_t){0};
    real_field_allow(field, ANALYSIS_WORK);
    entry_t zero = {.value = real_vector(1, field)};
    if (entries_sum_to(scheme->b, scheme->stages, zero, field)) {
        REMARK(whole, field,
               "Row %ld of the weights sums to 0: it estimates an error, and has no verdict.",
               row + 1);
        return NULL;
    }
    if (!judge(analysis, scheme, options, &fault, field)) {
        REMARK(whole, field,
               "Row %ld of the weights takes more work than the limit, and has no verdict.",
               row + 1);
        return NULL;
    }
    if (analysis->linear_order < 1)
        REMARK(whole, field, "Row %ld of the weights does not sum to 1; check the input.", row + 1);
    bound_steps(analysis, field);
    return analysis;
}

bool analysis_run(analysis_t *analysis, const scheme_t *scheme, method_options_t options,
                  fault_t *fault, real_field_t *field) {
    real_field_allow(field, ANALYSIS_WORK);
    if (!judge(analysis, scheme, options, fault, field))
        return false;
    factor_upsilon(analysis, field);
    if (real_field_exhausted(field))
        return refuse(analysis, TOO_MUCH_WORK, fault, field);
    bound_steps(analysis, field);
    for (slong row = 1; row < scheme->weight_rows; row++) {
        const analysis_t *embedded = judge_row(analysis, row, options, field);
        LIST_ADD(analysis->embedded, embedded, real_field_arena(field));
    }
    real_field_allow(field, WORD_MAX);
    return true;
}

const char *analysis_a_stability(const analysis_t *analysis) {
    static const char *const ANSWERS[] = {"yes", "no (R is unbounded)",
                                          "no (R exceeds 1 in modulus on the imaginary axis)",
                                          "no (R has a pole in the left half-plane)"};
    return analysis->knows_a_stability ? ANSWERS[analysis->stability.flaw]
                                       : "undecided (it hangs on the rounding)";
}

const char *analysis_l_stability(const analysis_t *analysis) {
    if (analysis->identity.p.length >= analysis->identity.q.length)
        return "no (R does not vanish at infinity)";
    if (!analysis->knows_a_stability)
        return analysis_a_stability(analysis);
    return analysis->stability.l_stable ? "yes" : "no (R is not A-stable)";
}

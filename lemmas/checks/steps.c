#include "checks/steps.h"

#include "checks/source.h"
#include "energy/step.h"

enum { LAST_S = 12, SMALLEST_SIZE = 2, LARGEST_SIZE = 4, SEED = 35 };

/* What one s of the claim says about a step. */
typedef struct {
    slong s;
    fmpq_poly_t p, q;
    bool is_equation;
    const fmpq_mat_struct *sides[2];
} law_t;

static const char *print_number(const fmpq_t number, arena_t *arena) {
    text_t text = {0};
    text_add_fmpq(&text, number);
    return text_finish(&text, arena);
}

static const char *print_matrix(const fmpq_mat_t matrix, arena_t *arena) {
    text_t text = {0};
    text_add(&text, "[");
    for (slong i = 0; i < fmpq_mat_nrows(matrix); i++) {
        if (i > 0)
            text_add(&text, "; ");
        for (slong j = 0; j < fmpq_mat_ncols(matrix); j++) {
            if (j > 0)
                text_add(&text, ", ");
            text_add_fmpq(&text, fmpq_mat_entry(matrix, i, j));
        }
    }
    text_add(&text, "]");
    return text_finish(&text, arena);
}

/* Records the system as a counterexample, and returns false. */
static bool refute_with_system(check_result_t *result, const char *left, const char *right,
                               const law_t *law, const linear_system_t *system, arena_t *arena) {
    check_refute(result, left, right);
    check_point(result, "s", arena_printf(arena, "%ld", (long)law->s));
    check_point(result, "tau", print_number(system->tau, arena));
    check_point(result, "L", print_matrix(system->l, arena));
    check_point(result, "G", print_matrix(system->gram, arena));
    check_point(result, "u", print_matrix(system->u, arena));
    return false;
}

/* The sides are quadratic in w, so its long denominator can wait until the end, where it costs one
 * gcd. Spoils w. */
static void evaluate_sides(fmpq *sides, const law_t *law, fmpq_mat_t w,
                           const linear_system_t *system) {
    fmpz_t scale;
    fmpz_init_set_ui(scale, 1);
    for (slong i = 0; i < fmpq_mat_nrows(w); i++)
        fmpz_lcm(scale, scale, fmpq_mat_entry_den(w, i, 0));
    fmpq_mat_scalar_mul_fmpz(w, w, scale);
    fmpz_mul(scale, scale, scale);
    for (int i = 0; i < 2; i++) {
        step_form_value(sides + i, law->sides[i], w, system);
        fmpq_div_fmpz(sides + i, sides + i, scale);
    }
    fmpz_clear(scale);
}

static bool step_obeys(check_result_t *result, const law_t *law, const linear_system_t *system,
                       bool seminegative, arena_t *arena) {
    fmpq *change = arena_rationals(3, arena), *sides = change + 1;
    fmpq_mat_t w;
    fmpq_mat_init(w, fmpq_mat_nrows(system->u), 1);
    bool stepped = step_energy_change(change, w, law->p, law->q, system);
    if (stepped)
        evaluate_sides(sides, law, w, system);
    fmpq_mat_clear(w);
    if (!stepped)
        return refute_with_system(result, "undefined", "undefined", law, system, arena);
    const char *actual = print_number(change, arena);
    if (law->is_equation) {
        for (int i = 0; i < 2; i++)
            if (!fmpq_equal(change, sides + i))
                return refute_with_system(result, actual, print_number(sides + i, arena), law,
                                          system, arena);
    } else {
        fmpq *difference = arena_rationals(1, arena);
        fmpq_sub(difference, sides, sides + 1);
        if (!fmpq_equal(change, difference))
            return refute_with_system(result, actual, print_number(difference, arena), law, system,
                                      arena);
        if (seminegative && fmpq_sgn(change) > 0)
            return refute_with_system(result, actual, "0", law, system, arena);
    }
    if (!seminegative && fmpq_sgn(change) <= 0) {
        result->message = "a matrix that is not seminegative gained no energy, so the steps "
                          "would not notice a gain";
        return false;
    }
    return true;
}

static bool steps_obey(check_result_t *result, const law_t *law, arena_t *arena) {
    random_t random = {(uint64_t)(SEED + law->s)};
    for (slong size = SMALLEST_SIZE; size <= LARGEST_SIZE; size++) {
        for (int kind = 0; kind <= SYSTEM_GROWING; kind++) {
            linear_system_t system;
            linear_system_init_random(&system, (system_kind_t)kind, size, &random);
            bool obeyed = step_obeys(result, law, &system, kind != SYSTEM_GROWING, arena);
            linear_system_clear(&system);
            if (!obeyed)
                return false;
            result->cases++;
        }
    }
    return true;
}

/* Fills in the polynomials, which must be initialized, and the sides. False on a fault. */
static bool read_law(law_t *law, const check_context_t *context, source_t *source) {
    const step_family_t *family = context->argument;
    const claim_t *claim = context->claim;
    for (int i = 0; i < 2; i++)
        law->sides[i] = source_form(claim->statement->args[i], claim->variables, law->s, source);
    if (!law->sides[0] || !law->sides[1])
        return false;
    return source_polynomial(law->p, family->numerator, law->s, source) &&
           source_polynomial(law->q, family->denominator, law->s, source);
}

static bool law_holds_at(check_result_t *result, slong s, const check_context_t *context,
                         source_t *source) {
    law_t law = {.s = s, .is_equation = context->claim->statement->kind == EXPR_EQ};
    fmpq_poly_init(law.p);
    fmpq_poly_init(law.q);
    bool held = false;
    if (read_law(&law, context, source))
        held = steps_obey(result, &law, source->arena);
    fmpq_poly_clear(law.p);
    fmpq_poly_clear(law.q);
    return held;
}

void check_real_steps(check_result_t *result, const check_context_t *context, arena_t *arena) {
    const claim_t *claim = context->claim;
    source_t *source = source_begin(result, "exact steps", context, arena);
    if (!source_has_form_variables(claim, source))
        return;
    if (claim->statement->kind != EXPR_EQ && claim->statement->kind != EXPR_LE) {
        fault_set(&source->fault, claim->where, "the checker needs = or <= here");
        return;
    }
    long last = FLINT_MIN(LAST_S, context->settings->s_max);
    for (long s = 1; s <= last; s++)
        if (source_admits(claim, s, source) && !law_holds_at(result, s, context, source))
            return;
    result->verdict = CHECK_HELD;
    result->message = NULL;
    result->description = arena_printf(
        arena,
        "for each s <= %ld of the domain, real steps in exact rationals on a seeded sample of "
        "matrices of sizes %d to %d: seminegative ones (non-normal, skew, singular, and for a "
        "non-Euclidean inner product), and others, which gain energy",
        last, SMALLEST_SIZE, LARGEST_SIZE);
}

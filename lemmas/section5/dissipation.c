#include "section5/dissipation.h"

#include "energy/rounding.h"
#include "section5/example.h"

/* The sum of form[i][j] <(tau L)^i w, (tau L)^j w>, for w = Q(tau L)^-1 u. */
static void predict(arb_t result, const fmpq_mat_t form, const arb_mat_t u,
                    const stepper_t *stepper, slong precision, arena_t *arena) {
    slong count = fmpq_mat_nrows(form);
    arb_mat_struct **powers = ARENA_NEW(arb_mat_struct *, count, arena);
    arb_ptr product = ball_vector_new(2, arena), coefficient = product + 1;
    for (slong k = 0; k < count; k++) {
        powers[k] = balls_new(arb_mat_nrows(u), 1, arena);
        if (k == 0)
            arb_mat_mul(powers[k], stepper->inverse, u, precision);
        else
            arb_mat_mul(powers[k], stepper->scaled, powers[k - 1], precision);
    }
    arb_zero(result);
    for (slong i = 0; i < count; i++) {
        for (slong j = 0; j < count; j++) {
            balls_dot(product, powers[i], powers[j], precision);
            arb_set_fmpq(coefficient, fmpq_mat_entry(form, i, j), precision);
            arb_addmul(result, coefficient, product, precision);
        }
    }
}

/* Fills in all of the loss but its time. False if the balls are too wide. */
static bool compare_losses(loss_t *loss, const arb_t numerical, const arb_t from_law,
                           slong precision, arena_t *arena) {
    fmpq *rounded = arena_rationals(2, arena);
    arb_ptr gap = ball_vector_new(2, arena), size = gap + 1;
    arb_sub(gap, numerical, from_law, precision);
    arb_abs(gap, gap);
    arb_ui_pow_ui(size, 10, DISSIPATION_AGREED_DIGITS, precision);
    arb_mul(gap, gap, size, precision);
    arb_abs(size, numerical);
    loss->numerical = rounded;
    loss->from_law = rounded + 1;
    loss->agrees = arb_lt(gap, size);
    if (!loss->agrees && !arb_ge(gap, size))
        return false;
    return round_to_digits(rounded, numerical, DISSIPATION_DIGITS) &&
           round_to_digits(rounded + 1, from_law, DISSIPATION_DIGITS);
}

/* False if the balls are too wide. */
static bool take_steps(dissipation_t *dissipation, const example_t *example,
                       const stepper_t *stepper, const fmpq_mat_t law, const fmpq_t tau,
                       arena_t *arena) {
    slong precision = example->precision;
    loss_t *losses = ARENA_NEW(loss_t, stepper->steps, arena);
    fmpq *times = arena_rationals((size_t)stepper->steps, arena);
    arb_mat_struct *u = balls_new(example->size, 1, arena);
    arb_ptr numerical = ball_vector_new(3, arena), from_law = numerical + 1, after = numerical + 2;
    arb_mat_set(u, example->start);
    for (slong n = 0; n < stepper->steps; n++) {
        predict(from_law, law, u, stepper, precision, arena);
        balls_dot(numerical, u, u, precision);
        arb_mat_mul(u, stepper->step, u, precision);
        balls_dot(after, u, u, precision);
        arb_sub(numerical, numerical, after, precision);
        fmpq_mul_si(times + n, tau, n + 1);
        losses[n].time = times + n;
        if (!compare_losses(losses + n, numerical, from_law, precision, arena))
            return false;
    }
    *dissipation = (dissipation_t){stepper->steps, losses};
    return true;
}

bool dissipation_compute(dissipation_t *dissipation, const char *name, source_t *source) {
    slong s = 0;
    fmpq *tau = arena_rationals(1, source->arena);
    if (!source_integer(&s, source_name("s", name, source), 0, NULL, 1, EXAMPLE_MAX_S, source) ||
        !source_rational(tau, source_name("tau", name, source), 0, NULL, source))
        return false;
    const fmpq_mat_struct *law = source_defined_form("D_law", s, source);
    if (!law)
        return false;
    for (slong precision = EXAMPLE_FIRST_PRECISION; precision <= EXAMPLE_LAST_PRECISION;
         precision *= 2) {
        example_t example;
        stepper_t stepper;
        if (!example_read(&example, name, precision, source) ||
            !stepper_read(&stepper, &example, s, tau, source))
            return false;
        if (take_steps(dissipation, &example, &stepper, law, tau, source->arena))
            return true;
    }
    return fault_set(&source->fault, (location_t){.file = source->program->file},
                     "%d bits do not decide the dissipation of example %s", EXAMPLE_LAST_PRECISION,
                     name);
}

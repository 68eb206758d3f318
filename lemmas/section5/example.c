#include "section5/example.h"

#include "exact/irrational.h"

static void release_balls(void *matrix) {
    arb_mat_clear(matrix);
}

arb_mat_struct *balls_new(slong rows, slong columns, arena_t *arena) {
    arb_mat_struct *matrix = ARENA_NEW(arb_mat_struct, 1, arena);
    arb_mat_init(matrix, rows, columns);
    arena_defer(release_balls, matrix, arena);
    return matrix;
}

arb_ptr ball_vector_new(slong count, arena_t *arena) {
    return arb_mat_entry(balls_new(1, count, arena), 0, 0);
}

void balls_dot(arb_t result, const arb_mat_t left, const arb_mat_t right, slong precision) {
    arb_zero(result);
    for (slong i = 0; i < arb_mat_nrows(left); i++)
        arb_addmul(result, arb_mat_entry(left, i, 0), arb_mat_entry(right, i, 0), precision);
}

static bool enclose(arb_t ball, const value_t *value, const char *name, slong precision,
                    source_t *source) {
    if (value_get_arb(ball, value, precision))
        return true;
    return fault_set(&source->fault, program_definition(source->program, name)->where,
                     "%s is not a real number that can be enclosed", name);
}

/* Reads a definition at the index, or one with no parameter if the index is 0. */
static bool read_ball(arb_t ball, const char *name, slong index, slong precision,
                      source_t *source) {
    value_t value;
    value_init(&value);
    int argument_count = index > 0 ? 1 : 0;
    bool read = source_value(&value, name, argument_count, &index, source);
    if (read)
        read = enclose(ball, &value, name, precision, source);
    value_clear(&value);
    return read;
}

/* The means of cos(a xi) and of xi sin(a xi) over [-1, 1], for a = pi/cells. */
static void cell_means(arb_t even, arb_t odd, slong cells, slong precision) {
    arb_t a;
    arb_init(a);
    arb_const_pi(a, precision);
    arb_div_si(a, a, cells, precision);
    arb_sin_cos(even, odd, a, precision);
    arb_div(even, even, a, precision);
    arb_sub(odd, even, odd, precision);
    arb_div(odd, odd, a, precision);
    arb_clear(a);
}

/* Around the centre x of a cell, psi is psi(x) cos(a xi) + psi'(x)/(2 pi) sin(a xi). The
 * coefficient of a basis function is its mean against psi, as the basis is orthonormal. */
static bool project_sinusoid(example_t *example, const char *name, source_t *source) {
    slong cells = 0, precision = example->precision;
    arb_ptr cosine = ball_vector_new(10, source->arena), sine = cosine + 1, even = cosine + 2;
    arb_ptr odd = cosine + 3, constant = cosine + 4, slope = cosine + 5, cos_x = cosine + 6;
    arb_ptr sin_x = cosine + 7, height = cosine + 8, rise = cosine + 9;
    fmpq *angle = arena_rationals(1, source->arena);
    if (!source_integer(&cells, "cells", 0, NULL, 1, EXAMPLE_MAX_SIZE, source) ||
        !read_ball(cosine, source_name("cosine", name, source), 0, precision, source) ||
        !read_ball(sine, source_name("sine", name, source), 0, precision, source))
        return false;
    cell_means(even, odd, cells, precision);
    for (slong i = 0; i < example->size; i++) {
        if (!read_ball(constant, "basis_constant", i / cells + 1, precision, source) ||
            !read_ball(slope, "basis_slope", i / cells + 1, precision, source))
            return false;
        fmpq_set_si(angle, 2 * (i % cells) + 1, (ulong)cells);
        arb_sin_cos_pi_fmpq(sin_x, cos_x, angle, precision);
        arb_mul(height, cosine, cos_x, precision);
        arb_addmul(height, sine, sin_x, precision);
        arb_mul(height, height, even, precision);
        arb_mul(rise, sine, cos_x, precision);
        arb_submul(rise, cosine, sin_x, precision);
        arb_mul(rise, rise, odd, precision);
        arb_mul(arb_mat_entry(example->start, i, 0), constant, height, precision);
        arb_addmul(arb_mat_entry(example->start, i, 0), slope, rise, precision);
    }
    return true;
}

static bool read_start(example_t *example, const char *name, source_t *source) {
    const char *given = source_name("u", name, source);
    if (!program_definition(source->program, given))
        return project_sinusoid(example, name, source);
    for (slong i = 0; i < example->size; i++)
        if (!read_ball(arb_mat_entry(example->start, i, 0), given, i + 1, example->precision,
                       source))
            return false;
    return true;
}

value_t *example_exact_matrix(slong *size, const char *name, source_t *source) {
    if (!source_integer(size, source_name("size", name, source), 0, NULL, 1, EXAMPLE_MAX_SIZE,
                        source))
        return NULL;
    return source_matrix(source_name("L", name, source), *size, source);
}

bool example_read(example_t *example, const char *name, slong precision, source_t *source) {
    slong size = 0;
    const value_t *entries = example_exact_matrix(&size, name, source);
    fmpq *end = arena_rationals(1, source->arena);
    if (!entries || !source_rational(end, source_name("T", name, source), 0, NULL, source))
        return false;
    *example = (example_t){size, precision, balls_new(size, size, source->arena),
                           balls_new(size, 1, source->arena), end};
    const char *matrix = source_name("L", name, source);
    for (slong i = 0; i < size * size; i++)
        if (!enclose(arb_mat_entry(example->l, i / size, i % size), entries + i, matrix, precision,
                     source))
            return false;
    return read_start(example, name, source);
}

/* The sum of name(s, k) argument^k for k from 0 to s. NULL on a fault. */
static arb_mat_struct *read_polynomial_at(const char *name, slong s, const arb_mat_t argument,
                                          slong precision, source_t *source) {
    slong size = arb_mat_nrows(argument);
    arb_mat_struct *result = balls_new(size, size, source->arena);
    arb_ptr ball = ball_vector_new(1, source->arena);
    fmpq *coefficient = arena_rationals(1, source->arena);
    for (slong k = s; k >= 0; k--) {
        if (!source_rational(coefficient, name, 2, (const slong[]){s, k}, source))
            return NULL;
        arb_set_fmpq(ball, coefficient, precision);
        arb_mat_mul(result, result, argument, precision);
        for (slong i = 0; i < size; i++)
            arb_add(arb_mat_entry(result, i, i), arb_mat_entry(result, i, i), ball, precision);
    }
    return result;
}

static bool count_steps(slong *steps, const fmpq_t end, const fmpq_t tau, source_t *source) {
    fmpq *count = arena_rationals(1, source->arena);
    if (fmpq_sgn(tau) > 0)
        fmpq_div(count, end, tau);
    if (!fmpz_is_one(fmpq_denref(count)) || fmpq_sgn(count) <= 0 ||
        fmpz_cmp_si(fmpq_numref(count), EXAMPLE_MAX_STEPS) > 0)
        return fault_set(&source->fault, (location_t){.file = source->program->file},
                         "a final time is not 1 to %d whole steps of a positive length",
                         EXAMPLE_MAX_STEPS);
    *steps = fmpz_get_si(fmpq_numref(count));
    return true;
}

bool stepper_read(stepper_t *stepper, const example_t *example, slong s, const fmpq_t tau,
                  source_t *source) {
    slong size = example->size, precision = example->precision;
    *stepper =
        (stepper_t){0, balls_new(size, size, source->arena), balls_new(size, size, source->arena),
                    balls_new(size, size, source->arena)};
    arb_ptr length = ball_vector_new(1, source->arena);
    arb_set_fmpq(length, tau, precision);
    arb_mat_scalar_mul_arb(stepper->scaled, example->l, length, precision);
    const arb_mat_struct *p = read_polynomial_at("theta", s, stepper->scaled, precision, source);
    const arb_mat_struct *q = read_polynomial_at("vartheta", s, stepper->scaled, precision, source);
    if (!p || !q || !count_steps(&stepper->steps, example->end, tau, source))
        return false;
    if (!arb_mat_inv(stepper->inverse, q, precision))
        arb_mat_indeterminate(stepper->inverse);
    arb_mat_mul(stepper->step, stepper->inverse, p, precision);
    return true;
}

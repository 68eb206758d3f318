#include "energy/witness.h"

#include "energy/inertia.h"

enum { STEPS_TRIED = 16, MAX_VECTOR_BITS = 1 << 16 };

witness_t *witness_new(slong n, real_field_t *field) {
    witness_t *witness = ARENA_NEW(witness_t, 1, real_field_arena(field));
    *witness = (witness_t){n, real_vector(n * n, field), real_vector(n, field),
                           real_vector(1, field), real_vector(1, field)};
    return witness;
}

static real_t *matrix_times(const witness_t *witness, const real_t *vector, real_field_t *field) {
    slong n = witness->n;
    real_t *image = real_vector(n, field);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            real_addmul(image + i, witness->matrix + i * n + j, vector + j, field);
    return image;
}

real_t *witness_apply(real_poly_t f, const witness_t *witness, const real_t *vector,
                      real_field_t *field) {
    real_t *image = real_vector(witness->n, field);
    for (slong k = f.length - 1; k >= 0; k--) {
        image = matrix_times(witness, image, field);
        for (slong i = 0; i < witness->n; i++) {
            real_mul(image + i, image + i, witness->step, field);
            real_addmul(image + i, f.coeffs + k, vector + i, field);
        }
    }
    return image;
}

static bool is_seminegative(const witness_t *witness, real_field_t *field) {
    slong n = witness->n;
    real_t *sum = real_vector(n * n, field);
    for (slong i = 0; i < n; i++)
        for (slong j = 0; j < n; j++)
            real_add(sum + i * n + j, witness->matrix + i * n + j, witness->matrix + j * n + i,
                     field);
    return inertia_eliminate(sum, n, n, false, field).inertia.positive == 0;
}

void witness_set_gain(witness_t *witness, real_poly_t p, const real_t *w, real_field_t *field) {
    const real_t *next = witness_apply(p, witness, w, field);
    real_set_si(witness->gain, 0);
    for (slong i = 0; i < witness->n; i++) {
        real_addmul(witness->gain, next + i, next + i, field);
        real_submul(witness->gain, witness->vector + i, witness->vector + i, field);
    }
}

bool witness_check(witness_t *witness, real_poly_t p, real_poly_t q, real_field_t *field) {
    slong n = witness->n;
    real_t *denominator = real_vector(n * n, field), *unit = real_vector(n, field);
    real_t *w = real_vector(n, field);
    for (slong j = 0; j < n; j++) {
        real_set_si(unit + j, 1);
        const real_t *column = witness_apply(q, witness, unit, field);
        for (slong i = 0; i < n; i++)
            real_set(denominator + i * n + j, column + i);
        real_set_si(unit + j, 0);
        real_set(w + j, witness->vector + j);
    }
    if (!real_solve(w, denominator, n, field))
        return false;
    witness_set_gain(witness, p, w, field);
    return real_sign(witness->gain, field) > 0 && real_sign(witness->step, field) > 0 &&
           is_seminegative(witness, field) && !real_field_exhausted(field);
}

/* Even the first step is small against L, whose norm is below 2n. The step's decimal exponent grows
 * by half with each attempt. */
static void set_small_step(witness_t *witness, int attempt) {
    ulong exponent = witness->n <= 5 ? 2 : 3;
    for (int i = 0; i < attempt; i++)
        exponent += exponent / 2;
    real_set_si(witness->step, 10);
    fmpq_poly_pow(witness->step, witness->step, exponent);
    fmpq_poly_inv(witness->step, witness->step);
}

witness_t *witness_rotation(slong x, slong y, slong scale, real_field_t *field) {
    const slong entries[] = {-x, y, -y, -x};
    witness_t *witness = witness_new(2, field);
    for (slong i = 0; i < 4; i++) {
        real_set_si(witness->matrix + i, entries[i]);
        fmpq_poly_scalar_div_si(witness->matrix + i, witness->matrix + i, scale);
    }
    real_set_si(witness->vector, 1);
    return witness;
}

witness_t *witness_skew(const energy_identity_t *identity, real_field_t *field) {
    witness_t *witness = witness_rotation(0, 1, 1, field);
    for (int attempt = 0; attempt < 2 * STEPS_TRIED && !real_field_exhausted(field); attempt++) {
        set_small_step(witness, attempt);
        if (witness_check(witness, identity->p, identity->q, field))
            return witness;
    }
    return NULL;
}

/* A witness whose matrix is L_n. */
static witness_t *triangular_new(slong n, real_field_t *field) {
    witness_t *witness = witness_new(n, field);
    for (slong i = 0; i < n; i++)
        for (slong j = i; j < n; j++)
            real_set_si(witness->matrix + i * n + j, i == j ? -1 : -2);
    return witness;
}

/* Replaces the numbers 1^T L^i w, i < n, by w. */
static void solve_moments(real_t *moments, const witness_t *witness, real_field_t *field) {
    slong n = witness->n;
    real_t *rows = real_vector(n * n, field);
    for (slong j = 0; j < n; j++)
        real_set_si(rows + j, 1);
    for (slong i = 1; i < n; i++)
        for (slong j = 0; j < n; j++)
            for (slong l = 0; l <= j; l++)
                real_addmul(rows + i * n + j, rows + (i - 1) * n + l, witness->matrix + l * n + j,
                            field);
    real_solve(moments, rows, n, field);
}

/* Sets the witness's vector to the integers nearest to a multiple of u whose largest entry is
 * 2^bits. */
static void round_vector(witness_t *witness, const real_t *u, slong bits, real_field_t *field) {
    slong n = witness->n, largest = 0;
    arb_ptr balls = _arb_vec_init(n);
    arf_t ratio;
    fmpz_t integer;
    arf_init(ratio);
    fmpz_init(integer);
    for (slong i = 0; i < n; i++) {
        real_enclose(balls + i, u + i, bits + 64, field);
        if (arf_cmpabs(arb_midref(balls + i), arb_midref(balls + largest)) > 0)
            largest = i;
    }
    for (slong i = 0; i < n && !real_is_zero(u + largest); i++) {
        arf_div(ratio, arb_midref(balls + i), arb_midref(balls + largest), bits + 32, ARF_RND_NEAR);
        arf_mul_2exp_si(ratio, ratio, bits);
        arf_get_fmpz(integer, ratio, ARF_RND_NEAR);
        fmpq_poly_set_fmpz(witness->vector + i, integer);
    }
    _arb_vec_clear(balls, n);
    arf_clear(ratio);
    fmpz_clear(integer);
}

/* Swaps a gaining vector for a short one of integers. */
static bool shorten_vector(witness_t *witness, const energy_identity_t *identity,
                           real_field_t *field) {
    const real_t *u = witness->vector;
    witness->vector = real_vector(witness->n, field);
    for (slong bits = witness->n * witness->n; bits < MAX_VECTOR_BITS; bits += 1 + bits / 2) {
        round_vector(witness, u, bits, field);
        if (witness_check(witness, identity->p, identity->q, field))
            return true;
        if (real_field_exhausted(field))
            break;
    }
    return false;
}

witness_t *witness_triangular(const energy_identity_t *identity, const real_t *direction, slong k,
                              real_field_t *field) {
    witness_t *witness = triangular_new(k, field);
    real_t *w = real_vector(k, field), *power = real_vector(1, field);
    for (int attempt = 0; attempt < STEPS_TRIED && !real_field_exhausted(field); attempt++) {
        set_small_step(witness, attempt);
        real_set_si(power, 1);
        for (slong i = k - 1; i >= 0; i--) {
            real_mul(w + i, direction + i, power, field);
            real_mul(power, power, witness->step, field);
        }
        solve_moments(w, witness, field);
        witness->vector = witness_apply(identity->q, witness, w, field);
        if (witness_check(witness, identity->p, identity->q, field))
            return shorten_vector(witness, identity, field) ? witness : NULL;
    }
    return NULL;
}

/* With w at step 0, and [a, b] = 2 (1^T a)(1^T b), the term is
 * beta_k ||L^k w||^2 + 4 (1^T L^k w) sum_j gamma_kj direction[j]. */
int witness_next_sign(const energy_identity_t *identity, const real_t *direction, slong k,
                      real_field_t *field) {
    const witness_t *witness = triangular_new(k, field);
    real_t *w = real_vector(k, field), *coupling = real_vector(1, field);
    real_t *term = real_vector(1, field), *factor = real_vector(1, field);
    real_set(w + k - 1, direction + k - 1);
    solve_moments(w, witness, field);
    for (slong j = 0; j < k; j++) {
        w = matrix_times(witness, w, field);
        if (k < identity->s)
            real_addmul(coupling, identity->gamma + k * identity->s + j, direction + j, field);
    }
    for (slong i = 0; i < k; i++) {
        real_mul_si(factor, coupling, 4);
        real_addmul(factor, identity->beta + k, w + i, field);
        real_addmul(term, factor, w + i, field);
    }
    return real_sign(term, field);
}

/* What a step u -> R(tau L) u does to the energy ||u||^2, for any stability function R = P/Q. The
 * operator L is seminegative: <Lu, u> <= 0 for all u.
 *
 * Five files decide stability, over the numbers of algebraic/. Their results live in the field, and
 * are not to be believed once it is exhausted. Start with identity.h, and then stability.h.
 *
 *   identity     beta, and the matrix Upsilon of the gammas, from P and Q; the linear order
 *   inertia      the signs and the factors of a symmetric matrix, such as Upsilon
 *   witness      a step that gains energy: its exact check, and searches for one
 *   stability    A-stability, and the verdict on small steps, from the three above
 *   step_bound   how long a step may be, where small steps gain no energy
 *
 * Three more work over the rationals and in balls, and use none of those five. The checks in C use
 * them to test a claim apart from its proof.
 *
 *   step         one step on a seeded system, and the change of its energy
 *   roots        the complex zeros of a polynomial
 *   rounding     correctly rounded decimals from balls, and their text */
#ifndef PADECERT_ENERGY_ENERGY_H
#define PADECERT_ENERGY_ENERGY_H
#endif

/* Checks in C that the checkers share. A checker, lemmas/NAME.c, attaches them to its claims in a
 * table of check_t (see suite/checker.h), and passes that to checker_main. energy_law.c is a short
 * example. The checks take every coefficient from the claims file.
 *
 *   source          reads numbers, polynomials and matrices from the definitions of a claims file
 *   steps           takes real time steps in exact rationals, and compares them with an energy law
 *   zeros           encloses the zeros of a polynomial, which must lie in the right half-plane
 *   factorization   sweeps Upsilon = -U^T D U, directly for small s and by the ladder beyond
 *   derivation      has Gosper's algorithm derive a telescoping certificate that the paper prints
 *
 * `steps`, `zeros` and section5/ read through `source`, so start with source.h. */
#ifndef PADECERT_LEMMAS_CHECKS_CHECKS_H
#define PADECERT_LEMMAS_CHECKS_CHECKS_H
#endif

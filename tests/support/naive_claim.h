/* A plain interpreter for claims about sequences, as an oracle. It has its own reader, and shares
 * no code with padecert's reader, evaluator or prover. It knows only this much:
 *
 * - lines `def f(n, ...) = ...`, with one letter for each name, where n is what is counted down;
 * - one line ` show left = right`; it passes over all other lines;
 * - integers, + - * / ^ !, binomial, floor, sum, prod, `if` with one comparison, and a first
 *   derivative diff(e, x). A sum to `inf` stops after NAIVE_ENDLESS_TERMS terms. */
#ifndef PADECERT_TESTS_NAIVE_CLAIM_H
#define PADECERT_TESTS_NAIVE_CLAIM_H

#include <stdbool.h>

#include <flint/fmpq.h>

enum { NAIVE_ENDLESS_TERMS = 40 };

typedef struct naive_claim naive_claim_t;

/* Aborts on text that it cannot read. */
naive_claim_t *naive_claim_read(const char *text);
void naive_claim_free(naive_claim_t *claim);

/* Side 0 or 1 at these values of the variables n, m and x. False if it is undefined. */
bool naive_claim_side(fmpq_t value, naive_claim_t *claim, int side, long n, long m, const fmpq_t x);

/* Whether both sides are defined and equal. */
bool naive_claim_holds(naive_claim_t *claim, long n, long m, const fmpq_t x);

#endif

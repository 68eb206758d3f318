/* The reference evaluator: the value of a formula at one point, straight from its definition. It
 * shares no algebra with the prover, so that each checks the other. What it cannot decide exactly
 * is "unknown", never a guess. Start with value.h and evaluate.h, and then point.h.
 *
 * A `value` is a rational or, failing that, takes one of two forms.
 *
 *   terms        a sum of multiples of roots, Gamma values and rational functions
 *   ratfun       those rational functions, as products of polynomials
 *   irrational   any other real number, as a tree that ball arithmetic encloses
 *   value_print  writes all of these in the claims language
 *
 * `evaluate` walks a formula; evaluator.h has its state, which no other folder sees.
 *
 *   operation    one operator or built-in function, applied to values
 *   memo         the values of earlier calls and factorials
 *   open_calls   calls of recursive defs, on a stack of their own
 *   tail         where the terms of a sum to `inf` end, which it learns from their `trend`
 *   trend        what holds of a sequence from some index on
 *
 * Two files put the evaluator to use.
 *
 *   point        whether a claim holds at a point, and the counterexample if it does not
 *   symbolic     a formula as one of FLINT's rational functions
 *
 * All of it is paid from a count of `work`, so that a result is the same on every machine. */
#ifndef PADECERT_EXACT_EXACT_H
#define PADECERT_EXACT_EXACT_H

#endif

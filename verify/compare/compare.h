/* Compares the displays of a paper with the claims and defs of a suite. Nothing here is trusted by
 * the prover, and nothing is evaluated: "same" is about formulas, not about their values.
 *
 * Start at compare_paper in outcome/comparison.h. Each folder uses only those above it.
 *
 *   algebra/   the budget, formulas as trees and as algebra, and conditions
 *   symbols/   tokens without layout, and what a symbol means
 *   grammar/   reads a display
 *   match/     lays a printed statement beside ours
 *   outcome/   decides each display, and prints the result */
#ifndef PADECERT_COMPARE_COMPARE_H
#define PADECERT_COMPARE_COMPARE_H
#endif

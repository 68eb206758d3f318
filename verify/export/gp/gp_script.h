/* Claims as one PARI/GP script that checks them without this library.
 *
 * The script opens with the meaning of each operation, undefined values included, and calls a
 * def theta f_theta. It picks integers outward from 0, up to 8 or until there are 100 points,
 * and seeded rationals for the other variables. For a domain or a counterexample further out, it
 * is also told where to look.
 *
 * Its arithmetic is exact until an irrational root, a Gamma value or a complex zero appears.
 * From there it has 300 digits, sides agree if 200 do, and the summary counts those points. It
 * leaves out `computed` claims, `invertible` and inequalities between operators, and a sum to
 * `inf` unless the prover shows where that ends. `make crosscheck` fails on a disagreement, an
 * empty domain, an error of GP's own, or a script that ends before its verdict. */
#ifndef PADECERT_EXPORT_GP_GP_SCRIPT_H
#define PADECERT_EXPORT_GP_GP_SCRIPT_H

#include "base/text.h"
#include "suite/corpus.h"

/* Appends the script, which has each claim once. It runs the prover, and so needs the deep stack of
 * a task of parallel_for. */
void export_gp(text_t *script, const corpus_t *corpus);

#endif

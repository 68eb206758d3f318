/* The numerical examples of the paper's section 5, recomputed for the checker lemmas/experiments.c.
 * Their data come from the definitions of experiments.claims, through checks/source.h. These files
 * only compute, and the checker gives the verdicts. Start with example.h.
 *
 *   example        reads a system du/dt = L u into balls, and builds the matrix of one step
 *   seminegative   decides exactly whether <L v, v> <= 0 for all v
 *   convergence    the table of errors and orders, beside the printed figures
 *   dissipation    the energy that each step loses, beside what the energy law predicts
 *
 * The last two double the precision until their balls decide every digit that they give. Results
 * live in the arena of the source. A failure leaves its cause in the source's fault. */
#ifndef PADECERT_LEMMAS_SECTION5_SECTION5_H
#define PADECERT_LEMMAS_SECTION5_SECTION5_H
#endif

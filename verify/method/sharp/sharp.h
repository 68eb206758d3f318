/* The sharp step bound: the longest step that gains no energy on any seminegative L of norm at most
 * 1, enclosed to within one percent by two certificates. Start with sharp_bound.h.
 *
 *   sharp_bound      the two certificates and their exact check; the only trusted file here
 *
 * The other files search for the certificates. Each uses the ones after it.
 *
 *   sharp_search     bisects the step, and has the certificates of its two ends checked
 *   sharp_trial      poses one step as a program on moments, and rounds the solution to a
 * certificate moment_program   solves that semidefinite program by an interior-point method
 *   float_matrix     matrices in floating point of any precision
 *
 * The number field pays for the work, so a search ends at the same place on every machine. */
#ifndef PADECERT_METHOD_SHARP_SHARP_H
#define PADECERT_METHOD_SHARP_SHARP_H
#endif

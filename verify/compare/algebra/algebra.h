/* When two formulas or conditions are the same. Nothing here knows TeX or claims.
 *
 *   errand         the budget and the variables of one comparison; start here
 *   trees          small operations on formulas
 *   arrangement    equality up to order and grouping
 *   formal         equality by algebra, over the next two
 *   unknowns       rational functions of unknowns
 *   formal_power   the laws of exponents
 *   possible       whether conditions can hold, by isl
 *   vectors        norms and inner products as algebra
 *   matrices       matrices by their entries
 *   parting        the first place where two formulas part */
#ifndef PADECERT_COMPARE_ALGEBRA_H
#define PADECERT_COMPARE_ALGEBRA_H
#endif

/* The value of a function variable is a seed, from which the function's own values are made. */
#ifndef PADECERT_EXACT_SEED_H
#define PADECERT_EXACT_SEED_H

/* Any other seed gives scattered rationals. */
enum {
    SEED_ZERO = 0,           /* the constant 0 */
    SEED_ONE = 1,            /* the constant 1 */
    SEED_INDETERMINATE = -1, /* an indeterminate for each value, if the evaluator has a ring */
};

#endif

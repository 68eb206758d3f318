/* Random operands for `diff`, with each construct that it goes through. */
#ifndef PADECERT_TESTS_RANDOM_OPERANDS_H
#define PADECERT_TESTS_RANDOM_OPERANDS_H

#include "base/arena.h"
#include "base/random.h"

/* The texts of a program, in the arena. The formula is in the symbols x and y and the integer n,
 * which should be from 0 to 3. It is then rational or undefined at integers, and no term of a
 * series has an index above n and is other than 0. */
typedef struct {
    const char *definitions; /* a plain one and a recursive one */
    const char *formula;
} random_operand_t;

random_operand_t random_operand(random_t *random, arena_t *arena);

#endif

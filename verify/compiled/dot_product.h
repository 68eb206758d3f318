/* Dot products of vectors of integers that are a few words long. The entries are cut into signed
 * digits short enough that no sum of their products carries, which leaves one multiplication and
 * one addition in the inner loop. */
#ifndef PADECERT_COMPILED_DOT_PRODUCT_H
#define PADECERT_COMPILED_DOT_PRODUCT_H

#include "compiled/region.h"

typedef struct {
    int width;    /* of a digit, in bits */
    slong places; /* digits in the longest entry */
    slong length;
    slong *digits;       /* place by place, `length` of each */
    interval_t *support; /* for each place, where its digits are not zero */
} digits_t;

/* The width for dot products of this length, with entries of at most these many bits. */
int digits_width(slong length, slong bits);

/* The digits live in the arena, and borrow nothing from the entries. */
void digits_init(digits_t *digits, const fmpz *entries, slong length, int width, arena_t *arena);

/* The vectors must have one length and one width. The entries of at least one of them must be
 * within the bits for which digits_width gave that width. */
void digits_dot(fmpz_t dot, const digits_t *left, const digits_t *right);

#endif

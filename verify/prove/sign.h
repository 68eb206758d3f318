/* The signs that a formula can take. It must be defined on the piece. */
#ifndef PADECERT_PROVE_SIGN_H
#define PADECERT_PROVE_SIGN_H

#include "prove/piece.h"

/* Sets of signs, as bits. */
enum {
    SIGN_NEGATIVE = 1,
    SIGN_ZERO = 2,
    SIGN_POSITIVE = 4,
    SIGN_NONZERO = SIGN_NEGATIVE | SIGN_POSITIVE,
    SIGN_ANY = SIGN_NONZERO | SIGN_ZERO,
};

/* A set that holds every sign taken on the piece. It may split the piece. */
unsigned signs_of(piece_t *piece, const expr_t *expr);

/* Whether only the allowed signs occur; if not, the failure is "<expr> <complaint>". */
bool prove_signs(piece_t *piece, const expr_t *expr, unsigned allowed, const char *complaint);

#endif

/* Where the claims and the checkers are, in a build tree or under an installed prefix. */
#ifndef PADECERT_CLI_LOCATE_H
#define PADECERT_CLI_LOCATE_H

#include "base/arena.h"
#include "base/error.h"

/* The running executable, with links resolved. */
const char *locate_self(arena_t *arena);

/* `given` (from --lemmas) if it is not NULL; otherwise PREFIX/share/padecert/lemmas, the nearest
 * lemmas/ above the executable, or ./lemmas. NULL if that folder holds no claims file. */
const char *locate_lemmas(const char *given, fault_t *fault, arena_t *arena);

/* For padecert: PREFIX/libexec/padecert, or lemmas/ beside the executable. */
const char *locate_checkers(arena_t *arena);

#endif

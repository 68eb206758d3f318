/* Where the claims and the checkers are, in a build tree or under an installed prefix. The paths
 * live in the arena. */
#ifndef PADECERT_CLI_LOCATE_H
#define PADECERT_CLI_LOCATE_H

#include "base/error.h"
#include "base/list.h"

/* The running executable, with links resolved. */
const char *locate_self(arena_t *arena);

/* `given` (from --lemmas) if it is not NULL; otherwise PREFIX/share/padecert/lemmas, the nearest
 * lemmas/ above the executable, or ./lemmas. NULL if that folder holds no claims file. */
const char *locate_lemmas(const char *given, fault_t *fault, arena_t *arena);

/* As locate_lemmas, and adds the paths of that folder's claims files. */
const char *locate_claims_files(names_t *paths, const char *given, fault_t *fault, arena_t *arena);

/* The folder of padecert's checkers: lemmas/ beside the executable, or PREFIX/libexec/padecert. */
const char *locate_checkers(arena_t *arena);

#endif

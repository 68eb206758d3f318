/* Runs work that is charged to an arena, and stops it when it has had its steps. */
#ifndef PADECERT_SEARCH_ALLOWANCE_H
#define PADECERT_SEARCH_ALLOWANCE_H

#include <stdbool.h>

#include "base/arena.h"

/* Calls work(context, arena), and adds to `steps` what it charges. Once that is more than
 * `allowed`, it leaves the work by longjmp and returns false, so the work must hold nothing that
 * the arena does not own. The arena must have no watcher. */
bool within_allowance(void (*work)(void *context, arena_t *arena), void *context, long allowed,
                      long *steps, arena_t *arena);

#endif

/* For unit tests whose oracle is another program, which is optional. */
#ifndef PADECERT_TESTS_OTHER_SYSTEM_H
#define PADECERT_TESTS_OTHER_SYSTEM_H

#include "base/arena.h"

/* Ends the test program as skipped unless the tool is installed. */
void skip_without(const char *tool);

/* Saves the source under that name in a folder of its own, runs the shell command there, and
 * removes the folder. Returns both outputs together, in the arena; the test fails if the command
 * does. */
char *other_system_output(const char *command, const char *name, const char *source,
                          arena_t *arena);

#endif

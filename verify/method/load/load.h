/* Turns what the user names into a scheme. A text may be read many times, as each of these files
 * tries its own alternatives on the next.
 *
 *   load.c      tells a family, a built-in name and a file apart, and sets up the reader
 *   dialect.c   reads a text of no known language in each language that fits, and compares
 *   reading.c   reads it in one language: tries each format of script/ and table/, then again with
 *               the rounding that it has seen, and after a failure with decimal commas or comments
 *
 * reading.h declares what the three share. Start at scheme_read in load.c.
 *
 * The scheme's numbers belong to the field, and all else to the field's arena. Reading a text sets
 * the field's allowance of work. After a failure, the fault has the message, and only the scheme's
 * remarks are of use: they are lines of advice. */
#ifndef PADECERT_METHOD_LOAD_LOAD_H
#define PADECERT_METHOD_LOAD_LOAD_H

#include "method/scheme/scheme.h"

/* `spec` is pade:M,N, taylor:P, a built-in name, a path, or "-" for standard input. The scheme may
 * keep it as its name, without a copy. */
bool scheme_load(scheme_t *scheme, const char *spec, method_options_t options, fault_t *fault,
                 real_field_t *field);

/* Reads a text as text_decode_typed leaves it. The name is for messages, and the scheme keeps it
 * without a copy. Its suffix gives the language, unless the options do. */
bool scheme_read(scheme_t *scheme, const char *text, const char *name, method_options_t options,
                 fault_t *fault, real_field_t *field);

#endif

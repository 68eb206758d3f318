/* SHA-256. */
#ifndef PADECERT_BASE_HASH_H
#define PADECERT_BASE_HASH_H

#include "base/text.h"

/* Returns the digest in hexadecimal, and clears the text. */
const char *hash_text(text_t *text, arena_t *arena);

#endif

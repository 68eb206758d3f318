/* SHA-256. */
#ifndef PADECERT_BASE_HASH_H
#define PADECERT_BASE_HASH_H

#include "base/text.h"

/* In hexadecimal. Clears the text. */
const char *hash_text(text_t *text, arena_t *arena);

#endif

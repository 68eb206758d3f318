/* UTF-8, and the Greek alphabet. */
#ifndef PADECERT_BASE_UNICODE_H
#define PADECERT_BASE_UNICODE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { UTF8_MAX_BYTES = 4, UNICODE_REPLACEMENT = 0xFFFD };

/* Reads the first character of a NUL-terminated string into `code`. Returns its length in bytes, or
 * 0 if it is malformed. */
size_t utf8_read(uint32_t *code, const char *string);

bool utf8_is_valid(const char *string);

/* Writes no NUL. Returns the number of bytes written, or 0 if `code` is no character. */
size_t utf8_write(char bytes[UTF8_MAX_BYTES], uint32_t code);

/* "alpha" for U+03B1, as TeX names it; NULL for any other character. */
const char *greek_name(uint32_t code);

/* The letter that the first `length` bytes name, or 0. */
uint32_t greek_letter(const char *name, size_t length);

#endif

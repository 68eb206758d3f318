/* The tokens of a claims file.
 *
 * A file may be in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and may have CRLF
 * and tabs. The typographic signs for minus, times, division and the comparisons, and curly
 * quotes, are read as their ASCII forms. So are ** as ^, == as =, and a Greek letter as its
 * name.
 *
 * A file in a code page, such as Windows-1252 or Shift-JIS, is read if its foreign bytes stand
 * only in comments and in the strings of title, note, number, assume, computed and defines. No
 * code page is guessed, so each such byte shows as U+FFFD. In a formula, an id or a path it is
 * refused, with the line.
 *
 * Only if, then, else, and, or, not and _ are reserved words. Forms with two readings are
 * refused: 2n, 4(n+1), n!=m, n!! and 1e6. */
#ifndef PADECERT_FORMULA_LEXER_H
#define PADECERT_FORMULA_LEXER_H

#include "base/arena.h"
#include "base/error.h"

typedef enum {
    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SYMBOL,
    TOKEN_SERIES, /* 2F1, before its bracket */
    TOKEN_END,    /* closes each statement */
} token_kind_t;

typedef struct {
    token_kind_t kind;
    bool starts_line;
    bool attached;           /* no space comes before it */
    const char *text;        /* in its plain spelling: "<=", "theta", a string without quotes */
    const char *start, *end; /* as typed */
    location_t where;
} token_t;

typedef struct {
    token_t *tokens;
    int count;
} token_list_t;

/* Cuts the source into tokens, of which the last is TOKEN_END. False, with the place and cause, on
 * bad input. `source` is as text_decode_typed leaves it, and must outlive the tokens. The bytes of
 * a code page are refused, except in comments and in strings of prose, which get U+FFFD. */
bool lexer_run(token_list_t *list, const char *source, const char *name, fault_t *fault,
               arena_t *arena);

/* Whether another system calls a pFq by this name. A message about it ends with SERIES_ADVICE. */
bool lexer_is_foreign_series(const char *name);
#define SERIES_ADVICE "; a hypergeometric series is written as in 2F1(a, b; c; z)"

#endif

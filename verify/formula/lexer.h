/* The tokens of a claims file. */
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

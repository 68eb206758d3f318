/* The words and operators of the language, for the parser and the printers alike. */
#ifndef PADECERT_FORMULA_SYNTAX_H
#define PADECERT_FORMULA_SYNTAX_H

#include "formula/program.h"

/* From the loosest binding to the tightest. */
typedef enum {
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARISON,
    LEVEL_IF,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
    LEVEL_POWER,
    LEVEL_FACTORIAL,
    LEVEL_ATOM,
} level_t;

typedef struct {
    const char *text; /* NULL for a kind that has no word of its own */
    level_t level;
    const char *usage; /* "poch(x, n)" for a built-in function, or else NULL */
} syntax_t;

enum { EXPR_KIND_COUNT = EXPR_LIST + 1 };

extern const syntax_t SYNTAX[EXPR_KIND_COUNT];

/* Each list is indexed by its enum and ends with NULL, which stands at VARIABLE_PARAMETER and at
 * STATUS_ERROR, as no text can say those. A default that has no word is "". */
extern const char *const VARIABLE_WORDS[];
extern const char *const STATUS_WORDS[];
extern const char *const METHOD_WORDS[];
extern const char *const SWEEP_WORDS[];

/* Whether the node has a truth value. The predicates count too. */
bool expr_is_condition(const expr_t *expr);

/* Whether the node is one comparison, or was written as a < b < c. */
bool expr_is_chain(const expr_t *expr);

/* How tightly the node's text binds. */
level_t expr_level(const expr_t *expr);

#endif

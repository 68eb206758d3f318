/* Reads a display as statements. It refuses all that is outside the grammar. */
#ifndef PADECERT_COMPARE_DISPLAY_READER_H
#define PADECERT_COMPARE_DISPLAY_READER_H

#include "compare/symbols/lexicon.h"

/* These may open a condition. */
#define LEADING_WORDS "\\forall \\mathrm{for} \\mathrm{if} \\mathrm{when} \\mathrm{whenever}"

typedef struct {
    const expr_t *value;
    bool is_symbol; /* it is one symbol or one declared product, as on the left of a definition */
} chain_member_t;

/* A chain such as a = b <= c, with its conditions. */
typedef struct {
    LIST(chain_member_t) members;
    LIST(expr_kind_t) relations; /* one fewer */
    bool defines;                /* it has := */
    const expr_t *condition;     /* or NULL */
    variable_list_t subjects;    /* the variables that the condition bounds */
    int given;      /* so many members stand under earlier labels, which answer for them */
    bool is_listed; /* it is one of a family whose values the display lists */
} printed_statement_t;

typedef LIST(printed_statement_t) printed_statements_t;

typedef struct {
    errand_t *errand;
    const program_t *program; /* whose defs win where two notations fit; may be NULL */
    names_t letters;          /* the variables of the label's claims, which hide symbols */
    bool is_labelled;
    /* The rest is the reader's own. */
    variable_list_t indices; /* those in scope, from the outermost */
    names_t closed;          /* the names of those whose range has ended */
    int depth;
    const expr_t *last_symbol;
    const char *family, *member; /* a letter such as the r of a^{(r)}, and the digit it now is */
    const char *family_wanted;   /* such a letter, which stopped the reading */
} display_reader_t;

printed_statements_t read_display(display_reader_t *reader, tex_phrase_t display);

/* Each of these reads the whole phrase. */
const expr_t *read_value(display_reader_t *reader, tex_phrase_t phrase);
const expr_t *read_cases(display_reader_t *reader, tex_phrase_t phrase);

/* `subjects` may be NULL. */
const expr_t *read_condition(display_reader_t *reader, tex_phrase_t phrase,
                             variable_list_t *subjects);

/* Reads the symbol with which the phrase starts, and takes it off. `power` receives a superscript
 * that is no part of it. */
const expr_t *read_symbol(display_reader_t *reader, tex_phrase_t *phrase, tex_phrase_t *power);

/* The name of the letter or word with which the phrase starts, with a subscript of digits as in
 * "x_{1}"; NULL if there is none. */
const char *read_name(tex_phrase_t phrase, arena_t *arena);

/* The factor that a declared product with this subscript puts on an inner product. */
const expr_t *read_product_mark(display_reader_t *reader, tex_phrase_t subscript);

/* Whether that comma is the one of 0 <= i, j <= n, which bounds both letters. */
bool comma_is_in_list(tex_phrase_t phrase, int comma);

/* The relation of a token among RELATIONS. */
expr_kind_t relation_of_token(const char *token);

/* Each recursive step starts with this, and ends by taking 1 from `depth`. */
void display_descend(display_reader_t *reader, tex_phrase_t phrase);

_Noreturn void display_stop(const display_reader_t *reader, const char *cause, tex_phrase_t place);

#endif

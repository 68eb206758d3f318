/* A run of tokens from which all layout has been taken; see without_layout.h. */
#ifndef PADECERT_COMPARE_TEX_PHRASE_H
#define PADECERT_COMPARE_TEX_PHRASE_H

#include "compare/algebra/errand.h"

typedef struct {
    const char *const *items;
    int count;
} tex_phrase_t;

typedef LIST(tex_phrase_t) tex_phrases_t;

/* An upright word is one token. */
#define UPRIGHT(word) "\\mathrm{" word "}"

/* Wherever a function takes `tokens`, they have blanks between them. */
#define INEQUALITIES "< > \\le \\ge"
#define RELATIONS "= := \\ne " INEQUALITIES

/* The token there, or "" outside the phrase. */
const char *phrase_at(tex_phrase_t phrase, int place);
bool phrase_has_at(tex_phrase_t phrase, int place, const char *tokens);

/* From `start` up to but not including `end`. */
tex_phrase_t phrase_part(tex_phrase_t phrase, int start, int end);
tex_phrase_t phrase_from(tex_phrase_t phrase, int start);

/* 1 for an opening bracket of any kind, -1 for a closing one, and otherwise 0. */
int bracket_step(const char *token);

/* The place of the bracket that closes the one at `open`; the phrase's length if none does. */
int phrase_closing(tex_phrase_t phrase, int open);

/* Whether the whole phrase stands in one pair of round brackets. */
bool phrase_is_bracketed(tex_phrase_t phrase);

/* The first of the tokens from `start` on, outside brackets; the phrase's length if none is. */
int phrase_find(tex_phrase_t phrase, int start, const char *tokens);
bool phrase_has(tex_phrase_t phrase, const char *tokens);

/* The parts between those tokens, outside brackets. There is at least one. */
tex_phrases_t phrase_split(tex_phrase_t phrase, const char *tokens, arena_t *arena);

bool phrase_equal(tex_phrase_t left, tex_phrase_t right);
bool token_is_digit(const char *token);

/* "x", "theta" or "word" for x, \theta or an upright word; NULL for any other token. */
const char *token_name(const char *token, arena_t *arena);
const char *token_of_name(const char *name, arena_t *arena);

/* Whether it is a Latin or a Greek letter. */
bool token_is_letter(const char *token);

/* The start of the phrase as TeX, for a message. */
const char *phrase_text(tex_phrase_t phrase, arena_t *arena);

#endif

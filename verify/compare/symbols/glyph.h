/* A symbol as it is written: a head with its scripts, and the bracket that follows it. */
#ifndef PADECERT_COMPARE_GLYPH_H
#define PADECERT_COMPARE_GLYPH_H

#include "compare/symbols/tex_phrase.h"

typedef struct {
    const char *head;
    tex_phrase_t below, above; /* empty if there is none */
    tex_phrase_t arguments;    /* what the round bracket holds; empty if none follows */
    int length;                /* in tokens, without that bracket */
} glyph_t;

/* The glyph with which the phrase starts. */
glyph_t glyph_at(tex_phrase_t phrase);

/* The whole phrase as a glyph. False if it is more than one, or does not start with a name. */
bool glyph_of(glyph_t *glyph, tex_phrase_t phrase);

/* Whether the token can be the head of a symbol. */
bool glyph_can_start(const char *token);

/* How a written glyph fits a pattern, in which the names of `parameters` stand for any formula. */
typedef struct {
    tex_phrase_t *values; /* for each parameter; empty if the pattern has no place for it */
    int closeness;        /* of two patterns that fit, the closer one is meant */
    bool takes_above, takes_arguments;
} glyph_fit_t;

bool glyph_fits(glyph_fit_t *fit, const glyph_t *written, const glyph_t *pattern,
                const variable_list_t *parameters, arena_t *arena);

#endif

#include "compare/symbols/glyph.h"

#include <string.h>

/* What each part of a pattern adds to its closeness. A fixed place such as the 1 of a_1 beats a
 * parameter, which beats a formula in parameters such as the 2i of a_{2i}. */
enum { CLOSE_FORMULA = -2, CLOSE_FIXED = 2, CLOSE_SCRIPT = 64, CLOSE_ARGUMENTS = 128 };

typedef struct {
    glyph_fit_t *fit;
    const variable_list_t *parameters;
    arena_t *arena;
} fitting_t;

glyph_t glyph_at(tex_phrase_t phrase) {
    glyph_t glyph = {phrase_at(phrase, 0), .length = 1};
    while (phrase_has_at(phrase, glyph.length, "_ ^")) {
        tex_phrase_t *script =
            phrase_has_at(phrase, glyph.length, "_") ? &glyph.below : &glyph.above;
        const int close = phrase_closing(phrase, glyph.length + 1);
        if (script->count > 0 || close == glyph.length + 2 || !phrase_has_at(phrase, close, "}"))
            break;
        *script = phrase_part(phrase, glyph.length + 2, close);
        glyph.length = close + 1;
    }
    if (phrase_has_at(phrase, glyph.length, "(")) {
        const int close = phrase_closing(phrase, glyph.length);
        if (phrase_has_at(phrase, close, ")"))
            glyph.arguments = phrase_part(phrase, glyph.length + 1, close);
    }
    return glyph;
}

bool glyph_can_start(const char *token) {
    if (token_is_letter(token))
        return true;
    return strlen(token) > 1 && bracket_step(token) == 0 && strpbrk(token, "{'");
}

bool glyph_of(glyph_t *glyph, tex_phrase_t phrase) {
    *glyph = glyph_at(phrase);
    const int bracket = glyph->arguments.count > 0 ? glyph->arguments.count + 2 : 0;
    return glyph_can_start(glyph->head) && glyph->length + bracket == phrase.count;
}

/* The place of the parameter that the token names, or -1. */
static int parameter_named(const fitting_t *fitting, const char *token) {
    const char *name = token_name(token, fitting->arena);
    FOR_EACH (parameter, *fitting->parameters)
        if (same_text(parameter->name, name))
            return parameter_index;
    return -1;
}

static bool place_fits(const fitting_t *fitting, tex_phrase_t written, tex_phrase_t pattern) {
    const int parameter = pattern.count == 1 ? parameter_named(fitting, pattern.items[0]) : -1;
    if (parameter >= 0) {
        tex_phrase_t *value = &fitting->fit->values[parameter];
        if (value->count == 0)
            *value = written;
        return written.count > 0 && phrase_equal(*value, written);
    }
    int closeness = CLOSE_FIXED;
    for (int i = 0; i < pattern.count; i++)
        if (parameter_named(fitting, pattern.items[i]) >= 0)
            closeness = CLOSE_FORMULA;
    fitting->fit->closeness += closeness;
    return phrase_equal(written, pattern);
}

/* The places of a list such as `s; p, q`. A subscript `ij` has two. */
static tex_phrases_t places_of(tex_phrase_t list, int wanted, bool may_run_on, arena_t *arena) {
    const tex_phrases_t places = phrase_split(list, ", ;", arena);
    if (!may_run_on || places.count > 1 || list.count != wanted)
        return places;
    tex_phrases_t single = {0};
    for (int i = 0; i < list.count; i++) {
        if (!token_is_letter(list.items[i]) && !token_is_digit(list.items[i]))
            return places;
        LIST_ADD(single, phrase_part(list, i, i + 1), arena);
    }
    return single;
}

static int semicolon_place(tex_phrase_t list, arena_t *arena) {
    return phrase_split(phrase_part(list, 0, phrase_find(list, 0, ";")), ",", arena).count;
}

static bool list_fits(const fitting_t *fitting, tex_phrase_t written, tex_phrase_t pattern,
                      bool may_run_on) {
    arena_t *arena = fitting->arena;
    const tex_phrases_t wanted = phrase_split(pattern, ", ;", arena);
    const tex_phrases_t given = places_of(written, wanted.count, may_run_on, arena);
    if (given.count != wanted.count || phrase_has(written, ";") != phrase_has(pattern, ";"))
        return false;
    if (phrase_has(pattern, ";") &&
        semicolon_place(written, arena) != semicolon_place(pattern, arena))
        return false;
    FOR_EACH (place, wanted)
        if (!place_fits(fitting, given.items[place_index], place))
            return false;
    return true;
}

static bool above_fits(const fitting_t *fitting, tex_phrase_t written, tex_phrase_t pattern) {
    if (phrase_is_bracketed(pattern) != phrase_is_bracketed(written))
        return false;
    if (!phrase_is_bracketed(pattern))
        return list_fits(fitting, written, pattern, false);
    return list_fits(fitting, phrase_part(written, 1, written.count - 1),
                     phrase_part(pattern, 1, pattern.count - 1), false);
}

bool glyph_fits(glyph_fit_t *fit, const glyph_t *written, const glyph_t *pattern,
                const variable_list_t *parameters, arena_t *arena) {
    if (!same_text(written->head, pattern->head))
        return false;
    *fit = (glyph_fit_t){ARENA_NEW(tex_phrase_t, parameters->count, arena),
                         .takes_above = pattern->above.count > 0,
                         .takes_arguments = pattern->arguments.count > 0};
    const fitting_t fitting = {fit, parameters, arena};
    if (!list_fits(&fitting, written->below, pattern->below, true))
        return false;
    if (fit->takes_above && !above_fits(&fitting, written->above, pattern->above))
        return false;
    /* A superscript in brackets is never a power of a symbol. */
    if (!fit->takes_above && phrase_is_bracketed(written->above))
        return false;
    if (fit->takes_arguments && !list_fits(&fitting, written->arguments, pattern->arguments, false))
        return false;
    fit->closeness += CLOSE_SCRIPT * fit->takes_above + CLOSE_ARGUMENTS * fit->takes_arguments;
    return true;
}

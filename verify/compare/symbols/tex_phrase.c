#include "compare/symbols/tex_phrase.h"

#include <ctype.h>
#include <string.h>

#include "base/unicode.h"
#include "paper/tex_tokens.h"

const char *phrase_at(tex_phrase_t phrase, int place) {
    return place >= 0 && place < phrase.count ? phrase.items[place] : "";
}

bool phrase_has_at(tex_phrase_t phrase, int place, const char *tokens) {
    return place >= 0 && place < phrase.count && word_among(phrase.items[place], tokens);
}

tex_phrase_t phrase_part(tex_phrase_t phrase, int start, int end) {
    end = FLINT_MIN(end, phrase.count);
    if (start >= end)
        return (tex_phrase_t){0};
    return (tex_phrase_t){phrase.items + start, end - start};
}

tex_phrase_t phrase_from(tex_phrase_t phrase, int start) {
    return phrase_part(phrase, start, phrase.count);
}

int bracket_step(const char *token) {
    if (token[0] != '\\' && !strchr("()[]{}", token[0]))
        return 0;
    if (word_among(token, "( [ { \\{ \\lfloor \\lceil \\langle \\begin{cases}"))
        return 1;
    return word_among(token, ") ] } \\} \\rfloor \\rceil \\rangle \\end{cases}") ? -1 : 0;
}

int phrase_closing(tex_phrase_t phrase, int open) {
    int depth = 0;
    for (int i = open; i < phrase.count; i++) {
        depth += bracket_step(phrase.items[i]);
        if (depth == 0)
            return i;
    }
    return phrase.count;
}

bool phrase_is_bracketed(tex_phrase_t phrase) {
    return phrase_has_at(phrase, 0, "(") && phrase_has_at(phrase, phrase.count - 1, ")") &&
           phrase_closing(phrase, 0) == phrase.count - 1;
}

int phrase_find(tex_phrase_t phrase, int start, const char *tokens) {
    int depth = 0;
    for (int i = start; i < phrase.count; i++) {
        if (depth == 0 && word_among(phrase.items[i], tokens))
            return i;
        depth += bracket_step(phrase.items[i]);
    }
    return phrase.count;
}

bool phrase_has(tex_phrase_t phrase, const char *tokens) {
    return phrase_find(phrase, 0, tokens) < phrase.count;
}

tex_phrases_t phrase_split(tex_phrase_t phrase, const char *tokens, arena_t *arena) {
    tex_phrases_t parts = {0};
    for (int start = 0; start <= phrase.count;) {
        const int end = phrase_find(phrase, start, tokens);
        LIST_ADD(parts, phrase_part(phrase, start, end), arena);
        start = end + 1;
    }
    return parts;
}

bool phrase_equal(tex_phrase_t left, tex_phrase_t right) {
    if (left.count != right.count)
        return false;
    for (int i = 0; i < left.count; i++)
        if (!same_text(left.items[i], right.items[i]))
            return false;
    return true;
}

bool token_is_digit(const char *token) {
    return isdigit((unsigned char)token[0]) && !token[1];
}

bool token_is_letter(const char *token) {
    if (token[0] != '\\')
        return isalpha((unsigned char)token[0]) && !token[1];
    return greek_letter(token + 1, strlen(token + 1)) || same_text(token, "\\ell");
}

const char *token_name(const char *token, arena_t *arena) {
    static const char OPENING[] = "\\mathrm{";
    const size_t opening = sizeof OPENING - 1, length = strlen(token);
    if (token_is_letter(token))
        return token[0] == '\\' ? token + 1 : token;
    if (strncmp(token, OPENING, opening) != 0 || token[length - 1] != '}')
        return NULL;
    const char *word = tex_copy(token + opening, token + length - 1, arena);
    return same_text(token_of_name(word, arena), token) ? word : NULL;
}

const char *token_of_name(const char *name, arena_t *arena) {
    if (greek_letter(name, strlen(name)))
        return arena_printf(arena, "\\%s", name);
    return token_is_letter(name) ? name : arena_printf(arena, UPRIGHT("%s"), name);
}

const char *phrase_text(tex_phrase_t phrase, arena_t *arena) {
    enum { SHOWN_TOKENS = 40 };
    const char *text = "";
    for (int i = 0; i < FLINT_MIN(phrase.count, SHOWN_TOKENS); i++) {
        const bool apart =
            tex_is_word(phrase.items[i]) && isalnum((unsigned char)*phrase_at(phrase, i + 1));
        text = arena_printf(arena, "%s%s%s", text, phrase.items[i], apart ? " " : "");
    }
    return phrase.count > SHOWN_TOKENS ? arena_printf(arena, "%s ...", text) : text;
}

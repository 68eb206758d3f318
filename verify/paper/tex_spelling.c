#include <ctype.h>
#include <string.h>

#include "paper/tex_machine.h"
#include "paper/tex_tokens.h"

long tex_take_number(tex_macros_t *macros) {
    enum { MOST_DIGITS = 9 };
    long sign = 1, number = 0;
    const char *token = tex_take_expanded(macros);
    for (; token && strchr("+- ", *token); token = tex_take_expanded(macros))
        if (*token == '-')
            sign = -sign;
    int digits = 0;
    for (; token && *token >= '0' && *token <= '9'; token = tex_take_expanded(macros)) {
        digits++;
        if (digits <= MOST_DIGITS)
            number = 10 * number + (*token - '0');
    }
    if (digits == 0 || digits > MOST_DIGITS)
        tex_fail(macros, "A number is not given in digits.", NULL);
    if (!same_text(token, " "))
        tex_push(macros, token);
    return sign * number;
}

const char *tex_take_text(tex_macros_t *macros, const char *end) {
    text_t name = {0};
    while (true) {
        const char *token = tex_take_expanded(macros);
        if (same_text(token, end))
            break;
        if (!token || tex_is_command(token)) {
            tex_fail(macros, "The name of a command or an environment is not plain text.", NULL);
            break;
        }
        text_add(&name, tex_character(token));
    }
    return text_finish(&name, macros->scratch);
}

/* This is \csname. As in TeX, an unknown command that it makes then equals \relax, and a \global
 * before it is kept for what follows. */
static void make_command(tex_macros_t *macros) {
    const char *command = arena_printf(macros->arena, "\\%s", tex_take_text(macros, "\\endcsname"));
    bool global = macros->global;
    macros->global = false;
    if (tex_is_command(command) && !tex_meaning(macros, command) && tex_is_unknown(macros, command))
        tex_bind(macros, command, (tex_meaning_t){TEX_OUTSIDE, command, .equals_relax = true});
    macros->global = global;
    tex_push(macros, command);
}

/* Makes the bytes of the token the next to be read, each as an ordinary character. */
static void push_spelling(tex_macros_t *macros, const char *token) {
    for (const char *end = token + strlen(token); end > token && !macros->failure; end--) {
        if (strchr("\\{}$&#^_~%", end[-1]))
            tex_push(macros, arena_printf(macros->arena, "%c%c", TEX_INERT_MARK, end[-1]));
        else
            tex_push(macros, tex_copy(end - 1, end, macros->arena));
    }
}

static void spell_token(tex_macros_t *macros) {
    push_spelling(macros, or_empty(tex_take(macros)));
}

/* A primitive expands the input until it finds the brace of its argument. */
static names_t take_general_text(tex_macros_t *macros) {
    tex_push(macros, tex_take_expanded(macros));
    return tex_take_argument(macros);
}

static void spell_group(tex_macros_t *macros) {
    names_t tokens = take_general_text(macros);
    for (int i = tokens.count - 1; i >= 0; i--) {
        if (tex_is_word(tokens.items[i]))
            tex_push(macros, " ");
        push_spelling(macros, tokens.items[i]);
    }
}

static void raise_error(tex_macros_t *macros) {
    tex_accept(macros, "{");
    tex_fail(macros, "%s", tex_take_text(macros, "}"));
}

static void spell_number(tex_macros_t *macros) {
    push_spelling(macros, arena_printf(macros->scratch, "%ld", tex_take_number(macros)));
}

static void spell_roman(tex_macros_t *macros) {
    static const struct {
        long value;
        const char *letters;
    } NUMERALS[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                    {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                    {5, "v"},    {4, "iv"},   {1, "i"}};
    long number = tex_take_number(macros);
    text_t roman = {0};
    for (size_t i = 0; i < sizeof NUMERALS / sizeof *NUMERALS; i++)
        for (; number >= NUMERALS[i].value && tex_charge(macros, 1); number -= NUMERALS[i].value)
            text_add(&roman, NUMERALS[i].letters);
    push_spelling(macros, text_finish(&roman, macros->scratch));
}

static void make_uppercase(tex_macros_t *macros) {
    names_t tokens = take_general_text(macros);
    FOR_EACH (token, tokens)
        if (*token >= 'a' && *token <= 'z')
            tokens.items[token_index] = arena_printf(macros->arena, "%c", toupper(*token));
    tex_push_all(macros, tokens);
}

const tex_meaning_t TEX_SPELLING_PRIMITIVES[] = {
    {TEX_EXPANDABLE, "\\csname", .act = make_command},
    {TEX_EXPANDABLE, "\\string", .act = spell_token},
    {TEX_EXPANDABLE, "\\detokenize", .act = spell_group},
    {TEX_EXPANDABLE, "\\number", .act = spell_number},
    {TEX_EXPANDABLE, "\\romannumeral", .act = spell_roman},
    {TEX_EXECUTED, "\\uppercase", .act = make_uppercase},
    {TEX_EXECUTED, "\\errmessage", .act = raise_error},
    {0},
};

#include "paper/tex_tokens.h"

#include <string.h>

#include "base/unicode.h"

/* How far to look for a closing bracket, so that many unclosed ones take no quadratic time. */
enum { NAME_BYTES = 1000, GROUP_BYTES = 20000 };

/* @ stands just before A in ASCII, and counts too. */
static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= '@' && byte <= 'Z');
}

static const char *after_byte(const char *at) {
    return *at ? at + 1 : at;
}

const char *tex_after_token(const char *at) {
    if (*at != '\\')
        return after_byte(at);
    at++;
    if (!is_letter(*at))
        return after_byte(at);
    while (is_letter(*at))
        at++;
    return at;
}

bool tex_is(const char *at, const char *token) {
    size_t length = strlen(token);
    return strncmp(at, token, length) == 0 && tex_after_token(at) == at + length;
}

bool tex_is_among(const char *at, const char *tokens) {
    size_t length = (size_t)(tex_after_token(at) - at);
    for (const char *token = tokens; *token; token += strspn(token, " ")) {
        if (strcspn(token, " ") == length && strncmp(at, token, length) == 0)
            return true;
        token += strcspn(token, " ");
    }
    return false;
}

const char *tex_after_blanks(const char *at) {
    return at + strspn(at, " \t\n%");
}

/* After the first `closing` that is outside further braces, or NULL if none is near. */
static const char *after_closing(const char *opening, char closing) {
    int depth = 0;
    for (const char *at = opening + 1; *at && at - opening < GROUP_BYTES;
         at = tex_after_token(at)) {
        if (depth == 0 && *at == closing)
            return at + 1;
        if (*at == '{')
            depth++;
        else if (*at == '}')
            depth--;
    }
    return NULL;
}

const char *tex_after_options(const char *at) {
    while (true) {
        at = tex_after_blanks(at);
        const char *next = NULL;
        if (*at == '*')
            next = at + 1;
        else if (*at == '[')
            next = after_closing(at, ']');
        if (!next)
            return at;
        at = next;
    }
}

const char *tex_after_argument(const char *at) {
    at = tex_after_blanks(at);
    if (*at == '{')
        return after_closing(at, '}');
    if (*at == '\0' || *at == '}')
        return NULL;
    return tex_after_token(at);
}

const char *tex_copy(const char *start, const char *end, arena_t *arena) {
    return memcpy(arena_alloc((size_t)(end - start) + 1, 1, arena), start, (size_t)(end - start));
}

static const char *trimmed(const char *start, const char *end, arena_t *arena) {
    start = tex_after_blanks(start);
    while (end > start && strchr(" \t\n%", end[-1]))
        end--;
    return tex_copy(start, end, arena);
}

const char *tex_take_name(const char **at, arena_t *arena) {
    const char *opening = tex_after_blanks(*at);
    if (*opening != '{')
        return NULL;
    const char *closing = opening + 1 + strcspn(opening + 1, "{}");
    if (*closing != '}' || closing - opening > NAME_BYTES)
        return NULL;
    *at = closing + 1;
    return trimmed(opening + 1, closing, arena);
}

names_t tex_take_names(const char **at, arena_t *arena) {
    names_t names = {0};
    *at = tex_after_options(*at);
    for (const char *name = or_empty(tex_take_name(at, arena)); *name;) {
        const char *end = name + strcspn(name, ",");
        names_add(&names, trimmed(name, end, arena), arena);
        name = after_byte(end);
    }
    return names;
}

/* After one character of UTF-8, or after one byte if that is malformed. */
static const char *after_character(const char *at) {
    uint32_t code;
    size_t length = *at ? utf8_read(&code, at) : 0;
    return length > 0 ? at + length : after_byte(at);
}

static const char *after_whole_token(const char *at, bool at_is_letter) {
    if (*at != '\\')
        return after_character(at);
    const char *end = at + 1;
    while (is_letter(*end) && (at_is_letter || *end != '@'))
        end++;
    return end > at + 1 ? end : after_character(end);
}

names_t tex_split(const char *source, bool at_is_letter, arena_t *arena) {
    static const char BLANKS[] = " \t\n";
    names_t tokens = {0};
    char *room = arena_alloc(strlen(source) + 1, 2, arena); /* for each token and its NUL */
    bool skips_blanks = false;
    for (const char *at = source, *end; *at; at = end) {
        end = after_whole_token(at, at_is_letter);
        const bool is_command = *at == '\\' && at[1] != '\0';
        const char *name = is_command ? at + 1 : at; /* the token without its backslash */
        if (*at == '%') {
            end = at + strcspn(at, "\n");
            skips_blanks = true;
        } else if (strchr(BLANKS, *name)) {
            if (is_command || !skips_blanks)
                names_add(&tokens, is_command ? "\\ " : " ", arena);
            skips_blanks = true;
        } else {
            memcpy(room, at, (size_t)(end - at));
            names_add(&tokens, strncmp(name, "^^", 2) == 0 ? "^^" : room, arena);
            room += end - at + 1;
            skips_blanks = is_command && is_letter(*name) && (at_is_letter || *name != '@');
        }
    }
    return tokens;
}

bool tex_is_command(const char *token) {
    return token && token[0] == '\\' && token[1] != '\0';
}

bool tex_is_word(const char *token) {
    return tex_is_command(token) && is_letter(token[1]) && *tex_after_token(token) == '\0';
}

int tex_brace_step(const char *token) {
    if (same_text(token, "{"))
        return 1;
    return same_text(token, "}") ? -1 : 0;
}

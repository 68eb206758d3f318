#include "paper/tex_tokens.h"

#include <string.h>

#include "base/unicode.h"

/* How far to look for a closing bracket, so that many unclosed ones take no quadratic time. */
enum { NAME_BYTES = 1000, GROUP_BYTES = 20000 };

static bool is_letter(char byte) {
    return (byte >= 'a' && byte <= 'z') || (byte >= '@' && byte <= 'Z');
}

const char *tex_after_token(const char *at) {
    if (*at != '\\')
        return at + (*at != '\0');
    if (!is_letter(*++at))
        return at + (*at != '\0');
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

static const char *after_closing(const char *opening, char closing) {
    int depth = 0;
    for (const char *at = opening + 1; *at && at - opening < GROUP_BYTES;
         at = tex_after_token(at)) {
        if (depth == 0 && *at == closing)
            return at + 1;
        depth += (*at == '{') - (*at == '}');
    }
    return NULL;
}

const char *tex_after_options(const char *at) {
    while (true) {
        at = tex_after_blanks(at);
        const char *next = *at == '*' ? at + 1 : *at == '[' ? after_closing(at, ']') : NULL;
        if (!next)
            return at;
        at = next;
    }
}

const char *tex_after_argument(const char *at) {
    at = tex_after_blanks(at);
    return *at == '{' ? after_closing(at, '}') : *at && *at != '}' ? tex_after_token(at) : NULL;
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
        name = end + (*end == ',');
    }
    return names;
}

static const char *after_character(const char *at) {
    uint32_t code;
    size_t length = *at ? utf8_read(&code, at) : 0;
    return at + (length > 0 ? length : *at != '\0');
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
        bool is_command = *at == '\\' && at[1] != '\0';
        if (*at == '%') {
            end = at + strcspn(at, "\n");
            skips_blanks = true;
        } else if (strchr(BLANKS, at[is_command])) {
            if (is_command || !skips_blanks)
                names_add(&tokens, is_command ? "\\ " : " ", arena);
            skips_blanks = true;
        } else {
            bool is_code = strncmp(at + is_command, "^^", 2) == 0;
            names_add(&tokens, is_code ? "^^" : memcpy(room, at, (size_t)(end - at)), arena);
            room += end - at + 1;
            skips_blanks = is_command && is_letter(at[1]) && (at_is_letter || at[1] != '@');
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
    return same_text(token, "{") - same_text(token, "}");
}

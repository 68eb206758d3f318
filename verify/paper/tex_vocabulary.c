#include "paper/tex_vocabulary.h"

#include <ctype.h>
#include <string.h>

#include "base/embed.h"
#include "base/map.h"
#include "base/unicode.h"
#include "paper/tex_tokens.h"

DECLARE_EMBEDDED(TEX_VOCABULARY);
EMBED_FILE(TEX_VOCABULARY, "verify/paper/tex_vocabulary.txt");

static const char DECLARED_SUFFIX[] = "@declared";

typedef struct {
    const char *command, *signature;
    bool rescans; /* its package reads arguments a second time, as source */
} tex_entry_t;

typedef LIST(tex_entry_t) tex_entries_t;

struct tex_vocabulary {
    map_t *packages; /* from the name of each that has not been added to its entries */
    map_t *commands; /* from each that is allowed to its entry */
};

/* Reads a line of tex_vocabulary.txt that has a signature, and then commands and {environments}. */
static void add_entries(tex_entries_t *entries, const char *line, bool rescans, arena_t *arena) {
    const char *end = line + strcspn(line, " ");
    const char *signature = *line == '-' ? "" : tex_copy(line, end, arena);
    for (const char *start = end + strspn(end, " "); *start; start = end + strspn(end, " ")) {
        end = start + strcspn(start, " ");
        const char *word = tex_copy(start, end, arena);
        if (*word == '{') {
            const tex_entry_t opening = {arena_printf(arena, "\\begin%s", word), signature,
                                         rescans};
            const tex_entry_t closing = {arena_printf(arena, "\\end%s", word), "", false};
            LIST_ADD(*entries, opening, arena);
            LIST_ADD(*entries, closing, arena);
        } else {
            LIST_ADD(*entries, ((tex_entry_t){word, signature, rescans}), arena);
        }
    }
}

tex_vocabulary_t *tex_vocabulary_new(arena_t *arena) {
    tex_vocabulary_t *vocabulary = ARENA_NEW(tex_vocabulary_t, 1, arena);
    *vocabulary = (tex_vocabulary_t){map_new(arena), map_new(arena)};
    tex_entries_t *entries = ARENA_NEW(tex_entries_t, 1, arena);
    map_put(vocabulary->packages, "", entries); /* These need no package. */
    LIST_ADD(*entries, ((tex_entry_t){"\\ ", "", false}), arena);
    bool rescans = false;
    for (char *rest = arena_printf(arena, "%s", TEX_VOCABULARY); *rest;) {
        const char *line = text_cut_line(&rest);
        if (*line == '[') {
            entries = ARENA_NEW(tex_entries_t, 1, arena);
            map_put(vocabulary->packages, tex_copy(line + 1, line + strcspn(line, "]"), arena),
                    entries);
            rescans = strstr(line, "] rescans") != NULL;
        } else if (*line && *line != '#') {
            add_entries(entries, line, rescans, arena);
        }
    }
    tex_vocabulary_add(vocabulary, "");
    return vocabulary;
}

bool tex_vocabulary_add(tex_vocabulary_t *vocabulary, const char *package) {
    const tex_entries_t *entries = map_get(vocabulary->packages, package);
    if (!entries)
        return false;
    FOR_EACH (entry, *entries)
        map_put(vocabulary->commands, entry.command, &entries->items[entry_index]);
    map_put(vocabulary->packages, package, NULL);
    return true;
}

static bool is_declared(const char *command) {
    return tex_is_word(command) && same_text(strchr(command, '@'), DECLARED_SUFFIX);
}

const char *tex_vocabulary_signature(const tex_vocabulary_t *vocabulary, const char *command) {
    const tex_entry_t *entry = map_get(vocabulary->commands, command);
    if (entry)
        return entry->signature;
    return is_declared(command) ? "" : NULL;
}

/* LaTeX makes a character beyond ASCII, and ~, a fixed command of its own that only prints. */
static bool is_allowed_character(const char *token) {
    uint32_t code = 0;
    size_t length = utf8_read(&code, token);
    return length == strlen(token) && code >= ' ' && code != 0x7F && !strchr("\\%", *token);
}

/* A sentence that says why TeX may not be given these tokens, or NULL if it may. */
static const char *refusal(const tex_vocabulary_t *vocabulary, names_t tokens, arena_t *arena) {
    int depth = 0;
    const char *last = "";
    FOR_EACH (token, tokens) {
        if (tex_is_command(token) && !tex_vocabulary_signature(vocabulary, token))
            return arena_printf(
                arena, "%s is neither a macro of the paper nor a listed mathematical command.",
                token);
        if (!tex_is_command(token) && !is_allowed_character(token))
            return arena_printf(arena,
                                "It has the byte 0x%02X, which is no character of a formula.",
                                (unsigned char)*token);
        /* TeX would read the two as the start of a character's code, such as the backslash's. */
        if (*token == '^' && (same_text(last, "^") || same_text(last, "\\^")))
            return "It has two ^ in a row.";
        depth += tex_brace_step(token);
        if (depth < 0)
            break;
        last = token;
    }
    return depth == 0 ? NULL : "Its braces do not match.";
}

/* A bare \begin could be parted from its name by a command that takes it as an argument, and would
 * then run whatever word came next. So it is hidden in a command of ours, and so is a name with @.
 */
static const char *alias_of(const char *token, text_t *aliases, map_t *defined, arena_t *arena) {
    if (!tex_is(token, "\\begin") && !(tex_is_word(token) && strchr(token, '@')))
        return token;
    text_t name = {0};
    text_add(&name, "\\padecertalias");
    /* The name of a command can have only letters, so each byte is spelt as two of them. */
    for (const char *byte = token + 1; *byte; byte++)
        text_printf(&name, "%c%c", 'a' + *byte / 16, 'a' + *byte % 16);
    const char *alias = text_finish(&name, arena);
    if (!map_mark(defined, alias))
        return alias;
    if (tex_is_word(token))
        text_printf(aliases, "\\let%s%s ", alias, token);
    else
        text_printf(aliases, "\\protected\\def%s{%s}", alias, token);
    return alias;
}

tex_written_t tex_vocabulary_write(const tex_vocabulary_t *vocabulary, names_t tokens,
                                   arena_t *arena) {
    const char *failure = refusal(vocabulary, tokens, arena);
    if (failure)
        return (tex_written_t){.failure = failure};
    bool rescanned = false;
    FOR_EACH (token, tokens) {
        const tex_entry_t *entry = map_get(vocabulary->commands, token);
        if (entry && entry->rescans)
            rescanned = true;
    }
    text_t aliases = {0}, math = {0};
    map_t *defined = map_new(arena);
    FOR_EACH (token, tokens) {
        /* A package that reads its argument again might first bring two ^ together. */
        const char *written = rescanned && *token == '^' ? "\\sp" : token;
        written = alias_of(written, &aliases, defined, arena);
        text_add(&math, written);
        if (tex_is_word(written))
            text_add(&math, " ");
    }
    return (tex_written_t){NULL, text_finish(&aliases, arena), text_finish(&math, arena)};
}

bool tex_is_declaration(const char *source) {
    return tex_is_among(source, "\\DeclareMathAlphabet \\DeclareMathSymbol \\DeclareMathAccent "
                                "\\DeclareSymbolFont \\definecolor");
}

static bool is_plain_character(const char *token) {
    return !token[1] && (isalnum((unsigned char)*token) || strchr("{}\"',.- ", *token));
}

const char *tex_vocabulary_write_declaration(const char *source, arena_t *arena) {
    static const char CLASSES[] = "\\mathord \\mathop \\mathbin \\mathrel \\mathopen \\mathclose "
                                  "\\mathpunct \\mathalpha";
    names_t tokens = tex_split(source, false, arena);
    bool is_plain = tex_is_declaration(source);
    /* Such a declaration names its command within the next three tokens: a blank, {, and \NAME. */
    bool names_command = strncmp(source, "\\DeclareMath", strlen("\\DeclareMath")) == 0;
    text_t tex = {0};
    FOR_EACH (token, tokens) {
        if (token_index == 0 || tex_is_among(token, CLASSES)) {
            text_printf(&tex, "%s ", token);
        } else if (names_command && token_index <= 3 && tex_is_word(token)) {
            text_printf(&tex, "%s%s ", token, DECLARED_SUFFIX);
            names_command = false;
        } else {
            if (!is_plain_character(token))
                is_plain = false;
            text_add(&tex, token);
        }
    }
    const char *written = text_finish(&tex, arena);
    return is_plain ? written : NULL;
}

#include "paper/paper_text.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/limits.h"
#include "base/map.h"
#include "paper/tex_tokens.h"

static const char TEX_CONDITIONALS[] =
    "\\if \\ifcase \\ifcat \\ifcsname \\ifdefined \\ifdim \\ifeof \\ifhbox \\ifhmode \\ifinner "
    "\\ifmmode \\ifnum \\ifodd \\ifpdf \\ifvbox \\ifvmode \\ifvoid \\ifx";

/* The states of a conditional, which are compared by address. Both branches of an unknown one are
 * kept. The first two are also the endings of the commands that set a switch, as in \drafttrue. */
static const char HOLDS[] = "true", FAILS[] = "false", UNKNOWN[] = "unknown";

typedef struct {
    paper_text_t *joined;
    text_t text;
    bool line_is_blank, in_preamble, ended;
    const char *folder; /* with its final slash, or empty */
    map_t *switches;    /* from \iftrue, \iffalse and each of \newif to its state */
    int file_count;
    size_t bytes_read;
    fault_t *fault;
    arena_t *arena;
} joiner_t;

/* One file that is being read. */
typedef struct {
    const char *at;
    location_t where;
    int braces;           /* how many are open */
    names_t conditionals; /* the states of those that are open */
} tex_file_t;

static bool join_file(joiner_t *joiner, const char *source, const char *path);

static void note_origin(joiner_t *joiner, const tex_file_t *file) {
    LIST_ADD(joiner->joined->origins, ((origin_t){joiner->text.length, file->where}),
             joiner->arena);
}

/* Copies the file up to `end` into the text, but for the ends of blank lines. */
static void keep(joiner_t *joiner, tex_file_t *file, const char *end) {
    for (; file->at < end; file->at++) {
        char byte = *file->at;
        if (byte == '\n')
            file->where.line++;
        if (byte == '\n' && joiner->line_is_blank)
            continue;
        if (joiner->line_is_blank && byte != ' ' && byte != '\t') {
            joiner->line_is_blank = false;
            note_origin(joiner, file);
        }
        if (byte == '\n')
            joiner->line_is_blank = true;
        text_add_bytes(&joiner->text, &byte, 1);
    }
}

/* Skips the file up to `end`. A blank takes its place, to keep a command apart from the letters
 * that follow. */
static void drop(joiner_t *joiner, tex_file_t *file, const char *end) {
    for (; file->at < end; file->at++)
        if (*file->at == '\n')
            file->where.line++;
    text_add(&joiner->text, " ");
    note_origin(joiner, file);
}

/* The state of the conditional that starts here, or NULL if none does. */
static const char *conditional_at(const joiner_t *joiner, const char *at) {
    if (strncmp(at, "\\if", 3) != 0)
        return NULL;
    if (tex_is_among(at, TEX_CONDITIONALS) || at[3] == '@')
        return UNKNOWN;
    return map_get(joiner->switches, tex_copy(at, tex_after_token(at), joiner->arena));
}

static const char *after_token_or_comment(const char *at) {
    return *at == '%' ? at + strcspn(at, "\n") : tex_after_token(at);
}

/* Drops the text up to the matching \else or \fi, inclusive. */
static bool drop_branch(joiner_t *joiner, tex_file_t *file) {
    int depth = 0;
    for (const char *at = tex_after_token(file->at); *at; at = after_token_or_comment(at)) {
        if (depth == 0 && (tex_is(at, "\\else") || tex_is(at, "\\fi"))) {
            if (tex_is(at, "\\else"))
                names_add(&file->conditionals, HOLDS, joiner->arena);
            drop(joiner, file, tex_after_token(at));
            return true;
        }
        if (conditional_at(joiner, at))
            depth++;
        else if (tex_is(at, "\\fi"))
            depth--;
    }
    return fault_set(joiner->fault, file->where, "this conditional has no \\fi");
}

/* An \if, \else or \fi stays in the text only if its conditional is unknown. */
static void take_conditional_token(joiner_t *joiner, tex_file_t *file, const char *state) {
    const char *end = tex_after_token(file->at);
    if (state == UNKNOWN)
        keep(joiner, file, end);
    else
        drop(joiner, file, end);
}

static bool take_if(joiner_t *joiner, tex_file_t *file, const char *state) {
    if (state == FAILS)
        return drop_branch(joiner, file);
    names_add(&file->conditionals, state, joiner->arena);
    take_conditional_token(joiner, file, state);
    return true;
}

static bool take_else_or_fi(joiner_t *joiner, tex_file_t *file) {
    names_t *open = &file->conditionals;
    const char *state = open->count > 0 ? open->items[open->count - 1] : UNKNOWN;
    if (state == HOLDS && tex_is(file->at, "\\else")) {
        open->count--;
        return drop_branch(joiner, file);
    }
    if (open->count > 0 && tex_is(file->at, "\\fi"))
        open->count--;
    take_conditional_token(joiner, file, state);
    return true;
}

/* \newif\ifdraft and \let\ifdraft\iftrue name conditionals, but open none. */
static void take_switch_declaration(joiner_t *joiner, tex_file_t *file) {
    const char *name = tex_after_blanks(tex_after_token(file->at));
    const char *end = tex_after_token(name);
    bool is_new = tex_is(file->at, "\\newif");
    if (strncmp(name, "\\if", 3) == 0)
        map_put(joiner->switches, tex_copy(name, end, joiner->arena), is_new ? FAILS : UNKNOWN);
    const char *value = end + strspn(end, " =");
    if (!is_new && conditional_at(joiner, value))
        end = tex_after_token(value);
    keep(joiner, file, end);
}

/* Notes a command such as \drafttrue, if it sets a switch to this state. In a group or in an
 * unknown branch it may never take effect, and so makes the switch unknown. */
static void note_setting(joiner_t *joiner, const tex_file_t *file, const char *state) {
    int length = (int)(tex_after_token(file->at) - file->at) - 1 - (int)strlen(state);
    if (length <= 0 || strncmp(file->at + 1 + length, state, strlen(state)) != 0)
        return;
    const char *name = arena_printf(joiner->arena, "\\if%.*s", length, file->at + 1);
    bool sure = file->braces == 0 && !names_contain(&file->conditionals, UNKNOWN);
    if (map_get(joiner->switches, name))
        map_put(joiner->switches, name, sure ? state : UNKNOWN);
}

static const char *find_file(const joiner_t *joiner, const char *name, const char *suffix) {
    struct stat status;
    const char *path =
        arena_printf(joiner->arena, "%s%s%s", *name == '/' ? "" : joiner->folder, name, suffix);
    return stat(path, &status) == 0 && S_ISREG(status.st_mode) ? path : NULL;
}

/* Without this test, a paper could have any file of its reviewer printed in the report. */
static bool is_in_folder(const joiner_t *joiner, const char *path) {
    char *folder = realpath(*joiner->folder ? joiner->folder : ".", NULL);
    char *file = realpath(path, NULL);
    size_t length = folder ? strlen(folder) : 0;
    bool inside = folder && file && strncmp(file, folder, length) == 0 &&
                  (length == 1 || file[length] == '/');
    free(folder);
    free(file);
    return inside;
}

static bool follow_file(joiner_t *joiner, const tex_file_t *file, const char *path) {
    if (!is_in_folder(joiner, path))
        return fault_set(joiner->fault, file->where,
                         "%s is outside the paper's folder; copy it there", path);
    joiner->file_count++;
    if (joiner->file_count > LIMIT_PAPER_FILES || joiner->bytes_read > LIMIT_PAPER_BYTES)
        return fault_set(joiner->fault, file->where,
                         "the paper reads more than %d files or %d bytes; does %s read itself?",
                         LIMIT_PAPER_FILES, LIMIT_PAPER_BYTES, path);
    const char *source = file_read_typed(path, LIMIT_PAPER_BYTES, joiner->fault, joiner->arena);
    if (!source || !join_file(joiner, source, path))
        return false;
    text_add(&joiner->text, " ");
    note_origin(joiner, file);
    return true;
}

static bool take_input(joiner_t *joiner, tex_file_t *file) {
    const char *end = tex_after_token(file->at);
    const char *name = tex_take_name(&end, joiner->arena);
    if (!name) {
        const char *start = end + strspn(end, " \t");
        end = start + strcspn(start, " \t\n%{}\\");
        name = tex_copy(start, end, joiner->arena);
    }
    if (!*name || strchr(name, '#')) { /* It is in the definition of a macro. */
        keep(joiner, file, end);
        return true;
    }
    drop(joiner, file, end);
    const char *path = find_file(joiner, name, ".tex");
    if (!path)
        path = find_file(joiner, name, "");
    if (path)
        return follow_file(joiner, file, path);
    if (!joiner->in_preamble)
        return fault_set(joiner->fault, file->where, "cannot find '%s', which is read here", name);
    names_add(&joiner->joined->absent, name, joiner->arena); /* It may be one of TeX's own. */
    return true;
}

/* A package in the paper's folder may hold its macros. */
static bool follow_packages(joiner_t *joiner, tex_file_t *file) {
    const char *end = tex_after_token(file->at);
    names_t names = tex_take_names(&end, joiner->arena);
    keep(joiner, file, end);
    FOR_EACH (name, names) {
        const char *path = find_file(joiner, name, ".sty");
        if (path && !follow_file(joiner, file, path))
            return false;
    }
    return true;
}

static bool take_environment(joiner_t *joiner, tex_file_t *file) {
    static const char VERBATIM[] =
        "verbatim verbatim* Verbatim comment lstlisting minted filecontents filecontents*";
    const char *end = tex_after_token(file->at);
    const bool in_definition = file->braces > 0 && joiner->in_preamble;
    const char *name = in_definition ? NULL : tex_take_name(&end, joiner->arena);
    bool begins = tex_is(file->at, "\\begin");
    if (same_text(name, "document")) {
        joiner->in_preamble = false;
        joiner->ended = !begins && file->conditionals.count == 0;
    }
    if (!begins || !name || !word_among(name, VERBATIM)) {
        keep(joiner, file, end);
        return true;
    }
    const char *closing = arena_printf(joiner->arena, "\\end{%s}", name);
    end = strstr(end, closing);
    if (!end)
        return fault_set(joiner->fault, file->where, "\\begin{%s} has no %s", name, closing);
    drop(joiner, file, end + strlen(closing));
    return true;
}

/* After \verb|...| or \url{...}, in which % is no comment. */
static const char *after_literal(const char *command) {
    const char *opening = tex_after_token(command);
    if (*opening == '*')
        opening++;
    bool is_verb = tex_is(command, "\\verb");
    if (!*opening || (!is_verb && *opening != '{'))
        return opening;
    char ends[] = "}\n";
    if (is_verb)
        ends[0] = *opening;
    const char *closing = opening + 1 + strcspn(opening + 1, ends);
    return *closing ? closing + 1 : closing;
}

static bool join_command(joiner_t *joiner, tex_file_t *file) {
    const char *at = file->at;
    const char *state = conditional_at(joiner, at);
    if (state)
        return take_if(joiner, file, state);
    if (tex_is_among(at, "\\else \\fi"))
        return take_else_or_fi(joiner, file);
    if (tex_is_among(at, "\\input \\include"))
        return take_input(joiner, file);
    if (tex_is(at, "\\usepackage"))
        return follow_packages(joiner, file);
    if (tex_is_among(at, "\\begin \\end"))
        return take_environment(joiner, file);
    if (tex_is_among(at, "\\newif \\let")) {
        take_switch_declaration(joiner, file);
    } else if (tex_is_among(at, "\\verb \\url \\href")) {
        drop(joiner, file, after_literal(at));
    } else if (tex_is(at, "\\endinput") && file->braces == 0 && file->conditionals.count == 0) {
        drop(joiner, file, at + strlen(at));
    } else {
        if (tex_is(at, "\\documentclass"))
            joiner->in_preamble = true;
        note_setting(joiner, file, HOLDS);
        note_setting(joiner, file, FAILS);
        keep(joiner, file, tex_after_token(at));
    }
    return true;
}

static bool join_file(joiner_t *joiner, const char *source, const char *path) {
    tex_file_t file = {source, .where = {path, 1, 0}};
    joiner->bytes_read += strlen(source);
    names_add(&joiner->joined->sources, source, joiner->arena);
    note_origin(joiner, &file);
    while (*file.at && !joiner->ended) {
        char byte = *file.at;
        if (byte == '\\') {
            if (!join_command(joiner, &file))
                return false;
            continue;
        }
        keep(joiner, &file, file.at + 1);
        if (byte == '{') {
            file.braces++;
        } else if (byte == '}' && file.braces > 0) {
            file.braces--;
        } else if (byte == '%') {
            file.at += strcspn(file.at, "\n");
            if (!*file.at) /* The comment must not go on in the next file. */
                text_add(&joiner->text, "\n");
        }
    }
    return true;
}

bool paper_text_join(paper_text_t *joined, const char *source, const char *path, fault_t *fault,
                     arena_t *arena) {
    const char *slash = strrchr(path, '/');
    joiner_t joiner = {joined, .folder = tex_copy(path, slash ? slash + 1 : path, arena),
                       .switches = map_new(arena), .fault = fault, .arena = arena};
    *joined = (paper_text_t){0};
    map_put(joiner.switches, "\\iftrue", HOLDS);
    map_put(joiner.switches, "\\iffalse", FAILS);
    bool whole = join_file(&joiner, source, path);
    joined->text = text_finish(&joiner.text, arena);
    return whole;
}

location_t paper_text_locate(const paper_text_t *joined, const char *place) {
    int low = 0;
    for (int high = joined->origins.count; high - low > 1;) {
        int middle = low + (high - low) / 2;
        if (joined->origins.items[middle].offset <= (size_t)(place - joined->text))
            low = middle;
        else
            high = middle;
    }
    return joined->origins.items[low].where;
}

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

/* What a conditional is known to be. Both branches of an unknown one are kept. */
static const char HOLDS[] = "true", FAILS[] = "false", UNKNOWN[] = "unknown";

typedef struct {
    paper_text_t *joined;
    text_t text;
    bool line_is_blank, in_preamble, ended;
    const char *folder; /* with its final slash, or empty */
    map_t *switches;    /* from \iftrue, \iffalse and each of \newif to what it is */
    int file_count;
    size_t bytes_read;
    fault_t *fault;
    arena_t *arena;
} joiner_t;

typedef struct {
    const char *at;
    location_t where;
    int braces;
    names_t conditionals; /* those that are open */
} file_t;

static bool join_file(joiner_t *joiner, const char *source, const char *path);

static void note_origin(joiner_t *joiner, const file_t *file) {
    LIST_ADD(joiner->joined->origins, ((origin_t){joiner->text.length, file->where}),
             joiner->arena);
}

static void keep(joiner_t *joiner, file_t *file, const char *end) {
    for (; file->at < end; file->at++) {
        char byte = *file->at;
        file->where.line += byte == '\n';
        if (byte == '\n' && joiner->line_is_blank)
            continue;
        if (joiner->line_is_blank && byte != ' ' && byte != '\t') {
            joiner->line_is_blank = false;
            note_origin(joiner, file);
        }
        joiner->line_is_blank |= byte == '\n';
        text_add_bytes(&joiner->text, &byte, 1);
    }
}

/* The blank keeps a command apart from the letters that follow. */
static void drop(joiner_t *joiner, file_t *file, const char *end) {
    for (; file->at < end; file->at++)
        file->where.line += *file->at == '\n';
    text_add(&joiner->text, " ");
    note_origin(joiner, file);
}

static const char *conditional_at(const joiner_t *joiner, const char *at) {
    if (strncmp(at, "\\if", 3) != 0)
        return NULL;
    if (tex_is_among(at, TEX_CONDITIONALS) || at[3] == '@')
        return UNKNOWN;
    return map_get(joiner->switches, tex_copy(at, tex_after_token(at), joiner->arena));
}

/* Drops the text up to the matching \else or \fi, inclusive. */
static bool drop_branch(joiner_t *joiner, file_t *file) {
    int depth = 0;
    for (const char *at = tex_after_token(file->at); *at;
         at = *at == '%' ? at + strcspn(at, "\n") : tex_after_token(at)) {
        if (depth == 0 && (tex_is(at, "\\else") || tex_is(at, "\\fi"))) {
            if (tex_is(at, "\\else"))
                names_add(&file->conditionals, HOLDS, joiner->arena);
            drop(joiner, file, tex_after_token(at));
            return true;
        }
        depth += (conditional_at(joiner, at) != NULL) - tex_is(at, "\\fi");
    }
    return fault_set(joiner->fault, file->where, "this conditional has no \\fi");
}

static bool take_conditional(joiner_t *joiner, file_t *file) {
    const char *state = conditional_at(joiner, file->at);
    names_t *open = &file->conditionals;
    bool skips = state == FAILS;
    if (!state) {
        state = open->count ? open->items[open->count - 1] : UNKNOWN;
        skips = state == HOLDS && tex_is(file->at, "\\else");
        open->count -= open->count > 0 && (skips || tex_is(file->at, "\\fi"));
    } else if (!skips) {
        names_add(open, state, joiner->arena);
    }
    if (skips)
        return drop_branch(joiner, file);
    const char *end = tex_after_token(file->at);
    if (state == UNKNOWN)
        keep(joiner, file, end);
    else
        drop(joiner, file, end);
    return true;
}

/* \newif\ifdraft and \let\ifdraft\iftrue name conditionals, but open none. */
static void take_declaration(joiner_t *joiner, file_t *file) {
    const char *name = tex_after_blanks(tex_after_token(file->at));
    const char *end = tex_after_token(name);
    bool is_new = tex_is(file->at, "\\newif");
    if (strncmp(name, "\\if", 3) == 0)
        map_put(joiner->switches, tex_copy(name, end, joiner->arena), is_new ? FAILS : UNKNOWN);
    const char *value = end + strspn(end, " =");
    keep(joiner, file, !is_new && conditional_at(joiner, value) ? tex_after_token(value) : end);
}

/* \drafttrue in a group or in an unknown branch may never take effect. */
static void note_setting(joiner_t *joiner, const file_t *file, const char *state) {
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

/* Or a paper could have any file of its reviewer printed in the report. */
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

static bool follow(joiner_t *joiner, const file_t *file, const char *path) {
    if (!is_in_folder(joiner, path))
        return fault_set(joiner->fault, file->where,
                         "%s is outside the paper's folder; copy it there", path);
    if (++joiner->file_count > LIMIT_PAPER_FILES || joiner->bytes_read > LIMIT_PAPER_BYTES)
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

static bool take_input(joiner_t *joiner, file_t *file) {
    const char *end = tex_after_token(file->at);
    const char *name = tex_take_name(&end, joiner->arena);
    if (!name) {
        const char *start = end + strspn(end, " \t");
        end = start + strcspn(start, " \t\n%{}\\");
        name = tex_copy(start, end, joiner->arena);
    }
    if (!*name || strchr(name, '#')) { /* in the definition of a macro */
        keep(joiner, file, end);
        return true;
    }
    drop(joiner, file, end);
    const char *path = find_file(joiner, name, ".tex");
    path = path ? path : find_file(joiner, name, "");
    if (path)
        return follow(joiner, file, path);
    if (!joiner->in_preamble)
        return fault_set(joiner->fault, file->where, "cannot find '%s', which is read here", name);
    names_add(&joiner->joined->absent, name, joiner->arena); /* it may be one of TeX's own */
    return true;
}

/* A package in the paper's folder may hold its macros. */
static bool take_packages(joiner_t *joiner, file_t *file) {
    const char *end = tex_after_token(file->at);
    names_t names = tex_take_names(&end, joiner->arena);
    keep(joiner, file, end);
    FOR_EACH (name, names) {
        const char *path = find_file(joiner, name, ".sty");
        if (path && !follow(joiner, file, path))
            return false;
    }
    return true;
}

static bool take_environment(joiner_t *joiner, file_t *file) {
    static const char *VERBATIM[] = {"verbatim",   "verbatim*", "Verbatim",     "comment",
                                     "lstlisting", "minted",    "filecontents", "filecontents*"};
    const char *end = tex_after_token(file->at);
    const char *name =
        file->braces > 0 && joiner->in_preamble ? NULL : tex_take_name(&end, joiner->arena);
    bool begins = tex_is(file->at, "\\begin");
    if (same_text(name, "document")) {
        joiner->in_preamble = false;
        joiner->ended = !begins && file->conditionals.count == 0;
    }
    if (!begins || !name ||
        !names_contain(&(names_t){VERBATIM, sizeof VERBATIM / sizeof *VERBATIM}, name)) {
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
    opening += *opening == '*';
    bool is_verb = tex_is(command, "\\verb");
    if (!*opening || (!is_verb && *opening != '{'))
        return opening;
    const char *closing =
        opening + 1 + strcspn(opening + 1, is_verb ? (char[]){*opening, '\n', '\0'} : "}\n");
    return closing + (*closing != '\0');
}

static bool take_command(joiner_t *joiner, file_t *file) {
    const char *at = file->at;
    if (conditional_at(joiner, at) || tex_is_among(at, "\\else \\fi"))
        return take_conditional(joiner, file);
    if (tex_is_among(at, "\\input \\include"))
        return take_input(joiner, file);
    if (tex_is(at, "\\usepackage"))
        return take_packages(joiner, file);
    if (tex_is_among(at, "\\begin \\end"))
        return take_environment(joiner, file);
    if (tex_is_among(at, "\\newif \\let")) {
        take_declaration(joiner, file);
    } else if (tex_is_among(at, "\\verb \\url \\href")) {
        drop(joiner, file, after_literal(at));
    } else if (tex_is(at, "\\endinput") && file->braces == 0 && file->conditionals.count == 0) {
        drop(joiner, file, at + strlen(at));
    } else {
        joiner->in_preamble |= tex_is(at, "\\documentclass");
        note_setting(joiner, file, HOLDS);
        note_setting(joiner, file, FAILS);
        keep(joiner, file, tex_after_token(at));
    }
    return true;
}

static bool join_file(joiner_t *joiner, const char *source, const char *path) {
    file_t file = {source, .where = {path, 1, 0}};
    joiner->bytes_read += strlen(source);
    note_origin(joiner, &file);
    while (*file.at && !joiner->ended) {
        char byte = *file.at;
        if (byte == '\\') {
            if (!take_command(joiner, &file))
                return false;
            continue;
        }
        keep(joiner, &file, file.at + 1);
        file.braces += (byte == '{') - (byte == '}' && file.braces > 0);
        if (byte == '%') {
            file.at += strcspn(file.at, "\n");
            if (!*file.at) /* or the comment would go on in the next file */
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

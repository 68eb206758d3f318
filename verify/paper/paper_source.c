#include "paper/paper_source.h"

#include <string.h>

#include "base/file.h"
#include "base/hash.h"
#include "base/limits.h"
#include "base/map.h"
#include "paper/paper_text.h"
#include "paper/tex_tokens.h"

/* A kind of display, and how its rows are set at their natural width. */
typedef struct {
    const char *names;             /* of its environments, with blanks between them */
    const char *opening, *closing; /* what we put around its rows */
    int arguments;                 /* those that follow \begin{NAME}, and are skipped */
    bool numbers_rows;             /* each row may have a label of its own */
} display_form_t;

static const display_form_t FORMS[] = {
    {"equation displaymath dmath \\[", "", "", 0, false},
    {"multline", "\\begin{gathered}\\relax ", "\\end{gathered}", 0, false},
    {"gather", "\\begin{gathered}\\relax ", "\\end{gathered}", 0, true},
    {"align flalign", "\\begin{aligned}\\relax ", "\\end{aligned}", 0, true},
    {"alignat xalignat", "\\begin{alignedat}{20}", "\\end{alignedat}", 1, true},
    {"eqnarray", "\\begin{eqnarray}", "\\end{eqnarray}", 0, true},
    {"IEEEeqnarray", "\\begin{eqnarray}", "\\end{eqnarray}", 1, true},
    {"numcases subnumcases", "\\begin{numcases}", "\\end{numcases}", 0, false},
    {"empheq", "\\begin{empheq}", "\\end{empheq}", 0, false},
};

/* A class may define these, so that the paper has no \newtheorem for them. */
static const char THEOREMS[] = "theorem lemma proposition corollary definition remark example "
                               "conjecture assumption claim thm lem prop cor defn rem";

/* The commands that define something, by their number of arguments. */
static const char *const DEFINERS[] = {
    [2] = ("\\newcommand \\renewcommand \\providecommand \\DeclareRobustCommand "
           "\\DeclareMathOperator \\let \\def \\gdef \\edef \\xdef"),
    [3] = ("\\NewDocumentCommand \\RenewDocumentCommand \\DeclareDocumentCommand "
           "\\ProvideDocumentCommand \\DeclarePairedDelimiter \\newenvironment "
           "\\renewenvironment \\definecolor"),
    [4] = "\\DeclarePairedDelimiterX \\DeclareMathSymbol \\DeclareMathAccent",
    [5] = "\\DeclareMathAlphabet \\DeclareSymbolFont",
    [6] = "\\DeclarePairedDelimiterXPP",
};

/* An environment of the body, or a group, whose name is "{". */
typedef struct {
    const char *name;
    int first_label;        /* the index of the first that is inside */
    names_t sources, maths; /* of the displays inside, as far as those have been read */
    bool has_unlabelled;    /* one of those displays has no label */
} environment_t;

typedef struct {
    paper_source_t *paper;
    paper_text_t joined;
    const char *at;
    bool in_preamble;
    LIST(environment_t) scopes; /* the first is the whole paper */
    map_t *theorems;
    map_t *shorthands; /* from a macro such as \be to its \begin{...} or \end{...} */
    fault_t *fault;
    arena_t *arena;
} paper_reader_t;

typedef struct {
    const char *start, *end;
    bool labelled;
} display_row_t;

typedef LIST(display_row_t) display_rows_t;

/* A starred environment counts as the plain one. */
static bool environment_among(const char *name, const char *names, arena_t *arena) {
    return word_among(tex_copy(name, name + strcspn(name, "*"), arena), names);
}

static environment_t *innermost(const paper_reader_t *reader) {
    return &reader->scopes.items[reader->scopes.count - 1];
}

/* Takes \begin{NAME} or \end{NAME}, whichever `edge` is, or a shorthand for it. Returns NAME, or
 * NULL if no such thing is there. */
static const char *take_edge(const paper_reader_t *reader, const char **at, const char *edge) {
    if (**at != '\\')
        return NULL;
    const char *end = tex_after_token(*at);
    const char *meaning = map_get(reader->shorthands, tex_copy(*at, end, reader->arena));
    if (!tex_is(meaning ? meaning : *at, edge))
        return NULL;
    const char *argument = meaning ? tex_after_token(meaning) : end;
    const char *name = tex_take_name(&argument, reader->arena);
    if (name)
        *at = meaning ? end : argument;
    return name;
}

/* Records the label of this \label command, and returns the place after it. */
static const char *take_label(paper_reader_t *reader, const char *command, label_kind_t kind) {
    const char *end = tex_after_options(tex_after_token(command));
    paper_label_t label = {tex_take_name(&end, reader->arena), kind,
                           .where = paper_text_locate(&reader->joined, command)};
    if (label.name)
        LIST_ADD(reader->paper->labels, label, reader->arena);
    return end;
}

/* Gives the display to the labels of that kind, from `first` on, that have none. */
static void assign_display(paper_reader_t *reader, int first, label_kind_t kind, const char *source,
                           const char *math) {
    tex_formula_t formula = tex_macros_expand(reader->paper->macros, math);
    for (int i = first; i < reader->paper->labels.count; i++) {
        paper_label_t *label = &reader->paper->labels.items[i];
        if (label->kind == kind && !label->source) {
            label->source = source;
            label->formula = formula;
        }
    }
}

/* Takes the end of the display, if it is there. The name of the display \[ ... \] is "\[". */
static bool take_closing(const paper_reader_t *reader, const char **at, const char *name) {
    const char *end = *at;
    const char *closed = "\\[";
    if (tex_is(end, "\\]"))
        end = tex_after_token(end);
    else
        closed = take_edge(reader, &end, "\\end");
    if (!same_text(closed, name))
        return false;
    *at = end;
    return true;
}

/* Takes the rows and the end of the display. There are none if it does not end. */
static display_rows_t take_rows(paper_reader_t *reader, const char *name,
                                const display_form_t *form) {
    display_rows_t rows = {0};
    display_row_t row = {.start = reader->at};
    for (int depth = 0; *reader->at;) {
        const char *at = reader->at;
        row.end = at;
        if (take_closing(reader, &reader->at, name)) {
            LIST_ADD(rows, row, reader->arena);
            return rows;
        }
        reader->at = tex_after_token(at);
        if (tex_is(at, "\\label"))
            row.labelled = true;
        else if (tex_is_among(at, "{ \\begin"))
            depth++;
        else if (tex_is_among(at, "} \\end"))
            depth--;
        if (depth == 0 && form->numbers_rows && tex_is(at, "\\\\")) {
            LIST_ADD(rows, row, reader->arena);
            /* A star and [length] belong to the row's end, but after a blank to the formula. */
            if (*reader->at == '*')
                reader->at++;
            if (*reader->at == '[')
                reader->at = tex_after_token(reader->at + strcspn(reader->at, "]"));
            row = (display_row_t){.start = reader->at};
        }
    }
    return (display_rows_t){0};
}

/* Whether it has no label, and goes on with the formula of the row above. */
static bool is_continuation(display_row_t row) {
    const char *at = tex_after_blanks(row.start);
    while (tex_is_among(at, "& { } \\quad \\qquad \\, \\; \\nonumber \\notag"))
        at = tex_after_blanks(tex_after_token(at));
    return !row.labelled && tex_is_among(at, "= + - < > \\le \\leq \\ge \\geq \\times \\cdot "
                                             "\\pm \\approx \\equiv");
}

static const char *as_math(const char *source, const display_form_t *form, arena_t *arena) {
    return arena_printf(arena, "%s%s %s", form->opening, source, form->closing);
}

/* Records the labels from `start` up to `end`, and gives them that part of the display. */
static void label_part(paper_reader_t *reader, const char *start, const char *end,
                       const display_form_t *form) {
    const int first_label = reader->paper->labels.count;
    for (const char *at = start; at < end;) {
        if (tex_is(at, "\\label"))
            at = take_label(reader, at, LABEL_DISPLAY);
        else
            at = tex_after_token(at);
    }
    const char *source = tex_copy(start, end, reader->arena);
    assign_display(reader, first_label, LABEL_DISPLAY, source,
                   as_math(source, form, reader->arena));
}

/* Each row goes to one label: to the one above if it continues that, or else to the next. The rows
 * after the last label go to that. */
static void share_rows(paper_reader_t *reader, const display_rows_t *rows,
                       const display_form_t *form) {
    int last_labelled = rows->count - 1;
    while (last_labelled >= 0 && !rows->items[last_labelled].labelled)
        last_labelled--;
    int first = 0;
    while (first <= last_labelled) {
        int last = first;
        while (!rows->items[last].labelled)
            last++;
        if (last == last_labelled)
            last = rows->count - 1;
        while (last < last_labelled && is_continuation(rows->items[last + 1]))
            last++;
        label_part(reader, rows->items[first].start, rows->items[last].end, form);
        first = last + 1;
    }
}

static void add_unlabelled(paper_reader_t *reader, location_t where, const char *source,
                           const display_form_t *form) {
    paper_source_t *paper = reader->paper;
    if (paper->unlabelled.count == LIMIT_PAPER_LABELS)
        return;
    const char *math = as_math(source, form, reader->arena);
    const paper_label_t display = {NULL, LABEL_DISPLAY, where, source,
                                   tex_macros_expand_aside(paper->macros, math)};
    LIST_ADD(paper->unlabelled, display, reader->arena);
}

static bool take_display(paper_reader_t *reader, const char *name, const display_form_t *form) {
    location_t where = paper_text_locate(&reader->joined, reader->at - 1);
    const char *after_argument = tex_after_argument(tex_after_options(reader->at));
    if (form->arguments > 0 && after_argument)
        reader->at = after_argument;
    display_rows_t rows = take_rows(reader, name, form);
    if (rows.count == 0)
        return fault_set(reader->fault, where, "this display (%s) does not end", name);
    if (rows.count + reader->paper->labels.count > LIMIT_PAPER_LABELS)
        return fault_set(reader->fault, where, "more than %d labels and rows", LIMIT_PAPER_LABELS);
    const int labels_before = reader->paper->labels.count;
    share_rows(reader, &rows, form);
    const char *whole = tex_copy(rows.items->start, rows.items[rows.count - 1].end, reader->arena);
    if (reader->paper->labels.count == labels_before) {
        innermost(reader)->has_unlabelled = true;
        add_unlabelled(reader, where, whole, form);
    }
    names_add(&innermost(reader)->sources, whole, reader->arena);
    names_add(&innermost(reader)->maths, as_math(whole, form, reader->arena), reader->arena);
    return true;
}

/* Opens a group or an environment. A display is instead taken whole. */
static bool open_scope(paper_reader_t *reader, const char *name) {
    for (size_t i = 0; i < sizeof FORMS / sizeof *FORMS; i++)
        if (*name != '{' && environment_among(name, FORMS[i].names, reader->arena))
            return take_display(reader, name, &FORMS[i]);
    if (reader->scopes.count > LIMIT_PAPER_NESTING)
        return fault_set(reader->fault, paper_text_locate(&reader->joined, reader->at - 1),
                         "more than %d groups and environments are open", LIMIT_PAPER_NESTING);
    environment_t scope = {name, .first_label = reader->paper->labels.count};
    LIST_ADD(reader->scopes, scope, reader->arena);
    tex_macros_open_group(reader->paper->macros);
    return true;
}

static const char *stacked(const names_t *rows, arena_t *arena) {
    text_t text = {0};
    FOR_EACH (row, *rows)
        text_printf(&text, "%s%s", row_index ? "\\\\\n" : "", row);
    return text_finish(&text, arena);
}

static bool is_theorem_like(const paper_reader_t *reader, const environment_t *scope) {
    return map_get(reader->theorems, scope->name) ||
           environment_among(scope->name, THEOREMS, reader->arena);
}

static void assign_all_displays(paper_reader_t *reader, const environment_t *scope,
                                label_kind_t kind) {
    arena_t *arena = reader->arena;
    assign_display(reader, scope->first_label, kind, stacked(&scope->sources, arena),
                   arena_printf(arena, "\\begin{gathered}\\relax %s\\end{gathered}",
                                stacked(&scope->maths, arena)));
}

/* The displays of a list or a group are also those of the theorem around it. */
static void pass_displays_out(const environment_t *scope, environment_t *outer, arena_t *arena) {
    FOR_EACH (source, scope->sources) {
        names_add(&outer->sources, source, arena);
        names_add(&outer->maths, scope->maths.items[source_index], arena);
    }
    if (scope->has_unlabelled)
        outer->has_unlabelled = true;
}

/* The label of a subequations stands for all the displays in it. So does that of a theorem, if one
 * of its displays has no label of its own. */
static void leave_scope(paper_reader_t *reader) {
    environment_t *scope = innermost(reader);
    const bool is_theorem = is_theorem_like(reader, scope);
    if (same_text(scope->name, "subequations"))
        assign_all_displays(reader, scope, LABEL_DISPLAY);
    else if (is_theorem && scope->has_unlabelled)
        assign_all_displays(reader, scope, LABEL_THEOREM);
    if (!is_theorem && !same_text(scope->name, "proof"))
        pass_displays_out(scope, scope - 1, reader->arena);
    reader->scopes.count--;
    tex_macros_close_group(reader->paper->macros);
}

/* Macros can hide an opening or a closing, so one that has no partner is no fault. An \end closes
 * all back to its \begin, and a brace closes only an innermost group. */
static void close_scope(paper_reader_t *reader, const char *name) {
    int place = reader->scopes.count - 1;
    while (place > 0 && *name != '{' && !same_text(reader->scopes.items[place].name, name))
        place--;
    if (place > 0 && same_text(reader->scopes.items[place].name, name))
        while (reader->scopes.count > place)
            leave_scope(reader);
}

static label_kind_t kind_in_scope(const paper_reader_t *reader) {
    const environment_t *scope = innermost(reader);
    while (*scope->name == '{')
        scope--;
    if (same_text(scope->name, "subequations"))
        return LABEL_DISPLAY;
    return is_theorem_like(reader, scope) ? LABEL_THEOREM : LABEL_OTHER;
}

/* The first token of an argument, whether that has braces or not. */
static const char *first_token_of(const char *argument) {
    return tex_after_blanks(*argument == '{' ? argument + 1 : argument);
}

/* Notes whether the macro is now a shorthand: whether its body, which stops at `end`, is just one
 * \begin{...} or \end{...}. */
static void note_shorthand(paper_reader_t *reader, const char *name, const char *body,
                           const char *end) {
    const char *meaning = first_token_of(body);
    const char *rest = tex_after_argument(tex_after_token(meaning));
    bool is_edge =
        tex_is_among(meaning, "\\begin \\end") && rest && tex_after_blanks(rest) + 1 == end;
    if (!tex_is_among(name, "\\begin \\end"))
        map_put(reader->shorthands, tex_copy(name, tex_after_token(name), reader->arena),
                is_edge ? meaning : NULL);
}

/* Takes the arguments of a command of DEFINERS, and carries it out. If they are not all there, it
 * takes nothing. */
static void take_definition(paper_reader_t *reader, const char *command, int arguments) {
    const char *name = tex_after_options(reader->at);
    const char *body = name; /* the last argument so far */
    const char *end = tex_after_argument(name);
    /* A \def has its parameters after the name, and a \let may have an equals sign. */
    if (end && tex_is_among(command, "\\def \\gdef \\edef \\xdef"))
        end += strcspn(end, "{}\n");
    else if (end && tex_is(command, "\\let"))
        end += strspn(end, " =");
    for (int i = 1; end && i < arguments; i++) {
        body = tex_is(command, "\\let") ? end : tex_after_options(end);
        end = tex_after_argument(body);
    }
    if (!end)
        return;
    reader->at = end;
    /* Only TeX can tell what such a name is. */
    if (tex_is_among(name, "\\csname \\expandafter"))
        return;
    note_shorthand(reader, first_token_of(name), body, end);
    const char *definition = tex_copy(command, end, reader->arena);
    tex_macros_define(reader->paper->macros, definition);
    if (tex_is_declaration(definition))
        names_add(&reader->paper->declarations, definition, reader->arena);
}

static void take_packages(paper_reader_t *reader) {
    const char *options = tex_copy(reader->at, tex_after_options(reader->at), reader->arena);
    names_t names = tex_take_names(&reader->at, reader->arena);
    FOR_EACH (name, names)
        if (tex_vocabulary_add(reader->paper->vocabulary, name))
            LIST_ADD(reader->paper->packages, ((paper_package_t){name, options}), reader->arena);
}

static void take_declaration(paper_reader_t *reader, const char *command) {
    for (int arguments = 2; arguments < (int)(sizeof DEFINERS / sizeof *DEFINERS); arguments++)
        if (tex_is_among(command, DEFINERS[arguments]))
            take_definition(reader, command, arguments);
    if (tex_is_among(command, "\\usepackage \\RequirePackage"))
        take_packages(reader);
    if (tex_is_among(command, "\\newtheorem \\spnewtheorem \\declaretheorem \\newsiamthm")) {
        names_t names = tex_take_names(&reader->at, reader->arena);
        FOR_EACH (name, names)
            map_mark(reader->theorems, name);
    }
    if (tex_is(command, "\\documentclass"))
        reader->in_preamble = true;
}

/* Takes a token, or all that it starts. In the preamble only declarations count. */
static bool take_next(paper_reader_t *reader) {
    const char *at = reader->at;
    const char *opened = take_edge(reader, &reader->at, "\\begin");
    if (same_text(opened, "document")) {
        reader->in_preamble = false;
        return true;
    }
    const char *closed = opened ? NULL : take_edge(reader, &reader->at, "\\end");
    if (!opened && !closed) {
        reader->at = tex_after_token(at);
        if (*at == '\\')
            take_declaration(reader, at);
    }
    if (reader->in_preamble)
        return true;
    if (opened)
        return open_scope(reader, opened);
    if (tex_is(at, "\\["))
        return open_scope(reader, "\\[");
    if (tex_is_among(at, "{ \\begingroup"))
        return open_scope(reader, "{");
    if (closed)
        close_scope(reader, closed);
    else if (tex_is_among(at, "} \\endgroup"))
        close_scope(reader, "{");
    else if (tex_is(at, "\\label"))
        reader->at = take_label(reader, at, kind_in_scope(reader));
    return true;
}

const paper_source_t *paper_source_parse(const char *source, const char *path, fault_t *fault,
                                         arena_t *arena) {
    paper_source_t *paper = ARENA_NEW(paper_source_t, 1, arena);
    paper_reader_t reader = {paper, .theorems = map_new(arena), .shorthands = map_new(arena),
                             .fault = fault, .arena = arena};
    if (!paper_text_join(&reader.joined, source, path, fault, arena))
        return NULL;
    paper->path = path;
    paper->absent = reader.joined.absent;
    text_t all = {0};
    FOR_EACH (text, reader.joined.sources)
        text_add(&all, text);
    paper->digest = hash_text(&all, arena);
    paper->vocabulary = tex_vocabulary_new(arena);
    paper->macros = tex_macros_new(paper->vocabulary, arena);
    LIST_ADD(reader.scopes, ((environment_t){.name = ""}), arena);
    for (reader.at = reader.joined.text; *reader.at;)
        if (!take_next(&reader))
            return NULL;
    while (reader.scopes.count > 1)
        leave_scope(&reader);
    FOR_EACH (label, paper->labels)
        if (label.source)
            return paper;
    fault_set(fault, (location_t){.file = path},
              "no displayed equation has a \\label; give the paper's main LaTeX file");
    return NULL;
}

const paper_source_t *paper_source_read(const char *path, fault_t *fault, arena_t *arena) {
    const char *source = file_read_typed(path, LIMIT_PAPER_BYTES, fault, arena);
    return source ? paper_source_parse(source, path, fault, arena) : NULL;
}

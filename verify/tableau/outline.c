/* Splits a script into statements, and finds the functions, loops and conditions around each. */
#include "tableau/script.h"

#include <string.h>

static const char FUNCTIONS[] = " def class function module macro ";
static const char CLOSERS[] =
    " end endif endfor endwhile endswitch endfunction end_try_catch end_unwind_protect until ";
static const char INDENTED[] = " def class if elif else for while try except finally with async ";

/* The words that wait for an `end`. With no language, they count only at the start of a statement.
 */
static const char *const OPENERS[] = {
    [LANGUAGE_NONE] = " if for while switch try do function module begin let IF DO ",
    [LANGUAGE_MATLAB] =
        " if for parfor while switch try do function arguments spmd unwind_protect ",
    [LANGUAGE_JULIA] =
        " if for while try do function module baremodule macro begin let quote struct ",
    [LANGUAGE_C] = NULL};

typedef struct {
    int closer; /* '}', '#' for #endif, ':' for the end of the indentation, or else 0 for `end` */
    size_t indentation;
    const char *scope, *block;
} level_t;

typedef struct {
    LIST(level_t) levels;
    statement_t statement;
    const char *stray_end;
    reader_t *reader;
} outline_t;

static level_t innermost(const outline_t *outline) {
    return outline->levels.count ? outline->levels.items[outline->levels.count - 1]
                                 : (level_t){.closer = -1};
}

static const char *line_start(const char *place, const reader_t *reader) {
    return reader->lines[reader_line(reader, place) - 1];
}

static void open_level(outline_t *outline, int closer, bool is_function) {
    statement_t *statement = &outline->statement;
    level_t level = innermost(outline);
    statement->is_head = is_function;
    if (is_function)
        level.scope = statement->scope = statement->start;
    else if (!level.block)
        level.block = statement->block = statement->start;
    level.closer = closer;
    level.indentation = strspn(line_start(statement->start, outline->reader), " \t");
    reader_charge(outline->reader, (slong)level.indentation);
    LIST_ADD(outline->levels, level, outline->reader->arena);
}

static void close_level(outline_t *outline, int closer, const char *place) {
    if (innermost(outline).closer == closer)
        outline->levels.count--;
    else if (!outline->stray_end)
        outline->stray_end = place;
}

/* What a statement has shown so far, outside brackets. */
typedef struct {
    lexeme_t first, last;
    int sign; /* its first = or : */
    bool has_list, has_variable;
} seen_t;

/* Outside code, a line may go on with a term of a polynomial, a row of numbers or YAML's items. */
static bool goes_on(const seen_t *seen, cursor_t at) {
    language_t language = at.language;
    if (language_is_code(language))
        return language == LANGUAGE_C
                   ? seen->first.kind != '#'
                   : language == LANGUAGE_JULIA && lexeme_among(&seen->last, "+-*/^=,&|?:>");
    while (cursor_take(&at, '\n'))
        continue;
    if (seen->sign == ':' && ((at.next.kind == '-' && *at.next.end == ' ') ||
                              (seen->last.kind == ':' && at.next.kind == '[')))
        return true;
    if (!seen->sign || !at.next.kind || (seen->sign == '=' && lexeme_among(&seen->last, "+-*/=")))
        return seen->sign;
    if (seen->has_variable)
        return lexeme_among(&at.next, "+-");
    return !seen->has_list && word_among(seen->first.name, " A b c ") &&
           looks_like_data(at.next.start, at.next.start + strcspn(at.next.start, "\n"));
}

static void observe(seen_t *seen, const lexeme_t *lexeme) {
    if (!seen->sign && lexeme_among(lexeme, "=:") && !lexeme_among(&seen->first, "=-*") &&
        seen->first.kind != LEXEME_OTHER)
        seen->sign = lexeme->kind;
    seen->has_list = seen->has_list || (seen->sign && lexeme->kind == '[');
    seen->has_variable = seen->has_variable || word_among(lexeme->name, " z x ");
    seen->last = *lexeme;
}

/* Moves to the end of the statement. That of a function's head is the end of its parameters. */
static void scan_statement(outline_t *outline, cursor_t *at) {
    language_t language = at->language;
    const char *openers = OPENERS[language];
    seen_t seen = {.first = at->next};
    bool has_braces = language == LANGUAGE_C || !language, is_head = false;
    bool is_indented = language == LANGUAGE_PYTHON && word_among(seen.first.name, INDENTED);
    if (!language && word_among(seen.first.name, INDENTED)) {
        const char *end = seen.first.start + strcspn(seen.first.start, "\n");
        reader_charge(outline->reader, end - seen.first.start);
        while (end[-1] == ' ' || end[-1] == '\t')
            end--;
        is_indented = end[-1] == ':' || word_among(seen.first.name, " def elif except ");
    }
    if (is_indented)
        open_level(outline, ':', is_head = word_among(seen.first.name, FUNCTIONS));
    while (at->next.kind && at->next.kind != ';' &&
           (at->next.kind != '\n' || goes_on(&seen, *at))) {
        lexeme_t next = at->next;
        bool counts = openers && !is_indented && !next.is_command &&
                      !lexeme_among(&seen.last, ".#") &&
                      (language || !seen.last.kind || seen.last.kind == ',');
        if (counts && word_among(next.name, openers))
            open_level(outline, 0, is_head = word_among(next.name, FUNCTIONS) && !seen.last.kind);
        if (counts && word_among(next.name, CLOSERS))
            close_level(outline, 0, next.start);
        bool is_body = has_braces && next.kind == '{' && seen.sign != '=' && seen.last.kind == '(';
        if (is_body && !word_among(seen.first.name, " if else for while switch ") &&
            !outline->statement.scope) {
            open_level(outline, '}', true);
            cursor_advance(at);
            return;
        }
        if (next.kind == '}' && innermost(outline).closer == '}') {
            outline->levels.count--;
            cursor_advance(at);
            return;
        }
        if (next.kind != '\n')
            observe(&seen, &next);
        do
            cursor_skip(at);
        while (next.kind == '\n' && at->next.kind == '\n');
        if ((is_head && next.kind == '(') ||
            (language == LANGUAGE_C && next.kind == '{' && seen.sign != '='))
            break;
    }
    if (language == LANGUAGE_PYTHON && !is_indented && *seen.first.name && seen.last.kind == ':')
        open_level(outline, ':', false);
}

/* Also charges for all the later looks at the statement. */
static bool holds_function(const statement_t *statement, reader_t *reader) {
    enum { WORK_PER_LEXEME = 1000 };
    cursor_t at = cursor_over_script(statement->start, statement->end, reader);
    bool found = false;
    for (int before = 0; at.next.kind; before = at.next.kind, cursor_advance(&at)) {
        reader_charge(reader, WORK_PER_LEXEME + 10 * (at.next.end - at.previous_end));
        found = found || word_among(at.next.name, " lambda ") ||
                (before == '-' && at.next.kind == '>') ||
                (before == ')' && at.next.kind == '=' && at.language == LANGUAGE_JULIA);
    }
    return found;
}

const char *outline_read(statements_t *statements, reader_t *reader) {
    outline_t outline = {.reader = reader};
    cursor_t at = cursor_over_script(reader->text, reader->lines[reader->line_count], reader);
    for (bool starts_line = true; at.next.kind;) {
        const char *start = at.next.start;
        if (lexeme_among(&at.next, ";\n")) {
            starts_line = at.next.kind == '\n';
            cursor_advance(&at);
            continue;
        }
        while (starts_line && innermost(&outline).closer == ':' &&
               strspn(line_start(start, reader), " \t") <= innermost(&outline).indentation)
            outline.levels.count--;
        starts_line = false;
        outline.statement = (statement_t){
            .start = start, .scope = innermost(&outline).scope, .block = innermost(&outline).block};
        lexeme_t directive = *start == '#' ? cursor_peek(&at) : (lexeme_t){0};
        if (strncmp(directive.name, "if", 2) == 0)
            open_level(&outline, '#', false);
        if (word_among(directive.name, " endif "))
            close_level(&outline, '#', start);
        scan_statement(&outline, &at);
        outline.statement.end = at.previous_end;
        outline.statement.defers = holds_function(&outline.statement, reader);
        LIST_ADD(*statements, outline.statement, reader->arena);
    }
    return outline.stray_end;
}

/* Runs the straight line of assignments that leads to the method, and skips all other code. */
#include "tableau/script.h"

#include <string.h>

static cursor_t cursor_at(const statement_t *statement, const reader_t *reader) {
    return cursor_over_script(statement->start, statement->end, reader);
}

/* The function or class in which the method seems to stand. A wrong choice only leads to a refusal,
 * as all others are then other code. */
static const char *find_home(const statements_t *statements, reader_t *reader) {
    FOR_EACH (statement, *statements) {
        cursor_t at = cursor_at(&statement, reader);
        while (at.next.kind == LEXEME_NAME && cursor_peek(&at).kind == LEXEME_NAME)
            cursor_advance(&at);
        const char *name = name_without_owner(at.next.name);
        if (!statement.is_head &&
            (strchr(name, 'A') || strstr(name, "_a") ||
             word_among(name, " a a21 a11 alpha P R ")) &&
            cursor_take(&at, LEXEME_NAME) && lexeme_among(&at.next, "=[(:"))
            return statement.scope;
    }
    return NULL;
}

/* A, b = f(), where f is the home: it only fetches what was read. */
static bool fetches_method(cursor_t at, const char *home) {
    while (cursor_take(&at, LEXEME_NAME) || cursor_take(&at, ',') || cursor_take(&at, '[') ||
           cursor_take(&at, ']'))
        continue;
    if (!home || !cursor_take(&at, '='))
        return false;
    const char *name = at.next.start, *parameters = home + strcspn(home, "(\n");
    ptrdiff_t length = at.next.end - name;
    return cursor_take(&at, LEXEME_NAME) && cursor_take(&at, '(') && cursor_take(&at, ')') &&
           !at.next.kind && parameters - home > length && parameters[-length - 1] == ' ' &&
           strncmp(parameters - length, name, (size_t)length) == 0;
}

/* Whether what follows may never run. An error under a condition only guards against bad use. */
static bool may_stop(const statement_t *statement, const reader_t *reader) {
    cursor_t at = cursor_at(statement, reader);
    if (!statement->block && word_among(at.next.name, " raise error throw ") &&
        cursor_peek(&at).kind != '=')
        return true;
    for (; at.next.kind; cursor_advance(&at))
        if (word_among(name_without_owner(at.next.name), " return goto exit quit "))
            return true;
    return false;
}

/* After its sign. */
static const operand_t *read_further_term(reader_t *reader) {
    return expression_within(reader, reader->cursor.next.start + 1, reader->cursor.limit);
}

/* Numbers, or a further term, that a reader would take for part of the method. */
static bool is_stray(const statement_t *statement, reader_t *reader) {
    reader->cursor = cursor_at(statement, reader);
    return looks_like_data(statement->start, statement->end) ||
           (strchr("+-*/", *statement->start) && reader_try(reader, read_further_term));
}

typedef struct {
    const char *home, *stop;
    const statement_t *stray; /* the first */
    names_t skipped;          /* lines */
} progress_t;

/* Other functions, and all that follows the home, may run at any time. */
static bool runs_any_time(const statement_t *statement, const char *home) {
    return statement->scope != home && (statement->scope || statement->start > home);
}

static void run_in_order(const statement_t *statement, progress_t *progress, reader_t *reader) {
    enum { MAX_LISTED = 12 };
    const char *block = statement->block ? statement->block : progress->stop;
    bool is_elsewhere = runs_any_time(statement, progress->home),
         stops = !is_elsewhere && may_stop(statement, reader);
    if (statement->is_head && !is_elsewhere)
        other_code_skip_head(cursor_at(statement, reader), true, reader);
    else if ((block || stops) && !is_elsewhere)
        other_code_skip(cursor_at(statement, reader),
                        (hazard_t){.block = block, .lasts = statement->defers}, true, reader);
    else if (!is_elsewhere && assignments_run(statement, reader))
        return;
    else if (!is_elsewhere && !progress->stray && is_stray(statement, reader))
        progress->stray = statement;
    progress->stop = stops && !progress->stop ? statement->start : progress->stop;
    names_add_once(&progress->skipped,
                   progress->skipped.count < MAX_LISTED
                       ? arena_printf(reader->arena, "%d", reader_line(reader, statement->start))
                       : "...",
                   reader->arena);
}

static progress_t run(const statements_t *statements, reader_t *reader) {
    progress_t progress = {.home = find_home(statements, reader)};
    FOR_EACH (statement, *statements) {
        cursor_t at = cursor_at(&statement, reader);
        hazard_t hazard = {.block = statement.scope ? statement.scope : progress.home,
                           .lasts = true};
        if (!runs_any_time(&statement, progress.home))
            continue;
        if (statement.is_head)
            other_code_skip_head(at, false, reader);
        else if (!fetches_method(at, progress.home))
            other_code_skip(at, hazard, true, reader);
    }
    for (int i = 0; i < statements->count; i++)
        run_in_order(statements->items + i, &progress, reader);
    return progress;
}

/* Keeps only the numbers that were set once, for a text that defines them after their use. */
static void keep_constants(reader_t *reader) {
    int kept = 0;
    FOR_EACH (binding, reader->bindings)
        if (binding->value && operand_is_constant(binding->value) && binding->times_set == 1 &&
            !word_among(binding->name, " x z ")) {
            binding->times_set = 0;
            reader->bindings.items[kept++] = binding;
        }
    reader->bindings.count = kept;
    reader->hazards.count = 0;
    reader->met_undefined_name = false;
    *reader->variable = 0;
}

bool read_script(reader_t *reader) {
    enum { ROUNDS = 4 };
    statements_t statements = {0};
    const char *stray_end = outline_read(&statements, reader);
    progress_t progress = run(&statements, reader);
    for (int round = 1; round < ROUNDS && reader->met_undefined_name &&
                        !language_is_code(reader->options.language);
         round++) {
        keep_constants(reader);
        progress = run(&statements, reader);
    }
    reader->met_undefined_name = false;
    entries_gather(reader);
    bool found = script_find_tableau(reader) || script_find_quotient(&statements, reader);
    FOR_EACH (binding, reader->bindings) /* lest its rows be read as a table */
        if (!found && binding->value && binding->value->depth == 2)
            FAIL(reader, binding->where, "there is a matrix `%s`, but no `A` with a `b`",
                 binding->name);
    if (found && stray_end)
        FAIL(reader, stray_end, "cannot tell which block ends here");
    if (found && progress.stray)
        FAIL(reader, progress.stray->start, "%s belongs to no assignment",
             reader_quote(reader, progress.stray->start, progress.stray->end));
    if (progress.skipped.count)
        READER_REMARK(reader, "Skipped as text or other code: line%s %s.",
                      progress.skipped.count > 1 ? "s" : "",
                      names_join(&progress.skipped, reader->arena));
    return found;
}

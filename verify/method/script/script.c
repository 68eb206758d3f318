/* Runs the statements of a script, each function's with names of its own. */
#include "method/script/script.h"

#include <ctype.h>
#include <string.h>

cursor_t script_argument(const code_scope_t *function, int index, cursor_t arguments) {
    const parameter_t *parameters = function->parameters.items;
    /* A call gives no argument for Python's self. */
    int position = word_among(parameters->name, "self cls") ? 1 : 0;
    for (; arguments.next.kind; position++) {
        cursor_t argument = cursor_take_item(&arguments);
        lexeme_t keyword = argument.next;
        if (cursor_peek(&argument).kind != '=') {
            if (position == index)
                return argument;
        } else if (strcmp(keyword.name, parameters[index].name) == 0) {
            cursor_advance(&argument);
            cursor_advance(&argument);
            return argument;
        }
    }
    return arguments;
}

static bool is_name_character(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

/* Whether the text has the word once besides its definition. */
static bool is_called_once(const char *name, reader_t *reader) {
    reader_charge(reader, (reader_text_end(reader) - reader->text) / 8);
    if (!*name)
        return false;
    int count = 0;
    for (const char *at = strstr(reader->text, name); at; at = strstr(at + 1, name)) {
        bool starts_word = at == reader->text || !is_name_character(at[-1]);
        if (starts_word && !is_name_character(at[strlen(name)]))
            count++;
    }
    return count == 2;
}

/* The number that fills the rest of the reader's cursor, or NULL. */
static const operand_t *read_number(reader_t *reader) {
    const operand_t *x = expression_read(reader);
    return !reader->cursor.next.kind && operand_is_constant(x) ? x : NULL;
}

/* C writes the name of a parameter last, and the other languages first. The cursor ends at its
 * default value. */
static parameter_t take_parameter(cursor_t *at, reader_t *reader) {
    parameter_t parameter = {.name = ""};
    for (; at->next.kind && !cursor_take(at, '='); cursor_skip(at)) {
        if (at->next.kind == LEXEME_NAME && (!*parameter.name || at->language == LANGUAGE_C))
            parameter.name = copy_text(at->next.name, reader->arena);
        if (at->next.kind == '&')
            parameter.is_reference = true;
    }
    return parameter;
}

/* A parameter has a value if it is left to its default, or is given a number by the only call. */
static void bind_parameters(code_scope_t *function, cursor_t arguments, reader_t *reader) {
    code_scope_t *caller = reader->scope;
    bool takes_arguments = arguments.next.kind && is_called_once(function->name, reader);
    for (cursor_t at = function->parameter_list; at.next.kind; cursor_advance(&at)) {
        const char *place = at.next.start;
        cursor_t fallback = cursor_take_until(&at, ",;");
        int index = function->parameters.count;
        LIST_ADD(function->parameters, take_parameter(&fallback, reader), reader->arena);
        parameter_t *parameter = function->parameters.items + index;
        cursor_t argument = script_argument(function, index, arguments);
        bool is_given = argument.next.kind;
        reader->scope = is_given ? caller : function;
        reader->cursor = is_given ? argument : fallback;
        const operand_t *x =
            !is_given || takes_arguments ? expression_try(reader, read_number) : NULL;
        reader->scope = function;
        share_t share = alias_find(is_given ? (cursor_t){0} : fallback, ALIAS_WHOLE, reader);
        reader->problem = reader_message(
            reader, place, "`%s` is a parameter, and its value is not known", parameter->name);
        binding_t *binding = code_scope_bind(function, parameter->name, place, x, reader);
        binding->is_reference = parameter->is_reference;
        /* The name may be assigned anew, so one that no code can spell keeps the storage. */
        parameter->argument = code_scope_bind(function, arena_printf(reader->arena, "#%d", index),
                                              place, NULL, reader);
        parameter->argument->share = binding->share = share;
    }
}

/* Whether the statement only repeats, in a few digits, what a session of MATLAB has assigned. */
static bool is_echo(const statement_t *statement, cursor_t at, const reader_t *reader) {
    const binding_t *binding = binding_find(reader, at.next.name);
    if (!statement->is_output || !binding_is_known(binding) || *statement->end == ';' ||
        at.language > LANGUAGE_MATLAB)
        return false;
    cursor_advance(&at);
    if (!cursor_take(&at, '=') || at.next.kind == '[')
        return false;
    return !at.next.kind || looks_like_data(at.next.start, at.limit);
}

static void run_statements(reader_t *reader) {
    outline_t *outline = reader->outline;
    reader_charge(reader, outline->statements.count);
    for (int i = 0; i < outline->statements.count; i++) {
        statement_t *statement = outline->statements.items + i;
        if (statement->around.scope != reader->scope)
            continue;
        reader->statement = statement;
        reader->block = statement->around.block;
        reader->cursor = statement_cursor(statement, reader);
        if (statement->class_body)
            script_run_scope(statement->class_body, (cursor_t){0}, reader);
        else if (statement->around.is_skipped) {
            statement->has_other_code = true;
            writes_follow(reader->cursor, reader);
        } else if (!is_echo(statement, reader->cursor, reader))
            assignments_run(reader);
    }
}

void script_run_scope(code_scope_t *scope, cursor_t arguments, reader_t *reader) {
    if (scope->has_run)
        return;
    const reader_t caller = *reader;
    scope->has_run = true;
    reader_descend(reader, caller.statement ? caller.statement->start : NULL);
    if (!scope->is_class)
        bind_parameters(scope, arguments, reader);
    reader->scope = scope;
    run_statements(reader);
    reader->scope = caller.scope;
    reader->statement = caller.statement;
    reader->block = caller.block;
    reader->cursor = caller.cursor;
    reader->problem = caller.problem;
    reader->nesting--;
}

/* The file comes first, and then C's main, so that a function is run where it is called. */
static void run_scopes(reader_t *reader) {
    code_scope_t *file = reader->scope;
    FOR_EACH (scope, reader->outline->scopes) {
        scope->has_run = false;
        scope->is_called = scope == file || strcmp(scope->name, "main") == 0;
        scope->parameters.count = scope->outer_writes.count = scope->results.count = 0;
        /* The file's own function of such a name hides the known one. */
        if (scope->parent == file && word_among(scope->name, "sqrt cbrt pow cos sin tan"))
            binding_declare(scope->name, scope->parameter_list.next.start, reader);
    }
    FOR_EACH (scope, reader->outline->scopes)
        if (scope->is_called)
            script_run_scope(scope, (cursor_t){0}, reader);
    FOR_EACH (scope, reader->outline->scopes)
        script_run_scope(scope, (cursor_t){0}, reader);
}

static bool is_lasting_number(const binding_t *binding) {
    return binding->value && operand_is_constant(binding->value) && binding->times_set == 1 &&
           !word_among(binding->name, "x z");
}

/* Whether the text defines a number after its use. If it does, all names are forgotten for another
 * run, but for the numbers that were set once. */
static bool keep_later_constants(reader_t *reader) {
    bool has_one = false;
    FOR_EACH (binding, reader->bindings)
        if (is_lasting_number(binding) && names_contain(&reader->undefined, binding->word))
            has_one = true;
    if (!has_one)
        return false;
    FOR_EACH (scope, reader->outline->scopes)
        scope->names = (binding_list_t){0};
    int kept = 0;
    FOR_EACH (binding, reader->bindings)
        if (is_lasting_number(binding)) {
            binding->times_set = 0;
            reader->bindings.items[kept++] = binding;
            LIST_ADD(binding->scope->names, binding, reader->arena);
        }
    reader->bindings.count = kept;
    reader->undefined = (names_t){0};
    *reader->variable = 0;
    return true;
}

/* Reads what follows the sign at the reader's cursor. Returns NULL if that is a list. */
static const operand_t *read_further_term(reader_t *reader) {
    const operand_t *x =
        expression_within(reader, reader->cursor.next.start + 1, reader->cursor.limit);
    return x->depth ? NULL : x;
}

/* Fails on skipped numbers, or a further term, that a person would take for part of the method.
 * But a session prints such numbers, and a script of Octave may begin with `1;`. */
static void check_not_stray(const statement_t *statement, reader_t *reader) {
    bool is_at_top = !statement->around.is_skipped && statement->around.scope == reader->scope;
    if (!statement->has_other_code || !is_at_top || reader->prompts ||
        has_prefix(statement->start, "1;"))
        return;
    reader->cursor = statement_cursor(statement, reader);
    bool is_call =
        reader->cursor.next.kind == LEXEME_NAME && cursor_peek(&reader->cursor).kind == '(';
    bool is_stray = !is_call && looks_like_data(statement->start, statement->end);
    if (!is_stray && strchr("+-*/", *statement->start))
        is_stray = expression_try(reader, read_further_term) != NULL;
    if (is_stray)
        FAIL(reader, statement->start, "%s belongs to no assignment",
             reader_quote(reader, statement->start, statement->end));
}

/* Adds the number of the place's line once. After `most` lines, the list ends with "...". */
static void add_line(names_t *lines, const char *place, int most, reader_t *reader) {
    const char *line = arena_printf(reader->arena, "%d", reader_line(reader, place));
    if (!names_contain(lines, line))
        names_add_once(lines, lines->count < most ? line : "...", reader->arena);
}

/* Whether the two have a word in common, as A.shape and tab have with tab.A. */
static bool shares_word(const char *name, const char *other, reader_t *reader) {
    const char *dotted = arena_printf(reader->arena, ".%s.", other);
    while (*name) {
        size_t length = strcspn(name, ".");
        const char *word = arena_printf(reader->arena, ".%.*s.", (int)length, name);
        if (strstr(dotted, word) && !strstr(".self.this.obj.", word))
            return true;
        name += length;
        if (*name == '.')
            name++;
    }
    return false;
}

static bool is_needed(const char *name, reader_t *reader) {
    FOR_EACH (needed, reader->needed)
        if (shares_word(name, needed, reader))
            return true;
    return false;
}

static void remark_on_skipped(reader_t *reader) {
    enum { MOST_SKIPPED = 12, MOST_USES = 100 };
    names_t skipped = {0}, uses = {0};
    FOR_EACH (statement, reader->outline->statements) {
        if (!statement.has_other_code)
            continue;
        add_line(&skipped, statement.start, MOST_SKIPPED, reader);
        cursor_t at = statement_cursor(&statement, reader);
        for (; at.next.kind; cursor_advance(&at))
            if (is_needed(at.next.name, reader))
                add_line(&uses, at.next.start, MOST_USES, reader);
    }
    reader->has_other_code = skipped.count || reader->outline->scopes.count > 1;
    if (skipped.count)
        READER_REMARK(reader, "Skipped as text or other code: line%s %s.",
                      skipped.count > 1 ? "s" : "", names_join(&skipped, reader->arena));
    if (uses.count)
        READER_REMARK(reader,
                      "Skipped code that mentions the method was taken to leave it "
                      "unchanged: line%s %s.",
                      uses.count > 1 ? "s" : "", names_join(&uses, reader->arena));
}

bool script_read(reader_t *reader) {
    enum { ROUNDS = 4 };
    outline_t *outline = ARENA_NEW(outline_t, 1, reader->arena);
    *outline = outline_read(reader);
    reader->outline = outline;
    run_scopes(reader);
    for (int round = 1; round < ROUNDS && keep_later_constants(reader); round++)
        run_scopes(reader);
    FOR_EACH (scope, outline->scopes) {
        reader->scope = scope;
        entries_gather(reader);
    }
    reader->scope = outline->scopes.items[0];
    if (!script_find_tableau(reader) && !script_find_quotient(reader)) {
        /* The rows of a matrix must not be read as a table next. */
        FOR_EACH (binding, reader->bindings)
            if (binding_is_matrix(binding))
                FAIL(reader, binding->where, "there is a matrix `%s`, but no `A` with a `b`",
                     binding->name);
        return false;
    }
    if (outline->stray_end && !language_is_code(reader->options.language))
        FAIL(reader, outline->stray_end, "cannot tell which block ends here");
    FOR_EACH (statement, outline->statements)
        check_not_stray(&statement, reader);
    remark_on_skipped(reader);
    return true;
}

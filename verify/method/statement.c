/* Assignments. One that cannot be read is an error only if its name is needed later, so a file may
 * hold other code; whatever such code might change loses its value. */
#include "method/reader.h"

#include <string.h>

static const char METHOD_NAMES[] = " A a b B P Q R ";

typedef struct {
    lexeme_t name, parameter;
    cursor_t subscripts; /* at the bracket, or at the end */
} target_t;

typedef struct {
    const char *branch; /* the first loop or condition */
    int skipped_count, last_skipped;
    text_t skipped;
} progress_t;

binding_t *reader_binding(const reader_t *reader, const char *name) {
    real_field_charge(reader->field, reader->binding_count / 2);
    for (int i = 0; i < reader->binding_count; i++)
        if (strcmp(reader->bindings[i].name, name) == 0)
            return reader->bindings + i;
    return NULL;
}

const operand_t *binding_value(const binding_t *binding, reader_t *reader) {
    if (!binding->value)
        (void)snprintf(reader->fault.message, FAULT_MESSAGE_BYTES, "%s", binding->problem);
    return binding->value;
}

/* Without a value, the reader's fault is kept as the reason. */
static void bind(const lexeme_t *name, const operand_t *value, bool is_function, reader_t *reader) {
    binding_t *binding = reader_binding(reader, name->name);
    if (!binding && reader->binding_count == LIMIT_METHOD_NAMES) {
        real_field_allow(reader->field, -1);
        return;
    }
    if (!binding)
        binding = ARENA_PUSH(binding_t, reader->bindings, reader->binding_count, reader->arena);
    real_field_charge(reader->field, 500);
    *binding = (binding_t){arena_printf(reader->arena, "%s", name->name), name->start, value,
                           value ? NULL : arena_printf(reader->arena, "%s", reader->fault.message),
                           is_function};
}

static void skip_decoration(cursor_t *cursor) {
    while (cursor_take(cursor, '}') || cursor_take(cursor, '"') || cursor_take(cursor, '\''))
        continue;
    if (cursor_take(cursor, '^')) {
        cursor_take(cursor, '{');
        if (word_among(cursor->next.name, " T top ")) {
            cursor_advance(cursor);
            cursor_take(cursor, '}');
        } else
            cursor->next.kind = LEXEME_OTHER;
    }
}

static bool at_parameter(const cursor_t *cursor, const reader_t *reader) {
    cursor_t ahead = *cursor;
    if (!cursor_take(&ahead, '(') || ahead.next.kind != LEXEME_NAME)
        return false;
    const binding_t *binding = reader_binding(reader, ahead.next.name);
    return cursor_peek(&ahead).kind == ')' && !(binding && binding->value) &&
           strcmp(ahead.next.name, "end") != 0;
}

/* Reads `const A =`, `P(z) =`, `A[1, 0] =` or `"b":`, and moves past it. */
static bool take_target(target_t *target, reader_t *reader) {
    enum { MAX_SUBSCRIPT_LEXEMES = 24 };
    cursor_t at = reader->cursor;
    *target = (target_t){0};
    while (word_among(at.next.name, " const let var local static double real where with ") &&
           cursor_peek(&at).kind == LEXEME_NAME)
        cursor_advance(&at);
    if (!cursor_take(&at, '"'))
        cursor_take(&at, '\'');
    target->name = at.next;
    if (!cursor_take(&at, LEXEME_NAME))
        return false;
    skip_decoration(&at);
    if (at_parameter(&at, reader)) {
        cursor_advance(&at);
        target->parameter = at.next;
        cursor_advance(&at);
        cursor_advance(&at);
    } else if (at.next.kind == '(' || at.next.kind == '[') {
        target->subscripts = at;
        for (int i = 0; i < MAX_SUBSCRIPT_LEXEMES && at.next.kind != '=' && at.next.kind != '\n';
             i++)
            cursor_advance(&at);
    }
    cursor_t typed = at; /* Python's A: np.ndarray = ... */
    if (cursor_take(&typed, ':') && word_among(typed.next.name, " ndarray NDArray list float ") &&
        cursor_take(&typed, LEXEME_NAME) && typed.next.kind == '=')
        at = typed;
    if (!cursor_take(&at, '=') && !cursor_take(&at, ':') && !cursor_take(&at, LEXEME_ABOUT))
        return false;
    reader->cursor = at;
    return true;
}

/* MATLAB's @(z) and Python's lambda z:. */
static void take_lambda(target_t *target, cursor_t *cursor) {
    cursor_t at = *cursor;
    bool matlab = cursor_take(&at, '@') && cursor_take(&at, '(');
    if (!matlab && !(strcmp(at.next.name, "lambda") == 0 && cursor_take(&at, LEXEME_NAME)))
        return;
    lexeme_t parameter = at.next;
    if (cursor_take(&at, LEXEME_NAME) && cursor_take(&at, matlab ? ')' : ':')) {
        target->parameter = parameter;
        *cursor = at;
    }
}

static bool at_statement_end(const cursor_t *cursor) {
    int kind = cursor->next.kind;
    if (kind == ',' || kind == '.')
        return cursor_peek(cursor).kind != LEXEME_NUMBER;
    return kind == LEXEME_END || kind == '\n' || kind == ';' || kind == '}' ||
           kind == LEXEME_ROW_END || kind == LEXEME_WORD || kind == LEXEME_ABOUT ||
           (kind == LEXEME_NAME && cursor_peek(cursor).kind == '=');
}

/* Numbers without brackets, as MATLAB prints them, up to a line that is not data. */
static const operand_t *read_bare_rows(reader_t *reader) {
    cursor_t outer = reader->cursor;
    int line = reader_line(reader, outer.previous_end) - 1;
    const char *limit = outer.previous_end;
    for (const char *start = limit; line < reader->line_count; start = reader->lines[++line]) {
        const char *end = reader_line_end(reader, line);
        real_field_charge(reader->field, 10 + 10 * (end - start));
        if (memchr(start, '[', (size_t)(end - start)) ||
            (cursor_over(start, end, false).next.kind && !looks_like_data(start, end)))
            break;
        limit = end;
    }
    reader->cursor = cursor_over(outer.previous_end, limit, false);
    const operand_t *x = array_read_bare(reader);
    reader->cursor = outer;
    if (!x || x->size < 2 || (x->count == 1 && x->depth > 1))
        return NULL;
    cursor_move(&reader->cursor, limit);
    return x;
}

static const operand_t *read_right_side(target_t *target, reader_t *reader) {
    take_lambda(target, &reader->cursor);
    char variable[LEXEME_NAME_BYTES];
    memcpy(variable, reader->variable, sizeof variable);
    if (target->parameter.kind)
        memcpy(reader->variable, target->parameter.name, sizeof variable);
    reader->allows_x = word_among(target->name.name, " P Q R p q ");
    const operand_t *x = word_among(target->name.name, " A b c ") ? read_bare_rows(reader) : NULL;
    if (!x)
        x = expression_read(reader, false);
    if (x && !at_statement_end(&reader->cursor))
        x = expression_unexpected(reader);
    if (target->parameter.kind || !x)
        memcpy(reader->variable, variable, sizeof variable);
    reader->allows_x = false;
    return x;
}

static const operand_t *assign_part(const target_t *target, const operand_t *part,
                                    reader_t *reader) {
    const binding_t *binding = reader_binding(reader, target->name.name);
    if (!binding)
        return reader_fail(reader, target->name.start,
                           "`%s` has no size yet; start from zeros(s, s)", target->name.name);
    const operand_t *whole = part ? binding_value(binding, reader) : NULL;
    cursor_t after = reader->cursor;
    subscripts_t subscripts;
    reader->cursor = target->subscripts;
    if (whole && array_read_subscripts(&subscripts, whole, reader))
        whole = reader->cursor.next.kind == '=' ? operand_replace(reader, whole, subscripts, part)
                                                : expression_unexpected(reader);
    else
        whole = NULL;
    reader->cursor = after;
    return whole;
}

static bool mentions(cursor_t at, const char *limit, const char *name) {
    for (; at.next.kind && at.next.start < limit; cursor_advance(&at))
        if (strcmp(at.next.name, name) == 0)
            return true;
    return false;
}

static bool precedes_assignment(cursor_t at) {
    return cursor_take(&at, ',') &&
           (cursor_take(&at, '"') || (cursor_take(&at, LEXEME_NAME) && at.next.kind == '='));
}

/* To the end of the line or the next statement, but past any bracket that is open. */
static void skip_statement(cursor_t *cursor) {
    for (int depth = 0; cursor->next.kind; cursor_advance(cursor)) {
        if (depth <= 0 &&
            (cursor->next.kind == '\n' || cursor->next.kind == ';' || precedes_assignment(*cursor)))
            return;
        depth += lexeme_nesting(&cursor->next);
    }
}

static bool read_assignment(target_t *target, const progress_t *progress, reader_t *reader) {
    cursor_t right_side = reader->cursor;
    const char *name = target->name.name;
    const operand_t *x = read_right_side(target, reader);
    if (!x || reader->cursor.next.kind == LEXEME_ABOUT) {
        reader->cursor = right_side;
        if (x || right_side.next.kind != '{')
            skip_statement(&reader->cursor);
    }
    const binding_t *old = reader_binding(reader, name);
    if (target->subscripts.next.kind)
        x = assign_part(target, x, reader);
    else if (x && old && old->value && word_among(name, METHOD_NAMES) &&
             !operand_is_constant(old->value) &&
             !mentions(right_side, reader->cursor.next.start, name))
        return reader_fail(reader, target->name.start,
                           "`%s` was already set on line %d; a file holds one method", name,
                           reader_line(reader, old->where));
    if (progress->branch)
        x = reader_fail(reader, target->name.start,
                        "`%s` is set after the loop or condition on line %d, which is not run",
                        name, reader_line(reader, progress->branch));
    bind(&target->name, x, target->parameter.kind != LEXEME_END, reader);
    return true;
}

static void record_skipped(progress_t *progress, int line) {
    enum { MAX_LISTED = 12 };
    if (line == progress->last_skipped)
        return;
    progress->last_skipped = line;
    if (progress->skipped_count++ < MAX_LISTED)
        text_printf(&progress->skipped, "%s%d", progress->skipped.length ? ", " : "", line);
    else if (progress->skipped_count == MAX_LISTED + 1)
        text_add(&progress->skipped, " and more");
}

/* A title, an import or other code. */
static bool skip_other_line(progress_t *progress, reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    const char *changes_until = NULL;
    if (word_among(start.next.name, " for while if ") && !progress->branch)
        progress->branch = start.next.start;
    for (; cursor->next.kind && cursor->next.kind != '\n' && cursor->next.kind != ';';
         cursor_advance(cursor)) {
        if (cursor->next.kind == '=' && !changes_until)
            changes_until = cursor->next.start;
        if (word_among(cursor->next.name, " append insert reverse fill filldiagonal push pop "))
            changes_until = cursor->limit;
    }
    const char *end = cursor->next.start;
    if (looks_like_data(start.next.start, end))
        return reader_fail(reader, start.next.start, "%s belongs to no assignment",
                           reader_quote(reader, start.next.start, end));
    record_skipped(progress, reader_line(reader, start.next.start));
    for (; changes_until && start.next.start < end && start.next.start < changes_until &&
           !real_field_exhausted(reader->field);
         cursor_advance(&start))
        if (start.next.kind == LEXEME_NAME && reader_binding(reader, start.next.name))
            bind(&start.next,
                 reader_fail(reader, start.next.start, "cannot follow what this line does to `%s`",
                             start.next.name),
                 false, reader);
    return true;
}

/* In Python, A[1, 0] counts from 0; in Julia from 1. */
static bool is_python(const char *text) {
    static const char *const SIGNS[] = {"np.", "numpy", "sympy", "Fraction", "[[", "[-1]"};
    for (size_t i = 0; i < sizeof SIGNS / sizeof *SIGNS; i++)
        if (strstr(text, SIGNS[i]))
            return true;
    return false;
}

bool statements_read(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    progress_t progress = {0};
    bool fine = true;
    reader->counts_from_zero = is_python(reader->text);
    *cursor = cursor_over(reader->text, reader->lines[reader->line_count], false);
    while (fine && cursor->next.kind && !real_field_exhausted(reader->field)) {
        target_t target;
        int kind = cursor->next.kind;
        if (kind == LEXEME_ROW_END || kind == LEXEME_WORD ||
            (kind < 128 && strchr("\n;,.{}&", kind)))
            cursor_advance(cursor);
        else
            fine = take_target(&target, reader) ? read_assignment(&target, &progress, reader)
                                                : skip_other_line(&progress, reader);
    }
    if (progress.skipped_count)
        READER_REMARK(reader, "Skipped as text or other code: line%s %s.",
                      progress.skipped_count > 1 ? "s" : "", text_string(&progress.skipped));
    text_clear(&progress.skipped);
    return fine;
}

static void read_constant(const lexeme_t *name, reader_t *reader) {
    const binding_t *old = reader_binding(reader, name->name);
    if (old && old->where == name->start && old->value)
        return;
    const operand_t *x = expression_read(reader, false);
    if (x && !at_statement_end(&reader->cursor) && reader->cursor.next.kind != ')')
        x = expression_unexpected(reader);
    entry_t first, second;
    bool repeated = old && old->where != name->start;
    if (repeated &&
        !(x && old->value && operand_get_entry(&first, x, reader) &&
          operand_get_entry(&second, old->value, reader) && real_equal(first.value, second.value)))
        x = reader_fail(reader, name->start, "`%s` was already set on line %d", name->name,
                        reader_line(reader, old->where));
    if (!repeated || !x)
        bind(name, x, false, reader);
}

void statements_read_constants(reader_t *reader) {
    enum { ROUNDS = 4 };
    for (int round = 0; round < ROUNDS; round++) {
        cursor_t at = cursor_over(reader->text, reader->lines[reader->line_count], false);
        int before = '\n';
        while (at.next.kind && !real_field_exhausted(reader->field)) {
            lexeme_t name = at.next;
            cursor_advance(&at);
            /* Not the end of a longer left side, as in 2g = 1. */
            bool alone = before != LEXEME_NUMBER && before != '=' &&
                         !(before < 128 && strchr("+/^", before));
            before = name.kind;
            if (name.kind != LEXEME_NAME || !alone ||
                (at.next.kind != '=' && at.next.kind != LEXEME_ABOUT))
                continue;
            reader->cursor = at;
            cursor_advance(&reader->cursor);
            read_constant(&name, reader);
        }
    }
}

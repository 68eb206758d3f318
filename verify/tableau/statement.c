/* Assignments. One that cannot be read is an error only if its name is needed later, so a file may
 * hold other code; whatever such code might change loses its value. */
#include "tableau/reader.h"

#include <ctype.h>
#include <string.h>

static const char METHOD_NAMES[] = " A a b B P Q R ";

typedef struct {
    lexeme_t name, parameter;
    cursor_t subscripts; /* at the bracket, or at the end */
    int operation;       /* of *= or /=, or 0 */
} target_t;

typedef struct {
    const char *branch; /* the outermost loop or condition that is open */
    bool is_indented;   /* it ends with its indentation */
    int open_blocks;    /* that wait for their `end` */
    bool in_call;       /* among the named arguments of a call */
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

void reader_bind(const lexeme_t *name, const operand_t *value, bool is_function, reader_t *reader) {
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
    bool is_declared = false;
    *target = (target_t){0};
    while (
        word_among(at.next.name, " const constexpr let var local static double real where with ") &&
        cursor_peek(&at).kind == LEXEME_NAME) {
        is_declared = is_declared || strcmp(at.next.name, "double") == 0;
        cursor_advance(&at);
    }
    if (!cursor_take(&at, '"'))
        cursor_take(&at, '\'');
    target->name = at.next;
    if (!cursor_take(&at, LEXEME_NAME))
        return false;
    if (at.next.kind == '*' && !at.next.spaced && *at.next.end == ' ' &&
        cursor_peek(&at).kind == '=') {
        size_t length = strlen(target->name.name); /* b* is not b */
        (void)snprintf(target->name.name + length, LEXEME_NAME_BYTES - length, "*");
        cursor_advance(&at);
    }
    skip_decoration(&at);
    if (at_parameter(&at, reader)) {
        cursor_advance(&at);
        target->parameter = at.next;
        cursor_advance(&at);
        cursor_advance(&at);
    } else if (at.next.kind == '(' || at.next.kind == '[') {
        target->subscripts = at;
        for (int i = 0, depth = 0; i < MAX_SUBSCRIPT_LEXEMES && at.next.kind != '\n' &&
                                   (depth > 0 || lexeme_nesting(&at.next) > 0);
             i++) {
            depth += lexeme_nesting(&at.next);
            cursor_advance(&at);
        }
    }
    cursor_t typed = at; /* Python's A: np.ndarray = ... */
    if (cursor_take(&typed, ':') && word_among(typed.next.name, " ndarray NDArray list float ") &&
        cursor_take(&typed, LEXEME_NAME) && typed.next.kind == '=')
        at = typed;
    if (strncmp(at.next.start, "::", 2) == 0) /* Julia's A::Matrix{Float64} = ... */
        for (int i = 0; i < MAX_SUBSCRIPT_LEXEMES && at.next.kind != '=' && at.next.kind != '\n';
             i++)
            cursor_advance(&at);
    if ((at.next.kind == '*' || at.next.kind == '/') && *at.next.end == '=') {
        target->operation = at.next.kind;
        cursor_advance(&at);
    }
    if (is_declared) /* the brackets of C give the size */
        target->subscripts = (cursor_t){0};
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

static const operand_t *read_right_side(target_t *target, bool in_call, reader_t *reader) {
    if (reader->cursor.previous_end[-1] == ':' && right_side_at_bullet(reader->cursor))
        return right_side_bullets(reader);
    take_lambda(target, &reader->cursor);
    char variable[LEXEME_NAME_BYTES];
    memcpy(variable, reader->variable, sizeof variable);
    if (target->parameter.kind)
        memcpy(reader->variable, target->parameter.name, sizeof variable);
    reader->allows_x = word_among(target->name.name, " P Q R p q ");
    const operand_t *x =
        word_among(target->name.name, " A b c ") ? right_side_bare_rows(reader) : NULL;
    cursor_t start = reader->cursor;
    if (!x)
        x = right_side_formula(in_call, reader);
    if (!x && word_among(target->name.name, " P Q ")) {
        fault_t fault = reader->fault;
        reader->cursor = start;
        x = right_side_coefficients(reader);
        reader->fault = fault;
    }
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
    return cursor_take(&at, ',') && (cursor_take(&at, '"') || cursor_take(&at, '\'') ||
                                     (cursor_take(&at, LEXEME_NAME) && at.next.kind == '='));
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

/* Moves into Tableau(A=..., b=...) if that is where the method is first given. */
static bool enter_call(reader_t *reader) {
    cursor_t at = reader->cursor;
    cursor_take(&at, LEXEME_NAME);
    if (!cursor_take(&at, '('))
        return false;
    cursor_t inside = at;
    for (int depth = 0; at.next.kind && depth >= 0; cursor_advance(&at)) {
        real_field_charge(reader->field, 10);
        if (depth == 0 && word_among(at.next.name, " A a ") && cursor_peek(&at).kind == '=' &&
            !reader_binding(reader, "A") && !reader_binding(reader, "b")) {
            reader->cursor = inside;
            return true;
        }
        depth += lexeme_nesting(&at.next);
        if (real_field_exhausted(reader->field))
            break;
    }
    return false;
}

static bool assign(const target_t *target, const operand_t *x, cursor_t right_side,
                   const progress_t *progress, reader_t *reader) {
    const char *name = target->name.name;
    const binding_t *old = reader_binding(reader, name);
    if (target->operation)
        x = old && !target->subscripts.next.kind
                ? operand_combine(reader, binding_value(old, reader), target->operation, x)
                : reader_fail(reader, target->name.start,
                              "cannot follow what this line does to `%s`", name);
    else if (target->subscripts.next.kind)
        x = assign_part(target, x, reader);
    else if (x && old && old->value &&
             (word_among(name, METHOD_NAMES) || (*name == 'A' && x->depth > 1)) &&
             !operand_is_constant(old->value) &&
             !mentions(right_side, reader->cursor.next.start, name))
        return reader_fail(reader, target->name.start,
                           "`%s` was already set on line %d; a file holds one method", name,
                           reader_line(reader, old->where));
    if (progress->branch)
        x = reader_fail(reader, target->name.start,
                        "`%s` is set in the loop or condition on line %d, which is not run", name,
                        reader_line(reader, progress->branch));
    reader_bind(&target->name, x, target->parameter.kind != LEXEME_END, reader);
    return true;
}

/* The further targets of b1 = b2 = 1/2. */
static bool take_chained_target(target_t *target, reader_t *reader) {
    cursor_t start = reader->cursor;
    if (start.next.kind == LEXEME_NAME && take_target(target, reader) &&
        reader->cursor.previous_end[-1] == '=' && !target->operation && !target->parameter.kind &&
        (!target->subscripts.next.kind || reader_binding(reader, target->name.name)))
        return true;
    reader->cursor = start;
    return false;
}

/* Past the P(z)/Q(z) = of R(z) = P(z)/Q(z) = ..., which only names the parts. */
static void skip_named_quotient(cursor_t *cursor) {
    cursor_t at = *cursor;
    bool has_p = false;
    for (; at.next.kind != '='; cursor_advance(&at)) {
        int kind = at.next.kind;
        has_p = has_p || strcmp(at.next.name, "P") == 0;
        if (kind == LEXEME_NAME ? !word_among(at.next.name, " P Q z frac dfrac ")
                                : !kind || kind > '}' || !strchr("(){}/", kind))
            return;
    }
    if (has_p && cursor_take(&at, '='))
        *cursor = at;
}

static bool read_assignment(target_t *target, progress_t *progress, reader_t *reader) {
    enum { MAX_CHAINED = 8 };
    target_t chained[MAX_CHAINED];
    int count = 0;
    if (strcmp(target->name.name, "R") == 0)
        skip_named_quotient(&reader->cursor);
    while (count < MAX_CHAINED && take_chained_target(chained + count, reader))
        count++;
    cursor_t right_side = reader->cursor;
    const operand_t *x = read_right_side(target, progress->in_call, reader);
    if (!x || right_side_at_approximation(&reader->cursor)) {
        reader->cursor = right_side;
        if (!x && enter_call(reader))
            progress->in_call = true;
        else if (x || right_side.next.kind != '{')
            skip_statement(&reader->cursor);
    }
    bool fine = assign(target, x, right_side, progress, reader);
    for (int i = 0; fine && i < count; i++)
        fine = assign(chained + i, x, right_side, progress, reader);
    return fine;
}

/* Whether the right side is f(), for an f of this file: then it only fetches what was read. */
static bool calls_own_function(cursor_t at, reader_t *reader) {
    lexeme_t name = at.next;
    if (!cursor_take(&at, LEXEME_NAME) || !cursor_take(&at, '(') || at.next.kind != ')')
        return false;
    real_field_charge(reader->field, at.limit - reader->text);
    const char *call =
        arena_printf(reader->arena, " %.*s(", (int)(name.end - name.start), name.start);
    const char *first = strstr(reader->text, call);
    return first && first + 1 < name.start;
}

/* half, third = 1/2, 1/3. Moves on only if the line is one. */
static read_outcome_t read_tuple(const progress_t *progress, reader_t *reader) {
    enum { MAX_NAMES = 16 };
    target_t targets[MAX_NAMES] = {0};
    const operand_t *values[MAX_NAMES];
    cursor_t start = reader->cursor, *cursor = &reader->cursor;
    int count = 0, read = 0;
    do
        targets[count++].name = cursor->next;
    while (cursor_take(cursor, LEXEME_NAME) && count < MAX_NAMES && cursor_take(cursor, ','));
    bool is_tuple =
        count > 1 && targets[count - 1].name.kind == LEXEME_NAME && cursor_take(cursor, '=');
    cursor_t right_side = *cursor;
    if (is_tuple && calls_own_function(right_side, reader)) {
        skip_statement(cursor);
        return READ_DONE;
    }
    while (is_tuple && read < count && (!read || cursor_take(cursor, ',')) &&
           (values[read] = expression_read(reader, false)))
        read++;
    if (read < count || !right_side_at_end(cursor)) {
        *cursor = start;
        return READ_ABSENT;
    }
    for (int i = 0; i < count; i++)
        if (!assign(targets + i, values[i], right_side, progress, reader))
            return READ_FAILED;
    return READ_DONE;
}

static slong indentation(const char *place, const reader_t *reader) {
    slong width = (slong)strspn(reader->lines[reader_line(reader, place) - 1], " \t");
    real_field_charge(reader->field, width);
    return width;
}

/* A block of Python ends with its indentation, and one of MATLAB or Julia with `end`. */
static void follow_blocks(progress_t *progress, cursor_t at, const char *end) {
    static const char OPENERS[] = " for parfor while if elif else switch ";
    if (!progress->branch && !word_among(at.next.name, OPENERS))
        return;
    if (!progress->branch) {
        progress->branch = at.next.start;
        while (end > at.next.start && isspace((unsigned char)end[-1]))
            end--;
        progress->is_indented = end[-1] == ':';
        progress->open_blocks = 0;
    }
    for (int depth = 0; !progress->is_indented && at.next.kind && at.next.start < end;
         cursor_advance(&at)) {
        depth += lexeme_nesting(&at.next);
        if (depth != 0 || at.next.is_command)
            continue;
        progress->open_blocks +=
            word_among(at.next.name, " for parfor while if switch try begin do let function ");
        if (word_among(at.next.name, " end endif endfor endwhile ") && --progress->open_blocks == 0)
            progress->branch = NULL;
    }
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
    bool is_inspection = word_among(start.next.name, " assert print println disp return ");
    for (int depth = 0; cursor->next.kind && cursor->next.kind != '\n' && cursor->next.kind != ';';
         cursor_advance(cursor)) {
        depth += lexeme_nesting(&cursor->next);
        if (cursor->next.kind == '=' && !changes_until && !(is_inspection && depth > 0))
            changes_until = cursor->next.start;
        if (word_among(cursor->next.name, " append insert reverse fill filldiagonal push pop "))
            changes_until = cursor->limit;
    }
    const char *end = cursor->next.start;
    follow_blocks(progress, start, end);
    if (looks_like_data(start.next.start, end))
        return reader_fail(reader, start.next.start, "%s belongs to no assignment",
                           reader_quote(reader, start.next.start, end));
    record_skipped(progress, reader_line(reader, start.next.start));
    for (; changes_until && start.next.start < end && start.next.start < changes_until &&
           !real_field_exhausted(reader->field);
         cursor_advance(&start))
        if (start.next.kind == LEXEME_NAME && reader_binding(reader, start.next.name) &&
            reader_binding(reader, start.next.name)->where != start.next.start)
            reader_bind(&start.next,
                        reader_fail(reader, start.next.start,
                                    "cannot follow what this line does to `%s`", start.next.name),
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
    if (reader->looks_ahead)
        statements_read_constants_ahead(reader);
    *cursor = cursor_over(reader->text, reader->lines[reader->line_count],
                          reader->lists_have_decimal_commas);
    while (fine && cursor->next.kind && !real_field_exhausted(reader->field)) {
        target_t target;
        int kind = cursor->next.kind;
        if (kind == LEXEME_ROW_END || kind == LEXEME_WORD || (kind == ')' && progress.in_call) ||
            (kind < 128 && strchr("\n;,.{}&", kind))) {
            progress.in_call = progress.in_call && kind != ')';
            cursor_advance(cursor);
            continue;
        }
        if (progress.branch && progress.is_indented &&
            indentation(cursor->next.start, reader) <= indentation(progress.branch, reader))
            progress.branch = NULL;
        read_outcome_t tuple = read_tuple(&progress, reader);
        if (tuple != READ_ABSENT)
            fine = tuple == READ_DONE;
        else if (word_among(cursor->next.name, " else ") || !take_target(&target, reader))
            fine = skip_other_line(&progress, reader);
        else
            fine = read_assignment(&target, &progress, reader);
    }
    if (progress.skipped_count)
        READER_REMARK(reader, "Skipped as text or other code: line%s %s.",
                      progress.skipped_count > 1 ? "s" : "", text_string(&progress.skipped));
    text_clear(&progress.skipped);
    return fine;
}

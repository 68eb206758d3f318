/* Assignments. One whose value cannot be read is an error only if the method needs its name. */
#include "tableau/script.h"

#include <string.h>

enum { MAX_TARGETS = 16 };

typedef struct {
    lexeme_t name, parameter;
    cursor_t subscripts; /* at the bracket, or at the end */
    bool is_declared;    /* as a number of C, so that the subscripts give its size */
} target_t;

typedef struct {
    const statement_t *statement;
    const char *owner; /* of the fields of a record; "" outside one, or if it has no name */
    int depth;         /* of records */
    bool is_declared, in_call;
} place_t;

static bool run_items(place_t place, reader_t *reader);

static void append(lexeme_t *name, const char *suffix) {
    size_t length = strlen(name->name);
    (void)snprintf(name->name + length, sizeof name->name - length, "%s", suffix);
}

/* A, "A", \mathbf{A}, b^T, b* or \hat{b}. */
static bool take_name(lexeme_t *name, cursor_t *at) {
    bool is_text = !language_is_code(at->language);
    bool has_hat = at->next.is_command && cursor_take_word(at, " hat widehat tilde bar ");
    int braces = 0;
    while (is_text && cursor_take(at, '{'))
        braces++;
    *name = at->next;
    if (cursor_take(at, LEXEME_STRING))
        (void)snprintf(name->name, sizeof name->name, "%.*s", (int)(name->end - name->start - 2),
                       name->start + 1);
    else if (!cursor_take(at, LEXEME_NAME))
        return false;
    while (braces > 0 && cursor_take(at, '}'))
        braces--;
    bool raised = is_text && cursor_take(at, '^');
    braces += raised && cursor_take(at, '{');
    if (is_text && (raised || (!at->next.spaced && strchr(" [", *at->next.end))) &&
        cursor_take(at, '*'))
        append(name, "*");
    else if (raised && !cursor_take_word(at, " T top "))
        return false;
    append(name, has_hat ? "hat" : "");
    return braces == 0 || (braces == 1 && cursor_take(at, '}'));
}

/* Libraries in C have their own names for it, such as PetscReal or realtype. */
static bool is_floating_type(const cursor_t *at) {
    return word_among(at->next.name, " double float ") ||
           (at->language == LANGUAGE_C &&
            (strstr(at->next.name, "real") || strstr(at->next.name, "Real")));
}

/* `const A`, `double b[3]`, `P(z)`, `A[1, 0]` or `b: np.ndarray`. */
static bool take_target(target_t *target, place_t *place, cursor_t *at, reader_t *reader) {
    while (
        (is_floating_type(at) || word_among(at->next.name, " const constexpr static long real ")) &&
        cursor_peek(at).kind == LEXEME_NAME) {
        place->is_declared = place->is_declared || is_floating_type(at);
        cursor_advance(at);
    }
    *target = (target_t){.is_declared = place->is_declared};
    if (!take_name(&target->name, at))
        return false;
    cursor_t ahead = *at;
    lexeme_t parameter = cursor_peek(at);
    const binding_t *binding = reader_binding(reader, parameter.name);
    if (cursor_take(&ahead, '(') && !word_among(parameter.name, " end ") &&
        !(binding && binding->value) && cursor_take(&ahead, LEXEME_NAME) &&
        cursor_take(&ahead, ')')) {
        target->parameter = parameter;
        *at = ahead;
    } else if (lexeme_among(&at->next, "([") &&
               (place->is_declared || !cursor_take_entry(at, &target->name, reader))) {
        target->subscripts = *at;
        while (lexeme_among(&at->next, "(["))
            cursor_skip(at);
    }
    bool has_types = at->language == LANGUAGE_PYTHON || at->language == LANGUAGE_JULIA;
    if (has_types && at->next.kind == ':' && !place->depth)
        while (at->next.kind && at->next.kind != '=')
            cursor_skip(at);
    return true;
}

/* `x = y =`, `x, y =` or `x /=`. Returns how many targets there are. */
static int take_targets(target_t *targets, int *sign, place_t *place, reader_t *reader) {
    cursor_t at = reader->cursor;
    int count = 0;
    bool is_tuple = false;
    for (int i = 0; i < MAX_TARGETS && take_target(targets + i, place, &at, reader); i++) {
        if (!count && !place->depth && cursor_take(&at, ',')) {
            is_tuple = true;
            continue;
        }
        int operation = at.next.kind;
        bool is_key = !i && operation == ':' && (place->depth || !language_is_code(at.language));
        bool in_place =
            !i && lexeme_among(&at.next, "*/") && *at.next.end == '=' && at.next.end[-2] != '/';
        if (in_place)
            cursor_advance(&at);
        if (!is_key && at.next.kind != '=' && (i || at.next.kind != LEXEME_ABOUT))
            break;
        cursor_advance(&at);
        reader->cursor = at;
        count = i + 1;
        *sign = is_tuple ? ',' : is_key || in_place ? operation : '=';
        const binding_t *old = reader_binding(reader, targets[i].name.name);
        bool is_function = targets[i].parameter.kind ||
                           (targets[i].subscripts.next.kind == '(' && !(old && old->value));
        if (*sign != '=' || is_function)
            break;
    }
    return count;
}

/* MATLAB's @(z) and Python's lambda z:. */
static void take_lambda(target_t *target, cursor_t *cursor) {
    cursor_t at = *cursor;
    bool matlab = cursor_take(&at, '@') && cursor_take(&at, '(');
    if (!matlab && !cursor_take_word(&at, " lambda "))
        return;
    lexeme_t parameter = at.next;
    if (cursor_take(&at, LEXEME_NAME) && cursor_take(&at, matlab ? ')' : ':')) {
        target->parameter = parameter;
        *cursor = at;
    }
}

/* Numbers without brackets, as MATLAB shows them. NULL if it is only one. */
static const operand_t *read_bare_list(reader_t *reader) {
    const char *at = reader->cursor.next.start;
    if (memchr(at, '[', (size_t)(reader->cursor.limit - at)))
        return NULL;
    const operand_t *x = expression_bare_rows(reader);
    return operand_flatten(reader, x).length && x->count > 1 ? x : NULL;
}

/* YAML's items, with a dash before each. */
static const operand_t *read_bullets(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    operands_t items = {0};
    while (cursor->next.kind == '-') {
        const char *end =
            FLINT_MIN(cursor->next.end + strcspn(cursor->next.end, "\n"), cursor->limit);
        LIST_ADD(items, expression_within(reader, cursor->next.end, end), reader->arena);
        cursor_move(cursor, end);
    }
    return operand_list(reader, items);
}

/* NULL if it cannot be read. */
static const operand_t *read_value(target_t *target, int sign, const place_t *place,
                                   reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_text = !language_is_code(cursor->language) && !place->depth;
    char variable[LEXEME_NAME_BYTES];
    take_lambda(target, cursor);
    memcpy(variable, reader->variable, sizeof variable);
    if (target->parameter.kind)
        memcpy(reader->variable, target->parameter.name, sizeof variable);
    reader->allows_x = word_among(target->name.name, " P Q R p q ");
    cursor_t start = *cursor;
    const operand_t *x = NULL;
    if (is_text && sign == ':' && start.next.kind == '-' && *start.next.end == ' ')
        x = reader_try(reader, read_bullets);
    else if (is_text && word_among(target->name.name, " A b c "))
        x = reader_try(reader, read_bare_list);
    if (!x) {
        *cursor = start;
        cursor->language = target->is_declared ? LANGUAGE_C : start.language;
        x = reader_try(reader, expression_value);
    }
    if (!x && is_text && word_among(target->name.name, " P Q ")) { /* only now, for P = 2 sqrt(2) */
        const char *problem = reader->problem;
        x = reader_try(reader, read_bare_list);
        reader->problem = problem;
    }
    const char *second_sign =
        memchr(start.next.start, '=', (size_t)(start.limit - start.next.start));
    if (!x && is_text && second_sign && word_among(target->name.name, " R ")) { /* R = P/Q = ... */
        cursor_move(cursor, second_sign + 1);
        x = reader_try(reader, expression_value);
    }
    cursor->language = start.language;
    if (target->parameter.kind || !x)
        memcpy(reader->variable, variable, sizeof variable);
    return x;
}

/* C fills an array up with zeros. `sizes` is at the brackets of its declaration. */
static const operand_t *padded(const operand_t *x, cursor_t sizes, int rank, reader_t *reader) {
    reader->cursor = sizes;
    const operand_t *size =
        cursor_take(&reader->cursor, '[') ? reader_try(reader, expression_read) : NULL;
    if (!size || rank > 2) /* which is too deep for a list */
        return x;
    if (!x->depth && !(operand_is_constant(x) && real_is_zero(x->numerator.terms->value)))
        FAIL(reader, sizes.next.start, "each row needs its own braces");
    operands_t items = {0};
    cursor_skip(&sizes);
    for (slong i = 0, count = operand_integer(reader, size, x->count, LIMIT_STAGES + 1); i < count;
         i++)
        LIST_ADD(items,
                 padded(i < x->count ? x->items[i] : operand_of_fraction(reader, 0, 1), sizes,
                        rank + 1, reader),
                 reader->arena);
    return operand_list(reader, items);
}

/* The array after a change in place. */
static const operand_t *changed(const target_t *target, int sign, const operand_t *x,
                                reader_t *reader) {
    const binding_t *old = reader_binding(reader, target->name.name);
    bool has_subscripts = target->subscripts.next.kind;
    if (!old)
        FAIL(reader, target->name.start, "`%s` has no size yet; start from zeros(s, s)",
             target->name.name);
    if (old->is_shared)
        reader_spoil((hazard_t){.name = old->name, .place = target->name.start}, reader);
    if (!x)
        reader_stop(reader, reader->problem);
    const operand_t *whole = binding_value(old, reader);
    if (has_subscripts == (sign == '*' || sign == '/'))
        FAIL(reader, target->name.start, "cannot follow what this line does to `%s`", old->name);
    if (!has_subscripts)
        return operand_combine(reader, whole, sign, x);
    language_t language = reader->options.language;
    bool may_be_numpy =
        language == LANGUAGE_PYTHON || (!language && target->subscripts.next.kind == '[');
    if (may_be_numpy && whole->is_int && !whole->is_plain && !x->is_int)
        FAIL(reader, target->name.start,
             "`%s` is an array of integers, which cuts this value off; add dtype=float", old->name);
    reader->cursor = target->subscripts;
    whole = expression_subscripted(reader, whole, x);
    if (!lexeme_among(&reader->cursor.next, "=,"))
        expression_unexpected(reader);
    return whole;
}

typedef struct {
    const target_t *target;
    int sign;
    const operand_t *right_side, *value; /* each NULL if it is not known */
    cursor_t start;                      /* of the right side */
    bool is_chained;
} assignment_t;

static bool is_in_place(const assignment_t *assignment) {
    return !assignment->target->is_declared && (assignment->target->subscripts.next.kind ||
                                                assignment->sign == '*' || assignment->sign == '/');
}

static void evaluate(reader_t *reader, void *context) {
    assignment_t *assignment = context;
    const target_t *target = assignment->target;
    const operand_t *x = assignment->right_side;
    if (x && target->is_declared)
        x = operand_as_floats(reader, padded(x, target->subscripts, 0, reader));
    assignment->value = is_in_place(assignment) ? changed(target, assignment->sign, x, reader) : x;
}

static const char *full_name(const target_t *target, const place_t *place, arena_t *arena) {
    return arena_printf(arena, "%s%s%s", place->owner, *place->owner ? "." : "", target->name.name);
}

/* Whether the name now has a value. */
static bool assign(assignment_t assignment, const place_t *place, reader_t *reader) {
    cursor_t after = reader->cursor;
    const target_t *target = assignment.target;
    const operand_t *x = assignment.right_side;
    const char *name = full_name(target, place, reader->arena);
    const binding_t *old = reader_binding(reader, name);
    bool in_place = is_in_place(&assignment);
    bool replaces =
        !in_place && old && old->times_set && !(old->value && operand_is_constant(old->value));
    /* Where lists are references, one that is made from another may share its entries. */
    bool may_share = x && x->depth && after.language != LANGUAGE_MATLAB &&
                     (!in_place || (old && old->value && old->value->is_plain));
    bool is_shared = may_share && assignment.is_chained;
    const char *old_place = old ? old->where : NULL,
               *where = in_place && old ? old_place : target->name.start;
    reader_attempt(reader, evaluate, &assignment);
    for (cursor_t at = assignment.start; x && at.next.kind && at.next.start < after.previous_end;
         cursor_advance(&at)) {
        binding_t *source = *at.next.name ? reader_binding(reader, at.next.name) : NULL;
        replaces = replaces && source != old;
        if (may_share && source && source->value && source->value->depth)
            is_shared = source->is_shared = true;
    }
    if (is_shared) /* before a hazard strikes it */
        reader_bind(name, where, assignment.value, reader)->is_shared = true;
    binding_t *binding = reader_bind(name, where, assignment.value, reader);
    binding->is_function = target->parameter.kind;
    binding->replaced = replaces ? old_place : binding->replaced;
    binding->times_set++;
    reader->cursor = after;
    return assignment.value;
}

/* Skips code up to a comma, or with `to_end` all of it. A call's arguments are skipped with it. */
static void skip_code(cursor_t start, bool to_end, const place_t *place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    for (*cursor = start; cursor->next.kind && (to_end || (cursor->next.kind != ',' &&
                                                           cursor->next.kind != LEXEME_WORD));)
        cursor_skip(cursor);
    start.limit = FLINT_MAX(cursor->previous_end, start.next.end);
    bool is_statement = start.next.start == place->statement->start ||
                        (to_end && start.language == LANGUAGE_MATLAB);
    if (!place->in_call)
        other_code_skip(start, (hazard_t){.lasts = place->statement->defers}, is_statement, reader);
}

/* {"A": ..., "b": ...} or Tableau(A=..., b=...), whose name Julia may leave out. Its fields are
 * named as parts of `owner`. */
static bool run_record(const char *owner, const place_t *place, reader_t *reader) {
    cursor_t start = reader->cursor, at = start;
    bool is_call = cursor_take(&at, LEXEME_NAME), has_field = false, has_comma = false;
    int sign = at.next.kind == '(' ? '=' : ':';
    if (!lexeme_among(&at.next, is_call ? "(" : "({") || place->depth == LIMIT_METHOD_NESTING ||
        at.language == LANGUAGE_C)
        return false;
    cursor_t end = at;
    cursor_skip(&end);
    reader_charge(reader, 10 * (end.previous_end - at.next.start));
    at.limit = FLINT_MAX(end.previous_end - 1, at.next.end);
    cursor_advance(&at);
    for (cursor_t field = at; field.next.kind; cursor_skip(&field)) {
        has_field = has_field || field.next.kind == sign;
        has_comma = has_comma || field.next.kind == ',';
    }
    if (!has_field || (!has_comma && sign == '=') || (end.next.kind && end.next.kind != ','))
        return false;
    reader->cursor = at;
    run_items((place_t){place->statement, is_call && !*owner ? "the call" : owner, place->depth + 1,
                        false, is_call || place->in_call},
              reader);
    if (is_call)
        skip_code(start, false, place, reader);
    reader->cursor = end;
    return true;
}

static bool run_assignment(place_t *place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    target_t targets[MAX_TARGETS];
    const operand_t *values[MAX_TARGETS] = {0};
    int sign = 0, count = take_targets(targets, &sign, place, reader), read = 0;
    if (count == 0)
        return false;
    cursor_t right_side = *cursor;
    if (sign == ',') {
        while (read < count && (!read || cursor_take(cursor, ',')) &&
               (values[read] = reader_try(reader, expression_read)))
            read++;
        if (read < count || cursor->next.kind) {
            reader->problem = reader_message(reader, right_side.next.start,
                                             "cannot follow what this line assigns");
            values[0] = NULL;
            read = 0;
        }
    } else
        values[0] = read_value(targets + count - 1, sign, place, reader);
    bool is_known = true;
    for (int i = 0; i < count; i++)
        is_known &= assign((assignment_t){targets + i, sign, values[read ? i : 0], NULL, right_side,
                                          count > 1 && !read},
                           place, reader);
    if (is_known)
        return true;
    *cursor = right_side;
    if (count > 1 || targets->subscripts.next.kind ||
        !run_record(full_name(targets, place, reader->arena), place, reader))
        skip_code(right_side, sign == ',', place, reader);
    return true;
}

static bool run_items(place_t place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_whole = true;
    while (cursor->next.kind) {
        cursor_t start = *cursor;
        reader_charge(reader, 1000);
        if (lexeme_among(&start.next, ",;&.") || start.next.kind == LEXEME_WORD ||
            start.next.kind == LEXEME_ROW_END)
            cursor_advance(cursor);
        else if (!run_assignment(&place, reader) &&
                 (place.depth || !run_record("", &place, reader))) {
            skip_code(start, !place.depth, &place, reader);
            is_whole = false;
        }
    }
    return is_whole;
}

bool assignments_run(const statement_t *statement, reader_t *reader) {
    reader->cursor = cursor_over_script(statement->start, statement->end, reader);
    reader->cursor.skips_newlines = true;
    return run_items((place_t){statement, "", 0, false, false}, reader);
}

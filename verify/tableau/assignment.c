/* Assignments. One whose value cannot be read is an error only if the method needs its name. */
#include "tableau/script.h"

#include <string.h>

enum { MAX_TARGETS = 16 };

typedef struct {
    lexeme_t name, parameter;
    cursor_t subscripts; /* at the bracket, or at the end */
    bool is_declared;    /* with a type of C, so that the subscripts give its size */
    bool is_floating, is_reference;
} target_t;

typedef struct {
    const char *owner; /* of the fields of a record; "" outside one, or if it has no name */
    int depth;         /* of records */
    bool is_declared, is_floating; /* as the type at the start of the statement says */
} place_t;

static void run_items(place_t place, reader_t *reader);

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

/* Moves past the words before the name that is declared. In C, all words but the last are such. */
static void take_declaration(target_t *target, place_t *place, cursor_t *at) {
    bool is_c = at->language == LANGUAGE_C, is_integer = false;
    while (at->next.kind == LEXEME_NAME && !word_among(at->next.name, " return delete using ")) {
        cursor_t after = *at;
        bool is_type = is_c || word_among(at->next.name, " double float ");
        cursor_advance(&after);
        if (is_c && after.next.kind == '<' && *after.next.end != '<')
            cursor_skip_angles(&after);
        bool is_reference = is_c && after.next.kind == '&';
        while (is_c && lexeme_among(&after.next, "*&"))
            cursor_advance(&after);
        if (after.next.kind != LEXEME_NAME ||
            (!is_type &&
             !word_among(at->next.name, " const constexpr static long real let var local ")))
            break;
        is_integer =
            is_integer || word_among(at->next.name, " int size_t std.size_t unsigned auto ") ||
            (word_among(at->next.name, " long ") && !word_among(after.next.name, " double "));
        place->is_declared = place->is_declared || is_type;
        place->is_floating = place->is_declared && !is_integer;
        target->is_reference = is_reference;
        *at = after;
    }
    target->is_declared = place->is_declared;
    target->is_floating = place->is_floating;
}

/* `const A`, `double b[3]`, `P(z)`, `A[1, 0]` or `b: np.ndarray`. */
static bool take_target(target_t *target, place_t *place, cursor_t *at, reader_t *reader) {
    *target = (target_t){0};
    take_declaration(target, place, at);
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
        if (place->depth || cursor_peek(at).kind == LEXEME_STRING)
            return false;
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
    bool is_tuple = false, has_tuples = at.language != LANGUAGE_C && at.language != LANGUAGE_MATLAB;
    for (int i = 0; i < MAX_TARGETS && take_target(targets + i, place, &at, reader); i++) {
        if (!count && !place->depth && has_tuples && cursor_take(&at, ',')) {
            is_tuple = true;
            continue;
        }
        int operation = at.next.kind;
        bool is_key = !i && operation == ':' && (place->depth || !language_is_code(at.language));
        bool in_place =
            !i && lexeme_among(&at.next, "*/") && *at.next.end == '=' && at.next.end[-2] != '/';
        if (in_place)
            cursor_advance(&at);
        if (!is_key && (at.next.kind != '=' || *at.next.end == '>') &&
            (i || at.next.kind != LEXEME_ABOUT))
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
    cursor_t text;                       /* of the right side */
    const operand_t *right_side, *value; /* each NULL if it is not known */
} assignment_t;

static bool is_in_place(const target_t *target, int sign) {
    return !target->is_declared && (target->subscripts.next.kind || sign == '*' || sign == '/');
}

static void evaluate(reader_t *reader, void *context) {
    assignment_t *assignment = context;
    const target_t *target = assignment->target;
    const operand_t *x = assignment->right_side;
    if (x && target->is_declared)
        x = padded(x, target->subscripts, 0, reader);
    if (x && target->is_floating)
        x = operand_as_floats(reader, x);
    assignment->value =
        is_in_place(target, assignment->sign) ? changed(target, assignment->sign, x, reader) : x;
}

static const char *full_name(const char *name, const place_t *place, arena_t *arena) {
    return arena_printf(arena, "%s%s%s", place->owner, *place->owner ? "." : "", name);
}

/* A change in place is run only in the list's own scope and branch, and if its rows are its own. */
static bool can_run_in_place(const target_t *target, reader_t *reader) {
    const binding_t *old = reader_binding(reader, target->name.name);
    const surroundings_t *around = &reader->statement->around;
    return old && old->value && old->scope == reader->scope && !old->is_reference &&
           !old->wrapping && (!around->block || old->where > around->branch);
}

static void assign_in_place(assignment_t assignment, reader_t *reader) {
    binding_t *binding = reader_binding(reader, assignment.target->name.name);
    reader_attempt(reader, evaluate, &assignment);
    const char *problem = reader->problem;
    bool is_rebound =
        !assignment.target->subscripts.next.kind && reader->options.language == LANGUAGE_JULIA;
    if (is_rebound)
        binding->storage = ARENA_NEW(storage_t, 1, reader->arena);
    storage_change(binding->storage, assignment.target->name.start, reader);
    binding->value = assignment.value;
    binding->problem = problem;
    if (binding->value && binding->value->is_plain &&
        writes_share(binding, assignment.text, reader))
        binding->wrapping = 1;
    binding->is_written_out = binding->is_written_out || (binding->value && binding->value->depth);
    binding->is_copy = false;
    binding->times_set++;
}

/* What the right side of an assignment is made of. */
typedef struct {
    bool has_literal; /* a list with a number in it */
    bool has_list, has_old_value;
} ingredients_t;

static ingredients_t find_ingredients(cursor_t at, const binding_t *old, const reader_t *reader) {
    ingredients_t found = {0};
    bool in_list = false;
    for (lexeme_t before = {0}; at.next.kind; before = at.next, cursor_advance(&at)) {
        const binding_t *source = *at.next.name ? reader_binding(reader, at.next.name) : NULL;
        in_list = in_list || (lexeme_among(&at.next, "[{") && before.kind != LEXEME_NAME &&
                              !lexeme_among(&before, ")]"));
        found.has_literal = found.has_literal || (in_list && at.next.kind == LEXEME_NUMBER);
        found.has_list = found.has_list || (source && source->value && source->value->depth);
        found.has_old_value = found.has_old_value || (source && source == old);
    }
    return found;
}

/* Whether it has only zeros, as a list that was made to be filled or replaced later. */
static bool is_blank(const operand_t *x) {
    for (slong i = 0; i < x->count; i++)
        if (!is_blank(x->items[i]))
            return false;
    return x->depth || (operand_is_constant(x) && real_is_zero(x->numerator.terms->value));
}

static bool is_same(const operand_t *x, const operand_t *y) {
    if (!x || !y || x->depth != y->depth || x->count != y->count)
        return false;
    for (slong i = 0; i < x->count; i++)
        if (!is_same(x->items[i], y->items[i]))
            return false;
    return x->depth || (operand_is_constant(x) && operand_is_constant(y) &&
                        entries_equal(x->numerator.terms, y->numerator.terms, 1));
}

/* A column counts as the same as its row. */
static bool changes_nothing(const operand_t *old, const operand_t *x, reader_t *reader) {
    if (old && x && old->depth + x->depth == 3 && old->count == x->count && x->count > 0) {
        const operand_t *row = old->depth == 1 ? old : x, *column = old->depth == 1 ? x : old;
        return is_same(operand_transpose(reader, row), column);
    }
    return is_same(old, x);
}

/* Besides its name, an assignment may change one of an outer scope, a member of a class, or the
 * list that was passed for a parameter. */
static void change_others(const char *name, const operand_t *x, const char *where,
                          reader_t *reader) {
    reader_assign_outside(name, where, reader);
    binding_list_t members =
        x && strchr(name, '.') ? reader_bindings_elsewhere(reader, name) : (binding_list_t){0};
    FOR_EACH (member, members)
        if (member->scope != reader->scope && binding_is_member(member, name, reader) &&
            !changes_nothing(member->value, x, reader))
            binding_lose(member, where, reader);
    int length = (int)strcspn(name, reader->options.language == LANGUAGE_C ? "[(" : "[");
    binding_t *whole =
        name[length] ? reader_binding(reader, arena_printf(reader->arena, "%.*s", length, name))
                     : NULL;
    if (whole)
        storage_change(whole->storage, where, reader);
}

/* Under a condition, a name gets its first value, but loses one that it had before. */
static binding_t *assign(assignment_t assignment, const place_t *place, reader_t *reader) {
    const target_t *target = assignment.target;
    const char *name = full_name(target->name.name, place, reader->arena);
    const char *where = target->name.start, *branch = reader->statement->around.branch;
    reader_attempt(reader, evaluate, &assignment);
    const operand_t *x = assignment.value;
    const char *problem = reader->problem;
    if (!target->is_declared && !place->depth)
        change_others(name, x, where, reader);
    binding_t *found = reader_binding(reader, name);
    binding_t old = found && found->scope == reader->scope ? *found : (binding_t){0};
    ingredients_t ingredients = find_ingredients(assignment.text, found, reader);
    bool repeats = changes_nothing(old.value, x, reader);
    if (branch && old.where && old.where < branch && (old.times_set || old.value))
        return repeats ? found : reader_assign_unknown(name, where, reader);
    /* The right side is looked at before the name changes, as it may hold the name. */
    binding_t alias = {.storage = ARENA_NEW(storage_t, 1, reader->arena)};
    alias.is_reference = target->is_reference || old.is_reference;
    if (!x || x->depth || target->is_reference)
        writes_share(&alias, assignment.text, reader);
    reader->problem = problem;
    binding_t *binding = reader_bind(name, where, x, reader);
    storage_join(alias.storage, binding->storage);
    binding->wrapping = alias.wrapping;
    binding->is_reference = alias.is_reference;
    if (old.times_set && old.value && !operand_is_constant(old.value) && !is_blank(old.value) &&
        !old.is_copy && old.branch == branch && !repeats && !ingredients.has_old_value)
        binding->replaced = old.where;
    binding->branch = branch;
    binding->is_function = target->parameter.kind;
    binding->is_written_out =
        binding->is_written_out || ingredients.has_literal || (x && x->depth && !is_blank(x));
    binding->is_copy = x && x->depth && !cursor_peek(&assignment.text).kind &&
                       assignment.text.next.kind == LEXEME_NAME;
    binding->is_derived = ingredients.has_list && !ingredients.has_literal;
    binding->times_set++;
    return binding;
}

/* Whether a bracket holds fields: {"A": ..., "b": ...}, (A = ..., b = ...) or {.A = ...}. */
static bool is_record(int opener, cursor_t inside) {
    if (opener == '{' && cursor_holds(inside, ";"))
        return false;
    if (inside.language == LANGUAGE_C)
        return opener == '{' && inside.next.kind == '.';
    return (opener == '{' && cursor_holds(inside, ":")) ||
           (opener != '[' && cursor_holds(inside, "=") && cursor_holds(inside, ","));
}

/* Runs the fields of each record in other code. They are named as parts of `owner` or, if that is
 * NULL, of the name before the bracket. */
static void run_records(cursor_t at, const char *owner, const place_t *place, reader_t *reader) {
    const char *first = at.next.start;
    reader_descend(reader, first);
    for (lexeme_t name = {.name = "record"}; at.next.kind;) {
        lexeme_t next = at.next;
        name = next.kind == LEXEME_NAME ? next : name;
        if (!lexeme_among(&next, "([{")) {
            cursor_advance(&at);
            continue;
        }
        cursor_t inside = cursor_take_group(&at);
        reader_charge(reader, 50 * (at.previous_end - next.start));
        const char *own = next.start == reader->statement->start ? "" : name.name;
        if (is_record(next.kind, inside)) {
            reader->cursor = inside;
            run_items((place_t){.owner = owner ? owner : own, .depth = place->depth + 1}, reader);
        } else
            run_records(inside, owner, place, reader);
    }
    reader->nesting--;
}

/* The writes of a record's fields are followed with the code around the record. */
static void skip_code(cursor_t code, const char *owner, const place_t *place, reader_t *reader) {
    cursor_t after = reader->cursor;
    const char *problem = reader->problem;
    if (!place->depth)
        writes_follow(code, reader);
    run_records(code, owner, place, reader);
    reader->cursor = after;
    reader->problem = problem;
}

/* The right side of a target, from `start`; the cursor ends behind it. */
static assignment_t read_right_side(target_t *target, int sign, const place_t *place,
                                    reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    const operand_t *x =
        sign == ',' ? reader_try(reader, expression_read) : read_value(target, sign, place, reader);
    if (x && sign == ',' && cursor->next.kind && cursor->next.kind != ',') {
        x = NULL;
        reader->problem =
            reader_message(reader, start.next.start, "cannot follow what this line assigns");
    }
    bool ends_at_comma = sign == ',' || place->depth ||
                         (start.language != LANGUAGE_PYTHON && start.language != LANGUAGE_JULIA);
    if (!x)
        for (*cursor = start; cursor->next.kind && cursor->next.kind != LEXEME_WORD &&
                              (cursor->next.kind != ',' || !ends_at_comma);)
            cursor_skip(cursor);
    if (start.next.kind)
        start.limit = FLINT_MAX(cursor->previous_end, start.next.end);
    return (assignment_t){.target = target, .sign = sign, .text = start, .right_side = x};
}

static int count_items(cursor_t at) {
    int count = 0;
    for (; at.next.kind; count++)
        cursor_take_item(&at);
    return count;
}

/* False if the cursor is at no assignment that can be run. */
static bool run_assignment(place_t *place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    target_t targets[MAX_TARGETS];
    assignment_t assignments[MAX_TARGETS];
    int sign = 0, count = take_targets(targets, &sign, place, reader);
    bool can_run = count > 0 && (sign != ',' || count_items(*cursor) == count);
    for (int i = 0; can_run && i < count; i++)
        can_run = !is_in_place(targets + i, sign) || can_run_in_place(targets + i, reader);
    if (!can_run) {
        *cursor = start;
        return false;
    }
    for (int i = 0; i < count; i++) {
        if (sign == ',' && i > 0)
            cursor_take(cursor, ',');
        assignments[i] =
            sign == ',' || i == 0
                ? read_right_side(targets + (sign == ',' ? i : count - 1), sign, place, reader)
                : assignments[0];
        assignments[i].target = targets + i;
    }
    cursor_t after = *cursor;
    binding_t *first = NULL;
    for (int i = 0; i < count; i++) {
        assignment_t assignment = assignments[i];
        const char *name = full_name(targets[i].name.name, place, reader->arena);
        if (function_is_same(name, assignment.text.next.name) &&
            !cursor_peek(&assignment.text).kind && !assignment.right_side)
            continue;
        if (!assignment.right_side) {
            reader->statement->has_other_code |= !place->depth;
            skip_code(assignment.text, name, place, reader);
        }
        if (is_in_place(targets + i, sign)) {
            assign_in_place(assignment, reader);
            continue;
        }
        binding_t *binding = assign(assignment, place, reader);
        if (!binding->value)
            writes_fetch(binding, assignment.text, reader);
        if (first && sign != ',' && binding->value && binding->value->depth)
            storage_join(binding->storage, first->storage);
        first = binding;
    }
    *cursor = after;
    return true;
}

/* C's `double b[4];` hides any other b. */
static bool run_declaration(place_t *place, reader_t *reader) {
    cursor_t at = reader->cursor;
    target_t target;
    if (at.language != LANGUAGE_C || place->depth || !take_target(&target, place, &at, reader) ||
        !target.is_declared || (at.next.kind && at.next.kind != ',') ||
        target.subscripts.next.kind == '(')
        return false;
    reader_declare(target.name.name, target.name.start, reader);
    reader->cursor = at;
    return true;
}

static void run_items(place_t place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    while (cursor->next.kind) {
        reader_charge(reader, 1000);
        if (lexeme_among(&cursor->next, ",;&.") || cursor->next.kind == LEXEME_WORD ||
            cursor->next.kind == LEXEME_ROW_END)
            cursor_advance(cursor);
        else if (!run_assignment(&place, reader) && !run_declaration(&place, reader)) {
            bool has_items = place.depth || cursor->language == LANGUAGE_MATLAB;
            reader->statement->has_other_code |= !place.depth && cursor->next.kind != '{';
            skip_code(cursor_take_until(cursor, has_items ? "," : ""), NULL, &place, reader);
        }
    }
}

void assignments_run(reader_t *reader) {
    run_items((place_t){.owner = ""}, reader);
}

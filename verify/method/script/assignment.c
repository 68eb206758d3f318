/* Assignments. One whose value cannot be read is an error only if the method needs its name. */
#include "method/script/script.h"

#include <string.h>

static void run_items(item_place_t place, reader_t *reader);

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
static const operand_t *changed(const assignee_t *target, int sign, const operand_t *x,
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
    const assignee_t *target;
    int sign;
    cursor_t text;                       /* of the right side */
    const operand_t *right_side, *value; /* each NULL if it is not known */
} assignment_t;

static bool is_in_place(const assignee_t *target, int sign) {
    return !target->is_declared && (target->subscripts.next.kind || sign == '*' || sign == '/');
}

static void evaluate(reader_t *reader, void *context) {
    assignment_t *assignment = context;
    const assignee_t *target = assignment->target;
    const operand_t *x = assignment->right_side;
    if (x && target->is_declared)
        x = padded(x, target->subscripts, 0, reader);
    if (x && target->is_floating)
        x = operand_as_floats(reader, x);
    assignment->value =
        is_in_place(target, assignment->sign) ? changed(target, assignment->sign, x, reader) : x;
}

/* Whether it has only zeros, as a list that was made to be filled or replaced later. */
static bool is_blank(const operand_t *x) {
    for (slong i = 0; i < x->count; i++)
        if (!is_blank(x->items[i]))
            return false;
    return x->depth || (operand_is_constant(x) && real_is_zero(x->numerator.terms->value));
}

/* A change in place is run only if the list's rows are its own, and in the branch that set it. A
 * function that is surely called may also fill a blank list of the file. */
static bool can_run_in_place(const assignee_t *target, reader_t *reader) {
    const binding_t *old = reader_binding(reader, target->name.name);
    const surroundings_t *around = &reader->statement->around;
    if (!old || !old->value || old->is_reference || old->share.wrapping)
        return false;
    if (old->setter == reader->scope)
        return !around->block || old->where > around->branch;
    bool fills = reader->scope->is_called && old->value->depth && is_blank(old->value);
    return !around->block && (old->scope == reader->scope || fills);
}

static void assign_in_place(assignment_t assignment, reader_t *reader) {
    const assignee_t *target = assignment.target;
    binding_t *binding = reader_binding(reader, target->name.name);
    reader_attempt(reader, evaluate, &assignment);
    binding->value = assignment.value;
    binding->problem = reader->problem;
    if (!target->subscripts.next.kind && reader->options.language == LANGUAGE_JULIA)
        binding->share.storage = ++reader->storage_count; /* its A *= 2 makes a new list */
    alias_change_others(binding->share.storage, binding, target->name.start, reader);
    if (binding->value && binding->value->is_plain && assignment.right_side->depth &&
        assignment.text.next.kind == LEXEME_NAME) { /* a plain list takes the row itself */
        alias_join(alias_find(assignment.text, ALIAS_WHOLE, reader).storage, binding->share.storage,
                   reader);
        binding->share.wrapping = 1;
    }
    binding_note_write(binding, target->name.start, reader);
    binding->setter = reader->scope;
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

/* A column counts as the same as its row. */
static bool changes_nothing(const operand_t *old, const operand_t *x, reader_t *reader) {
    if (old && x && old->depth + x->depth == 3 && old->count == x->count && x->count > 0) {
        const operand_t *row = old->depth == 1 ? old : x, *column = old->depth == 1 ? x : old;
        return operand_is_same(operand_transpose(reader, row), column);
    }
    return operand_is_same(old, x);
}

/* Returns the scope in which an assignment sets the name. That is an outer one for the single
 * entries of its array, and for the first list that a global name gets. Otherwise the function has
 * its own value, and an outer name or a member of a class that it stands for loses its value. */
static code_scope_t *reach_outside(const char *name, const operand_t *x, const char *where,
                                   reader_t *reader) {
    int length = (int)strcspn(name, "[(");
    binding_t *whole = reader_binding(reader, arena_printf(reader->arena, "%.*s", length, name));
    if (whole && name[length]) {
        if (reader->options.language != LANGUAGE_MATLAB)
            alias_change_others(whole->share.storage, whole, where, reader);
        return whole->scope;
    }
    binding_t *outer = alias_outer_target(name, reader);
    if (outer && !outer->scope->parent && x && x->depth &&
        (outer->setter == reader->scope || (!outer->value && !outer->is_written_out))) {
        binding_note_write(outer, where, reader);
        return outer->scope;
    }
    alias_assign_outside(name, where, reader);
    binding_list_t members =
        x && strchr(name, '.') ? reader_bindings_elsewhere(reader, name) : (binding_list_t){0};
    FOR_EACH (member, members)
        if (member->scope != reader->scope && binding_is_member(member, name, reader) &&
            !changes_nothing(member->value, x, reader))
            binding_lose(member, where, reader);
    return reader->scope;
}

static bool is_lone_name(cursor_t text) {
    return text.next.kind == LEXEME_NAME && !cursor_peek(&text).kind;
}

/* Under a condition, a name gets its first value, but loses one that it had before. */
static binding_t *assign(assignment_t assignment, const item_place_t *place, reader_t *reader) {
    const assignee_t *target = assignment.target;
    const char *name = name_with_owner(place->owner, target->name.name, reader->arena);
    const char *where = target->name.start, *branch = reader->statement->around.branch;
    reader_attempt(reader, evaluate, &assignment);
    const operand_t *x = assignment.value;
    const char *problem = reader->problem;
    code_scope_t *scope =
        target->is_declared || place->depth ? reader->scope : reach_outside(name, x, where, reader);
    binding_t *found = reader_binding(reader, name);
    binding_t old = found && found->scope == scope ? *found : (binding_t){0};
    ingredients_t ingredients = find_ingredients(assignment.text, found, reader);
    bool repeats = changes_nothing(old.value, x, reader);
    if (branch && old.where && old.where < branch && !binding_is_unset(&old) &&
        (old.setter == reader->scope || old.value))
        return repeats ? found : alias_assign_unknown(name, where, reader);
    /* The right side is looked at before the name changes, as it may hold the name. */
    const binding_t *outer = target->is_declared ? NULL : alias_outer_target(name, reader);
    share_t share =
        alias_find(assignment.text, target->is_reference ? ALIAS_REFERENCE : ALIAS_WHOLE, reader);
    if (old.is_reference)
        share = old.share;
    else if (outer && x && !x->depth) /* so that it is lost if another function sets that number */
        share = outer->share;
    reader->problem = problem;
    binding_t *binding = code_scope_bind(scope, name, where, x, reader);
    binding->share = share;
    binding->is_reference = target->is_reference || old.is_reference;
    if (old.times_set && old.value && !operand_is_constant(old.value) && !is_blank(old.value) &&
        !old.is_copy && old.branch == branch && !repeats && !ingredients.has_old_value)
        binding->replaced = old.where;
    binding->branch = branch;
    binding->is_function = target->parameter.kind;
    binding->is_written_out =
        binding->is_written_out || ingredients.has_literal || (x && x->depth && !is_blank(x));
    binding->is_copy = x && x->depth && is_lone_name(assignment.text);
    binding->is_derived = ingredients.has_list && !ingredients.has_literal;
    binding->times_set++;
    return binding;
}

/* Whether a bracket holds fields: {"A": ..., "b": ...}, (A = ..., b = ...), {.A = ...} or
 * MATLAB's struct('A', ..., 'b', ...). */
static bool is_record(const char *callee, int opener, cursor_t inside) {
    if (opener == '(' && inside.next.kind == LEXEME_STRING && word_among(callee, " struct "))
        return cursor_holds(inside, "["); /* or else it only has copies, which may change */
    if (opener == '{' && cursor_holds(inside, ";"))
        return false;
    if (inside.language == LANGUAGE_C)
        return opener == '{' && inside.next.kind == '.';
    return (opener == '{' && cursor_holds(inside, ":")) ||
           (opener != '[' && cursor_holds(inside, "=") && cursor_holds(inside, ","));
}

/* Runs the fields of each record in other code. They are named as parts of `owner` or, if that is
 * NULL, of the name before the bracket. */
static void run_records(cursor_t at, const char *owner, const item_place_t *place,
                        reader_t *reader) {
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
        if (is_record(name.name, next.kind, inside)) {
            reader->cursor = inside;
            run_items((item_place_t){.owner = owner ? owner : own, .depth = place->depth + 1},
                      reader);
        } else
            run_records(inside, owner, place, reader);
    }
    reader->nesting--;
}

/* The right side of a target, from `start`; the cursor ends behind it. */
static assignment_t read_right_side(assignee_t *target, int sign, const item_place_t *place,
                                    reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    const operand_t *x = sign == ',' ? reader_try(reader, expression_read)
                                     : target_read_value(target, sign, place, reader);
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

/* Returns the binding, unless the assignment changes it in place or only renames a function. */
static binding_t *run_one(assignment_t assignment, const item_place_t *place, reader_t *reader) {
    const char *name = name_with_owner(place->owner, assignment.target->name.name, reader->arena);
    const char *where = assignment.target->name.start;
    cursor_t text = assignment.text;
    bool is_read = assignment.right_side;
    if (!is_read && is_lone_name(text) && function_is_same(name, text.next.name))
        return NULL;
    if (!is_read &&
        !place->depth) { /* the fields of a record are followed with the code around it */
        reader->statement->has_other_code = true;
        writes_follow(text, reader);
    }
    if (is_in_place(assignment.target, assignment.sign)) {
        assign_in_place(assignment, reader);
        return NULL;
    }
    if (!is_read && call_assign_result(name, where, text, reader))
        return NULL;
    binding_t *binding = assign(assignment, place, reader);
    const char *problem = reader->problem;
    if (!is_read) {
        run_records(text, name, place, reader);
        alias_replace_record(binding, where, text, reader);
    }
    reader->problem = problem;
    return binding;
}

/* False if the cursor is at no assignment that can be run. */
static bool run_assignment(item_place_t *place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    assignee_t targets[MAX_TARGETS];
    assignment_t assignments[MAX_TARGETS];
    int sign = 0, count = targets_take(targets, &sign, place, reader);
    bool is_tuple = sign == ',',
         can_run = count > 0 && (!is_tuple || count_items(*cursor) == count);
    for (int i = 0; can_run && i < count; i++)
        can_run = !is_in_place(targets + i, sign) || can_run_in_place(targets + i, reader);
    if (!can_run) {
        *cursor = start;
        return false;
    }
    assignments[0] = read_right_side(is_tuple ? targets : targets + count - 1, sign, place, reader);
    for (int i = 1; i < count; i++)
        assignments[i] = is_tuple && cursor_take(cursor, ',')
                             ? read_right_side(targets + i, sign, place, reader)
                             : assignments[0];
    cursor_t after = *cursor;
    binding_t *previous = NULL;
    for (int i = 0; i < count; i++) {
        assignments[i].target = targets + i;
        binding_t *binding = run_one(assignments[i], place, reader);
        if (previous && binding && !is_tuple && binding->value && binding->value->depth)
            alias_join(binding->share.storage, previous->share.storage, reader);
        previous = binding;
    }
    *cursor = after;
    return true;
}

/* C's `double b[4];` hides any other b. */
static bool run_declaration(item_place_t *place, reader_t *reader) {
    cursor_t at = reader->cursor;
    assignee_t target;
    if (at.language != LANGUAGE_C || place->depth || !target_take(&target, place, &at, reader) ||
        !target.is_declared || (at.next.kind && at.next.kind != ',') ||
        target.subscripts.next.kind == '(')
        return false;
    reader_declare(target.name.name, target.name.start, reader);
    reader->cursor = at;
    return true;
}

static void run_items(item_place_t place, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    while (cursor->next.kind) {
        reader_charge(reader, 1000);
        if (lexeme_among(&cursor->next, ",;&.") || cursor->next.kind == LEXEME_WORD ||
            cursor->next.kind == LEXEME_ROW_END)
            cursor_advance(cursor);
        else if (!run_assignment(&place, reader) && !run_declaration(&place, reader)) {
            reader->statement->has_other_code |= !place.depth && cursor->next.kind != '{';
            cursor_t code = cursor_take_until(cursor, place.depth ? "," : ""), after = *cursor;
            if (!place.depth)
                writes_follow(code, reader);
            run_records(code, NULL, &place, reader);
            *cursor = after;
        }
    }
}

void assignments_run(reader_t *reader) {
    run_items((item_place_t){.owner = ""}, reader);
}

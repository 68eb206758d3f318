/* Assignments. One whose value cannot be read is an error only if the method needs its name. */
#include "method/script/script.h"

#include <string.h>

static void run_items(item_context_t item, reader_t *reader);

/* C fills an array up with zeros. `sizes` is at the brackets of its declaration, and `level` of
 * them have been passed. */
static const operand_t *padded(const operand_t *x, cursor_t sizes, int level, reader_t *reader) {
    reader->cursor = sizes;
    if (!cursor_take(&reader->cursor, '['))
        return x;
    const operand_t *size = expression_try(reader, expression_read);
    if (!size || level > 2) /* No list is that deep. */
        return x;
    if (!x->depth && !operand_is_zero(x))
        FAIL(reader, sizes.next.start, "each row needs its own braces");
    cursor_skip(&sizes);
    slong count = operand_integer(reader, size, x->count, LIMIT_STAGES + 1);
    operands_t items = {0};
    for (slong i = 0; i < count; i++) {
        const operand_t *given = i < x->count ? x->items[i] : operand_of_fraction(reader, 0, 1);
        LIST_ADD(items, padded(given, sizes, level + 1, reader), reader->arena);
    }
    return operand_list(reader, items);
}

/* The target's list after A[i] = x or A *= x. It fails on A[i] *= x, and if x is NULL. */
static const operand_t *changed(const script_target_t *target, int sign, const operand_t *x,
                                reader_t *reader) {
    const binding_t *old = binding_find(reader, target->name.name);
    bool has_subscripts = target->subscripts.next.kind, scales = sign == '*' || sign == '/';
    if (!x)
        reader_stop(reader, reader->problem);
    const operand_t *whole = binding_value(old, reader);
    if (has_subscripts && scales)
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
    const script_target_t *target;
    int sign;
    cursor_t text;               /* of the right side */
    const operand_t *right_side; /* NULL if it is not known */
    const operand_t *value;      /* that the target gets; likewise */
} assignment_t;

static bool is_in_place(const script_target_t *target, int sign) {
    return !target->is_declared && (target->subscripts.next.kind || sign == '*' || sign == '/');
}

/* This step sets the value of an assignment from its right side. */
static void compute_value(reader_t *reader, void *context) {
    assignment_t *assignment = context;
    const script_target_t *target = assignment->target;
    const operand_t *x = assignment->right_side;
    if (x && target->is_declared)
        x = padded(x, target->subscripts, 0, reader);
    if (x && target->is_floating)
        x = operand_as_floats(reader, x);
    if (is_in_place(target, assignment->sign))
        x = changed(target, assignment->sign, x, reader);
    assignment->value = x;
}

/* Whether it has only zeros, as a list that was made to be filled or replaced later. */
static bool is_blank(const operand_t *x) {
    for (slong i = 0; i < x->count; i++)
        if (!is_blank(x->items[i]))
            return false;
    return x->depth || operand_is_zero(x);
}

/* A change in place is run only if the list's rows are its own, and in the branch that set it. A
 * function that is surely called may also fill a blank list of the file. */
static bool can_run_in_place(const script_target_t *target, reader_t *reader) {
    const binding_t *old = binding_find(reader, target->name.name);
    const surroundings_t *around = &reader->statement->around;
    if (!binding_is_known(old) || old->is_reference || old->share.wrapping)
        return false;
    if (old->setter == reader->scope)
        return !around->block || old->where > around->branch;
    bool fills = reader->scope->is_called && old->value->depth && is_blank(old->value);
    return !around->block && (old->scope == reader->scope || fills);
}

static void assign_in_place(assignment_t assignment, reader_t *reader) {
    const script_target_t *target = assignment.target;
    binding_t *binding = binding_find(reader, target->name.name);
    reader_attempt(reader, compute_value, &assignment);
    binding->value = assignment.value;
    binding->problem = reader->problem;
    /* Julia's A *= 2 makes a new list. */
    if (!target->subscripts.next.kind && reader->options.language == LANGUAGE_JULIA)
        binding->share.storage = ++reader->storage_count;
    alias_change_others(binding->share.storage, binding, target->name.start, reader);
    /* After A[1] = row, a plain list holds that row itself, and no copy. */
    if (binding->value && binding->value->is_plain && assignment.right_side->depth &&
        assignment.text.next.kind == LEXEME_NAME) {
        alias_join(alias_find(assignment.text, ALIAS_WHOLE, reader).storage, binding->share.storage,
                   reader);
        binding->share.wrapping = 1;
    }
    binding_note_write(binding, target->name.start, reader);
    binding->setter = reader->scope;
    if (binding_is_list(binding))
        binding->is_written_out = true;
    binding->is_copy = false;
    binding->times_set++;
}

/* What the right side of an assignment is made of. */
typedef struct {
    bool has_literal;   /* a list with a number in it */
    bool has_list;      /* the name of a list */
    bool has_old_value; /* the target's own name */
} ingredients_t;

static ingredients_t find_ingredients(cursor_t at, const binding_t *old, const reader_t *reader) {
    ingredients_t found = {0};
    bool in_list = false;
    for (lexeme_t before = {0}; at.next.kind; cursor_advance(&at)) {
        const binding_t *source = *at.next.name ? binding_find(reader, at.next.name) : NULL;
        bool may_be_subscript = before.kind == LEXEME_NAME || lexeme_among(&before, ")]");
        if (lexeme_among(&at.next, "[{") && !may_be_subscript)
            in_list = true;
        if (in_list && at.next.kind == LEXEME_NUMBER)
            found.has_literal = true;
        if (binding_is_list(source))
            found.has_list = true;
        if (source && source == old)
            found.has_old_value = true;
        before = at.next;
    }
    return found;
}

/* Whether both values are known and the same. A column counts as the same as its row. */
static bool changes_nothing(const operand_t *old, const operand_t *x, reader_t *reader) {
    if (!old || !x)
        return false;
    if (old->count == x->count && x->count > 0) {
        if (old->depth == 1 && x->depth == 2)
            return operand_is_same(operand_transpose(reader, old), x);
        if (old->depth == 2 && x->depth == 1)
            return operand_is_same(operand_transpose(reader, x), old);
    }
    return operand_is_same(old, x);
}

/* A function may give a global name its first list, or replace a list that it gave itself. */
static bool may_set_global(const binding_t *outer, const reader_t *reader) {
    if (!outer || outer->scope->parent)
        return false;
    return outer->setter == reader->scope || (!outer->value && !outer->is_written_out);
}

/* Returns the scope in which an assignment sets the name. That is an outer one for the single
 * entries of its array, and for the first list that a global name gets. Otherwise the function has
 * its own value, and an outer name or a member of a class that it stands for loses its value. */
static code_scope_t *reach_outside(const char *name, const operand_t *x, const char *where,
                                   reader_t *reader) {
    int length = (int)strcspn(name, "[(");
    binding_t *whole = binding_find(reader, arena_printf(reader->arena, "%.*s", length, name));
    if (whole && name[length]) {
        if (reader->options.language != LANGUAGE_MATLAB)
            alias_change_others(whole->share.storage, whole, where, reader);
        return whole->scope;
    }
    binding_t *outer = alias_outer_target(name, reader);
    if (x && x->depth && may_set_global(outer, reader)) {
        binding_note_write(outer, where, reader);
        return outer->scope;
    }
    alias_assign_outside(name, where, reader);
    if (!x || !strchr(name, '.'))
        return reader->scope;
    binding_list_t members = bindings_elsewhere(reader, name);
    FOR_EACH (member, members)
        if (member->scope != reader->scope && binding_is_member(member, name, reader) &&
            !changes_nothing(member->value, x, reader))
            binding_lose(member, where, reader);
    return reader->scope;
}

static bool is_lone_name(cursor_t text) {
    return text.next.kind == LEXEME_NAME && !cursor_peek(&text).kind;
}

/* Whether the name was set before this branch of a condition, which may be NULL, began. */
static bool was_set_before(const binding_t *old, const char *branch, const reader_t *reader) {
    if (!branch || !old->where || old->where >= branch || binding_is_unset(old))
        return false;
    return old->setter == reader->scope || old->value;
}

/* Whether the name holds a list or a function of z that could be part of a method of its own. */
static bool may_hold_method(const binding_t *old) {
    if (!old->times_set || !old->value || old->is_copy)
        return false;
    return !operand_is_constant(old->value) && !is_blank(old->value);
}

/* The entries that the target will share. `old` is its binding before the assignment. */
static share_t find_share(const assignment_t *assignment, const char *name, const binding_t *old,
                          reader_t *reader) {
    const script_target_t *target = assignment->target;
    const binding_t *outer = target->is_declared ? NULL : alias_outer_target(name, reader);
    share_t share =
        alias_find(assignment->text, target->is_reference ? ALIAS_REFERENCE : ALIAS_WHOLE, reader);
    if (old->is_reference)
        return old->share;
    /* A function's value for an outer number must be lost if another function sets that number. */
    if (outer && assignment->value && !assignment->value->depth)
        return outer->share;
    return share;
}

/* Gives the target a whole new value, and returns its binding. Under a condition, a name gets its
 * first value, but loses one that it had before. */
static binding_t *assign(assignment_t assignment, const item_context_t *item, reader_t *reader) {
    const script_target_t *target = assignment.target;
    const char *name = name_with_owner(item->owner, target->name.name, reader->arena);
    const char *where = target->name.start, *branch = reader->statement->around.branch;
    reader_attempt(reader, compute_value, &assignment);
    const operand_t *x = assignment.value;
    const char *problem = reader->problem;
    code_scope_t *scope = reader->scope;
    if (!target->is_declared && !item->depth)
        scope = reach_outside(name, x, where, reader);

    /* The right side is looked at before the name changes, as it may hold the name. */
    binding_t *found = binding_find(reader, name);
    binding_t old = found && found->scope == scope ? *found : (binding_t){0};
    ingredients_t ingredients = find_ingredients(assignment.text, found, reader);
    bool repeats = changes_nothing(old.value, x, reader);
    if (was_set_before(&old, branch, reader))
        return repeats ? found : alias_assign_unknown(name, where, reader);
    share_t share = find_share(&assignment, name, &old, reader);

    reader->problem = problem;
    binding_t *binding = code_scope_bind(scope, name, where, x, reader);
    binding->share = share;
    binding->is_reference = target->is_reference || old.is_reference;
    if (may_hold_method(&old) && old.branch == branch && !repeats && !ingredients.has_old_value)
        binding->replaced = old.where;
    binding->branch = branch;
    binding->is_function = target->parameter.kind != LEXEME_END;
    if (ingredients.has_literal || (binding_is_list(binding) && !is_blank(x)))
        binding->is_written_out = true;
    binding->is_copy = binding_is_list(binding) && is_lone_name(assignment.text);
    binding->is_derived = ingredients.has_list && !ingredients.has_literal;
    binding->times_set++;
    return binding;
}

/* Whether a bracket holds fields: {"A": ..., "b": ...}, (A = ..., b = ...), {.A = ...} or
 * MATLAB's struct('A', ..., 'b', ...). */
static bool is_record(const char *callee, int opener, cursor_t inside) {
    /* A struct without a list of its own only has copies of other names, which may change. */
    if (opener == '(' && inside.next.kind == LEXEME_STRING && word_among(callee, "struct"))
        return cursor_holds(inside, "[");
    if (opener == '{' && cursor_holds(inside, ";"))
        return false;
    if (inside.language == LANGUAGE_C)
        return opener == '{' && inside.next.kind == '.';
    return (opener == '{' && cursor_holds(inside, ":")) ||
           (opener != '[' && cursor_holds(inside, "=") && cursor_holds(inside, ","));
}

/* Runs the fields of each record in other code. They are named as parts of `owner` or, if that is
 * NULL, of the name before the bracket. */
static void run_records(cursor_t at, const char *owner, const item_context_t *item,
                        reader_t *reader) {
    reader_descend(reader, at.next.start);
    for (lexeme_t name = {.name = "record"}; at.next.kind;) {
        lexeme_t next = at.next;
        if (next.kind == LEXEME_NAME)
            name = next;
        if (!lexeme_among(&next, "([{")) {
            cursor_advance(&at);
            continue;
        }
        cursor_t inside = cursor_take_group(&at);
        reader_charge(reader, 50 * (at.previous_end - next.start));
        const char *own = next.start == reader->statement->start ? "" : name.name;
        if (is_record(name.name, next.kind, inside)) {
            reader->cursor = inside;
            run_items((item_context_t){.owner = owner ? owner : own, .depth = item->depth + 1},
                      reader);
        } else
            run_records(inside, owner, item, reader);
    }
    reader->nesting--;
}

/* Moves past a right side that could not be read. */
static void skip_right_side(cursor_t *cursor, bool ends_at_comma) {
    while (cursor->next.kind && cursor->next.kind != LEXEME_WORD) {
        if (ends_at_comma && cursor->next.kind == ',')
            return;
        cursor_skip(cursor);
    }
}

/* Reads the right side at the reader's cursor, which ends behind it even if it has no value. */
static assignment_t read_right_side(script_target_t *target, int sign, const item_context_t *item,
                                    reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    const operand_t *x = sign == ',' ? expression_try(reader, expression_read)
                                     : target_read_value(target, sign, item, reader);
    if (x && sign == ',' && cursor->next.kind && cursor->next.kind != ',') {
        x = NULL;
        reader->problem =
            reader_message(reader, start.next.start, "cannot follow what this line assigns");
    }
    bool ends_at_comma = sign == ',' || item->depth ||
                         (start.language != LANGUAGE_PYTHON && start.language != LANGUAGE_JULIA);
    if (!x) {
        *cursor = start;
        skip_right_side(cursor, ends_at_comma);
    }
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

/* Runs the assignment to one target. Returns its binding, or NULL if it changes that in place,
 * takes the result of a function of the file, or only renames a known function. */
static binding_t *run_one(assignment_t assignment, const item_context_t *item, reader_t *reader) {
    const char *name = name_with_owner(item->owner, assignment.target->name.name, reader->arena);
    const char *where = assignment.target->name.start;
    cursor_t text = assignment.text;
    bool is_read = assignment.right_side;
    if (!is_read && is_lone_name(text) && function_is_same(name, text.next.name))
        return NULL;
    /* The fields of a record have been followed with the code around it. */
    if (!is_read && !item->depth) {
        reader->statement->has_other_code = true;
        writes_follow(text, reader);
    }
    if (is_in_place(assignment.target, assignment.sign)) {
        assign_in_place(assignment, reader);
        return NULL;
    }
    if (!is_read && call_assign_result(name, where, text, reader))
        return NULL;
    binding_t *binding = assign(assignment, item, reader);
    const char *problem = reader->problem;
    if (!is_read) {
        run_records(text, name, item, reader);
        alias_replace_record(binding, where, text, reader);
    }
    reader->problem = problem;
    return binding;
}

static bool can_run(const script_target_t *targets, int count, int sign, reader_t *reader) {
    if (count == 0 || (sign == ',' && count_items(reader->cursor) != count))
        return false;
    for (int i = 0; i < count; i++)
        if (is_in_place(targets + i, sign) && !can_run_in_place(targets + i, reader))
            return false;
    return true;
}

/* Returns false, and leaves the cursor, if that is at no assignment that can be run. */
static bool run_assignment(item_context_t *item, reader_t *reader) {
    cursor_t *cursor = &reader->cursor, start = *cursor;
    script_target_t targets[MAX_TARGETS];
    int sign = 0;
    int count = targets_take(targets, &sign, item, reader);
    if (!can_run(targets, count, sign, reader)) {
        *cursor = start;
        return false;
    }
    /* All right sides are read before any target changes. In x = y = v, that of y serves both. */
    bool is_tuple = sign == ',';
    assignment_t assignments[MAX_TARGETS];
    assignments[0] = read_right_side(is_tuple ? targets : targets + count - 1, sign, item, reader);
    for (int i = 1; i < count; i++) {
        if (is_tuple && cursor_take(cursor, ','))
            assignments[i] = read_right_side(targets + i, sign, item, reader);
        else
            assignments[i] = assignments[0];
    }
    cursor_t after = *cursor;
    binding_t *previous = NULL;
    for (int i = 0; i < count; i++) {
        assignments[i].target = targets + i;
        binding_t *binding = run_one(assignments[i], item, reader);
        if (previous && !is_tuple && binding_is_list(binding))
            alias_join(binding->share.storage, previous->share.storage, reader);
        previous = binding;
    }
    *cursor = after;
    return true;
}

/* C's `double b[4];` hides any other b. */
static bool run_declaration(item_context_t *item, reader_t *reader) {
    cursor_t at = reader->cursor;
    script_target_t target;
    if (at.language != LANGUAGE_C || item->depth)
        return false;
    if (!target_take(&target, item, &at, reader))
        return false;
    bool ends_item = !at.next.kind || at.next.kind == ',';
    bool is_function = target.subscripts.next.kind == '(';
    if (!target.is_declared || !ends_item || is_function)
        return false;
    binding_declare(target.name.name, target.name.start, reader);
    reader->cursor = at;
    return true;
}

/* Other code reaches to the end of its statement, or in a record to the next comma. */
static void skip_other_code(const item_context_t *item, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool in_record = item->depth > 0;
    if (!in_record && cursor->next.kind != '{')
        reader->statement->has_other_code = true;
    cursor_t code = cursor_take_until(cursor, in_record ? "," : "");
    cursor_t after = *cursor;
    if (!in_record)
        writes_follow(code, reader);
    run_records(code, NULL, item, reader);
    *cursor = after;
}

/* Runs all that is left at the reader's cursor: a statement, or the fields of a record. */
static void run_items(item_context_t item, reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    while (cursor->next.kind) {
        reader_charge(reader, 1000);
        if (lexeme_among(&cursor->next, ",;&.") || cursor->next.kind == LEXEME_WORD ||
            cursor->next.kind == LEXEME_ROW_END) {
            cursor_advance(cursor);
            continue;
        }
        if (run_assignment(&item, reader))
            continue;
        if (!run_declaration(&item, reader))
            skip_other_code(&item, reader);
    }
}

void assignments_run(reader_t *reader) {
    run_items((item_context_t){.owner = ""}, reader);
}

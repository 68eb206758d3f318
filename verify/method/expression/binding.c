/* The names of a file: their scopes, their values, and how they lose them. */
#include "method/expression/expression.h"

#include <string.h>

binding_t *code_scope_find(const code_scope_t *scope, const char *name, const reader_t *reader) {
    real_field_charge(reader->field, scope->names.count / 2);
    for (int i = scope->names.count - 1; i >= 0; i--) {
        binding_t *binding = scope->names.items[i];
        if (*binding->name == *name && strcmp(binding->name, name) == 0)
            return binding;
    }
    return NULL;
}

/* Only C's functions see the names of their class, and MATLAB's see none of a script. */
static bool is_seen_from_inside(const code_scope_t *outer, language_t language) {
    if (outer->is_class)
        return language == LANGUAGE_C;
    return outer->parent || language != LANGUAGE_MATLAB;
}

binding_t *binding_find(const reader_t *reader, const char *name) {
    binding_t *found = code_scope_find(reader->scope, name, reader);
    for (const code_scope_t *outer = reader->scope->parent; outer && !found; outer = outer->parent)
        if (is_seen_from_inside(outer, reader->options.language))
            found = code_scope_find(outer, name, reader);
    return found;
}

const code_scope_t *binding_class(const binding_t *binding) {
    const code_scope_t *home = binding->scope->is_class ? binding->scope : binding->scope->parent;
    return home && home->is_class ? home : NULL;
}

bool binding_is_member(const binding_t *binding, const char *name, const reader_t *reader) {
    const code_scope_t *home = binding_class(binding);
    size_t owner_length = strcspn(name, ".");
    if (!home || !name[owner_length])
        return false;
    bool in_its_method = reader->scope->parent == home;
    if (in_its_method && (binding->scope == home || strcmp(binding->name, name) == 0))
        return true;
    return strlen(home->name) == owner_length && has_prefix(name, home->name);
}

/* How well a binding that ends in the same word fits a name such as self.A, or 0 if it does not.
 * Being a member counts for more than having the same owner. In MATLAB, only the property of a
 * class can be reached through another owner. */
static int closeness(const binding_t *binding, const char *name, const reader_t *reader) {
    bool is_same = strcmp(binding->name, name) == 0;
    if (!is_same && reader->options.language == LANGUAGE_MATLAB && !binding->scope->is_class)
        return 0;
    int fit = is_same ? 2 : 1;
    if (binding_is_member(binding, name, reader))
        fit += 2;
    return fit;
}

binding_list_t bindings_elsewhere(const reader_t *reader, const char *name) {
    const char *word = name_without_owner(name);
    binding_list_t found = {0};
    int best = 1;
    real_field_charge(reader->field, reader->bindings.count / 2);
    FOR_EACH (binding, reader->bindings) {
        if (*binding->word != *word || strcmp(binding->word, word) != 0 ||
            binding_is_unset(binding))
            continue;
        int fit = closeness(binding, name, reader);
        if (fit > best) {
            found = (binding_list_t){0};
            best = fit;
        }
        if (fit == best)
            LIST_ADD(found, binding, reader->arena);
    }
    return found;
}

binding_list_t bindings_meant(const reader_t *reader, const char *name) {
    binding_list_t found = {0};
    binding_t *visible = binding_find(reader, name);
    if (visible)
        LIST_ADD(found, visible, reader->arena);
    else if (strchr(name, '.'))
        found = bindings_elsewhere(reader, name);
    return found;
}

bool binding_is_unset(const binding_t *binding) {
    return !binding->times_set && !binding->value;
}

bool binding_is_known(const binding_t *binding) {
    return binding && binding->value;
}

bool binding_is_scalar(const binding_t *binding) {
    return binding_is_known(binding) && binding->value->depth == 0;
}

bool binding_is_list(const binding_t *binding) {
    return binding_is_known(binding) && binding->value->depth > 0;
}

bool binding_is_matrix(const binding_t *binding) {
    return binding_is_known(binding) && binding->value->depth == 2;
}

const operand_t *binding_value(const binding_t *binding, reader_t *reader) {
    if (!binding->value)
        reader_stop(reader, binding->problem);
    return binding->value;
}

static const char *loss_message(const char *name, const char *place, reader_t *reader) {
    if (!reader->block)
        return reader_message(reader, place, "cannot follow what this line does to `%s`", name);
    return reader_message(reader, place,
                          "`%s` may be changed here, which is not run because of the return, "
                          "loop or condition on line %d",
                          name, reader_line(reader, reader->block));
}

/* A function of Python or Julia sees the later values of the names that it uses. */
static void unsettle_functions(const binding_t *changed, const char *place, reader_t *reader) {
    language_t language = reader->options.language;
    if (!changed->is_used || (language != LANGUAGE_PYTHON && language != LANGUAGE_JULIA))
        return;
    FOR_EACH (function, changed->scope->names)
        if (function->is_function && function->value && function != changed) {
            function->problem = reader_message(
                reader, place, "`%s` changes after the function `%s` may have used it",
                changed->name, function->name);
            function->value = NULL;
        }
}

void binding_note_write(binding_t *binding, const char *place, reader_t *reader) {
    code_scope_t *scope = reader->scope;
    if (binding->scope == scope)
        return;
    reader_charge(reader, scope->outer_writes.count);
    FOR_EACH (known, scope->outer_writes)
        if (known.binding == binding)
            return;
    LIST_ADD(scope->outer_writes, ((outer_write_t){binding, place}), reader->arena);
}

void binding_lose(binding_t *binding, const char *place, reader_t *reader) {
    binding_note_write(binding, place, reader);
    /* An array that C has only declared has no value, but may hold single entries. */
    bool may_hold_entries = !binding->times_set && reader->options.language == LANGUAGE_C;
    if (!binding->value && !may_hold_entries)
        return;
    binding->value = NULL;
    binding->problem = loss_message(binding->name, place, reader);
    names_add(&reader->doubts, binding->problem, reader->arena);
    unsettle_functions(binding, place, reader);
}

binding_t *code_scope_bind(code_scope_t *scope, const char *name, const char *where,
                           const operand_t *value, reader_t *reader) {
    reader_charge(reader, 500 + 5 * scope->names.count);
    /* A new value for the whole replaces parts such as whole.g and whole[1]. */
    FOR_EACH (other, scope->names)
        if (binding_is_scalar(other) && name_is_part(other->name, name))
            binding_lose(other, where, reader);
    binding_t *binding = code_scope_find(scope, name, reader);
    if (!binding || binding->scope != scope) {
        /* Too many names spend the whole budget, so that no attempt can recover from them. */
        if (scope->names.count >= LIMIT_METHOD_NAMES)
            real_field_allow(reader->field, -1);
        binding = ARENA_NEW(binding_t, 1, reader->arena);
        binding->name = copy_text(name, reader->arena);
        binding->word = name_without_owner(binding->name);
        binding->scope = scope;
        LIST_ADD(scope->names, binding, reader->arena);
        LIST_ADD(reader->bindings, binding, reader->arena);
    }
    if (binding->is_copy)
        binding->is_written_out = false;
    binding->is_copy = false;
    binding->where = where;
    binding->setter = reader->scope;
    binding->value = value;
    binding->problem = value ? NULL : reader->problem;
    binding->share = (share_t){.storage = ++reader->storage_count};
    unsettle_functions(binding, where, reader);
    return binding;
}

binding_t *binding_declare(const char *name, const char *where, reader_t *reader) {
    binding_t *old = binding_find(reader, name);
    bool is_local = old && old->scope == reader->scope;
    if (is_local) {
        binding_lose(old, where, reader);
        old->is_reference = false;
    }
    if (is_local && old->is_written_out)
        reader->problem = old->problem;
    else
        reader->problem = loss_message(name, where, reader);
    return code_scope_bind(reader->scope, name, is_local ? old->where : where, NULL, reader);
}

void binding_declare_global(const char *name, const char *where, reader_t *reader) {
    code_scope_t *file = reader->scope;
    while (file->parent)
        file = file->parent;
    binding_t *binding = binding_find(reader, name);
    if (!binding)
        binding = code_scope_find(file, name, reader);
    if (!binding) {
        reader->problem = loss_message(name, where, reader);
        binding = code_scope_bind(file, name, where, NULL, reader);
    }
    if (!code_scope_find(reader->scope, name, reader))
        LIST_ADD(reader->scope->names, binding, reader->arena);
}

/* Moves past a subscript of one or two digits, and adds those to `indices`. */
static bool take_small_index(char *indices, cursor_t *at) {
    size_t length = (size_t)(at->next.end - at->next.start);
    if (length < 1 || length > 2 || strspn(at->next.start, "0123456789") != length)
        return false;
    strncat(indices, at->next.start, length);
    cursor_advance(at);
    return true;
}

/* Moves past the "," or "][" between two subscripts. */
static bool take_index_separator(cursor_t *at) {
    if (at->next.kind != ']' || *at->next.end != '[')
        return cursor_take(at, ',');
    cursor_advance(at);
    cursor_advance(at);
    return true;
}

bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader) {
    cursor_t at = *cursor;
    if (!lexeme_among(&at.next, "([") || at.next.spaced || strstr(name->name, ".flat"))
        return false;
    binding_list_t wholes = bindings_meant(reader, name->name);
    FOR_EACH (whole, wholes)
        if (!binding_is_unset(whole))
            return false;
    int opener = at.next.kind, closer = opener == '(' ? ')' : ']';
    char indices[sizeof "99,99"] = "";
    cursor_advance(&at);
    if (!take_small_index(indices, &at))
        return false;
    if (take_index_separator(&at)) {
        indices[strlen(indices)] = ',';
        if (!take_small_index(indices, &at) || take_index_separator(&at))
            return false;
    }
    char entry[LEXEME_NAME_BYTES];
    int length = snprintf(entry, sizeof entry, "%s%c%s%c", name->name, opener, indices, closer);
    if (length >= LEXEME_NAME_BYTES || !cursor_take(&at, closer))
        return false;
    memcpy(name->name, entry, (size_t)length + 1);
    *cursor = at;
    return true;
}

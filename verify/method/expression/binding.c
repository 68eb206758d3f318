/* The names of a file: their scopes, their values, and how they lose them. */
#include "method/reader/reader.h"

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
binding_t *reader_binding(const reader_t *reader, const char *name) {
    language_t language = reader->options.language;
    binding_t *found = code_scope_find(reader->scope, name, reader);
    for (const code_scope_t *outer = reader->scope->parent; outer && !found; outer = outer->parent)
        if (outer->is_class ? language == LANGUAGE_C : outer->parent || language != LANGUAGE_MATLAB)
            found = code_scope_find(outer, name, reader);
    return found;
}

const code_scope_t *binding_class(const binding_t *binding) {
    const code_scope_t *home = binding->scope->is_class ? binding->scope : binding->scope->parent;
    return home && home->is_class ? home : NULL;
}

bool binding_is_member(const binding_t *binding, const char *name, const reader_t *reader) {
    const code_scope_t *home = binding_class(binding);
    size_t owner = strcspn(name, ".");
    if (!home || !name[owner])
        return false;
    bool is_own = reader->scope->parent == home;
    return (is_own && (binding->scope == home || strcmp(binding->name, name) == 0)) ||
           (strlen(home->name) == owner && strncmp(home->name, name, owner) == 0);
}

/* How well a binding that ends in the same word fits a name such as self.A; or 0. */
static int closeness(const binding_t *binding, const char *name, const reader_t *reader) {
    bool is_same = strcmp(binding->name, name) == 0;
    bool is_held = reader->options.language != LANGUAGE_MATLAB || binding->scope->is_class;
    return is_same || is_held ? 1 + is_same + 2 * binding_is_member(binding, name, reader) : 0;
}

binding_list_t reader_bindings_elsewhere(const reader_t *reader, const char *name) {
    const char *word = name_without_owner(name);
    binding_list_t found = {0};
    int best = 1;
    real_field_charge(reader->field, reader->bindings.count / 2);
    FOR_EACH (binding, reader->bindings) {
        if (*binding->word != *word || strcmp(binding->word, word) != 0 ||
            binding_is_unset(binding))
            continue;
        int fit = closeness(binding, name, reader);
        if (fit > best)
            found = (binding_list_t){0};
        best = FLINT_MAX(best, fit);
        if (fit == best)
            LIST_ADD(found, binding, reader->arena);
    }
    return found;
}

binding_list_t reader_bindings_meant(const reader_t *reader, const char *name) {
    binding_list_t found = {0};
    binding_t *visible = reader_binding(reader, name);
    if (visible)
        LIST_ADD(found, visible, reader->arena);
    return visible || !strchr(name, '.') ? found : reader_bindings_elsewhere(reader, name);
}

bool binding_is_unset(const binding_t *binding) {
    return !binding->times_set && !binding->value;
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
    /* An array that C has declared may hold single entries. */
    if (!binding->value && (binding->times_set || reader->options.language != LANGUAGE_C))
        return;
    binding->value = NULL;
    binding->problem = loss_message(binding->name, place, reader);
    names_add(&reader->doubts, binding->problem, reader->arena);
    unsettle_functions(binding, place, reader);
}

binding_t *code_scope_bind(code_scope_t *scope, const char *name, const char *where,
                           const operand_t *value, reader_t *reader) {
    reader_charge(reader, 500 + 5 * scope->names.count);
    FOR_EACH (other, scope->names)
        if (other->value && !other->value->depth && name_is_part(other->name, name))
            binding_lose(other, where, reader);
    binding_t *binding = code_scope_find(scope, name, reader);
    if (!binding || binding->scope != scope) {
        if (scope->names.count >= LIMIT_METHOD_NAMES)
            real_field_allow(reader->field, -1);
        binding = ARENA_NEW(binding_t, 1, reader->arena);
        binding->name = copy_text(name, reader->arena);
        binding->word = name_without_owner(binding->name);
        binding->scope = scope;
        LIST_ADD(scope->names, binding, reader->arena);
        LIST_ADD(reader->bindings, binding, reader->arena);
    }
    binding->is_written_out = binding->is_written_out && !binding->is_copy;
    binding->is_copy = false;
    binding->where = where;
    binding->setter = reader->scope;
    binding->value = value;
    binding->problem = value ? NULL : reader->problem;
    binding->share = (share_t){.storage = ++reader->storage_count};
    unsettle_functions(binding, where, reader);
    return binding;
}

binding_t *reader_declare(const char *name, const char *where, reader_t *reader) {
    binding_t *old = reader_binding(reader, name);
    bool is_local = old && old->scope == reader->scope;
    if (is_local) {
        binding_lose(old, where, reader);
        old->is_reference = false;
    }
    reader->problem =
        is_local && old->is_written_out ? old->problem : loss_message(name, where, reader);
    return code_scope_bind(reader->scope, name, is_local ? old->where : where, NULL, reader);
}

void reader_declare_global(const char *name, const char *where, reader_t *reader) {
    code_scope_t *file = reader->scope;
    while (file->parent)
        file = file->parent;
    binding_t *binding = reader_binding(reader, name);
    if (!binding)
        binding = code_scope_find(file, name, reader);
    if (!binding) {
        reader->problem = loss_message(name, where, reader);
        binding = code_scope_bind(file, name, where, NULL, reader);
    }
    if (!code_scope_find(reader->scope, name, reader))
        LIST_ADD(reader->scope->names, binding, reader->arena);
}

bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader) {
    cursor_t at = *cursor;
    int opener = at.next.kind, closer = opener == '(' ? ')' : ']';
    text_t text = {0};
    int count = 0;
    bool more = lexeme_among(&at.next, "([") && !at.next.spaced && !strstr(name->name, ".flat");
    binding_list_t wholes = more ? reader_bindings_meant(reader, name->name) : (binding_list_t){0};
    FOR_EACH (whole, wholes)
        more = more && binding_is_unset(whole);
    for (; more && count < 2; count++) {
        cursor_advance(&at);
        int length = (int)(at.next.end - at.next.start);
        if (length > 2 || strspn(at.next.start, "0123456789") != (size_t)length || !length)
            break;
        text_printf(&text, "%s%c%.*s", count ? "" : name->name, count ? ',' : opener, length,
                    at.next.start);
        cursor_advance(&at);
        if (at.next.kind == ']' && *at.next.end == '[')
            cursor_advance(&at);
        else
            more = at.next.kind == ',';
    }
    bool found = count && !more && text.length + 1 < sizeof name->name && cursor_take(&at, closer);
    if (found) {
        (void)snprintf(name->name, sizeof name->name, "%s%c", text_string(&text), closer);
        *cursor = at;
    }
    text_clear(&text);
    return found;
}

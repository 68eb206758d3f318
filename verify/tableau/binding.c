/* The names of a file: their scopes, their values, and how they lose them. */
#include "tableau/reader.h"

#include <string.h>

/* How many scopes up from the reader's the binding lies, or -1 if it cannot be seen from there.
 * Only C's functions see the names of their class, and MATLAB's see none of a script. */
static int distance(const binding_t *binding, const reader_t *reader) {
    language_t language = reader->options.language;
    int steps = 0;
    const code_scope_t *scope = reader->scope;
    for (; scope && scope != binding->scope; scope = scope->parent)
        steps++;
    bool is_hidden =
        scope ? scope->is_class && language != LANGUAGE_C : language == LANGUAGE_MATLAB;
    return scope != binding->scope || (steps && is_hidden) ? -1 : steps;
}

binding_t *reader_binding(const reader_t *reader, const char *name) {
    binding_t *nearest = NULL;
    real_field_charge(reader->field, reader->bindings.count / 2);
    FOR_EACH (binding, reader->bindings)
        if (*binding->name == *name && strcmp(binding->name, name) == 0 &&
            distance(binding, reader) >= 0 &&
            (!nearest || distance(binding, reader) < distance(nearest, reader)))
            nearest = binding;
    return nearest;
}

bool binding_is_member(const binding_t *binding, const char *name, const reader_t *reader) {
    const code_scope_t *home = binding->scope;
    home = home && !home->is_class ? home->parent : home;
    size_t owner = strcspn(name, ".");
    if (!home || !home->is_class || !name[owner])
        return false;
    bool is_own = reader->scope && reader->scope->parent == home;
    return (is_own && (binding->scope == home || strcmp(binding->name, name) == 0)) ||
           (strlen(home->name) == owner && strncmp(home->name, name, owner) == 0);
}

/* How well a binding that is out of sight fits a name with an owner, such as self.A; or 0. */
static int closeness(const binding_t *binding, const char *name, const reader_t *reader) {
    if ((!binding->times_set && !binding->value) ||
        strcmp(name_without_owner(binding->name), name_without_owner(name)) != 0)
        return 0;
    const code_scope_t *scope = binding->scope;
    bool is_same = strcmp(binding->name, name) == 0;
    bool is_held = reader->options.language != LANGUAGE_MATLAB || (scope && scope->is_class);
    return is_same || is_held ? 1 + is_same + 2 * binding_is_member(binding, name, reader) : 0;
}

binding_list_t reader_bindings_elsewhere(const reader_t *reader, const char *name) {
    binding_list_t found = {0};
    int best = 1;
    real_field_charge(reader->field, 2 * reader->bindings.count);
    FOR_EACH (binding, reader->bindings) {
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
    FOR_EACH (function, reader->bindings)
        if (function->is_function && function->value && function != changed &&
            function->scope == changed->scope) {
            function->problem = reader_message(
                reader, place, "`%s` changes after the function `%s` may have used it",
                changed->name, function->name);
            function->value = NULL;
        }
}

static void remember_outer_write(outer_write_t write, reader_t *reader) {
    reader_charge(reader, reader->scope->outer_writes.count);
    FOR_EACH (known, reader->scope->outer_writes)
        if (known.binding == write.binding)
            return;
    LIST_ADD(reader->scope->outer_writes, write, reader->arena);
}

void binding_lose(binding_t *binding, const char *place, reader_t *reader) {
    if (reader->scope && binding->scope != reader->scope)
        remember_outer_write((outer_write_t){binding, place}, reader);
    if (!binding->value)
        return;
    binding->value = NULL;
    binding->problem = loss_message(binding->name, place, reader);
    names_add(&reader->doubts, binding->problem, reader->arena);
    unsettle_functions(binding, place, reader);
}

static storage_t *storage_root(storage_t *storage) {
    storage_t *root = storage;
    while (root->same)
        root = root->same;
    if (storage != root)
        storage->same = root;
    return root;
}

void storage_join(storage_t *storage, storage_t *other) {
    storage = storage_root(storage);
    other = storage_root(other);
    if (storage == other)
        return;
    storage->same = other;
    other->is_changed = other->is_changed || storage->is_changed;
}

bool storage_is_changed(storage_t *storage) {
    return storage_root(storage)->is_changed;
}

void storage_change(storage_t *storage, const char *place, reader_t *reader) {
    storage_root(storage)->is_changed = true;
    reader_charge(reader, 5 * reader->bindings.count);
    FOR_EACH (binding, reader->bindings)
        if (storage_root(binding->storage) == storage_root(storage))
            binding_lose(binding, place, reader);
}

/* Whether `part` is a piece of `whole`, such as whole.g or whole[1]. */
static bool is_part(const char *part, const char *whole) {
    size_t length = strlen(whole);
    return strncmp(part, whole, length) == 0 && part[length] && strchr(".[(", part[length]);
}

binding_t *reader_bind(const char *name, const char *where, const operand_t *value,
                       reader_t *reader) {
    binding_t *binding = NULL;
    int count = 0;
    reader_charge(reader, 500 + 5 * reader->bindings.count);
    FOR_EACH (other, reader->bindings) {
        if (other->scope != reader->scope)
            continue;
        count++;
        binding = strcmp(other->name, name) == 0 ? other : binding;
        if (other->value && !other->value->depth && is_part(other->name, name))
            binding_lose(other, where, reader);
    }
    if (!binding) {
        if (count == LIMIT_METHOD_NAMES)
            real_field_allow(reader->field, -1);
        binding = ARENA_NEW(binding_t, 1, reader->arena);
        binding->name = copy_text(name, reader->arena);
        binding->scope = reader->scope;
        LIST_ADD(reader->bindings, binding, reader->arena);
    }
    binding->is_written_out = binding->is_written_out && !binding->is_copy;
    binding->is_copy = false;
    binding->where = where;
    binding->value = value;
    binding->problem = value ? NULL : reader->problem;
    if (!binding->is_reference) {
        binding->storage = ARENA_NEW(storage_t, 1, reader->arena);
        binding->wrapping = 0;
    }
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
    return reader_bind(name, is_local ? old->where : where, NULL, reader);
}

void reader_declare_global(const char *name, const char *where, reader_t *reader) {
    binding_list_t outer = reader_bindings_meant(reader, name);
    if (!outer.count)
        outer = reader_bindings_elsewhere(reader, name);
    if (!outer.count || outer.items[0]->scope == reader->scope)
        return;
    binding_t *binding = reader_declare(name, where, reader);
    binding->value = outer.items[0]->value;
    binding->storage = outer.items[0]->storage;
    binding->is_reference = binding->is_copy = true;
}

void reader_assign_outside(const char *name, const char *place, reader_t *reader) {
    language_t language = reader->options.language;
    binding_t *old = reader_binding(reader, name);
    if (old && old->is_reference)
        storage_change(old->storage, place, reader);
    else if (old && old->scope != reader->scope &&
             (language == LANGUAGE_C || (language != LANGUAGE_PYTHON && old->scope) || !language))
        binding_lose(old, place, reader);
}

binding_t *reader_assign_unknown(const char *name, const char *place, reader_t *reader) {
    reader_assign_outside(name, place, reader);
    binding_t *binding = reader_declare(name, place, reader);
    binding->times_set++;
    return binding;
}

bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader) {
    cursor_t at = *cursor;
    int opener = at.next.kind, closer = opener == '(' ? ')' : ']';
    text_t text = {0};
    int count = 0;
    bool more = lexeme_among(&at.next, "([") && !at.next.spaced && !strstr(name->name, ".flat");
    binding_list_t wholes = more ? reader_bindings_meant(reader, name->name) : (binding_list_t){0};
    FOR_EACH (whole, wholes)
        more = more && !whole->times_set && !whole->value && whole->scope == reader->scope;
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

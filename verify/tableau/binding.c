/* The names of a file: their values, and how they lose them to code that is not run. */
#include "tableau/reader.h"

#include <string.h>

binding_t *reader_binding(const reader_t *reader, const char *name) {
    real_field_charge(reader->field, reader->bindings.count / 2);
    FOR_EACH (binding, reader->bindings)
        if (strcmp(binding->name, name) == 0)
            return binding;
    return NULL;
}

const operand_t *binding_value(const binding_t *binding, reader_t *reader) {
    if (!binding->value)
        reader_stop(reader, binding->problem);
    return binding->value;
}

/* Whether `part` is `whole`, or a piece of it such as whole.A or whole[1]. */
static bool is_part(const char *part, const char *whole) {
    return strncmp(part, whole, strlen(whole)) == 0 && strchr(".[(", part[strlen(whole)]);
}

/* Any object may hold the tableau, so x.A reaches A. */
static bool reaches(const hazard_t *hazard, const binding_t *binding) {
    const char *name = hazard->name, *own = name_without_owner(binding->name);
    return binding->value && (!hazard->only_lists || binding->value->depth) &&
           (!name || is_part(name, binding->name) || is_part(binding->name, name) ||
            (strchr(name, '.') && is_part(own, name_without_owner(name))));
}

/* A function of Python or Julia sees the later values of the names that it uses. */
static void unsettle_functions(const binding_t *changed, const char *place, reader_t *reader) {
    language_t language = reader->options.language;
    if (!changed->is_used || (language != LANGUAGE_PYTHON && language != LANGUAGE_JULIA))
        return;
    FOR_EACH (function, reader->bindings)
        if (function->is_function && function->value && function != changed) {
            function->problem = reader_message(
                reader, place, "`%s` changes after the function `%s` may have used it",
                changed->name, function->name);
            function->value = NULL;
        }
}

static void strike(const hazard_t *hazard, binding_t *binding, reader_t *reader) {
    if (hazard->block)
        binding->problem = reader_message(
            reader, hazard->place,
            "`%s` may be changed here, which is not run because of the function, return, "
            "loop or condition on line %d",
            binding->name, reader_line(reader, hazard->block));
    else
        binding->problem = reader_message(
            reader, hazard->place, "cannot follow what this line does to `%s`", binding->name);
    binding->value = NULL;
    unsettle_functions(binding, hazard->place, reader);
    FOR_EACH (other, reader->bindings)
        if (binding->is_shared && other->is_shared && other->value) {
            other->value = NULL;
            other->problem = binding->problem;
        }
}

binding_t *reader_bind(const char *name, const char *where, const operand_t *value,
                       reader_t *reader) {
    binding_t *binding = reader_binding(reader, name);
    if (!binding) {
        binding = ARENA_NEW(binding_t, 1, reader->arena);
        binding->name = arena_printf(reader->arena, "%s", name);
        if (reader->bindings.count < LIMIT_METHOD_NAMES)
            LIST_ADD(reader->bindings, binding, reader->arena);
        else
            real_field_allow(reader->field, -1);
    }
    reader_charge(reader, 500 + 5 * (reader->hazards.count + reader->bindings.count));
    binding->where = where;
    binding->value = value;
    binding->problem = value ? NULL : reader->problem;
    unsettle_functions(binding, where, reader);
    FOR_EACH (other, reader->bindings)
        if (other != binding && other->value &&
            (is_part(name, other->name) || is_part(other->name, name)))
            strike(&(hazard_t){.place = where}, other, reader);
    FOR_EACH (hazard, reader->hazards)
        if (reaches(&hazard, binding))
            strike(&hazard, binding, reader);
    return binding;
}

void reader_spoil(hazard_t hazard, reader_t *reader) {
    reader_charge(reader, 100 + 5 * reader->bindings.count);
    FOR_EACH (binding, reader->bindings)
        if (reaches(&hazard, binding))
            strike(&hazard, binding, reader);
    hazard.name = copy_text(hazard.name, reader->arena);
    if (hazard.lasts)
        LIST_ADD(reader->hazards, hazard, reader->arena);
}

bool cursor_take_entry(cursor_t *cursor, lexeme_t *name, const reader_t *reader) {
    cursor_t at = *cursor;
    int opener = at.next.kind, closer = opener == '(' ? ')' : ']';
    text_t text = {0};
    int count = 0;
    bool more =
        lexeme_among(&at.next, "([") && !at.next.spaced && !reader_binding(reader, name->name);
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

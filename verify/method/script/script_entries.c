/* A tableau given entry by entry. Those left out are 0. */
#include "method/script/script.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const binding_t *binding;
    const char *array;
    slong at[2];
    int rank, bracket; /* no bracket: the indices are part of the name */
} single_t;

typedef LIST(single_t) singles_t;

/* a[2,1], rk.b(3), a21, a_2_1 or bhat3. */
static bool parse_single(single_t *single, const binding_t *binding, arena_t *arena) {
    const char *name = binding->name, *at = name + strcspn(name, "([");
    *single = (single_t){.binding = binding, .bracket = *at};
    if (!*at)
        at = name + strcspn(name, "_0123456789");
    single->array = arena_printf(arena, "%.*s", (int)(at - name), name);
    if (single->bracket
            ? !strchr("aAbBcC", *name_without_owner(single->array))
            : !word_among(single->array, " a A b bhat c ") || at[strspn(at, "_0123456789")] ||
                  (binding->value && binding->value->depth))
        return false;
    for (char *end = NULL; *(at += strcspn(at, "0123456789")) && single->rank < 2; at = end)
        single->at[single->rank++] = strtol(at, &end, 10);
    if (single->at[0] > 999 || single->at[1] > 999)
        return false;
    if (!single->bracket && tolower((unsigned char)*name) == 'a' && single->rank == 1 &&
        single->at[0] > 9)
        *single =
            (single_t){binding, single->array, {single->at[0] / 10, single->at[0] % 10}, 2, 0};
    return single->bracket || single->rank == (tolower((unsigned char)*name) == 'a' ? 2 : 1);
}

/* An entry that the text only mentions, or sets by a rule such as a_ii = g, must not pass for 0. */
static void check_none_is_lost(cursor_t at, reader_t *reader) {
    for (; at.next.kind; cursor_advance(&at)) {
        const char *name = at.next.name, *indices = name + 1 + (name[1] == '_');
        if (tolower((unsigned char)*name) != 'a' || strlen(indices) < 2 ||
            indices[strspn(indices, "_0123456789ij")])
            continue;
        const binding_t *binding = reader_binding(reader, name);
        reader_charge(reader, 100);
        if (strpbrk(indices, "ij") ? binding && binding->value && !binding->is_used : !binding)
            FAIL(reader, at.next.start,
                 "`%s` would be read as 0; set each entry by its numbers, as in a21 = 1/2", name);
    }
}

/* Names such as a21 may as well be helpers, as in A = [0 0; a21 0]. */
static singles_t find_singles(reader_t *reader) {
    const binding_t *upper = reader_binding(reader, "A"), *lower = reader_binding(reader, "a");
    singles_t all = {0}, found = {0};
    bool names_are_entries = false;
    FOR_EACH (binding, reader->scope->names) {
        single_t single;
        if (binding->scope != reader->scope || !binding->times_set ||
            !parse_single(&single, binding, reader->arena))
            continue;
        LIST_ADD(all, single, reader->arena);
        names_are_entries = names_are_entries || (!single.bracket && single.rank == 2 &&
                                                  (!binding->is_used || (!upper && !lower)));
    }
    FOR_EACH (single, all) {
        const binding_t *whole = reader_binding(reader, single.array);
        if ((single.bracket || names_are_entries) &&
            (!whole || (whole->value ? !whole->value->depth : !whole->times_set)))
            LIST_ADD(found, single, reader->arena);
    }
    return found;
}

typedef struct {
    const singles_t *singles;
    single_t first;
    slong origin, size;
    const operand_t *value;
} array_t;

static void gather(reader_t *reader, void *context) {
    array_t *array = context;
    single_t first = array->first;
    slong origin = first.bracket == '[' ? array->origin : 1;
    if (array->size < 1 || array->size > LIMIT_STAGES + 1)
        FAIL(reader, first.binding->where, "single entries are numbered from 1 to the limit of %d",
             LIMIT_STAGES);
    FOR_EACH (statement, reader->outline->statements)
        if (!first.bracket && first.rank == 2 && statement.around.scope == reader->scope)
            check_none_is_lost(statement_cursor(&statement, reader), reader);
    const operand_t *x = operand_of_entry(reader, reader->blank);
    for (int i = 0; i < first.rank; i++)
        x = operand_repeat(reader, x, array->size);
    FOR_EACH (single, *array->singles) {
        if (strcmp(single.array, first.array) != 0)
            continue;
        const binding_t *binding = single.binding;
        if (!single.bracket && single.at[0] > 9 && single.rank == 2 &&
            !strchr(binding->name + 2, '_'))
            FAIL(reader, binding->where, "`%s` is unclear; write it as a[10,1]", binding->name);
        if (binding->value &&
            (binding->branch != first.binding->branch || binding->setter != first.binding->setter))
            FAIL_IN_DOUBT(reader, binding->where,
                          "`%s` is not set under the same condition as `%s`", binding->name,
                          first.binding->name);
        index_range_t ranges[] = {{single.at[0] - origin, single.at[0] - origin, true},
                                  {single.at[1] - origin, single.at[1] - origin, true}};
        if (single.at[0] < origin || (single.rank == 2 && single.at[1] < origin))
            FAIL(reader, binding->where, "single entries such as `%s` are numbered from 1",
                 binding->name);
        reader->cursor.previous_end = binding->where + 1;
        binding_value(binding, reader);
        if (binding->times_set > 1 || single.rank != first.rank ||
            single.bracket != first.bracket ||
            operand_entry(reader, operand_select(reader, x, ranges, single.rank)).value !=
                reader->blank.value)
            FAIL(reader, binding->where,
                 "`%s` is set twice, or in two notations; a file holds one method", binding->name);
        x = operand_replace(reader, x, ranges, single.rank, binding_value(binding, reader));
    }
    /* One stage is not a second row without its first. */
    array->value = array->size == 1 && first.rank == 2 ? x->items[0] : x;
}

/* Outside C and Julia, square brackets count from 0 if a 0 occurs. Otherwise either origin gives
 * the same P and Q, as a stage 0 would not be used; or only 1 fits the size of the other lists. */
void entries_gather(reader_t *reader) {
    language_t language = reader->options.language;
    singles_t singles = find_singles(reader);
    slong origin = 1, last = 0;
    FOR_EACH (single, singles) {
        bool has_zero = single.at[0] == 0 || (single.rank == 2 && single.at[1] == 0);
        if (single.bracket == '[' &&
            (language == LANGUAGE_C || (has_zero && language != LANGUAGE_JULIA)))
            origin = 0;
        last = FLINT_MAX(last, FLINT_MAX(single.at[0], single.at[1]));
    }
    names_t gathered = {0};
    FOR_EACH (single, singles) {
        if (names_contain(&gathered, single.array))
            continue;
        names_add(&gathered, single.array, reader->arena);
        array_t array = {&singles, single, origin, last + 1 - origin, NULL};
        reader_attempt(reader, gather, &array);
        binding_t *whole = code_scope_bind(reader->scope, single.array, single.binding->where,
                                           array.value, reader);
        whole->is_written_out = single.binding->value;
        whole->is_gathered = true;
        whole->times_set++;
    }
}

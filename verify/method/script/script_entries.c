/* A tableau given entry by entry. Those left out are 0. */
#include "method/script/script.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

/* A name that stands for a single entry of an array. */
typedef struct {
    const binding_t *binding;
    const char *array;
    slong at[2];
    int rank;    /* how many indices it has */
    int bracket; /* that opens them, or 0 if they are part of the name */
} single_t;

typedef LIST(single_t) singles_t;

/* Whether the name is that of a single entry: a[2,1], rk.b(3), a21, a_2_1 or bhat3. */
static bool parse_single(single_t *single, const binding_t *binding, arena_t *arena) {
    enum { MAX_INDEX = 999 };
    const char *name = binding->name, *at = name + strcspn(name, "([");
    *single = (single_t){.binding = binding, .bracket = *at};
    if (!single->bracket)
        at = name + strcspn(name, "_0123456789");
    single->array = arena_printf(arena, "%.*s", (int)(at - name), name);
    if (single->bracket) {
        if (!strchr("aAbBcC", *name_without_owner(single->array)))
            return false;
    } else {
        bool ends_in_indices = !at[strspn(at, "_0123456789")];
        if (!word_among(single->array, "a A b bhat c") || !ends_in_indices ||
            binding_is_list(binding))
            return false;
    }
    const char *digits = strpbrk(at, "0123456789");
    while (digits && single->rank < 2) {
        char *end = NULL;
        single->at[single->rank++] = strtol(digits, &end, 10);
        digits = strpbrk(end, "0123456789");
    }
    if (single->at[0] > MAX_INDEX || single->at[1] > MAX_INDEX)
        return false;
    if (single->bracket)
        return true;
    if (tolower((unsigned char)*name) != 'a')
        return single->rank == 1;
    if (single->rank == 1 && single->at[0] > 9) { /* The last digit of a21 is its column. */
        single->at[1] = single->at[0] % 10;
        single->at[0] /= 10;
        single->rank = 2;
    }
    return single->rank == 2;
}

/* An entry that the text only mentions, or sets by a rule such as a_ii = g, must not pass for 0. */
static void check_none_is_lost(cursor_t at, reader_t *reader) {
    for (; at.next.kind; cursor_advance(&at)) {
        const char *name = at.next.name, *indices = name[1] == '_' ? name + 2 : name + 1;
        if (tolower((unsigned char)*name) != 'a' || strlen(indices) < 2 ||
            indices[strspn(indices, "_0123456789ij")])
            continue;
        const binding_t *binding = binding_find(reader, name);
        reader_charge(reader, 100);
        bool is_rule = strpbrk(indices, "ij") != NULL;
        bool is_lost = is_rule ? binding_is_known(binding) && !binding->is_used : !binding;
        if (is_lost)
            FAIL(reader, at.next.start,
                 "`%s` would be read as 0; set each entry by its numbers, as in a21 = 1/2", name);
    }
}

/* The single entries of the reader's scope whose arrays are not given as a whole. Names such as a21
 * may as well be helpers, as in A = [0 0; a21 0], so they count only if one is none. */
static singles_t find_singles(reader_t *reader) {
    const binding_t *upper = binding_find(reader, "A"), *lower = binding_find(reader, "a");
    singles_t all = {0}, found = {0};
    bool names_are_entries = false;
    FOR_EACH (binding, reader->scope->names) {
        single_t single;
        if (binding->scope != reader->scope || !binding->times_set ||
            !parse_single(&single, binding, reader->arena))
            continue;
        LIST_ADD(all, single, reader->arena);
        bool is_helper = binding->is_used && (upper || lower);
        if (!single.bracket && single.rank == 2 && !is_helper)
            names_are_entries = true;
    }
    FOR_EACH (single, all) {
        const binding_t *whole = binding_find(reader, single.array);
        bool lacks_whole = !whole || binding_is_scalar(whole) || binding_is_unset(whole);
        if (lacks_whole && (single.bracket || names_are_entries))
            LIST_ADD(found, single, reader->arena);
    }
    return found;
}

/* An array that is being gathered. */
typedef struct {
    const singles_t *singles; /* of all arrays */
    single_t first;           /* of this one */
    slong origin, size;       /* the origin holds for square brackets */
    const operand_t *value;   /* the result */
} array_t;

/* Returns x, the array so far, with one more entry. */
static const operand_t *with_single(const operand_t *x, single_t single, const array_t *array,
                                    reader_t *reader) {
    const binding_t *binding = single.binding, *first = array->first.binding;
    slong origin = array->first.bracket == '[' ? array->origin : 1;
    slong row = single.at[0] - origin, column = single.at[1] - origin;
    if (!single.bracket && single.at[0] > 9 && single.rank == 2 && !strchr(binding->name + 2, '_'))
        FAIL(reader, binding->where, "`%s` is unclear; write it as a[10,1]", binding->name);
    if (binding->value && (binding->branch != first->branch || binding->setter != first->setter))
        FAIL_IN_DOUBT(reader, binding->where, "`%s` is not set under the same condition as `%s`",
                      binding->name, first->name);
    if (row < 0 || (single.rank == 2 && column < 0))
        FAIL(reader, binding->where, "single entries such as `%s` are numbered from 1",
             binding->name);
    reader->cursor.previous_end = binding->where + 1; /* for the line of a message */
    const operand_t *value = binding_value(binding, reader);
    index_range_t ranges[] = {{row, row, true}, {column, column, true}};
    bool is_alike = single.rank == array->first.rank && single.bracket == array->first.bracket;
    if (is_alike && binding->times_set <= 1) {
        entry_t old = operand_entry(reader, operand_select(reader, x, ranges, single.rank));
        if (old.value == reader->blank.value)
            return operand_replace(reader, x, ranges, single.rank, value);
    }
    FAIL(reader, binding->where, "`%s` is set twice, or in two notations; a file holds one method",
         binding->name);
}

static void gather(reader_t *reader, void *context) {
    array_t *array = context;
    single_t first = array->first;
    if (array->size < 1 || array->size > LIMIT_STAGES + 1)
        FAIL(reader, first.binding->where, "single entries are numbered from 1 to the limit of %d",
             LIMIT_STAGES);
    FOR_EACH (statement, reader->outline->statements)
        if (!first.bracket && first.rank == 2 && statement.around.scope == reader->scope)
            check_none_is_lost(statement_cursor(&statement, reader), reader);
    const operand_t *x = operand_of_entry(reader, reader->blank);
    for (int i = 0; i < first.rank; i++)
        x = operand_repeat(reader, x, array->size);
    FOR_EACH (single, *array->singles)
        if (strcmp(single.array, first.array) == 0)
            x = with_single(x, single, array, reader);
    /* A matrix of one stage is made flat, or it could pass for a second row without its first. */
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
        whole->is_written_out = binding_is_known(single.binding);
        whole->is_gathered = true;
        whole->times_set++;
    }
}

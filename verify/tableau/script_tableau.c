/* Which names of a script hold its tableau. If several could, they must agree. */
#include "tableau/script.h"

#include <ctype.h>
#include <string.h>

/* A name, and the letters in it that stand for the matrix: A_rk4, rk.a or my_alpha. */
typedef struct {
    const binding_t *a, *b;
    int at, length;
} pair_t;

static const binding_t *partner(pair_t pair, const char *letters, reader_t *reader) {
    const char *name = pair.a->name;
    return reader_binding(reader, arena_printf(reader->arena, "%.*s%s%s", pair.at, name, letters,
                                               name + pair.at + pair.length));
}

static bool is_number(const binding_t *binding) {
    return binding->value && !binding->value->depth;
}

static bool is_matrix(const binding_t *binding) {
    return binding && binding->value && binding->value->depth == 2;
}

/* Whether the name is that of the weights with a mark, such as b_hat, b* or b2. */
static bool is_marked(const char *name, pair_t pair) {
    const char *tail = pair.a->name + pair.at + pair.length, *mark = name + pair.at + 1;
    size_t length = strlen(name), around = (size_t)pair.at + 1 + strlen(tail);
    if (length <= around || strncmp(name, pair.a->name, (size_t)pair.at) != 0 ||
        tolower((unsigned char)name[pair.at]) != 'b' ||
        strcmp(name + length - strlen(tail), tail) != 0)
        return false;
    char word[LEXEME_NAME_BYTES];
    (void)snprintf(word, sizeof word, "%.*s", (int)(length - around) - (*mark == '_'),
                   mark + (*mark == '_'));
    return isdigit((unsigned char)*word) || *word == '\xCC' ||
           word_among(
               word,
               " * h hat Hat s star Star t tilde bar e emb embed embedded Embed err error low ");
}

static operands_t embedded_weights(pair_t pair, reader_t *reader) {
    operands_t rows = {0};
    FOR_EACH (other, reader->bindings) {
        if (other == pair.b || !is_marked(other->name, pair) || is_number(other) ||
            !pair.b->value || strpbrk(other->name, "([") || (!other->value && !other->times_set))
            continue;
        if (rows.count + 1 < MAX_WEIGHT_ROWS && !other->replaced && other->value &&
            operand_flatten(reader, other->value).length ==
                operand_flatten(reader, pair.b->value).length) {
            LIST_ADD(rows, other->value, reader->arena);
            READER_REMARK(reader, "Row %d of the weights is `%s`.", rows.count + 1, other->name);
        } else
            READER_REMARK(reader, "`%s` on line %d was not read as weights.", other->name,
                          reader_line(reader, other->where));
    }
    return rows;
}

/* The forms with two lists may have a node for the result too. */
static void check_nodes(pair_t pair, reader_t *reader) {
    const binding_t *binding = partner(pair, "c", reader);
    slong s = reader->scheme->stages;
    if (!binding)
        binding = partner(pair, "C", reader);
    if (!binding || (is_number(binding) && s > 1))
        return;
    if (!binding->value) {
        READER_REMARK(reader, "`%s` on line %d was not read, so the nodes were not checked.",
                      binding->name, reader_line(reader, binding->where));
        return;
    }
    entry_poly_t c = operand_flatten(reader, needed_value(binding, reader));
    if (c.length != s && !(c.length == s + 1 && tableau_row_sums_to(reader, s, c.terms[s])))
        FAIL(reader, binding->where, "`%s` has %ld entries, but there are %ld stages",
             binding->name, c.length, s);
    for (slong i = 0; i < s; i++)
        tableau_end_row(reader, i, c.terms[i], binding->where);
    tableau_check_nodes(reader);
}

/* Whether A has a negative diagonal entry or node, as a stable test problem's matrix does. */
static bool looks_like_problem(const reader_t *reader) {
    for (slong i = 0, s = reader->scheme->stages; i < s; i++)
        if (real_sign(tableau_row(reader, i)[i].value, reader->field) < 0 ||
            real_sign(entry_sum(tableau_row(reader, i), s, reader->field), reader->field) < 0)
            return true;
    return false;
}

/* A test problem's matrix is often called A. So another matrix, which served no formula, may be the
 * tableau: if it has a name and size like one, or if A does not look like one. */
static void check_no_rival(pair_t pair, const names_t *paired, reader_t *reader) {
    FOR_EACH (other, reader->bindings) {
        const char *name = name_without_owner(other->name);
        if (!is_matrix(other) || other->is_used || names_contain(paired, other->name) ||
            other->value->items[other->value->count - 1]->count < 2)
            continue;
        bool is_named_so =
            tolower((unsigned char)*name) == 'a' || strchr(name, 'A') || strstr(name, "_a");
        if ((is_named_so && other->value->count == pair.a->value->count) ||
            looks_like_problem(reader))
            FAIL(reader, other->where,
                 "`%s` may be the tableau as well as `%s` on line %d; give the nodes "
                 "c, or leave one out",
                 other->name, pair.a->name, reader_line(reader, pair.a->where));
    }
}

typedef LIST(pair_t) pairs_t;

static pairs_t find_pairs(reader_t *reader) {
    pairs_t pairs = {0};
    FOR_EACH (a, reader->bindings)
        for (const char *at = a->name;
             !is_number(a) && !strpbrk(a->name, "([") && (at = strpbrk(at, "Aa")); at++) {
            bool is_alpha = strncmp(at, "alpha", strlen("alpha")) == 0;
            pair_t pair = {a, NULL, (int)(at - a->name), is_alpha ? (int)strlen("alpha") : 1};
            for (int i = 0; i < 2; i++) {
                pair.b = partner(pair, is_alpha ? (i ? "Beta" : "beta") : i ? "B" : "b", reader);
                if (is_alpha ? is_matrix(a) && is_matrix(pair.b)
                             : pair.b && (!is_number(pair.b) || (a->value && a->value->count == 1)))
                    LIST_ADD(pairs, pair, reader->arena);
            }
        }
    return pairs;
}

/* A lone `A`: one stage given by numbers, or weights that are numbered, such as b5 and b4. */
static void pair_by_default(pairs_t *pairs, reader_t *reader) {
    pair_t pair = {reader_binding(reader, "A"), reader_binding(reader, "b"), 0, 1};
    if (!pair.a ||
        (is_number(pair.a) &&
         (!pair.b || reader_binding(reader, "P") || reader_binding(reader, "R"))) ||
        (!pair.a->value && !pair.b && !pair.a->times_set))
        return;
    FOR_EACH (b, reader->bindings)
        if (!pair.b && *b->name == 'b' && isdigit((unsigned char)b->name[1]) && !is_number(b)) {
            READER_REMARK(reader, "There is no `b`; the weights are `%s`, the first such list.",
                          b->name);
            pair.b = b;
        }
    if (!pair.b && needed_value(pair.a, reader))
        FAIL(reader, pair.a->where, "there is a matrix `A`, but no weights `b`");
    LIST_ADD(*pairs, pair, reader->arena);
}

bool script_find_tableau(reader_t *reader) {
    pairs_t pairs = find_pairs(reader);
    if (!pairs.count)
        pair_by_default(&pairs, reader);
    if (!pairs.count)
        return false;
    scheme_t first = {0};
    names_t paired = {0};
    FOR_EACH (pair, pairs) {
        forms_read(pair.a, pair.b, embedded_weights(pair, reader), reader);
        check_nodes(pair, reader);
        first = pair_index ? first : *reader->scheme;
        slong s = first.stages;
        if (s != reader->scheme->stages || !entries_equal(first.a, reader->scheme->a, s * (s + 1)))
            FAIL(reader, FLINT_MAX(pair.a->where, pairs.items->a->where),
                 "`%s` with `%s` is another method than `%s` with `%s`; a file holds one",
                 pair.a->name, pair.b->name, pairs.items->a->name, pairs.items->b->name);
        names_add(&paired, pair.a->name, reader->arena);
        names_add(&paired, pair.b->name, reader->arena);
    }
    *reader->scheme = first;
    const binding_t *p = reader_binding(reader, "P");
    if (p)
        READER_REMARK(reader, "P and Q were computed from the tableau, not read from line %d.",
                      reader_line(reader, p->where));
    if (!reader->nodes[first.stages - 1].place)
        check_no_rival(*pairs.items, &paired, reader);
    return true;
}

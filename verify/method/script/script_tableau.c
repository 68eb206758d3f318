/* Which names of a script hold its tableau. If several could, they must agree. */
#include "method/script/script.h"

#include <ctype.h>
#include <string.h>

/* A name, and the letters in it that stand for the matrix: A_rk4, rk.a or my_alpha. */
typedef struct {
    const binding_t *a, *b;
    int at, length;
    int rank;
} name_pair_t;

static const char *partner_name(name_pair_t pair, const char *letters, reader_t *reader) {
    const char *name = pair.a->name;
    return arena_printf(reader->arena, "%.*s%s%s", pair.at, name, letters,
                        name + pair.at + pair.length);
}

/* The name that has these letters in place of the matrix's, as the matrix's scope sees it. */
static const binding_t *partner(name_pair_t pair, const char *letters, reader_t *reader) {
    reader->scope = pair.a->scope;
    return reader_binding(reader, partner_name(pair, letters, reader));
}

/* The weights may also stand in another function, or lack the owner that the matrix has. */
static const binding_t *find_weights(name_pair_t pair, const char *letters, reader_t *reader) {
    const char *name = partner_name(pair, letters, reader), *word = name_without_owner(name);
    const binding_t *b = partner(pair, letters, reader);
    if (b || !pair.a->is_written_out)
        return b;
    FOR_EACH (other, reader->bindings)
        if (other->is_written_out && !other->is_copy &&
            (strcmp(other->name, name) == 0 || strcmp(other->name, word) == 0 ||
             strcmp(other->word, name) == 0)) {
            if (b)
                return NULL;
            b = other;
        }
    return b;
}

static bool is_number(const binding_t *binding) {
    return binding->value && !binding->value->depth;
}

static bool is_matrix(const binding_t *binding) {
    return binding && binding->value && binding->value->depth == 2;
}

/* Whether the name is that of the weights with a mark, such as b_hat, b* or b2. */
static bool is_marked(const char *name, name_pair_t pair) {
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

static operands_t embedded_weights(name_pair_t pair, reader_t *reader) {
    operands_t rows = {0};
    FOR_EACH (other, reader->bindings) {
        if (other == pair.b || other->scope != pair.b->scope || !is_marked(other->name, pair) ||
            is_number(other) || !pair.b->value || strpbrk(other->name, "([") ||
            (!other->value && !other->times_set))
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
static void check_nodes(name_pair_t pair, reader_t *reader) {
    const binding_t *binding = partner(pair, "c", reader);
    slong s = reader->scheme->stages;
    if (!binding)
        binding = partner(pair, "C", reader);
    if (!binding || !binding->times_set || (is_number(binding) && s > 1))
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

/* Whether it has a negative diagonal entry or row sum, as a stable test problem's matrix does. */
static bool looks_like_problem(const operand_t *matrix, reader_t *reader) {
    for (slong i = 0; i < matrix->count; i++) {
        entry_poly_t row = operand_flatten(reader, matrix->items[i]);
        if ((i < row.length && real_sign(row.terms[i].value, reader->field) < 0) ||
            real_sign(entry_sum(row.terms, row.length, reader->field), reader->field) < 0)
            return true;
    }
    return false;
}

/* A test problem's matrix is often called A. So another matrix, which served no formula, may be the
 * tableau: if it has a name and size like one, or if A does not look like one. */
static void check_no_rival(name_pair_t pair, reader_t *reader) {
    FOR_EACH (other, reader->bindings) {
        const char *name = other->word;
        if (!is_matrix(other) || !is_matrix(pair.a) || other->is_used || other->is_derived ||
            !other->is_written_out || names_contain(&reader->needed, other->name) ||
            other->value->items[other->value->count - 1]->count < 2 ||
            tableau_is_triangular(reader, false))
            continue;
        bool is_named_so =
            tolower((unsigned char)*name) == 'a' || strchr(name, 'A') || strstr(name, "_a");
        if (!looks_like_problem(other->value, reader) &&
            ((is_named_so && other->value->count == pair.a->value->count) ||
             looks_like_problem(pair.a->value, reader)))
            FAIL(reader, other->where,
                 "`%s` may be the tableau as well as `%s` on line %d; give the nodes "
                 "c, or leave one out",
                 other->name, pair.a->name, reader_line(reader, pair.a->where));
    }
}

/* A subclass that writes out only one list of the pair is a second method too. */
static void check_not_overridden(const binding_t *member, reader_t *reader) {
    const code_scope_t *base = binding_class(member);
    FOR_EACH (other, reader->bindings) {
        const code_scope_t *heir = binding_class(other);
        if (!base || !heir || !other->is_written_out || other->is_copy ||
            strcmp(other->word, member->word) != 0 ||
            (other->scope != heir && other->word == other->name) ||
            operand_is_same(other->value, member->value))
            continue;
        for (cursor_t at = heir->parameter_list; at.next.kind; cursor_advance(&at))
            if (strcmp(at.next.name, base->name) == 0)
                FAIL_IN_DOUBT(reader, other->where,
                              "`%s` replaces that of `%s` on line %d; a file holds one method",
                              other->name, base->name, reader_line(reader, member->where));
    }
}

/* Without a `b`, the first of the lists that are numbered, such as b5 and b4. */
static const binding_t *numbered_weights(const binding_t *a, const reader_t *reader) {
    size_t owner = strlen(a->name) - 1;
    FOR_EACH (b, reader->bindings)
        if (b->scope == a->scope && strncmp(b->name, a->name, owner) == 0 &&
            b->name[owner] == 'b' && isdigit((unsigned char)b->name[owner + 1]) && !is_number(b))
            return b;
    return NULL;
}

/* Numbers give a method of one stage, but a and b are also the ends of an interval. */
static bool may_be_one_stage(const binding_t *a, const reader_t *reader) {
    const char *word = a->word;
    return strcmp(word, "A") == 0 || (strcmp(word, "a") == 0 && reader->bindings.count <= 3);
}

static const binding_t *choose_weights(name_pair_t pair, reader_t *reader) {
    const binding_t *a = pair.a;
    bool is_alpha = pair.length > 1;
    const binding_t *choices[] = {find_weights(pair, is_alpha ? "beta" : "b", reader),
                                  find_weights(pair, is_alpha ? "Beta" : "B", reader), NULL};
    if (word_among(a->word, " A a ") && !is_number(a))
        choices[2] = numbered_weights(a, reader);
    const binding_t *chosen = NULL;
    for (size_t i = 0; i < sizeof choices / sizeof *choices; i++) {
        const binding_t *b = choices[i];
        if (!b || (is_alpha && (!is_matrix(a) || !is_matrix(b))) ||
            (is_number(b) && (!a->value || a->value->count > 1)))
            continue;
        if (!chosen || (!chosen->is_written_out && !chosen->value && b->is_written_out && i < 2))
            chosen = b;
    }
    return chosen;
}

typedef LIST(name_pair_t) name_pairs_t;

static name_pairs_t find_pairs(reader_t *reader) {
    name_pairs_t pairs = {0};
    FOR_EACH (a, reader->bindings) {
        if (!a->times_set || strpbrk(a->name, "([") ||
            (is_number(a) && !may_be_one_stage(a, reader)))
            continue;
        for (const char *at = a->name; (at = strpbrk(at, "Aa")); at++) {
            bool is_alpha = strncmp(at, "alpha", strlen("alpha")) == 0;
            name_pair_t pair = {a, NULL, (int)(at - a->name), is_alpha ? (int)strlen("alpha") : 1,
                                0};
            pair.b = choose_weights(pair, reader);
            if (pair.b)
                LIST_ADD(pairs, pair, reader->arena);
        }
    }
    return pairs;
}

static void read_pair(reader_t *reader, void *context) {
    const name_pair_t *pair = context;
    const char *weights = pair->b->word;
    if (isdigit((unsigned char)weights[1]) && !pair->a->word[1])
        READER_REMARK(reader, "There is no `b`; the weights are `%s`, the first such list.",
                      pair->b->name);
    forms_read(pair->a, pair->b, embedded_weights(*pair, reader), reader);
    check_nodes(*pair, reader);
}

static void check_weights(reader_t *reader, void *context) {
    const operand_t *b = ((const name_pair_t *)context)->b->value;
    entry_poly_t row = operand_flatten(
        reader, b->depth == 2 && b->count && b->items[0]->count > 1 ? b->items[0] : b);
    if (!entries_sum_to(row.terms, row.length, reader->one, reader->field))
        reader_stop(reader, NULL);
}

enum { RANK_OF_LISTS = 4, RANK_OF_METHOD = 8 };

/* Code has many names with an a and a b in them. From the least to the most telling, a pair ranks
 * higher for being called A, for having values, for standing in one place, for being no mere copy
 * and for being written out as a consistent method, or as what would be one but for a fault. */
static int rank_of(name_pair_t pair, reader_t *reader) {
    const binding_t *a = pair.a, *b = pair.b;
    int remarks = reader->scheme->remarks.count;
    bool has_lists = (a->is_written_out || (a->value && a->value->depth)) && b->is_written_out;
    bool is_method = has_lists && reader_attempt(reader, read_pair, &pair);
    if (is_method)
        is_method = tableau_row_is_weights(reader, reader->scheme->stages);
    else if (has_lists || (b->is_written_out && a->scope == b->scope && word_among(a->word, " A ")))
        is_method = (!a->value || is_matrix(a)) &&
                    (!b->value || reader_attempt(reader, check_weights, &pair));
    reader->scheme->remarks.count = remarks;
    reader->needed = (names_t){0};
    bool is_original = !(a->is_copy && b->is_copy) && (!a->is_gathered || b->is_gathered);
    bool stands_together = a->scope == b->scope && !strchr(a->name, '.') == !strchr(b->name, '.');
    if (is_method)
        return RANK_OF_METHOD + 2 * is_original + stands_together;
    return RANK_OF_LISTS * (a->is_written_out || b->is_written_out) + 2 * (a->value && b->value) +
           word_among(a->word, " A ");
}

static bool has_quotient(const reader_t *reader) {
    FOR_EACH (binding, reader->bindings)
        if (binding->value && word_among(binding->name, " P R num numerator "))
            return true;
    return false;
}

bool script_find_tableau(reader_t *reader) {
    name_pairs_t pairs = find_pairs(reader);
    int best = 0;
    for (int i = 0; i < pairs.count; i++) {
        pairs.items[i].rank = rank_of(pairs.items[i], reader);
        best = FLINT_MAX(best, pairs.items[i].rank);
    }
    if ((pairs.count && !best) || (best < RANK_OF_LISTS && has_quotient(reader)))
        return false;
    FOR_EACH (a, reader->bindings)
        if (!pairs.count && strcmp(a->name, "A") == 0 && a->times_set && !is_number(a) &&
            needed_value(a, reader))
            FAIL(reader, a->where, "there is a matrix `A`, but no weights `b`");
    scheme_t scheme = {0};
    name_pair_t first = {0};
    bool has_nodes = false;
    FOR_EACH (pair, pairs) {
        if (pair.rank < best)
            continue;
        read_pair(reader, &pair);
        has_nodes = has_nodes || reader->scheme->has_nodes;
        scheme = first.a ? scheme : *reader->scheme;
        first = first.a ? first : pair;
        slong s = scheme.stages;
        if (s != reader->scheme->stages || !entries_equal(scheme.a, reader->scheme->a, s * (s + 1)))
            FAIL_IN_DOUBT(
                reader, FLINT_MAX(pair.a->where, first.a->where),
                "`%s` with `%s` is another method than `%s` with `%s` on line %d; a file holds one",
                pair.a->name, pair.b->name, first.a->name, first.b->name,
                reader_line(reader, FLINT_MIN(pair.a->where, first.a->where)));
    }
    if (!first.a)
        return false;
    *reader->scheme = scheme;
    reader->scope = first.a->scope;
    const binding_t *p = reader_binding(reader, "P");
    if (p)
        READER_REMARK(reader, "P and Q were computed from the tableau, not read from line %d.",
                      reader_line(reader, p->where));
    check_not_overridden(first.a, reader);
    check_not_overridden(first.b, reader);
    if (!has_nodes)
        check_no_rival(first, reader);
    return true;
}

/* Which names of a script hold its tableau. If several could, they must agree.
 *
 * The matrix is A or a, and the weights are b or B. The names may share a prefix or a suffix,
 * and bhat, b* or b2 are further weights. Among single entries, a_ii = g is refused, and so is
 * a21 beside a_21.
 *
 * A pair that only copies other names, or is split between functions, yields to one that does
 * not. A subclass that writes out another A or b is a second method. Without nodes, a file is
 * also refused if another matrix could be the tableau, and A that of a test problem. */
#include "method/script/script.h"

#include <ctype.h>
#include <string.h>

/* Two names that may hold a matrix and its weights, such as A_rk4 and b_rk4. */
typedef struct {
    const binding_t *a, *b;
    int at, length; /* of the letters in the first name that say "matrix": A, a or alpha */
    int rank;       /* see rank_of */
} name_pair_t;

static const char *partner_name(name_pair_t pair, const char *letters, reader_t *reader) {
    const char *name = pair.a->name;
    return arena_printf(reader->arena, "%.*s%s%s", pair.at, name, letters,
                        name + pair.at + pair.length);
}

/* The name that has these letters in place of the matrix's, or NULL. It is sought from the matrix's
 * scope, which becomes the reader's. */
static const binding_t *partner(name_pair_t pair, const char *letters, reader_t *reader) {
    reader->scope = pair.a->scope;
    return binding_find(reader, partner_name(pair, letters, reader));
}

/* Finds a partner that may also stand in another function, or differ from the matrix in having an
 * owner. There must then be just one. */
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

/* Whether the name is that of the weights with a mark, such as b_hat, b*, b2 or an accented b. */
static bool is_marked(const char *name, name_pair_t pair) {
    static const char MARKS[] =
        "* h hat Hat s star Star t tilde bar e emb embed embedded Embed err error low";
    const char *suffix = pair.a->name + pair.at + pair.length;
    size_t prefix_length = (size_t)pair.at;
    if (strlen(name) <= prefix_length + 1 + strlen(suffix))
        return false;
    const char *mark = name + prefix_length + 1, *mark_end = name + strlen(name) - strlen(suffix);
    if (strncmp(name, pair.a->name, prefix_length) != 0 ||
        tolower((unsigned char)name[prefix_length]) != 'b' || strcmp(mark_end, suffix) != 0)
        return false;
    if (*mark == '_')
        mark++;
    char word[LEXEME_NAME_BYTES];
    (void)snprintf(word, sizeof word, "%.*s", (int)(mark_end - mark), mark);
    bool is_accent = *word == '\xCC';
    return isdigit((unsigned char)*word) || is_accent || word_among(word, MARKS);
}

/* The further rows of weights that stand beside the pair's. Each marked name gets a remark. */
static operands_t embedded_weights(name_pair_t pair, reader_t *reader) {
    operands_t rows = {0};
    if (!pair.b->value)
        return rows;
    FOR_EACH (other, reader->bindings) {
        if (other == pair.b || other->scope != pair.b->scope || !is_marked(other->name, pair))
            continue;
        if (binding_is_scalar(other) || binding_is_unset(other) || strpbrk(other->name, "(["))
            continue;
        bool is_usable = rows.count + 1 < MAX_WEIGHT_ROWS && !other->replaced && other->value;
        if (is_usable && operand_flatten(reader, other->value).length ==
                             operand_flatten(reader, pair.b->value).length) {
            LIST_ADD(rows, other->value, reader->arena);
            READER_REMARK(reader, "Row %d of the weights is `%s`.", rows.count + 1, other->name);
        } else
            READER_REMARK(reader, "`%s` on line %d was not read as weights.", other->name,
                          reader_line(reader, other->where));
    }
    return rows;
}

/* Checks the tableau against the pair's c, which may end with a node for the weights too. */
static void check_nodes(name_pair_t pair, reader_t *reader) {
    const binding_t *binding = partner(pair, "c", reader);
    slong s = reader->scheme->stages;
    if (!binding)
        binding = partner(pair, "C", reader);
    if (!binding || !binding->times_set || (binding_is_scalar(binding) && s > 1))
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

/* Whether it is a matrix that the file writes out for no purpose that the reader has seen. */
static bool is_spare_matrix(const binding_t *binding, const reader_t *reader) {
    if (!binding_is_matrix(binding) || !binding->is_written_out || binding->is_derived)
        return false;
    if (binding->is_used || names_contain(&reader->needed, binding->name))
        return false;
    const operand_t *last_row = binding->value->items[binding->value->count - 1];
    return last_row->count >= 2;
}

/* A test problem's matrix is often called A. So unless A is that of an explicit method, a spare
 * matrix may be the tableau: if it has a name and size like one, or if A does not look like one. */
static void check_no_rival(name_pair_t pair, reader_t *reader) {
    if (!binding_is_matrix(pair.a) || tableau_is_triangular(reader, false))
        return;
    FOR_EACH (other, reader->bindings) {
        if (!is_spare_matrix(other, reader) || looks_like_problem(other->value, reader))
            continue;
        const char *word = other->word;
        bool is_named_so =
            tolower((unsigned char)*word) == 'a' || strchr(word, 'A') || strstr(word, "_a");
        bool is_alike = is_named_so && other->value->count == pair.a->value->count;
        if (is_alike || looks_like_problem(pair.a->value, reader))
            FAIL(reader, other->where,
                 "`%s` may be the tableau as well as `%s` on line %d; give the nodes "
                 "c, or leave one out",
                 other->name, pair.a->name, reader_line(reader, pair.a->where));
    }
}

/* A subclass that writes out only one list of the pair is a second method too. */
static void check_not_overridden(const binding_t *member, reader_t *reader) {
    const code_scope_t *base = binding_class(member);
    if (!base)
        return;
    FOR_EACH (other, reader->bindings) {
        const code_scope_t *heir = binding_class(other);
        if (!heir || strcmp(other->word, member->word) != 0)
            continue;
        bool is_local = other->scope != heir && other->word == other->name; /* to a method */
        bool is_original = other->is_written_out && !other->is_copy;
        if (is_local || !is_original || operand_is_same(other->value, member->value))
            continue;
        for (cursor_t at = heir->parameter_list; at.next.kind; cursor_advance(&at))
            if (strcmp(at.next.name, base->name) == 0)
                FAIL_IN_DOUBT(reader, other->where,
                              "`%s` replaces that of `%s` on line %d; a file holds one method",
                              other->name, base->name, reader_line(reader, member->where));
    }
}

/* The first of the numbered lists beside the matrix, such as b5 and b4, or NULL. */
static const binding_t *numbered_weights(const binding_t *a, const reader_t *reader) {
    size_t owner = strlen(a->name) - 1;
    FOR_EACH (b, reader->bindings)
        if (b->scope == a->scope && strncmp(b->name, a->name, owner) == 0 &&
            b->name[owner] == 'b' && isdigit((unsigned char)b->name[owner + 1]) &&
            !binding_is_scalar(b))
            return b;
    return NULL;
}

/* Numbers give a method of one stage, but a and b are also the ends of an interval. */
static bool may_be_one_stage(const binding_t *a, const reader_t *reader) {
    const char *word = a->word;
    return strcmp(word, "A") == 0 || (strcmp(word, "a") == 0 && reader->bindings.count <= 3);
}

/* Whether b could hold the weights of the pair's matrix. A beta must be a matrix, as its alpha. */
static bool suits_matrix(const binding_t *b, name_pair_t pair) {
    bool is_alpha = pair.length > 1;
    if (is_alpha)
        return binding_is_matrix(pair.a) && binding_is_matrix(b);
    if (binding_is_scalar(b))
        return pair.a->value && pair.a->value->count <= 1;
    return b != NULL;
}

/* Prefers b to B, unless only B was ever a list of numbers, and both to numbered weights. Returns
 * NULL if there are none. */
static const binding_t *choose_weights(name_pair_t pair, reader_t *reader) {
    bool is_alpha = pair.length > 1;
    const binding_t *lower = find_weights(pair, is_alpha ? "beta" : "b", reader);
    const binding_t *upper = find_weights(pair, is_alpha ? "Beta" : "B", reader);
    bool upper_suits = suits_matrix(upper, pair);
    if (suits_matrix(lower, pair)) {
        bool is_unknown = !lower->is_written_out && !lower->value;
        return is_unknown && upper_suits && upper->is_written_out ? upper : lower;
    }
    if (upper_suits)
        return upper;
    if (!word_among(pair.a->word, "A a") || binding_is_scalar(pair.a))
        return NULL;
    const binding_t *numbered = numbered_weights(pair.a, reader);
    return suits_matrix(numbered, pair) ? numbered : NULL;
}

typedef LIST(name_pair_t) name_pairs_t;

static name_pairs_t find_pairs(reader_t *reader) {
    name_pairs_t pairs = {0};
    FOR_EACH (a, reader->bindings) {
        if (!a->times_set || strpbrk(a->name, "([") ||
            (binding_is_scalar(a) && !may_be_one_stage(a, reader)))
            continue;
        for (const char *at = strpbrk(a->name, "Aa"); at; at = strpbrk(at + 1, "Aa")) {
            bool is_alpha = has_prefix(at, "alpha");
            name_pair_t pair = {
                .a = a, .at = (int)(at - a->name), .length = is_alpha ? (int)strlen("alpha") : 1};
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

/* This step fails unless the pair's first row of weights sums to 1. */
static void check_weights(reader_t *reader, void *context) {
    const operand_t *b = ((const name_pair_t *)context)->b->value;
    bool has_rows = b->depth == 2 && b->count && b->items[0]->count > 1;
    entry_poly_t row = operand_flatten(reader, has_rows ? b->items[0] : b);
    if (!entries_sum_to(row.terms, row.length, reader->one, reader->field))
        reader_stop(reader, NULL);
}

/* Whether the pair is written out as a consistent method, or as what would be one but for a fault.
 * The reader's tableau and remarks may change. */
static bool is_written_method(name_pair_t pair, reader_t *reader) {
    const binding_t *a = pair.a, *b = pair.b;
    if (!b->is_written_out)
        return false;
    bool has_lists = a->is_written_out || binding_is_list(a);
    if (has_lists && reader_attempt(reader, read_pair, &pair))
        return tableau_row_is_weights(reader, reader->scheme->stages);
    bool is_usual_pair = a->scope == b->scope && word_among(a->word, "A");
    if (!has_lists && !is_usual_pair)
        return false;
    if (a->value && !binding_is_matrix(a))
        return false;
    return !b->value || reader_attempt(reader, check_weights, &pair);
}

/* A rank is a sum of these. Each outweighs all those before it on its line. */
enum { RANK_NAMED_A = 1, RANK_HAS_VALUES = 2, RANK_OF_LISTS = 4 };
enum { RANK_TOGETHER = 1, RANK_ORIGINAL = 2, RANK_OF_METHOD = 8 };

/* Code has many names with an a and a b in them, so the pairs are ranked. A pair that is written
 * out as a method ranks above all others. */
static int rank_of(name_pair_t pair, reader_t *reader) {
    const binding_t *a = pair.a, *b = pair.b;
    int remarks = reader->scheme->remarks.count;
    bool is_method = is_written_method(pair, reader);
    reader->scheme->remarks.count = remarks;
    reader->needed = (names_t){0};
    int rank = 0;
    if (is_method) {
        bool a_has_owner = strchr(a->name, '.') != NULL, b_has_owner = strchr(b->name, '.') != NULL;
        rank = RANK_OF_METHOD;
        if (!(a->is_copy && b->is_copy) && (!a->is_gathered || b->is_gathered))
            rank += RANK_ORIGINAL;
        if (a->scope == b->scope && a_has_owner == b_has_owner)
            rank += RANK_TOGETHER;
        return rank;
    }
    if (a->is_written_out || b->is_written_out)
        rank += RANK_OF_LISTS;
    if (a->value && b->value)
        rank += RANK_HAS_VALUES;
    if (word_among(a->word, "A"))
        rank += RANK_NAMED_A;
    return rank;
}

static bool has_quotient(const reader_t *reader) {
    FOR_EACH (binding, reader->bindings)
        if (binding->value && word_among(binding->name, "P R num numerator"))
            return true;
    return false;
}

/* Fails if a script without any pair has a list `A`: for its lost value, or its missing weights. */
static void check_no_lone_matrix(reader_t *reader) {
    FOR_EACH (a, reader->bindings)
        if (strcmp(a->name, "A") == 0 && a->times_set && !binding_is_scalar(a)) {
            needed_value(a, reader);
            FAIL(reader, a->where, "there is a matrix `A`, but no weights `b`");
        }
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
    if (!pairs.count) {
        check_no_lone_matrix(reader);
        return false;
    }
    /* All pairs of the best rank must give the tableau of the first. */
    scheme_t scheme = {0};
    name_pair_t first = {0};
    bool has_nodes = false;
    FOR_EACH (pair, pairs) {
        if (pair.rank < best)
            continue;
        read_pair(reader, &pair);
        if (reader->scheme->has_nodes)
            has_nodes = true;
        if (!first.a) {
            first = pair;
            scheme = *reader->scheme;
        } else if (!tableau_is_same(&scheme, reader->scheme))
            FAIL_IN_DOUBT(
                reader, FLINT_MAX(pair.a->where, first.a->where),
                "`%s` with `%s` is another method than `%s` with `%s` on line %d; a file holds one",
                pair.a->name, pair.b->name, first.a->name, first.b->name,
                reader_line(reader, FLINT_MIN(pair.a->where, first.a->where)));
    }
    *reader->scheme = scheme;
    reader->scope = first.a->scope;
    const binding_t *p = binding_find(reader, "P");
    if (p)
        READER_REMARK(reader, "P and Q were computed from the tableau, not read from line %d.",
                      reader_line(reader, p->where));
    check_not_overridden(first.a, reader);
    check_not_overridden(first.b, reader);
    if (!has_nodes)
        check_no_rival(first, reader);
    return true;
}

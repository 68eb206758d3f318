#include "compare/grammar/display_reader.h"

#include "base/limits.h"
#include "compare/algebra/formal.h"
#include "compare/algebra/matrices.h"
#include "compare/algebra/trees.h"
#include "compare/algebra/vectors.h"
#include "formula/syntax.h"
#include "print/standard_signs.h"

static const char OUTSIDE[] = "the grammar does not have";

/* The functions below that take a `rest` read from its start, and take off what they have read. */
static const expr_t *read_product(display_reader_t *reader, tex_phrase_t *rest);

void display_stop(const display_reader_t *reader, const char *cause, tex_phrase_t place) {
    errand_refuse(reader->errand, "%s: %s", cause, phrase_text(place, reader->errand->arena));
}

void display_descend(display_reader_t *reader, tex_phrase_t phrase) {
    enum { COST_OF_A_TOKEN = 16 };
    arena_charge((size_t)phrase.count * COST_OF_A_TOKEN, reader->errand->arena);
    if (++reader->depth > LIMIT_COMPARE_NESTING)
        errand_refuse(reader->errand, "it nests more than %d deep", LIMIT_COMPARE_NESTING);
}

static bool take_token(tex_phrase_t *rest, const char *tokens) {
    if (!phrase_has_at(*rest, 0, tokens))
        return false;
    *rest = phrase_from(*rest, 1);
    return true;
}

/* Takes a pair of brackets, and returns what it holds. */
static tex_phrase_t take_enclosed(const display_reader_t *reader, tex_phrase_t *rest,
                                  const char *closing) {
    int close = phrase_closing(*rest, 0);
    if (word_among(closing, "| \\|"))
        close = phrase_find(*rest, 1, closing);
    if (!phrase_has_at(*rest, close, closing))
        display_stop(reader, "a bracket is not closed by its like", *rest);
    const tex_phrase_t inside = phrase_part(*rest, 1, close);
    *rest = phrase_from(*rest, close + 1);
    return inside;
}

static const expr_t *read_enclosed(display_reader_t *reader, tex_phrase_t *rest,
                                   const char *closing) {
    return read_value(reader, take_enclosed(reader, rest, closing));
}

/* Takes at most one script of each kind. Those that are absent are empty. */
static void take_scripts(const display_reader_t *reader, tex_phrase_t *rest, tex_phrase_t *below,
                         tex_phrase_t *above) {
    *below = *above = (tex_phrase_t){0};
    while (phrase_has_at(*rest, 0, "_ ^")) {
        tex_phrase_t *script = phrase_has_at(*rest, 0, "_") ? below : above;
        if (script->count > 0)
            return;
        *rest = phrase_from(*rest, 1);
        *script = take_enclosed(reader, rest, "}");
        if (script->count == 0)
            display_stop(reader, "a script is empty before", *rest);
    }
}

static const expr_t *read_number(display_reader_t *reader, tex_phrase_t *rest) {
    fmpq *number = arena_rationals(1, reader->errand->arena);
    bool has_point = false;
    for (;; *rest = phrase_from(*rest, 1)) {
        if (!has_point && phrase_has_at(*rest, 0, ".") && token_is_digit(phrase_at(*rest, 1))) {
            has_point = true;
            continue;
        }
        if (!token_is_digit(phrase_at(*rest, 0)))
            break;
        fmpz_mul_ui(fmpq_numref(number), fmpq_numref(number), 10);
        fmpz_add_ui(fmpq_numref(number), fmpq_numref(number), (ulong)(rest->items[0][0] - '0'));
        if (has_point)
            fmpz_mul_ui(fmpq_denref(number), fmpq_denref(number), 10);
    }
    fmpq_canonicalise(number);
    return expr_number(number, reader->errand->arena);
}

/* Turns a <= k <= b below a sum into k = a below it and b above. */
static void part_bounds(tex_phrase_t *below, tex_phrase_t *above, arena_t *arena) {
    const tex_phrases_t members = phrase_split(*below, "\\le", arena);
    if (above->count > 0 || members.count != 3 || members.items[1].count != 1)
        return;
    names_t tokens = {0};
    names_add(&tokens, members.items[1].items[0], arena);
    names_add(&tokens, "=", arena);
    for (int i = 0; i < members.items[0].count; i++)
        names_add(&tokens, members.items[0].items[i], arena);
    *below = (tex_phrase_t){tokens.items, tokens.count};
    *above = members.items[2];
}

static const expr_t *read_range(display_reader_t *reader, tex_phrase_t *rest, expr_kind_t kind) {
    arena_t *arena = reader->errand->arena;
    tex_phrase_t below, above;
    take_scripts(reader, rest, &below, &above);
    part_bounds(&below, &above, arena);
    const char *name = read_name(below, arena);
    const glyph_t letter = glyph_at(below);
    if (!name || letter.above.count > 0 || !phrase_has_at(below, letter.length, "=") ||
        above.count == 0)
        display_stop(reader, "a sum or product needs k = a below it and a bound above", below);
    const bool endless = kind == EXPR_SUM && above.count == 1 && phrase_has_at(above, 0, "\\infty");
    const expr_t *first = read_value(reader, phrase_from(below, letter.length + 1));
    const expr_t *last = endless ? expr_integer(0, arena) : read_value(reader, above);
    const variable_t *index = variable_new(name, VARIABLE_INTEGER, arena);
    LIST_ADD(reader->indices, index, arena);
    display_descend(reader, *rest);
    const expr_t *term = read_product(reader, rest);
    reader->depth--;
    reader->indices.count--;
    if (phrase_has_at(*rest, 0, "+ -"))
        names_add(&reader->closed, name, arena);
    expr_t *range = expr_copy_node(expr_range(kind, index, first, last, term, arena), arena);
    range->endless = endless;
    return range;
}

/* The kind of the built-in function that the token names as a word; EXPR_NUMBER if there is none.
 */
static expr_kind_t built_in_named(const char *token, arena_t *arena) {
    static const expr_kind_t KINDS[] = {EXPR_MIN,  EXPR_MAX,   EXPR_POCH, EXPR_BINOMIAL,
                                        EXPR_SQRT, EXPR_FLOOR, EXPR_CEIL};
    const char *name = token_name(token, arena);
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (same_text(name, SYNTAX[KINDS[i]].text))
            return KINDS[i];
    return EXPR_NUMBER;
}

static const expr_t *read_built_in(display_reader_t *reader, tex_phrase_t *rest, expr_kind_t kind) {
    arena_t *arena = reader->errand->arena;
    const tex_phrase_t place = *rest;
    *rest = phrase_from(*rest, 1);
    if (!phrase_has_at(*rest, 0, "( \\{"))
        display_stop(reader, OUTSIDE, place);
    const char *closing = phrase_has_at(*rest, 0, "(") ? ")" : "\\}";
    const tex_phrases_t operands = phrase_split(take_enclosed(reader, rest, closing), ",", arena);
    const bool is_unary = kind == EXPR_SQRT || kind == EXPR_FLOOR || kind == EXPR_CEIL;
    const bool takes_more = kind == EXPR_MIN || kind == EXPR_MAX;
    if (is_unary != (operands.count == 1) || (operands.count > 2 && !takes_more))
        display_stop(reader, OUTSIDE, place);
    const expr_t *value = read_value(reader, operands.items[0]);
    for (int i = 1; i < operands.count; i++)
        value = expr_binary(kind, value, read_value(reader, operands.items[i]), arena);
    return is_unary ? expr_unary(kind, value, arena) : value;
}

/* The subscript is that of a declared product, or is empty. */
static const expr_t *read_inner_product(display_reader_t *reader, tex_phrase_t left,
                                        tex_phrase_t right, tex_phrase_t subscript) {
    const expr_t *first = read_value(reader, left);
    const expr_t *product = vectors_inner_product(first, read_value(reader, right), reader->errand);
    if (subscript.count == 0)
        return product;
    return expr_binary(EXPR_MUL, product, read_product_mark(reader, subscript),
                       reader->errand->arena);
}

/* The standard def for which a sign such as |x| stands. A user's own def of that name may mean
 * something else. */
static const definition_t *definition_of_sign(const display_reader_t *reader, const char *name,
                                              bool (*has_sign)(const expr_t *),
                                              tex_phrase_t place) {
    arena_t *arena = reader->errand->arena;
    const definition_t *definition =
        lexicon_definition(reader->errand->lexicon, name, reader->program);
    if (!definition || !has_sign(expr_general_call(definition, arena)))
        errand_refuse(reader->errand,
                      "no claim uses the standard `%s`, which would give a meaning to: %s", name,
                      phrase_text(place, arena));
    return definition;
}

static const expr_t *read_bars(display_reader_t *reader, tex_phrase_t *rest, tex_phrase_t *power) {
    arena_t *arena = reader->errand->arena;
    const tex_phrase_t place = *rest;
    const tex_phrase_t inside = take_enclosed(reader, rest, place.items[0]);
    tex_phrase_t below;
    take_scripts(reader, rest, &below, power);
    if (below.count == 0 && phrase_has_at(place, 0, "|")) {
        const definition_t *absolute = definition_of_sign(reader, "abs", is_absolute_value, place);
        return expr_call(absolute, (const expr_t *[]){read_value(reader, inside)}, arena);
    }
    const expr_t *square = read_inner_product(reader, inside, inside, below);
    if (power->count != 1 || !phrase_has_at(*power, 0, "2"))
        return expr_unary(EXPR_SQRT, square, arena);
    *power = (tex_phrase_t){0};
    return square;
}

/* Square brackets around a single term may be a floor or a q-number, so they group only a sum. */
static const expr_t *read_pair_or_group(display_reader_t *reader, tex_phrase_t *rest,
                                        tex_phrase_t *power) {
    const tex_phrase_t place = *rest;
    const bool is_square = phrase_has_at(place, 0, "[");
    const tex_phrase_t inside = take_enclosed(reader, rest, is_square ? "]" : "\\rangle");
    const tex_phrases_t parts = phrase_split(inside, ",", reader->errand->arena);
    tex_phrase_t below;
    take_scripts(reader, rest, &below, power);
    if (is_square && parts.count == 1 && below.count == 0 &&
        phrase_has(phrase_from(inside, 1), "+ -"))
        return read_value(reader, inside);
    if (parts.count != 2 || (is_square && below.count == 0))
        display_stop(reader, "these brackets have two readings", place);
    const expr_t *product = read_inner_product(reader, parts.items[0], parts.items[1], below);
    if (below.count > 0)
        reader->last_symbol = product;
    return product;
}

static const expr_t *read_round(display_reader_t *reader, tex_phrase_t *rest, tex_phrase_t *power) {
    const expr_t *inside = read_enclosed(reader, rest, ")");
    tex_phrase_t below;
    take_scripts(reader, rest, &below, power);
    if (below.count == 0)
        return inside;
    return expr_binary(EXPR_POCH, inside, read_value(reader, below), reader->errand->arena);
}

static const expr_t *read_stacked(display_reader_t *reader, tex_phrase_t *rest, expr_kind_t kind) {
    const expr_t *top = read_enclosed(reader, rest, "}");
    const expr_t *bottom = read_enclosed(reader, rest, "}");
    if (kind == EXPR_DIV && phrase_has_at(*rest, 0, "^ !"))
        display_stop(reader, "a fraction needs brackets before", *rest);
    return expr_binary(kind, top, bottom, reader->errand->arena);
}

/* `power` receives a superscript that had to be taken with the atom. */
static const expr_t *read_atom(display_reader_t *reader, tex_phrase_t *rest, tex_phrase_t *power) {
    arena_t *arena = reader->errand->arena;
    const char *token = phrase_at(*rest, 0);
    if (token_is_digit(token))
        return read_number(reader, rest);
    if (same_text(token, "("))
        return read_round(reader, rest, power);
    if (word_among(token, "[ \\langle"))
        return read_pair_or_group(reader, rest, power);
    if (word_among(token, "| \\|"))
        return read_bars(reader, rest, power);
    if (take_token(rest, "\\frac \\binom"))
        return read_stacked(reader, rest, same_text(token, "\\frac") ? EXPR_DIV : EXPR_BINOMIAL);
    if (take_token(rest, "\\sum \\prod"))
        return read_range(reader, rest, same_text(token, "\\sum") ? EXPR_SUM : EXPR_PROD);
    if (same_text(token, "\\sqrt") && phrase_has_at(*rest, 2, "[") && phrase_has_at(*rest, 3, "}"))
        errand_refuse(reader->errand, "%s a root other than the square root", OUTSIDE);
    if (take_token(rest, "\\sqrt"))
        return expr_unary(EXPR_SQRT, read_enclosed(reader, rest, "}"), arena);
    if (same_text(token, "\\lfloor"))
        return expr_unary(EXPR_FLOOR, read_enclosed(reader, rest, "\\rfloor"), arena);
    if (same_text(token, "\\lceil"))
        return expr_unary(EXPR_CEIL, read_enclosed(reader, rest, "\\rceil"), arena);
    if (same_text(token, "\\begin{cases}"))
        return read_cases(reader, take_enclosed(reader, rest, "\\end{cases}"));
    if (phrase_has_at(*rest, 1, "(") && take_token(rest, "\\Gamma"))
        return expr_unary(EXPR_FACTORIAL, expr_offset(read_enclosed(reader, rest, ")"), -1, arena),
                          arena);
    if (built_in_named(token, arena) != EXPR_NUMBER)
        return read_built_in(reader, rest, built_in_named(token, arena));
    if (glyph_can_start(token))
        return read_symbol(reader, rest, power);
    if (rest->count == 0)
        errand_refuse(reader->errand, "an operand is missing");
    display_stop(reader, OUTSIDE, *rest);
}

static const expr_t *read_power(display_reader_t *reader, const expr_t *base, tex_phrase_t power) {
    arena_t *arena = reader->errand->arena;
    if (power.count == 1 && matrix_is_in(base) &&
        phrase_has_at(power, 0, "T \\top \\intercal \\mathrm{T} \\mathsf{T}"))
        return matrix_transposed(base, arena);
    return expr_binary(EXPR_POW, base, read_value(reader, power), arena);
}

/* Our printer sets an exponent that is too wide for a script after a caret, in brackets. */
static const expr_t *read_wide_power(display_reader_t *reader, const expr_t *base,
                                     tex_phrase_t *rest) {
    tex_phrase_t power = {0};
    const tex_phrase_t place = *rest;
    display_descend(reader, place);
    const expr_t *exponent = read_atom(reader, rest, &power);
    reader->depth--;
    if (power.count > 0)
        display_stop(reader, "what follows this power has two readings", place);
    return expr_binary(EXPR_POW, base, exponent, reader->errand->arena);
}

static const expr_t *read_factor(display_reader_t *reader, tex_phrase_t *rest) {
    const tex_phrase_t place = *rest;
    tex_phrase_t power = {0};
    const expr_t *value = read_atom(reader, rest, &power);
    bool is_power = power.count > 0;
    if (is_power)
        value = read_power(reader, value, power);
    if (!is_power && take_token(rest, "\\textasciicircum"))
        return read_wide_power(reader, value, rest);
    while (phrase_has_at(*rest, 0, "^ !")) {
        if (is_power)
            display_stop(reader, "what follows this power has two readings", place);
        is_power = take_token(rest, "^");
        if (is_power) {
            value = read_power(reader, value, take_enclosed(reader, rest, "}"));
            continue;
        }
        *rest = phrase_from(*rest, 1);
        if (phrase_has_at(*rest, 0, "!"))
            display_stop(reader, "!! has two readings", place);
        value = expr_unary(EXPR_FACTORIAL, value, reader->errand->arena);
    }
    return value;
}

static const expr_t *step_between(const expr_t *from, const expr_t *to, errand_t *errand) {
    return formal_constant(expr_binary(EXPR_SUB, to, from, errand->arena), errand);
}

/* Replaces the last factors, which go up or down in equal steps, by their product up to `last`. */
static void extend_by_dots(display_reader_t *reader, expr_list_t *factors, const expr_t *last,
                           tex_phrase_t place) {
    errand_t *errand = reader->errand;
    arena_t *arena = errand->arena;
    int first = factors->count - 2;
    const expr_t *step = NULL;
    if (first >= 0)
        step = step_between(factors->items[first], factors->items[first + 1], errand);
    if (!step || expr_is_zero(step))
        display_stop(reader, "dots need two factors before them that differ by a number", place);
    for (; first > 0; first--) {
        const expr_t *earlier =
            step_between(factors->items[first - 1], factors->items[first], errand);
        if (!earlier || !expr_equal(earlier, step))
            break;
    }
    const expr_t *start = factors->items[first];
    const variable_t *index = variable_new("k", VARIABLE_INTEGER, arena);
    const expr_t *steps =
        expr_binary(EXPR_DIV, expr_binary(EXPR_SUB, last, start, arena), step, arena);
    const expr_t *offset = expr_binary(EXPR_MUL, step, expr_variable(index, arena), arena);
    const expr_t *term = expr_binary(EXPR_ADD, tree_unshared(start, arena), offset, arena);
    factors->items[first] =
        expr_range(EXPR_PROD, index, expr_integer(0, arena), steps, term, arena);
    factors->count = first + 1;
}

static bool ends_product(tex_phrase_t rest) {
    return rest.count == 0 || phrase_has_at(rest, 0, "+ -");
}

static bool is_numeral_fraction(const expr_t *expr) {
    return expr->kind == EXPR_DIV && expr->args[0]->kind == EXPR_NUMBER &&
           expr->args[1]->kind == EXPR_NUMBER;
}

static const expr_t *product_of_factors(const expr_list_t *factors, arena_t *arena) {
    const expr_t *product = factors->items[0];
    for (int i = 1; i < factors->count; i++)
        product = expr_binary(EXPR_MUL, product, factors->items[i], arena);
    return product;
}

/* Algebra lets all factors commute, so the reader must see to it that operators precede vectors. */
static void check_order(display_reader_t *reader, const expr_list_t *factors, tex_phrase_t place) {
    bool has_vector = false;
    FOR_EACH (factor, *factors) {
        if (has_vector && expr_mentions(factor, &TAU_L[SIDE_NONE]))
            display_stop(reader, "an operator follows a vector", place);
        has_vector |= vectors_on(factor, SIDE_NONE);
    }
}

static void read_next_factor(display_reader_t *reader, tex_phrase_t *rest, expr_list_t *factors,
                             tex_phrase_t place) {
    arena_t *arena = reader->errand->arena;
    const bool follows_digit = token_is_digit(rest->items[-1]);
    if (take_token(rest, "/")) {
        const expr_t *above = product_of_factors(factors, arena);
        factors->items[0] = expr_binary(EXPR_DIV, above, read_factor(reader, rest), arena);
        factors->count = 1;
        if (!ends_product(*rest) && !phrase_has_at(*rest, 0, "\\cdot"))
            display_stop(reader, "a factor after a slash and its divisor has two readings", place);
        return;
    }
    const bool has_sign = take_token(rest, "\\cdot");
    if (take_token(rest, "\\dots")) {
        take_token(rest, "\\cdot");
        extend_by_dots(reader, factors, read_factor(reader, rest), place);
        if (!ends_product(*rest) && !phrase_has_at(*rest, 0, "\\cdot"))
            display_stop(reader, "the last factor after the dots has two readings", place);
        return;
    }
    const bool is_stacked = phrase_has_at(*rest, 0, "\\frac");
    const expr_t *factor = read_factor(reader, rest);
    if (!has_sign && follows_digit && is_stacked && is_numeral_fraction(factor))
        display_stop(reader, "a number before a fraction of numbers has two readings", place);
    LIST_ADD(*factors, factor, arena);
}

static const expr_t *read_product(display_reader_t *reader, tex_phrase_t *rest) {
    arena_t *arena = reader->errand->arena;
    const tex_phrase_t place = *rest;
    expr_list_t factors = {0};
    const expr_t *first = read_factor(reader, rest);
    LIST_ADD(factors, first, arena);
    while (!ends_product(*rest))
        read_next_factor(reader, rest, &factors, place);
    check_order(reader, &factors, place);
    return product_of_factors(&factors, arena);
}

/* Reads `if c then a else b`, which our printer sets where `cases` would be too wide. */
static const expr_t *read_choice(display_reader_t *reader, tex_phrase_t phrase) {
    const int then = phrase_find(phrase, 0, UPRIGHT("then"));
    const int otherwise = phrase_find(phrase, then, UPRIGHT("else"));
    const expr_t *condition = read_condition(reader, phrase_part(phrase, 1, then), NULL);
    const expr_t *first = read_value(reader, phrase_part(phrase, then + 1, otherwise));
    return expr_if(condition, first, read_value(reader, phrase_from(phrase, otherwise + 1)),
                   reader->errand->arena);
}

/* Authors disagree on how tightly \bmod binds, so it must stand alone between two factors. */
static const expr_t *read_remainder(display_reader_t *reader, tex_phrase_t phrase) {
    const definition_t *remainder = definition_of_sign(reader, "mod", is_remainder, phrase);
    tex_phrase_t rest = phrase;
    const expr_t *operands[2] = {read_factor(reader, &rest)};
    if (take_token(&rest, "\\bmod"))
        operands[1] = read_factor(reader, &rest);
    if (!operands[1] || rest.count > 0)
        display_stop(reader, "without brackets, \\bmod has two readings", phrase);
    return expr_call(remainder, operands, reader->errand->arena);
}

static const expr_t *read_sum(display_reader_t *reader, tex_phrase_t phrase) {
    arena_t *arena = reader->errand->arena;
    const int closed_before = reader->closed.count;
    const bool is_negated = phrase_has_at(phrase, 0, "-");
    take_token(&phrase, "+ -");
    const expr_t *sum = read_product(reader, &phrase);
    if (is_negated)
        sum = expr_unary(EXPR_NEG, sum, arena);
    while (phrase.count > 0) {
        const expr_kind_t kind = phrase_has_at(phrase, 0, "+") ? EXPR_ADD : EXPR_SUB;
        phrase = phrase_from(phrase, 1);
        sum = expr_binary(kind, sum, read_product(reader, &phrase), arena);
    }
    reader->closed.count = closed_before;
    return sum;
}

const expr_t *read_value(display_reader_t *reader, tex_phrase_t phrase) {
    display_descend(reader, phrase);
    const expr_t *value;
    if (phrase_has_at(phrase, 0, UPRIGHT("if")))
        value = read_choice(reader, phrase);
    else if (phrase_has(phrase, "\\bmod"))
        value = read_remainder(reader, phrase);
    else
        value = read_sum(reader, phrase);
    reader->depth--;
    return value;
}

/* The layout of a formula. No line can break inside a fraction, a script or a tall bracket, so a
 * part that is too wide for those is set along the line instead. */
#include "print/typeset.h"

#include <stdlib.h>
#include <string.h>

#include "base/unicode.h"
#include "formula/syntax.h"
#include "print/shorthand.h"
#include "print/shown_formula.h"
#include "print/standard_signs.h"

enum { MAX_WIDTH = 72, DIGITS_IN_A_RUN = 24 }; /* in characters, roughly */

typedef struct {
    page_t page;
    bool boxed; /* inside something that cannot break */
} typesetter_t;

/* Sets the formula, in brackets if it binds less tightly than `level`. */
static void set_expr(typesetter_t layout, const expr_t *expr, level_t level);

static typesetter_t boxed(typesetter_t layout) {
    return (typesetter_t){layout.page, true};
}

/* The standard `gamma` is known by its body, since a certificate holds it as an ordinary def. */
static bool is_gamma_function(const definition_t *definition) {
    const expr_t *body = definition->body;
    if (strcmp(definition->name, "gamma") != 0 || definition->parameter_count != 1 || !body ||
        body->kind != EXPR_FACTORIAL || body->args[0]->kind != EXPR_SUB)
        return false;
    const expr_t *left = body->args[0]->args[0], *right = body->args[0]->args[1];
    return left->kind == EXPR_VARIABLE && right->kind == EXPR_NUMBER && fmpq_is_one(right->number);
}

static const char *name_on_page(const expr_t *expr) {
    if (expr->kind == EXPR_FACT)
        return expr->claim->id;
    if (expr->definition && is_gamma_function(expr->definition))
        return "Gamma";
    if (expr->definition)
        return expr->definition->name;
    return expr->variable && !expr_binds(expr) ? expr->variable->name : SYNTAX[expr->kind].text;
}

static bool has_notation(const expr_t *expr) {
    return expr_is_call(expr) && expr->definition->notation;
}

static bool is_shown_derivative(const expr_t *expr) {
    return expr->definition == &SHOWN_DERIVATIVE;
}

/* Whether it opens with a sign that acts on all the factors after it, as that of a sum does. */
static bool reaches_right(const expr_t *expr) {
    return expr_binds(expr) || is_shown_derivative(expr);
}

/* Whether a notation leaves that argument unsaid, since it is its parameter's namesake. */
static bool is_understood(const expr_t *expr, int place) {
    if (!has_notation(expr))
        return false;
    const expr_t *argument = expr->args[place];
    const char *parameter = expr->definition->parameters[place]->name;
    return (argument->kind == EXPR_VARIABLE || argument->kind == EXPR_FUNCTION) &&
           strcmp(name_on_page(argument), parameter) == 0 &&
           !shorthand_has_word(expr->definition->notation, parameter);
}

/* Estimates the width of a node without its arguments. A bit is 3/10 of a decimal digit. */
static int own_width(const expr_t *expr) {
    if (expr->kind == EXPR_NUMBER)
        return (int)(fmpz_bits(fmpq_numref(expr->number)) * 3 / 10 +
                     fmpz_bits(fmpq_denref(expr->number)) * 3 / 10 + 1);
    if (expr->kind == EXPR_MUL || expr->kind == EXPR_POW || expr->kind == EXPR_DIV)
        return 1;
    if (SYNTAX[expr->kind].text && expr->kind < EXPR_NATURAL_FACTORIALS)
        return 2;
    if (has_notation(expr))
        return 1;
    const char *name = name_on_page(expr);
    const size_t stem = markup_stem_length(name);
    const size_t shown_stem = greek_letter(name, stem) ? 1 : stem;
    return (int)(shown_stem + strlen(name + stem)) + expr->count;
}

/* Estimates the width of a formula, but stops early once it is over `room`. */
static int width(const expr_t *expr, int room) {
    const int own = own_width(expr);
    const bool stacked = expr->kind == EXPR_DIV || expr->kind == EXPR_BINOMIAL;
    int total = own;
    for (int i = 0; i < expr->count && total <= room; i++) {
        /* The last branch of an `if` stands below the others. */
        const int start = stacked || (expr->kind == EXPR_IF && i == 2) ? own : total;
        const int end = start + (is_understood(expr, i) ? 0 : width(expr->args[i], room - start));
        total = FLINT_MAX(total, end);
    }
    return total;
}

static bool is_wide(typesetter_t layout, const expr_t *expr) {
    return !layout.boxed && width(expr, MAX_WIDTH) > MAX_WIDTH;
}

static bool is_small_fraction(const expr_t *expr) {
    return expr->kind == EXPR_DIV && expr->args[0]->kind == EXPR_NUMBER &&
           expr->args[1]->kind == EXPR_NUMBER && width(expr, MAX_WIDTH) <= 3;
}

static bool is_tall(const expr_t *expr) {
    if (expr->kind == EXPR_DIV && !is_small_fraction(expr))
        return true;
    if (expr->kind == EXPR_IF || expr->kind == EXPR_BINOMIAL || reaches_right(expr))
        return true;
    for (int i = 0; i < expr->count; i++)
        if (is_tall(expr->args[i]))
            return true;
    return false;
}

static bool is_product(const expr_t *expr) {
    return expr->kind == EXPR_MUL || expr->kind == EXPR_DIV;
}

static bool is_negative(const expr_t *expr) {
    while (is_product(expr))
        expr = expr->args[0];
    return expr->kind == EXPR_NEG || (expr->kind == EXPR_NUMBER && fmpq_sgn(expr->number) < 0);
}

bool typeset_is_chain(const expr_t *expr) {
    if (expr->kind != EXPR_AND)
        return expr_is_comparison(expr);
    const expr_t *left = expr->args[0], *link = left->kind == EXPR_AND ? left->args[1] : left;
    return typeset_is_chain(left) && expr_is_comparison(expr->args[1]) &&
           expr_equal(link->args[1], expr->args[1]->args[0]);
}

/* On the page a sign binds like a sum, and a sum sign like a product. Readers differ on how tightly
 * `mod` binds, so it gets brackets within any arithmetic. */
static level_t level_on_page(const expr_t *expr) {
    if (is_remainder(expr))
        return LEVEL_IF;
    if (is_absolute_value(expr))
        return LEVEL_ATOM;
    if (is_negative(expr) ||
        (has_notation(expr) && !shorthand_is_factor(expr->definition->notation)))
        return LEVEL_SUM;
    if (expr->kind == EXPR_SUM || expr->kind == EXPR_PROD || is_shown_derivative(expr))
        return LEVEL_PRODUCT;
    if (expr->kind == EXPR_EVEN || expr->kind == EXPR_ODD || typeset_is_chain(expr))
        return LEVEL_COMPARISON;
    return expr->kind == EXPR_POCH ? LEVEL_FACTORIAL : expr_level(expr);
}

static void allow_break(typesetter_t layout) {
    if (!layout.boxed)
        markup_shape(layout.page, SHAPE_BREAK, 0);
}

static shape_t brackets_for(typesetter_t layout, const expr_t *const *items, int count) {
    int total = 0;
    for (int i = 0; i < count && total <= MAX_WIDTH; i++)
        total += width(items[i], MAX_WIDTH);
    if (!layout.boxed && total > MAX_WIDTH)
        return SHAPE_OPEN_BRACKETS;
    for (int i = 0; i < count; i++)
        if (is_tall(items[i]))
            return SHAPE_TALL_BRACKETS;
    return SHAPE_BRACKETS;
}

static void set_bracketed(typesetter_t layout, const expr_t *const *items, int count) {
    const shape_t shape = brackets_for(layout, items, count);
    layout.boxed = shape != SHAPE_OPEN_BRACKETS;
    markup_shape(layout.page, shape, 0);
    for (int i = 0; i < count; i++) {
        if (i > 0) {
            markup_shape(layout.page, SHAPE_COMMA, 0);
            allow_break(layout);
        }
        set_expr(layout, items[i], LEVEL_OR);
    }
    markup_shape(layout.page, shape, 1);
}

static void set_number(typesetter_t layout, const fmpq_t number) {
    text_t text = {0};
    text_add_fmpq(&text, number);
    const char *digits = text_string(&text);
    if (fmpq_sgn(number) < 0) {
        markup_notation(layout.page, EXPR_NEG, 0);
        digits++;
    }
    while (*digits) {
        const size_t run = strnlen(digits, DIGITS_IN_A_RUN);
        markup_text(layout.page, SHAPE_NUMBER, digits, run);
        digits += run;
        if (*digits)
            allow_break(layout);
    }
    text_clear(&text);
}

static const expr_t *innermost_base(const expr_t *expr) {
    while (expr->kind == EXPR_POW || expr->kind == EXPR_FACTORIAL)
        expr = expr->args[0];
    return expr;
}

static bool starts_with_word(const expr_t *expr) {
    if (expr_is_call(expr))
        return !has_notation(expr) && markup_is_word(expr->definition->name);
    return (expr->kind == EXPR_VARIABLE || expr->kind == EXPR_APPLY) &&
           markup_is_word(expr->variable->name);
}

/* Sets what stands between two factors: a dot before a number, a place to break, a thin space, or
 * nothing, as in 2n. */
static void set_times(typesetter_t layout, const expr_t *left, const expr_t *right) {
    if (innermost_base(right)->kind == EXPR_NUMBER) {
        markup_notation(layout.page, EXPR_MUL, 0);
        allow_break(layout);
    } else if (!layout.boxed) {
        markup_shape(layout.page, SHAPE_PRODUCT_BREAK, 0);
    } else if (left->kind != EXPR_NUMBER || right->kind == EXPR_FACTORIAL ||
               starts_with_word(innermost_base(right))) {
        markup_shape(layout.page, SHAPE_SPACE, 0);
    }
}

/* Whether it is a product, put in by unfolding, that needs no brackets among other factors. */
static bool is_plain_product(const expr_t *expr) {
    if (expr->kind != EXPR_MUL || reaches_right(expr->args[1]))
        return false;
    const expr_t *first = expr->args[0];
    return first->kind == EXPR_VARIABLE || expr_is_call(first) || is_plain_product(first);
}

/* Sets factors side by side. A sum sign reaches to the right, so it goes unbracketed only as the
 * last factor, and only if they are `closed`: nothing follows them. */
static void set_factors(typesetter_t layout, const expr_t *const *factors, int count, bool closed) {
    for (int i = 0; i < count; i++) {
        if (i > 0)
            set_times(layout, factors[i - 1], factors[i]);
        const bool last = closed && i == count - 1;
        const bool open = (last && reaches_right(factors[i])) || is_plain_product(factors[i]);
        set_expr(layout, factors[i], open ? LEVEL_PRODUCT : LEVEL_POWER);
    }
}

/* Returns true if the fraction was stacked, and false if it was too wide and was set with a slash.
 */
static bool set_fraction(typesetter_t layout, const expr_t *const *factors, int count,
                         const expr_t *denominator) {
    int total = 0;
    for (int i = 0; i < count && total <= MAX_WIDTH; i++) {
        if (i > 0)
            total++; /* for the space between two factors */
        total += width(factors[i], MAX_WIDTH);
    }
    if (!layout.boxed && (total > MAX_WIDTH || is_wide(layout, denominator))) {
        set_factors(layout, factors, count, false);
        markup_notation(layout.page, EXPR_DIV, 0);
        allow_break(layout);
        set_expr(layout, denominator, LEVEL_POWER);
        return false;
    }
    markup_shape(layout.page, SHAPE_FRACTION, 0);
    if (count == 1)
        set_expr(boxed(layout), factors[0], LEVEL_OR);
    else
        set_factors(boxed(layout), factors, count, true);
    markup_shape(layout.page, SHAPE_FRACTION, 1);
    set_expr(boxed(layout), denominator, LEVEL_OR);
    markup_shape(layout.page, SHAPE_FRACTION, 2);
    return true;
}

/* Sets each run of factors up to a divisor as one fraction, and then the factors that are left. */
static void set_fractions(typesetter_t layout, const expr_t *const *factors, const bool *divides,
                          int count) {
    const expr_t *one = &(const expr_t){.kind = EXPR_NUMBER, .number = &(const fmpq){1, 1}};
    const expr_t *any_fraction = &(const expr_t){.kind = EXPR_DIV}; /* for set_times to look at */
    bool stacked = true;
    int start = 0;
    while (start < count) {
        int end = start;
        while (end < count && !divides[end])
            end++;
        if (!stacked) /* a/b c would read as a/(b c) */
            markup_notation(layout.page, EXPR_MUL, 0);
        else if (start > 0)
            set_times(layout, any_fraction, end == count ? factors[start] : any_fraction);
        if (end == count)
            set_factors(layout, factors + start, end - start, true);
        else if (end == start)
            stacked = set_fraction(layout, &one, 1, factors[end]);
        else
            stacked = set_fraction(layout, factors + start, end - start, factors[end]);
        start = end + 1;
    }
}

/* a/b * c/d is a tree that leans left, but reads as two fractions. */
static void set_product(typesetter_t layout, const expr_t *expr) {
    int count = 1;
    for (const expr_t *node = expr; is_product(node); node = node->args[0])
        count++;
    const expr_t **factors = checked_calloc((size_t)count, sizeof(const expr_t *));
    bool *divides = checked_calloc((size_t)count, sizeof(bool));
    for (int i = count - 1; i > 0; i--, expr = expr->args[0]) {
        factors[i] = expr->args[1];
        divides[i] = expr->kind == EXPR_DIV;
    }
    if (expr->kind == EXPR_NEG) {
        markup_notation(layout.page, EXPR_NEG, 0);
        expr = expr->args[0];
    }
    factors[0] = expr;
    set_fractions(layout, factors, divides, count);
    free((void *)factors);
    free(divides);
}

/* Sets a power or a Pochhammer symbol. Of a wide base, the closing bracket takes the script. */
static void set_script(typesetter_t layout, const expr_t *expr) {
    const shape_t shape = expr->kind == EXPR_POW ? SHAPE_SUPERSCRIPT : SHAPE_SUBSCRIPT;
    const bool wide = is_wide(layout, expr->args[0]);
    if (wide) {
        markup_shape(layout.page, SHAPE_OPEN_BRACKETS, 0);
        set_expr(layout, expr->args[0], LEVEL_OR);
    }
    markup_shape(layout.page, shape, 0);
    if (wide)
        markup_shape(layout.page, SHAPE_OPEN_BRACKETS, 1);
    else if (expr->kind == EXPR_POW)
        set_expr(boxed(layout), expr->args[0], LEVEL_ATOM);
    else
        set_bracketed(boxed(layout), expr->args, 1);
    markup_shape(layout.page, shape, 1);
    set_expr(boxed(layout), expr->args[1], LEVEL_OR);
    markup_shape(layout.page, shape, 2);
}

/* An `if` that is too wide for a table of cases is set in words, along the line. */
static void set_if(typesetter_t layout, const expr_t *expr) {
    if (!layout.boxed) {
        for (int i = 0; i < 3; i++) {
            markup_shape(layout.page, SHAPE_IF_IN_WORDS, i);
            if (i > 0)
                allow_break(layout);
            set_expr(layout, expr->args[i], i == 1 ? LEVEL_SUM : LEVEL_OR);
        }
        return;
    }
    markup_shape(layout.page, SHAPE_CASES, 0);
    for (; expr->kind == EXPR_IF; expr = expr->args[2]) {
        markup_shape(layout.page, SHAPE_CASE, 0);
        set_expr(layout, expr->args[1], LEVEL_OR);
        markup_shape(layout.page, SHAPE_CASE, 1);
        set_expr(layout, expr->args[0], LEVEL_OR);
        markup_shape(layout.page, SHAPE_CASE, 2);
    }
    markup_shape(layout.page, SHAPE_LAST_CASE, 0);
    set_expr(layout, expr, LEVEL_OR);
    markup_shape(layout.page, SHAPE_LAST_CASE, 1);
    markup_shape(layout.page, SHAPE_CASES, 1);
}

/* On a web page, the name of a def leads to it, if a file has that def. */
static page_t linked(page_t page, const expr_t *expr) {
    const definition_t *definition = expr->definition;
    page.link = definition && definition->body && definition->where.file ? definition->name : NULL;
    return page;
}

/* This is the word setter of a notation: a word that names a parameter is set as the argument. */
static bool set_argument(page_t page, const char *word, size_t length, bool alone,
                         const void *context) {
    const expr_t *call = context;
    for (int i = 0; i < call->count; i++) {
        const char *parameter = call->definition->parameters[i]->name;
        if (strlen(parameter) != length || strncmp(parameter, word, length) != 0)
            continue;
        if (alone || call->args[i]->kind == EXPR_VARIABLE)
            set_expr((typesetter_t){page, true}, call->args[i], LEVEL_OR);
        else
            set_bracketed((typesetter_t){page, true}, &call->args[i], 1);
        return true;
    }
    return false;
}

/* An argument that the notation has no place for follows it, as in [s -> s - 1]. */
static void set_notation(typesetter_t layout, const expr_t *call) {
    const definition_t *definition = call->definition;
    shorthand_set(linked(layout.page, call), definition->notation,
                  &(word_setter_t){set_argument, call, is_tall(call)});
    bool opened = false;
    for (int i = 0; i < call->count; i++) {
        const variable_t *parameter = definition->parameters[i];
        if (is_understood(call, i) || shorthand_has_word(definition->notation, parameter->name))
            continue;
        markup_shape(layout.page, opened ? SHAPE_COMMA : SHAPE_AT_OTHER_VALUES, 0);
        opened = true;
        markup_name(layout.page, parameter->name, parameter->arity > 0);
        markup_shape(layout.page, SHAPE_MAPS_TO, 0);
        set_expr(layout, call->args[i], LEVEL_OR);
    }
    if (opened)
        markup_shape(layout.page, SHAPE_AT_OTHER_VALUES, 1);
}

/* This node stands for the bound `inf`, and is known by its address. */
static const expr_t INFINITE = {.kind = EXPR_NUMBER, .number = &(const fmpq){0, 1}};

static const expr_t *shown_operand(const expr_t *expr, int position) {
    return expr->endless && position == 1 ? &INFINITE : expr->args[position];
}

static void set_call(typesetter_t layout, const expr_t *expr) {
    const char *name = name_on_page(expr);
    if (expr->kind == EXPR_FACT)
        markup_text(layout.page, SHAPE_CLAIM_ID, name, strlen(name));
    else
        markup_name(linked(layout.page, expr), name,
                    expr->definition || (expr->variable && expr->variable->arity > 0));
    if (expr_binds(expr)) {
        const expr_t index = {.kind = EXPR_VARIABLE, .variable = expr->variable};
        set_bracketed(
            layout,
            (const expr_t *[]){&index, expr->args[0], shown_operand(expr, 1), expr->args[2]}, 4);
    } else if (expr->count > 0) {
        set_bracketed(layout, expr->args, expr->count);
    }
}

/* The operands that a notation boxes: all but the term of a sum or product, which follows it. */
static int boxed_operands(const expr_t *expr) {
    return expr_binds(expr) ? expr->count - 1 : expr->count;
}

static bool fits_notation(typesetter_t layout, const expr_t *expr) {
    if (!markup_has_notation(expr->kind) && !has_notation(expr))
        return false;
    for (int i = 0; i < boxed_operands(expr); i++)
        if (is_wide(layout, shown_operand(expr, i)))
            return false;
    return true;
}

/* Sets a name or a function in its notation, or as a call where it has none or that is too wide. */
static void set_function(typesetter_t layout, const expr_t *expr) {
    const int boxed_count = boxed_operands(expr);
    if (!fits_notation(layout, expr)) {
        set_call(layout, expr);
        return;
    }
    if (is_absolute_value(expr)) {
        markup_shape(layout.page, SHAPE_BARS, 0);
        set_expr(boxed(layout), expr->args[0], LEVEL_OR);
        markup_shape(layout.page, SHAPE_BARS, 1);
        return;
    }
    if (has_notation(expr)) {
        set_notation(layout, expr);
        return;
    }
    for (int i = 0; i < boxed_count; i++) {
        markup_notation(layout.page, expr->kind, i);
        if (i == 0 && expr_binds(expr)) {
            markup_name(layout.page, expr->variable->name, false);
            markup_notation(layout.page, EXPR_EQ, 0);
        }
        set_expr(boxed(layout), shown_operand(expr, i), LEVEL_OR);
    }
    markup_notation(layout.page, expr->kind, boxed_count);
    if (expr_binds(expr))
        set_expr(layout, expr->args[2], LEVEL_PRODUCT);
}

static void set_remainder(typesetter_t layout, const expr_t *call) {
    set_expr(layout, call->args[0], LEVEL_POWER);
    markup_shape(layout.page, SHAPE_MODULO, 0);
    allow_break(layout);
    set_expr(layout, call->args[1], LEVEL_POWER);
}

/* Sets d, or the variable if one is given, to the power `order`. */
static void set_to_order(typesetter_t layout, const expr_t *variable, slong order) {
    const shape_t shape = markup_scripts(false, order > 1);
    markup_shape(layout.page, shape, 0);
    if (variable)
        set_expr(layout, variable, LEVEL_ATOM);
    else
        markup_shape(layout.page, SHAPE_DIFFERENTIAL, 0);
    markup_shape(layout.page, shape, 1);
    if (order > 1) {
        set_number(layout, &(const fmpq){order, 1});
        markup_shape(layout.page, shape, 2);
    }
}

static bool is_derivative_without_bar(const expr_t *expr) {
    return is_shown_derivative(expr) && expr->count == 2;
}

static void set_derivative(typesetter_t layout, const expr_t *derivative) {
    const expr_t *operand = derivative->args[0], *variable = derivative->args[1];
    slong order = 1;
    for (; is_derivative_without_bar(operand) && expr_equal(operand->args[1], variable); order++)
        operand = operand->args[0];
    markup_shape(layout.page, SHAPE_FRACTION, 0);
    set_to_order(boxed(layout), NULL, order);
    markup_shape(layout.page, SHAPE_FRACTION, 1);
    markup_shape(layout.page, SHAPE_DIFFERENTIAL, 0);
    set_to_order(boxed(layout), variable, order);
    markup_shape(layout.page, SHAPE_FRACTION, 2);
    markup_shape(layout.page, SHAPE_SPACE, 0);
    const bool open = expr_binds(operand) || is_derivative_without_bar(operand);
    const bool has_bar = !is_derivative_without_bar(derivative);
    set_expr(layout, operand, open && !has_bar ? LEVEL_PRODUCT : LEVEL_POWER);
    if (!has_bar)
        return;
    /* A value that is too wide for a subscript follows the bar in brackets. */
    const bool wide = is_wide(layout, derivative->args[2]);
    const shape_t shape = wide ? SHAPE_AT_WIDE_VALUE : SHAPE_AT_VALUE;
    markup_shape(layout.page, shape, 0);
    set_expr(layout, variable, LEVEL_OR);
    markup_notation(layout.page, EXPR_EQ, 0);
    set_expr(layout, derivative->args[2], LEVEL_OR);
    markup_shape(layout.page, shape, 1);
}

static void set_infix(typesetter_t layout, const expr_t *expr) {
    const bool chained = expr->kind == EXPR_AND && typeset_is_chain(expr);
    const expr_t *link = chained ? expr->args[1] : expr;
    const level_t level = SYNTAX[link->kind].level;
    const bool is_side = expr_is_comparison(expr) && !is_remainder(expr->args[0]);
    set_expr(layout, expr->args[0], is_side ? LEVEL_SUM : level);
    markup_notation(layout.page, link->kind, 0);
    allow_break(layout);
    set_expr(layout, link->args[1], level + 1);
}

static void set_power(typesetter_t layout, const expr_t *expr) {
    if (!is_wide(layout, expr->args[1])) {
        set_script(layout, expr);
    } else if (expr->kind == EXPR_POCH) {
        set_call(layout, expr);
    } else {
        set_expr(layout, expr->args[0], LEVEL_ATOM);
        markup_shape(layout.page, SHAPE_CARET, 0);
        set_expr(layout, expr->args[1], LEVEL_ATOM);
    }
}

static void set_expr(typesetter_t layout, const expr_t *expr, level_t level) {
    layout.boxed = !is_wide(layout, expr);
    if (level_on_page(expr) < level) {
        set_bracketed(layout, &expr, 1);
    } else if (expr == &INFINITE) {
        markup_shape(layout.page, SHAPE_INFINITY, 0);
    } else if (expr->kind == EXPR_NUMBER) {
        set_number(layout, expr->number);
    } else if (is_small_fraction(expr)) {
        for (int i = 0; i < 2; i++) {
            markup_shape(layout.page, SHAPE_SMALL_FRACTION, i);
            set_expr(layout, expr->args[i], LEVEL_OR);
        }
        markup_shape(layout.page, SHAPE_SMALL_FRACTION, 2);
    } else if (is_product(expr)) {
        set_product(layout, expr);
    } else if (expr->kind == EXPR_POW || expr->kind == EXPR_POCH) {
        set_power(layout, expr);
    } else if (expr->kind == EXPR_IF) {
        set_if(layout, expr);
    } else if (expr->kind == EXPR_NEG || expr->kind == EXPR_NOT) {
        markup_notation(layout.page, expr->kind, 0);
        set_expr(layout, expr->args[0], expr->kind == EXPR_NEG ? LEVEL_PRODUCT : LEVEL_NOT);
    } else if (expr->kind == EXPR_FACTORIAL) {
        set_expr(layout, expr->args[0], LEVEL_ATOM);
        markup_notation(layout.page, expr->kind, 0);
    } else if (is_remainder(expr)) {
        set_remainder(layout, expr);
    } else if (is_shown_derivative(expr)) {
        set_derivative(layout, expr);
    } else if (SYNTAX[expr->kind].level == LEVEL_ATOM) {
        set_function(layout, expr);
    } else {
        set_infix(layout, expr);
    }
}

static void set_next_condition(typesetter_t layout) {
    markup_shape(layout.page, SHAPE_WIDE_COMMA, 0);
    allow_break(layout);
}

static void set_recurrence(typesetter_t layout, const expr_t *recurrence) {
    for (int i = 0; i < recurrence->count; i++) {
        if (i > 0)
            set_next_condition(layout);
        if (i == recurrence->count - 1)
            markup_shape(layout.page, SHAPE_AND_OTHERWISE, 0);
        set_expr(layout, recurrence->args[i], LEVEL_OR);
    }
}

void typeset_expr(text_t *text, const expr_t *expr, markup_t markup) {
    const typesetter_t layout = {{text, markup, NULL}, false};
    markup_shape(layout.page, SHAPE_FORMULA, 0);
    if (expr->definition == &SHOWN_RECURRENCE)
        set_recurrence(layout, expr);
    else
        set_expr(layout, expr, LEVEL_OR);
    markup_shape(layout.page, SHAPE_FORMULA, 1);
}

void typeset_definition(text_t *text, const definition_t *definition, markup_t markup) {
    arena_t *arena = arena_new();
    typeset_expr(text, display_definition(definition, NULL, arena), markup);
    arena_free(arena);
}

static void set_conditions(typesetter_t layout, const expr_t *domain) {
    if (domain->kind == EXPR_AND && !expr_is_chain(domain)) {
        set_conditions(layout, domain->args[0]);
        set_next_condition(layout);
        domain = domain->args[1];
    }
    set_expr(layout, domain, LEVEL_OR);
}

void typeset_domain(text_t *text, const claim_t *claim, markup_t markup) {
    const typesetter_t layout = {{text, markup, NULL}, false};
    if (claim->variable_count == 0 && !claim->domain)
        return;
    markup_shape(layout.page, SHAPE_FORMULA, 0);
    for (int i = 0; i < claim->variable_count; i++) {
        const variable_t *variable = claim->variables[i];
        const bool last = i + 1 == claim->variable_count;
        markup_name(layout.page, variable->name, variable->arity > 0);
        if (!last && claim->variables[i + 1]->kind == variable->kind) {
            markup_shape(layout.page, SHAPE_COMMA, 0);
            continue;
        }
        markup_shape(layout.page, (shape_t)(SHAPE_INTEGERS + (int)variable->kind), 0);
        if (!last || claim->domain)
            set_next_condition(layout);
    }
    if (claim->domain)
        set_conditions(layout, claim->domain);
    markup_shape(layout.page, SHAPE_FORMULA, 1);
}

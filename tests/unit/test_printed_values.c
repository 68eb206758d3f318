/* What a page shows has the value of what was checked. The pages are read as a person reads them,
 * by the names on them, and both formulas go to the reference evaluator. */
#include <string.h>

#include "print/markup.h"
#include "print/plain.h"
#include "print/shown_formula.h"
#include "report/conditions.h"
#include "report/proof_steps.h"
#include "support/fixture.h"
#include "support/random_formulas.h"

enum { ROUNDS = 1500 };

/* The two integers, and then x and y. */
static const slong POINT[] = {2, 3, 5, -7};

/* What the names on a page stand for, innermost first. */
typedef struct reading {
    const struct reading *outer;
    const char *ink;
    const expr_t *meaning;
} reading_t;

static const char *ink_of(const char *name, bool function) {
    text_t text = {0};
    markup_name((page_t){&text, MARKUP_LATEX, NULL}, name, function);
    return text_finish(&text, arena);
}

static const reading_t *reading_with(const reading_t *outer, const char *name,
                                     const expr_t *meaning) {
    reading_t *reading = ARENA_NEW(reading_t, 1, arena);
    *reading = (reading_t){outer, ink_of(name, false), meaning};
    return reading;
}

static const expr_t *meaning_of(const char *ink, const reading_t *reading) {
    for (; reading; reading = reading->outer)
        if (same_text(reading->ink, ink))
            return reading->meaning;
    return NULL;
}

static const expr_t *as_read(const expr_t *expr, const reading_t *reading, const claim_t *claim);

/* With tau = 1 and the vectors 1, L is x on the left of a product and y on its right. */
static const expr_t *product_as_read(const expr_t *product, const reading_t *reading,
                                     const claim_t *claim) {
    const expr_t *x = expr_variable(claim->variables[2], arena);
    const expr_t *y = expr_variable(claim->variables[3], arena);
    const expr_t *left = as_read(product->args[0], reading_with(reading, "L", x), claim);
    const expr_t *right =
        as_read(product->args[product->count - 1], reading_with(reading, "L", y), claim);
    const expr_t *inner = expr_binary(EXPR_MUL, left, right, arena);
    if (!strstr(product->definition->name, "semi"))
        return inner;
    const expr_t *factor = expr_unary(EXPR_NEG, expr_binary(EXPR_ADD, x, y, arena), arena);
    return expr_binary(EXPR_MUL, factor, inner, arena);
}

static const expr_t *as_read(const expr_t *expr, const reading_t *reading, const claim_t *claim) {
    if (expr->kind == EXPR_VARIABLE) {
        const expr_t *meaning = meaning_of(ink_of(expr->variable->name, false), reading);
        ck_assert_msg(meaning, "%s is not declared", expr->variable->name);
        return meaning;
    }
    if (expr->definition && !expr->definition->body)
        return product_as_read(expr, reading, claim);
    if (expr->definition && meaning_of(ink_of(expr->definition->name, true), reading))
        return expr_integer(-1000, arena); /* the def is taken for a variable */
    expr_t *copy = expr_copy_node(expr, arena);
    const reading_t *inner = reading;
    if (expr_binds(expr)) {
        copy->variable = variable_new("index", VARIABLE_INTEGER, arena);
        inner = reading_with(reading, expr->variable->name, expr_variable(copy->variable, arena));
    }
    for (int i = 0; i < expr->count; i++)
        copy->args[i] = as_read(expr->args[i], i == 2 ? inner : reading, claim);
    return copy;
}

/* The page declares the claim's variables in their order, less the operators beside vectors. */
static const reading_t *declared(const shown_formula_t *display, const claim_t *claim) {
    const reading_t *reading = NULL;
    static const char *const UNITS[] = {"tau", "w", "v"};
    for (int i = 0; display->vectors && i < COUNT(UNITS); i++)
        reading = reading_with(reading, UNITS[i], expr_integer(1, arena));
    for (int i = 0; i < display->domain->variable_count; i++)
        reading = reading_with(reading, display->domain->variables[i]->name,
                               expr_variable(claim->variables[i], arena));
    return reading;
}

/* Returns whether the original has a value that is cheap enough to compare. */
static bool expect_same_value(const expr_t *original, const expr_t *shown, const claim_t *claim,
                              const char *source) {
    const formula_value_t expected = formula_value(original, claim, POINT, arena);
    const formula_value_t found = formula_value(shown, claim, POINT, arena);
    if (expected.kind != VALUE_RATIONAL || found.kind == VALUE_UNKNOWN)
        return false;
    ck_assert_msg(same_text(expected.text, found.text), "%.100s is shown as %.100s in\n%.2000s",
                  expected.text, found.text, source);
    return true;
}

static const char *source_of(const random_formula_t *formula, const char *clauses) {
    return arena_printf(arena, "%s%s %s", formula->definitions, formula->variables, clauses);
}

START_TEST(a_statement_keeps_its_value) {
    random_t random = {19};
    int compared = 0, in_vectors = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const random_formula_t formula = random_formula(&random, (formula_family_t)_i, arena);
        const char *clauses = arena_printf(arena, "show %s = 0", formula.formula);
        const claim_t *claim = random_formula_claim(&formula, clauses, "c", arena);
        const shown_formula_t display = display_claim(claim, NULL, arena);
        const expr_t *read = as_read(display.statement->args[0], declared(&display, claim), claim);
        compared +=
            expect_same_value(claim->statement->args[0], read, claim, source_of(&formula, clauses));
        in_vectors += display.vectors != NULL;
    }
    ck_assert_int_gt(compared, ROUNDS / 3);
    ck_assert(_i != FORMULAS_OF_OPERATORS || in_vectors > ROUNDS / 3);
}

/* The def is called at the claim's integers, which are all that its display may then mention. */
START_TEST(a_definition_keeps_its_value) {
    random_t random = {20};
    int compared = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const random_formula_t formula = random_formula(&random, FORMULAS_TOTAL, arena);
        const char *source = arena_printf(
            arena, "%sdef shown(%s, %s) = %s\nclaim \"c\" for integer i, j show shown(i, j) = 0",
            formula.definitions, formula.integers[0], formula.integers[1], formula.formula);
        const claim_t *claim = parse(source)->claims[0];
        const expr_t *call = claim->statement->args[0];
        const expr_t *equation = display_definition(call->definition, NULL, arena);
        const reading_t *reading = NULL;
        for (int i = 0; i < 2; i++)
            reading =
                reading_with(reading, equation->args[0]->args[i]->variable->name, call->args[i]);
        compared +=
            expect_same_value(call, as_read(equation->args[1], reading, claim), claim, source);
    }
    ck_assert_int_gt(compared, ROUNDS / 2);
}

/* The text of a condition does not tell such a def from an index, which the condition may mention.
 */
static bool has_constant_named_as_index(const program_t *program, const char *source) {
    for (int i = 0; i < program->definition_count; i++)
        if (program->definitions[i]->parameter_count == 0 &&
            strstr(source, arena_printf(arena, "(%s, 0, ", program->definitions[i]->name)))
            return true;
    return false;
}

/* A formula goes into a side condition as text, and comes back unfolded and with its terms
 * collected. A def that takes a function comes back as a mere name. */
START_TEST(a_side_condition_keeps_its_value) {
    random_t random = {21};
    int compared = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const random_formula_t formula = random_formula(&random, FORMULAS_TOTAL, arena);
        const char *source = arena_printf(arena, "%sclaim \"c\" %s show %s = 0",
                                          formula.definitions, formula.variables, formula.formula);
        const program_t *program = parse(source);
        const claim_t *claim = program->claims[0];
        text_t text = {0};
        print_expr(&text, claim->statement->args[0]);
        text_add(&text, " is positive");
        pair_t stored = {text_finish(&text, arena), "somehow"};
        const conditions_t conditions = conditions_simplified(
            &(proof_record_t){.conditions = {&stored, 1}}, claim, program, arena);
        if (conditions.count == 0 || !conditions.items[0].subject ||
            strstr(formula.formula, "first_three") || has_constant_named_as_index(program, source))
            continue;
        const shown_formula_t display = display_claim(claim, program, arena);
        const expr_t *shown = display_in_claim(conditions.items[0].subject, claim, program, arena);
        compared +=
            expect_same_value(claim->statement->args[0],
                              as_read(shown, declared(&display, claim), claim), claim, source);
    }
    ck_assert_int_gt(compared, ROUNDS / 5);
}

static const expr_t *part_as_read(const phrase_part_t *part, const reading_t *reading,
                                  const claim_t *claim) {
    return as_read(display_in_claim(part->formula, claim, NULL, arena), reading, claim);
}

/* The left side minus the right of the equation, within its sums and cases and times its factor.
 * Words and formulas alternate, until the claim that is cited. */
static const expr_t *sentence_as_read(const phrase_part_t *part, const phrase_part_t *end,
                                      const reading_t *reading, const claim_t *claim) {
    if (strstr(part->words, "ummed over")) {
        const expr_t *start = display_in_claim(part[1].formula, claim, NULL, arena);
        const variable_t *index = variable_new("index", VARIABLE_INTEGER, arena);
        const reading_t *inner =
            reading_with(reading, start->args[0]->variable->name, expr_variable(index, arena));
        return expr_range(EXPR_SUM, index, as_read(start->args[1], reading, claim),
                          part_as_read(&part[3], reading, claim),
                          sentence_as_read(part + 4, end, inner, claim), arena);
    }
    if (strstr(part->words, "f "))
        return expr_if(part_as_read(&part[1], reading, claim),
                       sentence_as_read(part + 2, end, reading, claim), expr_integer(0, arena),
                       arena);
    const expr_t *equation = part_as_read(&part[2], reading, claim);
    const expr_t *value = expr_binary(EXPR_SUB, equation->args[0], equation->args[1], arena);
    for (part += 3; part < end; part++) {
        if (part->formula)
            value = expr_binary(EXPR_MUL, value, part_as_read(part, reading, claim), arena);
        if (part->words && strstr(part->words, "subtracted"))
            value = expr_unary(EXPR_NEG, value, arena);
    }
    return value;
}

/* Sums, cases, signs and factors around the core. */
static const char *surrounded(const char *core, const random_formula_t *formula, random_t random) {
    static const char *const INDICES[] = {"k", "l", "c", "x1", "x_1"};
    const char *text = core;
    for (int depth = 0; depth < 4; depth++) {
        const char *variable = formula->integers[random_between(&random, 0, 1)];
        const char *index = INDICES[random_between(&random, 0, COUNT(INDICES) - 1)];
        const long kind = random_between(&random, 0, 4);
        if (kind == 0)
            text = arena_printf(arena, "(%s + 1)*(%s)", variable, text);
        else if (kind == 1)
            text = arena_printf(arena, "(if %s > 2 then 0 else -(%s))", variable, text);
        else if (kind == 2)
            text = arena_printf(arena, "sum(%s, 1, 2, %s)", variable, text);
        else
            text =
                arena_printf(arena, "sum(%s, 0, %s, (%s + 2)*(%s))", index, variable, index, text);
    }
    return text;
}

/* The cited equation is false, so that the step has a value to keep. */
START_TEST(a_step_keeps_its_value) {
    random_t random = {22};
    int compared = 0;
    for (int round = 0; round < ROUNDS; round++) {
        const random_formula_t formula = random_formula(&random, FORMULAS_TOTAL, arena);
        const char *first = formula.integers[0], *second = formula.integers[1];
        const char *arguments = arena_printf(arena, "(%s, %s)", formula.whole, first);
        const char *source = arena_printf(
            arena,
            "%sdef cited(%s, %s) = %s\nclaim \"cited\" %s show %s = 0\n"
            "claim \"c\" %s show %s = 0 using %s",
            formula.definitions, first, second, formula.formula, formula.variables, formula.formula,
            formula.variables,
            surrounded(arena_printf(arena, "cited%s", arguments), &formula, random),
            surrounded(arena_printf(arena, "\"cited\"%s", arguments), &formula, random));
        const claim_t *claim = parse(source)->claims[1];
        const sentence_t sentence = steps_of(claim, &(proof_record_t){0}, arena).equations.items[0];
        const shown_formula_t display = display_claim(claim, NULL, arena);
        const expr_t *read = sentence_as_read(sentence.items, sentence.items + sentence.count,
                                              declared(&display, claim), claim);
        compared += expect_same_value(claim->statement->args[0], read, claim, source);
    }
    ck_assert_int_gt(compared, ROUNDS / 2);
}

Suite *test_suite(void) {
    Suite *suite = suite_create("printed values");
    TCase *tests = tcase_create("printed values");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_loop_test(tests, a_statement_keeps_its_value, 0, FORMULAS_OF_OPERATORS + 1);
    tcase_add_test(tests, a_definition_keeps_its_value);
    tcase_add_test(tests, a_side_condition_keeps_its_value);
    tcase_add_test(tests, a_step_keeps_its_value);
    suite_add_tcase(suite, tests);
    return suite;
}

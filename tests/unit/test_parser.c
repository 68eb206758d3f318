#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "formula/syntax.h"
#include "print/plain.h"
#include "support/fixture.h"

#define FORMULA "def f(a, b, c, n) = "
#define SEQUENCE "def f(n) = if n = 0 then 1 else    "
#define CLAIM "claim \"c\" for integer n, m "
#define TRUE_CLAIM "claim \"t\" for integer n show n = n\n"

static void expect_refusal(const program_t *program, const char *message) {
    ck_assert_msg(!program, "accepted, and not refused with: %s", message);
    ck_assert_msg(strstr(fault.message, message), "%s\nlacks: %s", fault.message, message);
}

/* In prefix notation, which owes nothing to the printer's idea of precedence. */
static void add_tree(text_t *text, const expr_t *expr) {
    if (expr->count == 0) {
        print_expr(text, expr);
        return;
    }
    text_printf(text, "(%s", SYNTAX[expr->kind].text);
    for (int i = 0; i < expr->count; i++) {
        text_add(text, " ");
        add_tree(text, expr->args[i]);
    }
    text_add(text, ")");
}

static const char *const TREES[][2] = {
    {"a - b - c", "(- (- a b) c)"},
    {"a/b*c", "(* (/ a b) c)"},
    {"a^b^c", "(^ a (^ b c))"},
    {"-a^2", "(- (^ a 2))"},
    {"2^-a*b", "(* (^ 2 (- a)) b)"},
    {"2*n!", "(* 2 (! n))"},
    {"n!^2", "(^ (! n) 2)"},
    {"2^n!", "(^ 2 (! n))"},
    {"-n!", "(- (! n))"},
    {"(n!)!", "(! (! n))"},
    {"a - -b * +c", "(- a (* (- b) c))"},
    {"0.250 + .5 + 2.0 + 010", "(+ (+ (+ (/ 1 4) (/ 1 2)) 2) 10)"},
    {"min(a, b, c)", "(min (min a b) c)"},
    {"2 * if a = b then 1 else b + c", "(* 2 (if (= a b) 1 (+ b c)))"},
    {"if a < b <= c then 1 else 0", "(if (and (< a b) (<= b c)) 1 0)"},
    {"if not a = 1 or odd(b) and c != 2 then 1 else 0",
     "(if (or (not (= a 1)) (and (odd b) (!= c 2))) 1 0)"},
    {"if ((a + 1) > 0 or b > 0) and n! == c then 1 else 0",
     "(if (and (or (> (+ a 1) 0) (> b 0)) (= (! n) c)) 1 0)"},
    {"if n! != a then 1 else 0", "(if (!= (! n) a) 1 0)"},
    {"a\u2212b**2\u00D7c\u00A0# note\r\n\t\u00F7 n", "(- a (/ (* (^ b 2) c) n))"},
    {"if a\u2264b and n\u2260c then 1 else 0", "(if (and (<= a b) (!= n c)) 1 0)"},
    {"sum(\u03B8_1, 0, n, theta_1)", "(sum 0 n theta_1)"},
};

START_TEST(operators_bind_as_documented) {
    for (int i = 0; i < COUNT(TREES); i++) {
        text_t text = {0};
        add_tree(&text,
                 parse(arena_printf(arena, FORMULA "%s", TREES[i][0]))->definitions[0]->body);
        ck_assert_str_eq(text_finish(&text, arena), TREES[i][1]);
    }
}
END_TEST

static const char *const REFUSALS[][2] = {
    {FORMULA "2n", "in:1:22: an operator is missing: for a product, write `2*n`"},
    {FORMULA "4(n+1)", "write `4*(n+1)`"},
    {FORMULA "n(n+1)", "write `n*(n+1)`"},
    {FORMULA "(a+b)(a-b)", "write `(a+b)*(a-b)`"},
    {FORMULA "n! sqrt(2)", "write `n!*sqrt(2)`"},
    {FORMULA "1/2n", "write `/2*n` or `/(2*n)`"},
    {FORMULA "ab", "did you mean `a*b`?"},
    {FORMULA "n!!", "there is no `!!`"},
    {FORMULA "1e-6", "write `(1*10^-6)`"},
    {FORMULA "n\u00B2", "write a power with `^`"},
    {FORMULA "[n]", "all brackets are round"},
    {FORMULA "n \033", "unexpected character `?` (U+001B)"},
    {FORMULA "binomal(n, 2)", "did you mean `binomial`?"},
    {FORMULA "fact(n)", "did you mean `n!`?"},
    {FORMULA "C(n, 2)", "did you mean `binomial(n, k)`?"},
    {FORMULA "Pi", "did you mean `pi`?"},
    {FORMULA "inf", "only the upper bound of a sum can be infinite"},
    {FORMULA "sum(k, -inf, inf, binomial(n, k))", "only the upper bound of a sum"},
    {FORMULA "prod(k, 1, inf, k)", "only the upper bound of a sum"},
    {FORMULA "sum(k, 0, infinity, binomial(n, k))", "as in sum(k, 0, inf, "},
    {FORMULA "sum(k, 0, inf, 1/2^k)", "the terms of this series must end"},
    {FORMULA "sum(k, 0, inf, binomial(n - k, k))", "the terms of this series must end"},
    {FORMULA "sum(k, binomial(n, k))", "`sum` needs its bounds"},
    {FORMULA "sum(binomial(n, i), i = 0..n)", "a range is written as in sum(k, 0, n, term)"},
    {FORMULA "2F1(-n, a, b; c)", "`2F1` needs 2 parameters here"},
    {FORMULA "2F1(-n, a; b, c)", "`2F1` needs 1 parameter here"},
    {FORMULA "2F1(-n, a; b; c", "expected `)`"},
    {FORMULA "a 1F0(-n;; c)", "write `a*1F0(-n;; c)`"},
    {FORMULA "1F0(-n;; c)\ndef g = 1;", "need no punctuation"},
    {CLAIM "for symbol x show 1F0(x;; 1/2) = 2^x", "the terms of this series must end"},
    {CLAIM "for natural r", "write `for integer r where r >= 0`"},
    {CLAIM "for real p", "write `for symbol p` and leave out any `where` on p"},
    {CLAIM "for symbol p where p > 0 show p = p",
     "cannot restrict the symbol `p`; leave the condition out"},
    {CLAIM "show sum(n, 0, inf, 1/2^n) = 2", "such as binomial(m, n)"},
    {FORMULA "sin(n)", "`sin`; trigonometric functions, exponentials and logarithms are outside"},
    {FORMULA "Exp(n)", "are outside the language"},
    {FORMULA "|n|", "write an absolute value as abs(x)"},
    {FORMULA "if |n| > 1 then 1 else 0", "write an absolute value as abs(x)"},
    {FORMULA "if n > 1 || a > 1 then 1 else 0", "join conditions with `and` or `or`"},
    {FORMULA "if 2 | n then 1 else 0", "write mod(n, d) = 0"},
    {FORMULA "hypergeom([-n, a], [b], 1)", "as in 2F1(a, b; c; z)"},
    {FORMULA "Hypergeometric2F1[-n, a, b, 1]", "as in 2F1(a, b; c; z)"},
    {FORMULA "hyp2f1(-n, a, b, 1)", "as in 2F1(a, b; c; z)"},
    {"def a = pi\ndef pi = 3", "`pi` is defined only at line 2"},
    {"def gamma(x) = gamma(x - 1)", "`gamma` calls itself and has no first value"},
    {CLAIM "show sum(k, 0, n, k) = 0 by zeilberger(n + 1, k, (1), (k))",
     "n is an integer variable"},
    {CLAIM "show sum(k, 0, n, k) = 0 by zeilberger(n, k, 1, k)", "expected `(`"},
    {FORMULA "poch(n)", "the form is poch(x, n)"},
    {FORMULA "sum(k = 0, n, k)", "the form is sum(k, first, last, term)"},
    {FORMULA "sum(k, 0, k, 1)", "unknown name `k`"},
    {FORMULA "(a + b", "expected `)` for the `(` at line 1, column 21"},
    {FORMULA "a +\nb", "in:1:24: expected a value, found the end of the statement; indent"},
    {FORMULA "a\n+ b", "in:2:1: expected `claim`, `def` or `use`, found `+`; indent"},
    {FORMULA "(a < b) + 1", "a condition stands where a value is needed"},
    {FORMULA "if a then 1 else 0", "expected a condition"},
    {FORMULA "if a < b then 1", "expected `else`"},
    {FORMULA "f(a, b, c, n - 1)",
     "in:1:5: `f` calls itself and has no first value; start with `if n = 0 then ... else`"},
    {"def f(n) = if f(n - 1) = 0 then 1 else 2", "has no first value"},
    {"def f(n) = if even(n) then f(n - 1) else f(n - 2)", "has no first value"},
    {SEQUENCE "f(n)", "in:1:36: one parameter must get smaller in each call of `f` by itself"},
    {SEQUENCE "f(n + 1)", "here `n` does not plainly do so; write the value at n in terms of"},
    {SEQUENCE "f(-n)", "must get smaller"},
    {SEQUENCE "f(n^2 - 1)", "must get smaller"},
    {SEQUENCE "f(f(n - 1))", "must get smaller"},
    {SEQUENCE "sum(k, 0, n, f(k))", "must get smaller"},
    {SEQUENCE "sum(k, 0, n - 1, f(n - k))", "must get smaller"},
    {"def f(x, n) = if n = 0 then 1 else f(x, n)", "here `n` does not"},
    {"def f(m, n) = if m = 0 then n else f(m - 1, n) + f(m, n - 1)", "here `m` does not"},
    {"def f(a(_)) = if a(0) = 0 then 1 else f(a)", "`f` calls itself, but has no number to count"},
    {"def c = c + 1", "`c` can stand in its own def only as a call"},
    {"def g(a(_)) = a(0)\n" SEQUENCE "g(f)", "`f` can stand in its own def only as a call"},
    {SEQUENCE "f(n - 1, 1)", "`f` takes 1 argument, not 2"},
    {"def f(a(_), b(_), n) = if n = 0 then a(0) else f(b, a, n - 1)",
     "where `f` calls itself, it must pass the function `a` on unchanged"},
    {SEQUENCE "f(n - 1) notation unfolded", "`f` calls itself, so it cannot be printed unfolded"},
    {SEQUENCE "g(n - 1)\ndef g(n) = f(n)", "so two defs cannot call each other"},
    {SEQUENCE "f(n - 1)\n" CLAIM "where f(n) > 0 show n = n", "it cannot use `f`"},
    {FORMULA "diff(2^a, a)", "in:1:21: `diff` cannot follow its variable into an exponent"},
    {FORMULA "diff(poch(b, a), a)", "into a length"},
    {FORMULA "diff(binomial(b, a), a)", "into a length"},
    {FORMULA "diff(sum(k, a, n, k), a)", "into a bound"},
    {FORMULA "diff(prod(k, 1, a, k), a)", "into a bound"},
    {"def e(a) = diff(sum(k, 0, inf, a^2*poch(a, k)), a)", "each factor that could end a sum"},
    {"def e(a) = diff(sum(k, 0, inf, k*a^2*poch(a, k)), a)", "the terms of this series must end"},
    {FORMULA "diff(abs(a), a)", "into a condition"},
    {FORMULA "diff(gamma(a), a)", "into a factorial"},
    {FORMULA "diff(mod(a, 2), a)", "into `floor`, `ceil`, `min` or `max`"},
    {"def f(a(_), x) = diff(a(x), x)", "into a function variable"},
    {SEQUENCE "f(n - 1)\ndef g(x) = diff(f(x), x)", "the parameter that a recursive def counts"},
    {"def f(n, x, y) = if n = 0 then x else f(n - 1, y, x)\ndef g(x) = diff(f(3, x, 1), x)",
     "into a recursive def that exchanges its arguments"},
    {"def f(n, x) = if n = 0 then x else diff(f(n - 1, x), x)",
     "a def cannot take its own derivative; define `f` by a recurrence without `diff`"},
    {"def D(e, x) = diff(e, x)", "always 0, since a def is given values and not formulas in `x`"},
    {FORMULA "diff(a^2)", "the form is diff(e, x)"},
    {FORMULA "diff(a^2, a, 2)", "a second derivative is diff(diff(e, x), x)"},
    {CLAIM "show diff(n^2, n) = 2*n", "expected a variable from `for symbol`, or a parameter"},
    {FORMULA "sum(k, 0, n, diff(k, k))", "expected a variable from `for symbol`"},
    {TRUE_CLAIM CLAIM "for symbol x show x = x using diff(\"t\"(n), x)", "`using`"},
    {"def f(a, b, c, d, e, g, h, i, j, k, l, m, n, o, p, q) = sum(r, 0, 1,\n"
     "  diff(a*b*c*d*e*g*h*i*j*k*l*m*n*o*p*q*r, a))",
     "over the limit of 16 variables"},
    {FORMULA "D(a, a)", "did you mean `diff(e, x)`?"},
    {FORMULA "Abs(a)", "did you mean `abs(x)`?"},
    {FORMULA "Mod(a, b)", "did you mean `mod(a, b)`?"},
    {CLAIM "show n = n by recurrence(n, 1)", "expected `(`"},
    {FORMULA "isprime(n)", "`isprime`; prime numbers are outside the language"},
    {FORMULA "sum(k, 1, inf, 1/k^2)", "convergent series are outside the language"},
    {CLAIM "for real p", "Inequalities over real intervals are outside the language"},
    {FORMULA "g(n)\ndef g(n) = f(n, n, n, n)", "`g` is defined only at line 2"},
    {FORMULA "1\ndef f = 2", "in:2:5: `f` is already defined at in:1"},
    {FORMULA "1\ndef g = f(1)", "`f` takes 4 arguments, not 1"},
    {FORMULA "1\ndef g = f", "`f` takes 4 arguments, not 0"},
    {FORMULA "1\ndef g = f(f, 1, 1, 1)", "argument 1 of `f` must be a value"},
    {FORMULA "1\ndef g(h(_)) = h(1)\ndef k = g(f)", "a function of 1 argument"},
    {"def g(h(_)) = h(1)\ndef k = g(2)", "a function of 1 argument"},
    {"def g(h(_)) = h(1)\ndef k = g(g)", "`g` takes a function, so it cannot be passed"},
    {"def g(h(_)) = h(1, 2)", "`h` takes 1 argument, not 2"},
    {"def g(h(x)) = 1", "a function is declared as in f(_, _)"},
    {"def g(x, x) = 1", "`x` is declared twice"},
    {"def sum(x) = 1", "`sum` is built in"},
    {"def g(then) = 1", "`then` is reserved"},
    {" def g = 1", "a statement starts in column 1"},
    {"clam \"c\"", "did you mean `claim`?"},
    {"use \"other.claims\"", "`use` is not allowed here"},
    {"claim \"c", "no closing quote"},
    {"claim \"\a\"", "a control character"},
    {"claim \"\" show 1 = 1", "an id has from 1"},
    {"claim \"c\"\nshow 1 = 1", "indent the next line"},
    {"claim \"c\" for integers n", "did you mean `integer`?"},
    {"claim \"c\" for integer n, symbol x", "write `for symbol x`"},
    {"claim \"c\" for integer\n  show 1 = 1", "expected a name, found `show`"},
    {"claim \"c\" for operator x show x = x", "exactly two"},
    {"claim \"c\" for symbol x where x > 0 show x = x", "cannot restrict the symbol `x`"},
    {"claim \"c\" show k = 1", "as in `for integer k`"},
    {"def d = 1\nclaim \"c\" show d = 1 for integer d", "`d` is used above"},
    {"def d = 1\n" CLAIM "where n > d show n = n", "it cannot use `d`"},
    {CLAIM "show n!=m", "write `n! = ...` or `n != ...`"},
    {CLAIM "show n!==m", "has two readings"},
    {CLAIM "shwo n = n", "did you mean `show`?"},
    {CLAIM "show n", "expected `=` or another comparison"},
    {CLAIM "show n = n = n", "`show` takes one comparison"},
    {CLAIM "where n > \n  show n = n", "expected more of the clause before"},
    {CLAIM "where n*m > 0 show n = n", "`where` must be linear, and this `*` is not"},
    {CLAIM "where 1/n > 0 show n = n", "this `/` is not"},
    {CLAIM "where 2^n > 0 show n = n", "this `^` is not"},
    {CLAIM "where binomial(n, 2) > 0 show n = n", "cannot use `binomial`"},
    {CLAIM "where invertible(n) show n = n", "can only be a whole `show`"},
    {CLAIM "show right_zeros(n)", "needs a variable from `for symbol`"},
    {CLAIM "show n = n show m = m", "already has `show`"},
    {CLAIM "show n = n assume \"x\"", "cannot have both `show` and `assume`"},
    {CLAIM "assume \"x\" using 0", "`using` goes only with `show`"},
    {CLAIM "assume \"x\" status proved", "`status assumed` and `assume` go together"},
    {CLAIM "show n = m status definition", "`status definition` and `defines` go together"},
    {CLAIM "show n = m status erratum", "`status erratum` and `corrected \"id\"` go together"},
    {CLAIM "show n = m status error", "expected `proved`, `checked`"},
    {CLAIM "show n = n symbolic 0", "`symbolic` takes an integer from 1"},
    {CLAIM "show n = n keep n", "expected the name of a def"},
    {CLAIM "show n = n by gosper(1)", "`gosper` needs a sum"},
    {CLAIM "show n = n by sign(1", "this `(` is not closed"},
    {CLAIM "show sum(k, 0, n, 1) = n by wz(2, k)", "n is an integer variable"},
    {CLAIM "show sum(k, 0, n, 1) = n by sign(k)", "unknown name `k`"},
    {CLAIM "show swap(n) = n", "it belongs in `using`"},
    {CLAIM "show n = n using unfold(n)", "`unfold` takes the call of a def"},
    {CLAIM "show n = n using swap(n)\ndef swap(x) = x", "used as such above"},
    {CLAIM "show n = n using \"c\"(n, m)", "only a proof `by induction` may cite its own claim"},
    {TRUE_CLAIM TRUE_CLAIM, "in:2:7: the id \"t\" is already taken at in:1"},
    {TRUE_CLAIM CLAIM "show \"t\"(n) = 0", "cited only in `using` and `by`"},
    {TRUE_CLAIM CLAIM "show n = n using \"t\"", "`t` takes 1 argument, not 0"},
    {TRUE_CLAIM CLAIM "parts \"tt\"", "no claim has the id \"tt\"; did you mean `t`?"},
    {"claim \"a\" assume \"x\"\n" CLAIM "show n = n using \"a\"", "has no `show` to cite"},
    {"claim \"z\" parts \"a\"\nclaim \"a\" parts \"b\"\nclaim \"b\" show 1 = 1 needs \"c\"\n"
     "claim \"c\" show 1 = 1 using \"b\"",
     "a cycle: \"b\" -> \"c\" -> \"b\""},
};

START_TEST(bad_input_gets_its_place_and_cause) {
    for (int i = 0; i < COUNT(REFUSALS); i++)
        expect_refusal(program_parse(REFUSALS[i][0], "in", &fault), REFUSALS[i][1]);
}
END_TEST

START_TEST(few_words_are_reserved) {
    const program_t *program =
        parse("def shift(number) = number\ndef gamma = 2\n"
              "claim \"c\" for integer sign, note, max, gamma where note >= max(max, 0)\n"
              "  show shift(sign) +\n    note = gamma note \"a \\\"b\\\"\" \"\\\\ \\c\"\n"
              "  using shift(gamma)");
    const claim_t *claim = program->claims[0];
    ck_assert_ptr_eq(claim->statement->args[1]->variable, claim->variables[3]);
    ck_assert_ptr_eq(claim->statement->args[0]->args[1]->variable, claim->variables[1]);
    ck_assert_ptr_eq(claim->plan.using->definition, program_definition(program, "shift"));
    ck_assert_str_eq(claim->note, "a \"b\" \\ \\c");
}
END_TEST

static const struct {
    const char *text;
    int descending;
} DESCENTS[] = {
    {SEQUENCE "f(n - 1) + f(n - 2)", 0},
    {SEQUENCE "f(floor(n/2)) + f(ceil(n/2) - 1)", 0},
    {SEQUENCE "f(if even(n) then n/2 else max(n - 3, 0))", 0},
    {"def before(n) = n - 1\n" SEQUENCE "f(before(n))", 0},
    {"def f(n) = 1 + sum(k, 1, n, f(k - 1)*f(n - k))", 0},
    {"def f(x, n) = if n = 0 then x else f(x + 1, n - 1)", 1},
    {"def f(k, n) = if n = 0 then 1 else f(k - 1, n - 1)", 1},
    {"def f(k, n) = if k = 0 then 1 else if n = 0 then 0 else f(k - 1, n - 1) + f(k, n - 1)", 1},
    {"def f(a(_), n) = if n = 0 then a(0) else f(a, n - 1)", 1},
    {"def f(x, w) = if x < 0 or w = 0 then 0 else 1 + f(floor(x/2), w - 1)", 1},
    {"def f(x, k) = if x = k or k = 0 then 1 else x/k*f(x - 1, k - 1)", 1},
    {"def f(n, k) = if k < 0 or k > n or n = 0 then 1 else f(n - 1, mod(k, 3))", 0},
    {"def f(k, n) = if n = 0 then 0 else (if k = 3 then 1 else 0) + f(k - 1, floor(n/2))", 1},
};

START_TEST(the_parameter_that_gets_smaller_is_found) {
    const definition_t *definition = program_definition(parse(DESCENTS[_i].text), "f");
    ck_assert_ptr_nonnull(definition->self);
    ck_assert_int_eq(definition->descending, DESCENTS[_i].descending);
}
END_TEST

START_TEST(newer_names_are_free_for_defs_and_variables) {
    static const char *const NAMES[] = {"diff", "abs", "mod", "recurrence"};
    for (int i = 0; i < COUNT(NAMES); i++) {
        const char *name = NAMES[i];
        const program_t *program = parse(arena_printf(
            arena, "def %s(a, b) = a - b\n" CLAIM "for symbol x show %s(x, x) = 0", name, name));
        ck_assert_int_eq(program->definition_count, 1);
        ck_assert_ptr_eq(program->claims[0]->statement->args[0]->definition,
                         program->definitions[0]);
        program = parse(arena_printf(arena, "claim \"c\" for integer %s where %s > 0 show %s = 0",
                                     name, name, name));
        ck_assert_int_eq(program->claims[0]->statement->args[0]->kind, EXPR_VARIABLE);
        program = parse(arena_printf(arena, "def f(%s(_, _), x) = %s(x, x)", name, name));
        ck_assert_int_eq(program->definitions[0]->body->kind, EXPR_APPLY);
    }
    ck_assert_ptr_null(parse("def f(f) = f + 1")->definitions[0]->self);
}
END_TEST

START_TEST(a_certificate_sees_the_first_sum) {
    const program_t *program =
        parse("def S(n) = 2 * sum(k, 0, n, k)\n"
              "claim \"c\" for integer n by wz(n, k) show S(n) = sum(k, 0, n, sum(n, 0, n, n))\n"
              "  for symbol x");
    const claim_t *claim = program->claims[0];
    ck_assert_ptr_eq(claim->plan.sum, program->definitions[0]->body->args[1]);
    ck_assert_ptr_eq(claim->plan.args[1]->variable, claim->plan.sum->variable);
    const expr_t *inner = claim->statement->args[1]->args[2];
    ck_assert_ptr_eq(inner->args[1]->variable, claim->variables[0]);
    ck_assert_ptr_eq(inner->args[2]->variable, inner->variable);
    ck_assert(claim->variables[1]->slot == 1 && inner->variable->slot == 3);
    ck_assert_int_eq(claim->slot_count, 4);
}
END_TEST

START_TEST(dependencies_are_listed_once) {
    const program_t *program =
        parse(CLAIM "show n = n by induction(n) needs \"t\", \"u\"\n"
                    "  using \"t\"(n) + \"c\"(n - 1, m) + \"t\"(m) + \"v\"\n" TRUE_CLAIM
                    "claim \"u\" assume \"so\"\nclaim \"v\" show 1 = 1");
    const claim_t *claim = program_claim(program, "c");
    ck_assert_int_eq(claim->depend_count, 3);
    for (int i = 0; i < 3; i++)
        ck_assert_ptr_eq(claim->depends[i], program->claims[i + 1]);
    ck_assert_int_eq(program_claim(program, "u")->declared, STATUS_ASSUMED);
    ck_assert_ptr_null(program_claim(program, "w"));
}
END_TEST

/* `line` may use the number of the repetition, and then that number plus one. */
static const char *repeated(const char *start, const char *line, int count, const char *end) {
    text_t text = {0};
    text_add(&text, start);
    for (int i = 0; i < count; i++)
        for (const char *c = line; *c; c++) {
            if (*c == '$' || *c == '@')
                text_printf(&text, "%d", i + (*c == '@'));
            else
                text_add_bytes(&text, c, 1);
        }
    text_add(&text, end);
    return text_finish(&text, arena);
}

static const struct {
    const char *start, *line, *end;
    int allowed, refused;
    const char *message;
} LIMITS[] = {
    {FORMULA, "(", "", 0, 100000, "limit of 500 nested parts"},
    {FORMULA, "-", "1", 400, 100000, "nested parts"},
    {FORMULA, "2^", "1", 400, 100000, "nested parts"},
    {FORMULA, "if a = $ then 1 else ", "0", 400, 1000, "nested parts"},
    {FORMULA, "a + ", "1", LIMIT_DEPTH - 1, 100000, "limit of 2000 levels"},
    {FORMULA "min(", "a, ", "1)", 1000, 10000, "levels"},
    {CLAIM "show n = n where ", "n > $, ", "n > 0", 1000, 10000, "levels"},
    {"def f0(x) = x\n", "def f@(x) = f$(x)\n", "", 500, 2000, "levels"},
    {"def f0(x) = x\n", "def f@(x) = f$(x) + f$(x + 1)\n", "", 10, 60, "limit of 1000000 nodes"},
    {"def f0(x) = x * x\n", "def f@(x) = f$(f$(x))\n", "", 3, 6, "nodes"},
    {"def g(x) = x * x * x\ndef f0(h(_), x) = h(x)\n", "def f@(h(_), x) = f$(h, h(x))\n",
     "def last = f14(g, 2)", 0, 14, "nodes"},
    {"claim \"c0\" show 1 = 1\n", "claim \"c@\" parts \"c$\"\n", "", LIMIT_DEPENDENCY_DEPTH - 1,
     LIMIT_DEPENDENCY_DEPTH, "limit of 2000 claims"},
    {"", "claim \"c$\" parts \"c@\"\n", "claim \"c9000\" show 1 = 1", 0, 9000, "2000 claims"},
    {"def f(", "x$, ", "y) = 1", LIMIT_VARIABLES - 1, LIMIT_VARIABLES, "limit of 16 variables"},
    {"def f(g(", "_, ", "_)) = 1", LIMIT_VARIABLES - 1, LIMIT_VARIABLES, "limit of 16 arguments"},
    {FORMULA, "9", "", LIMIT_LITERAL_DIGITS, LIMIT_LITERAL_DIGITS + 1, "limit of 10000 digits"},
    {"def ", "x", " = 1", LIMIT_NAME_BYTES, LIMIT_NAME_BYTES + 1, "limit of 200 characters"},
};

START_TEST(limits_are_met_with_a_refusal) {
    if (LIMITS[_i].allowed > 0) { /* and still within them once printed */
        text_t printed = {0};
        print_program(&printed, parse(repeated(LIMITS[_i].start, LIMITS[_i].line,
                                               LIMITS[_i].allowed, LIMITS[_i].end)));
        parse(text_finish(&printed, arena));
    }
    const char *text =
        repeated(LIMITS[_i].start, LIMITS[_i].line, LIMITS[_i].refused, LIMITS[_i].end);
    expect_refusal(program_parse(text, "in", &fault), LIMITS[_i].message);
}
END_TEST

static void remove_file(void *path) {
    ck_assert_int_eq(remove(path), 0);
}

static const char *put(const char *folder, const char *name, const char *text) {
    char *path = arena_printf(arena, "%s/%s", folder, name);
    if (access(path, F_OK) != 0)
        arena_defer(remove_file, path, arena);
    ck_assert(file_write_atomic(path, text, strlen(text), &fault));
    return path;
}

START_TEST(each_file_is_read_once) {
    char *folder = mkdtemp(arena_printf(arena, "/tmp/padecert test-XXXXXX"));
    ck_assert_ptr_nonnull(folder);
    arena_defer(remove_file, folder, arena);
    arena_defer(remove_file, arena_printf(arena, "%s/in", folder), arena);
    put(folder, "base", "def one = 1\n" TRUE_CLAIM);
    put(folder, "in/side", "use \"../base\"\ndef two = one + one");
    const char *top = put(folder, "top", "use \"in/side\"\nuse \"base\"\nclaim \"c\" show two = 2");
    const program_t *program = accepted(program_load(top, &fault));
    ck_assert(program->definition_count == 2 && program->claim_count == 2);
    ck_assert_ptr_ne(program->claims[0]->where.file, program->file);
    ck_assert_ptr_eq(program->claims[1]->where.file, program->file);

    put(folder, "in/slope", "def slope(x) = diff(x^2, x)");
    expect_refusal(program_load(put(folder, "own", "use \"in/slope\"\ndef diff = 1"), &fault),
                   "`diff` has its standard meaning in a file that is read before");

    put(folder, "base", "use \"top\"");
    expect_refusal(program_load(top, &fault), "base:1:5: a cycle of `use`: ");
    put(folder, "base", "\nuse \"absent\"");
    expect_refusal(program_load(top, &fault), "base:2:5: cannot use ");
    put(folder, "base", "use \"in\"");
    expect_refusal(program_load(top, &fault), "it is not a plain file");
    for (int i = 0; i <= LIMIT_USE_DEPTH; i++)
        top = put(folder, arena_printf(arena, "%d", i),
                  i > 0 ? arena_printf(arena, "use \"%d\"", i - 1) : "");
    expect_refusal(program_load(top, &fault), "limit of 64 nested files");
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("parser");
    TCase *tests = tcase_create("parser");
    tcase_set_timeout(tests, 120);
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, operators_bind_as_documented);
    tcase_add_test(tests, bad_input_gets_its_place_and_cause);
    tcase_add_test(tests, few_words_are_reserved);
    tcase_add_loop_test(tests, the_parameter_that_gets_smaller_is_found, 0, COUNT(DESCENTS));
    tcase_add_test(tests, newer_names_are_free_for_defs_and_variables);
    tcase_add_test(tests, a_certificate_sees_the_first_sum);
    tcase_add_test(tests, dependencies_are_listed_once);
    tcase_add_loop_test(tests, limits_are_met_with_a_refusal, 0, COUNT(LIMITS));
    tcase_add_test(tests, each_file_is_read_once);
    suite_add_tcase(suite, tests);
    return suite;
}

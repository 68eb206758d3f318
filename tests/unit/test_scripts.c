/* Random tableaux are written as scripts. Amid harmless code they must be read, and amid traps
 * they must be read rightly or refused. */
#include "support/test.h"

#include <string.h>

#include "base/random.h"
#include "method/load/load.h"

enum { MAX_STAGES = 4, TRAPS = 12, USES = 10, WRAPPERS = 5, SCRIPTS = 400 };

/* A piece of code that follows the tableau. In it, `?` stands for the entry a_21 and `$` for a new
 * value. Its mark says what running it does: `+` sets the entry and `-` does not. With `=` it does
 * not either, and the file must still be read. So it must with any of the uses, and in any of the
 * wrappers, each of which is the text above and below the indented code. */
typedef struct {
    const char *suffix, *zeros, *entry;
    const char *matrix[3], *weights[2]; /* the start, what separates rows, and the end */
    int origin;
    const char *traps[TRAPS], *uses[USES], *wrappers[WRAPPERS][2];
} dialect_t;

static const dialect_t DIALECTS[] = {
    {".m",
     "A = zeros(#);\n",
     "A(#,#)",
     {"A = [", ";\n", "];\n"},
     {"b = [", "];\n"},
     1,
     {"+? = $;", "=%{\n? = $;\n%}", "=% ? = $;", "=disp('it''s 5% off; ? = $');",
      "-M = A; M(2,1) = $;", "=for k = 1:3\n  y = y + A*y;\nend", "-if false\n? = $;\nend",
      "+for k = 1:1, ? = $; end", "+eval('? = $;');", "+try\n  error('x');\ncatch\n  ? = $;\nend",
      "+[?, k] = deal($, 1);", "+x = [1 2]'; ? = $; y = x';"},
     {"y = solve(@f, A, b);", "disp(A), colorbar", "save('t.mat', 'A', 'b');", "c0 = sum(A, 2);",
      "for r = A', disp(r), end", "M = A; M(1,1) = $;", "if any(b < 0), warning('b'); end",
      "R1 = @(z) 1 + z*b*inv(eye(2) - z*A);", "out.A = A; out.note = 'b = 1';", "[V, D] = eig(A);"},
     {{"", ""},
      {"function [A, b] = method()\n", "end\n"},
      {"function method\n", "function f(A)\nA(1) = 0;\n"},
      {"classdef M < Base\nmethods\nfunction obj = M()\n", "end\nend\nend\n"},
      {"clear; clc\ntry\n", "catch\nend\n"}}},
    {".py",
     "A = np.zeros((#, #))\n",
     "A[#, #]",
     {"A = np.array([[", "],\n[", "]])\n"},
     {"b = np.array([", "])\n"},
     0,
     {"+? = $", "='''\n? = $\n'''", "=print(A, '; ? = $')", "+M = A\nM[1, 0] = $",
      "+row = A[1]\nrow[0] = $", "-M = A.copy()\nM[1, 0] = $", "-def unused():\n    ? = $",
      "+def used(M):\n    M[1][0] = $\nused(A)", "-try:\n    pass\nexcept ImportError:\n    ? = $",
      "+print(A.itemset((1, 0), $))", "+for row in A[1:2]:\n    row[0] = $", "+x = '#'; ? = $"},
     {"m = rk.ExplicitRungeKuttaMethod(A, b)", "for r in A:\n    print(r)",
      "np.savez('t', A=A, b=b)", "E = np.ones(9)\nE[:-1] -= b", "C2 = A.copy()\nC2 *= 2",
      "sums = [sum(r) for r in A]", "def step(A, b):\n    b = b * 2\n    return A @ b\nstep(A, b)",
      "assert abs(b.sum() - 1) < 1.25e-9", "out = {'A': A, 'log': []}\nout['log'].append(b)",
      "w = ?\nw += 1"},
     {{"", ""},
      {"def method():\n", "    return Tableau(A, b)\n"},
      {"if __name__ == '__main__':\n", ""},
      {"class M(Base):\n  def __init__(self):\n", "  def f(self, b):\n    b[0] = 1\n"},
      {"ATOL = 1e-8\ntry:\n", "finally:\n    pass\n"}}},
    {".jl",
     "A = zeros(#, #)\n",
     "A[#, #]",
     {"A = [", "\n", "]\n"},
     {"b = [", "]\n"},
     1,
     {"+? = $", "=#= #= =#\n? = $\n=#", "=println(\"A\n? = $\n\")", "+M = A\nM[2, 1] = $",
      "-M = copy(A)\nM[2, 1] = $", "+setindex!(A, $, 2, 1)", "-false && (? = $)",
      "+foreach(1:1) do k\n  ? = $\nend", "-unused() = ? = $", "+v = @view A[2, :]\nv[1] = $",
      "-function other()\n  A = ones(2, 2)\n  ? = $\nend", "+#= x =# ? = $"},
     {"tab = Tableau(A, b)", "for r in eachrow(A)\n  println(r)\nend", "mul!(y, A, b)", "@show A b",
      "r = A[2, :]\nr[1] = $", "plot!(b, label = \"b\")", "t = (A = A, b = b)",
      "C2 = copy(A)\nC2 .*= 2", "map(b) do w\n  2w\nend", "norm2(A) = sum(abs2, A)"},
     {{"", ""},
      {"function method()\n", "return Tableau(A, b)\nend\n"},
      {"let\n", "end\n"},
      {"module M\nstruct T\n  A\nend\n", "end\n"},
      {"@testset \"t\" begin\n", "end\n"}}},
    {".c",
     "double A[#][#] = {0};\n",
     "A[#][#]",
     {"double A[#][#] = {{", "},\n{", "}};\n"},
     {"double b[] = {", "};\n"},
     0,
     {"+? = $;", "=/*\n? = $;\n*/", "=// ? = $;", "=printf(\"%g; ? = $;\", ?);",
      "-#if 0\n? = $;\n#endif", "-if (0)\n    ? = $;", "+double *row = A[1];\nrow[0] = $;",
      "+for (int k = 0; k < 1; k++) { ? = $; }", "+memcpy(&?, &(double){$}, sizeof(double));",
      "-{ double A[2][2]; ? = $; }", "+*A[1] = $;", "+puts(\"//\"); ? = $;"},
     {"advance(A, b, y);", "solve(&A[0][0], &b[0]);", "memcpy(w, b, sizeof b);",
      "double w0 = b[0];\nw0 *= 2;", "for (int i = 0; i < 2; i++)\n    y[i] += b[i];",
      "const double *r = A[1];\ny[0] = r[0];", "if (b[0] < 0) { puts(\"b\"); } else puts(\"A\");",
      "fwrite(A, sizeof A, 1, file);", "assert(? == ?);", "while (t < 1) t += h * b[1];"},
     {{"", ""},
      {"int main(void)\n{\n", "return 0;\n}\n"},
      {"#ifndef T_H\n#define T_H\n", "#endif\n"},
      {"namespace ode {\nvoid f() {\n", "}\n}\n"},
      {"double g(double b) { b *= 2; return b; }\nvoid f(void) {\n", "}\n"}}},
};

typedef struct {
    const dialect_t *dialect;
    slong s, eighths[MAX_STAGES + 1][MAX_STAGES]; /* A, and then b */
    text_t text;
} script_t;

/* Each `#` is the next of two numbers. */
static void add_code(script_t *script, const char *code, slong first, slong second) {
    for (; *code; code++)
        if (*code == '#') {
            text_printf(&script->text, "%ld", first);
            first = second;
        } else
            text_add_bytes(&script->text, code, 1);
}

static void add_row(script_t *script, slong i, const char *separator) {
    for (slong j = 0; j < script->s; j++)
        text_printf(&script->text, "%s%ld.0/8", j ? separator : "", script->eighths[i][j]);
}

static void add_tableau(script_t *script, random_t *random) {
    const dialect_t *dialect = script->dialect;
    slong s = script->s, by_entries = random_between(random, 0, 1);
    script->eighths[s][0] = 8;
    add_code(script, by_entries ? dialect->zeros : dialect->matrix[0], s, s);
    for (slong i = 0; i < s; i++) {
        for (slong j = 0; j < s; j++) {
            if (random_between(random, 0, 2) == 0)
                continue;
            script->eighths[i][j] = random_between(random, -8, 8);
            if (by_entries) {
                add_code(script, dialect->entry, i + dialect->origin, j + dialect->origin);
                text_printf(&script->text, " = %ld.0/8;\n", script->eighths[i][j]);
            }
        }
        if (!by_entries) {
            add_row(script, i, dialect->origin ? " " : ", ");
            text_add(&script->text, dialect->matrix[i + 1 < s ? 1 : 2]);
        }
        if (i > 0) { /* The first weight keeps the sum at 1. */
            script->eighths[s][i] = random_between(random, -4, 4);
            script->eighths[s][0] -= script->eighths[s][i];
        }
    }
    text_add(&script->text, dialect->weights[0]);
    add_row(script, s, ", ");
    text_add(&script->text, dialect->weights[1]);
}

static void add_piece(script_t *script, const char *trap, slong eighths) {
    const dialect_t *dialect = script->dialect;
    for (; *trap; trap++)
        if (*trap == '?')
            add_code(script, dialect->entry, 1 + dialect->origin, dialect->origin);
        else if (*trap == '$')
            text_printf(&script->text, "%ld.0/8", eighths);
        else
            text_add_bytes(&script->text, trap, 1);
    text_add(&script->text, "\n");
}

static void add_trap(script_t *script, const char *trap, slong eighths) {
    if (*trap == '+')
        script->eighths[1][0] = eighths;
    add_piece(script, trap + 1, eighths);
}

static void add_uses(script_t *script, random_t *random) {
    for (slong k = random_between(random, 0, 3); k > 0; k--)
        add_piece(script, script->dialect->uses[random_between(random, 0, USES - 1)], 30);
}

static const char *wrapped(const char *code, const char *const wrapper[2], arena_t *arena) {
    text_t text = {0};
    text_add(&text, wrapper[0]);
    for (size_t length; *code; code += length + 1) {
        length = strcspn(code, "\n");
        text_printf(&text, "%s%.*s\n", *wrapper[0] ? "    " : "", (int)length, code);
    }
    text_add(&text, wrapper[1]);
    return text_finish(&text, arena);
}

static bool holds_tableau(const scheme_t *scheme, const script_t *script, real_field_t *field) {
    real_t *read = real_vector(2, field), *meant = read + 1;
    bool same = scheme->stages == script->s;
    for (slong k = 0; same && k < script->s * (script->s + 1); k++) {
        real_mul_si(read, scheme->a[k].value, 8);
        real_set_si(meant, script->eighths[k / script->s][k % script->s]);
        same = real_equal(read, meant);
    }
    return same;
}

START_TEST(scripts_are_read_rightly_or_refused) {
    random_t random = {(uint64_t)_i};
    int changed_and_read = 0;
    for (int round = 0; round < SCRIPTS; round++) {
        arena_t *arena = arena_new();
        real_field_t *field = real_field_new(arena);
        script_t script = {.dialect = DIALECTS + _i, .s = random_between(&random, 2, MAX_STAGES)};
        bool has_suffix = random_between(&random, 0, 2), is_plain = true;
        add_tableau(&script, &random);
        add_uses(&script, &random);
        for (slong k = round % 2 ? random_between(&random, 1, 2) : 0; k > 0; k--) {
            const char *trap = script.dialect->traps[random_between(&random, 0, TRAPS - 1)];
            add_trap(&script, trap, 10 + k);
            if (*trap != '=')
                is_plain = false;
        }
        add_uses(&script, &random);
        if (random_between(&random, 0, 7) == 0) {
            text_add(&script.text, script.dialect->origin ? "return\n" : "exit(0);\n");
            add_trap(&script, "-? = $;", 20);
            is_plain = false;
        }
        scheme_t scheme;
        fault_t fault;
        const char *text =
            wrapped(text_finish(&script.text, arena),
                    script.dialect->wrappers[random_between(&random, 0, WRAPPERS - 1)], arena);
        const char *name = arena_printf(arena, "t%s", has_suffix ? script.dialect->suffix : "");
        if (scheme_read(&scheme, text, name, (method_options_t){0}, &fault, field)) {
            ck_assert_msg(holds_tableau(&scheme, &script, field), "%s is misread:\n%s", name, text);
            if (script.eighths[1][0] > 10)
                changed_and_read++;
        } else
            ck_assert_msg(!is_plain && (strspn(fault.message + strlen(name) + 1, "0123456789") ||
                                        strstr(fault.message, "--language")),
                          "%s\n%s", fault.message, text);
        arena_free(arena);
    }
    ck_assert_int_gt(changed_and_read, 0);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("scripts");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 300);
    tcase_add_loop_test(tests, scripts_are_read_rightly_or_refused, 0,
                        sizeof DIALECTS / sizeof *DIALECTS);
    suite_add_tcase(suite, tests);
    return suite;
}

/* Random tableaux, written as scripts with traps, are read rightly or refused. */
#include "support/test.h"

#include <string.h>

#include "base/random.h"
#include "tableau/scheme.h"

enum { MAX_STAGES = 4, TRAPS = 12, SCRIPTS = 250 };

/* A piece of code that follows the tableau. In it, `?` stands for the entry a_21 and `$` for a new
 * value. Its mark says what running it does: `+` sets the entry and `-` does not. With `=` it does
 * not either, and a file of a known language must still be read. */
typedef struct {
    const char *suffix, *zeros, *entry;
    const char *matrix[3], *weights[2]; /* the start, what separates rows, and the end */
    int origin;
    const char *traps[TRAPS];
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
      "+[?, k] = deal($, 1);", "+x = [1 2]'; ? = $; y = x';"}},
    {".py",
     "A = np.zeros((#, #))\n",
     "A[#, #]",
     {"A = np.array([[", "],\n[", "]])\n"},
     {"b = np.array([", "])\n"},
     0,
     {"+? = $", "='''\n? = $\n'''", "=print(A, '; ? = $')", "+M = A\nM[1, 0] = $",
      "+row = A[1]\nrow[0] = $", "-M = A.copy()\nM[1, 0] = $", "-def unused():\n    ? = $",
      "+def used(M):\n    M[1][0] = $\nused(A)", "-try:\n    pass\nexcept ImportError:\n    ? = $",
      "+print(A.itemset((1, 0), $))", "+for row in A[1:2]:\n    row[0] = $", "+x = '#'; ? = $"}},
    {".jl",
     "A = zeros(#, #)\n",
     "A[#, #]",
     {"A = [", "\n", "]\n"},
     {"b = [", "]\n"},
     1,
     {"+? = $", "=#= #= =#\n? = $\n=#", "=println(\"A\n? = $\n\")", "+M = A\nM[2, 1] = $",
      "-M = copy(A)\nM[2, 1] = $", "+setindex!(A, $, 2, 1)", "-false && (? = $)",
      "+foreach(1:1) do k\n  ? = $\nend", "-unused() = ? = $", "+v = @view A[2, :]\nv[1] = $",
      "-function other()\n  A = ones(2, 2)\n  ? = $\nend", "+#= x =# ? = $"}},
    {".c",
     "double A[#][#] = {0};\n",
     "A[#][#]",
     {"double A[#][#] = {{", "},\n{", "}};\n"},
     {"double b[] = {", "};\n"},
     0,
     {"+? = $;", "=/*\n? = $;\n*/", "=// ? = $;", "=printf(\"%g; ? = $;\", ?);",
      "-#if 0\n? = $;\n#endif", "-if (0)\n    ? = $;", "+double *row = A[1];\nrow[0] = $;",
      "+for (int k = 0; k < 1; k++) { ? = $; }", "+memcpy(&?, &(double){$}, sizeof(double));",
      "-{ double A[2][2]; ? = $; }", "+*A[1] = $;", "+puts(\"//\"); ? = $;"}},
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
        script->eighths[s][i] += i ? random_between(random, -4, 4) : 0;
        script->eighths[s][0] -= i ? script->eighths[s][i] : 0;
    }
    text_add(&script->text, dialect->weights[0]);
    add_row(script, s, ", ");
    text_add(&script->text, dialect->weights[1]);
}

static void add_trap(script_t *script, const char *trap, slong eighths) {
    const dialect_t *dialect = script->dialect;
    if (*trap == '+')
        script->eighths[1][0] = eighths;
    while (*++trap)
        if (*trap == '?')
            add_code(script, dialect->entry, 1 + dialect->origin, dialect->origin);
        else if (*trap == '$')
            text_printf(&script->text, "%ld.0/8", eighths);
        else
            text_add_bytes(&script->text, trap, 1);
    text_add(&script->text, "\n");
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
        bool has_suffix = random_between(&random, 0, 2), is_plain = has_suffix;
        add_tableau(&script, &random);
        for (slong k = random_between(&random, 0, 2); k > 0; k--) {
            const char *trap = script.dialect->traps[random_between(&random, 0, TRAPS - 1)];
            add_trap(&script, trap, 10 + k);
            is_plain = is_plain && *trap == '=';
        }
        if (random_between(&random, 0, 7) == 0) {
            text_add(&script.text, script.dialect->origin ? "return\n" : "exit(0);\n");
            add_trap(&script, "-? = $;", 20);
            is_plain = false;
        }
        scheme_t scheme;
        fault_t fault;
        const char *text = text_finish(&script.text, arena);
        const char *name = arena_printf(arena, "t%s", has_suffix ? script.dialect->suffix : "");
        if (scheme_read(&scheme, text, name, (method_options_t){0}, &fault, field)) {
            ck_assert_msg(holds_tableau(&scheme, &script, field), "%s is misread:\n%s", name, text);
            changed_and_read += script.eighths[1][0] > 10;
        } else
            ck_assert_msg(!is_plain && strspn(fault.message + strlen(name) + 1, "0123456789"),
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

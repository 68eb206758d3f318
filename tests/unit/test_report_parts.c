/* The parts of the report that need no outside tool. */
#include <string.h>

#include "padecert/figures.h"
#include "padecert/prose.h"
#include "report/proof_graph.h"
#include "support/records.h"

static void expect(const text_t *text, const char *part, bool present) {
    ck_assert_msg((strstr(text_string(text), part) != NULL) == present, "'%s' in %.2000s", part,
                  text_string(text));
}

START_TEST(tex_becomes_mathml) {
    text_t text = {0};
    prose_add_mathml(&text, "\\frac{x_k^2}{12} \\le \\tau", false);
    ck_assert_str_eq(text_string(&text),
                     "<math><mrow><mfrac><mrow><msubsup><mi>x</mi><mi>k</mi><mn>2</mn></msubsup>"
                     "</mrow><mrow><mn>12</mn></mrow></mfrac><mo>&le;</mo><mi>&tau;</mi></mrow>"
                     "</math>");
    prose_add_mathml(&text, "\\lemma{(x^", true);
    expect(&text, "<merror>", true);
    text_clear(&text);
}
END_TEST

START_TEST(the_built_in_page_uses_only_what_is_understood) {
    document_t document = {.markup = MARKUP_MATHML};
    prose_add(&document, SECOND_SUBDIAGONAL_PAGE, arena);
    expect(&document.text, "<strong>Theorem.</strong>", true);
    for (const char *const *sign = (const char *const[]){"<merror>", "$", "`", "\\", "# ", NULL};
         *sign; sign++)
        expect(&document.text, *sign, false);
    text_clear(&document.text);
}
END_TEST

START_TEST(table_cells_stay_text) {
    rows_t rows = {0};
    rows_add(&rows, (const char *[]){"1.5e-7", "1e\\input{x}", "<script>_", NULL}, arena);
    document_t latex = {.markup = MARKUP_LATEX}, html = {.markup = MARKUP_MATHML};
    document_table(&latex, "rrs", (const char *const[]){"a", "b", "%"}, &rows);
    document_table(&html, "rrs", (const char *const[]){"a", "b", "&"}, &rows);
    expect(&latex.text, "1.5${}\\times10^{-7}$", true);
    expect(&latex.text, "\\input", false);
    expect(&latex.text, "& \\%", true);
    expect(&html.text, "&lt;script&gt;_", true);
    text_clear(&latex.text);
    text_clear(&html.text);
}
END_TEST

START_TEST(plots_take_only_numbers) {
    static const char *const STEPS[] = {"['0.1', '1e-3', '1e-3']", "['0.1', '1']",
                                        "['0.1', '1', '\\\\input{x}']", "[1, 2, 3]"};
    graph_t graph = graph_new(arena);
    add(&graph, "fig:subdiag-energy-dissipation/b",
        arena_printf(arena,
                     "'evidence': [" EVIDENCE("check", "'cases': 1, 'data': {'steps': [%s]}") "]",
                     STEPS[_i]));
    figures_t figures;
    ck_assert_int_eq(figures_read(&figures, &graph, &fault), _i == 0);
    ck_assert(_i == 0 ? figures.steps[1].count && !figures.steps[0].count
                      : !!strstr(fault.message, "steps"));
}
END_TEST

#define CITES(id) "'depends': ['" id "'], 'cites': ['" id "']"

static const struct {
    const char *step, *theorem, *arrows;
} ARROWS[] = {
    /* The direct arrow from a goes where a path that is no weaker implies it. */
    {CITES("part"), "'depends': ['step', 'a'], 'cites': ['step', 'a']",
     "  n0 -> n1;\n  n1 -> n2;\n}"},
    {CITES("part"), "'depends': ['step', 'a'], 'cites': ['step']", "  n0 -> n1;\n  n1 -> n2;\n}"},
    {"'depends': ['part']", "'depends': ['step', 'a'], 'cites': ['step', 'a']",
     "  n0 -> n1;\n  n0 -> n2;\n  n1 -> n2 [style=dotted, arrowhead=empty];\n}"},
};

/* The theorem rests on a part of lemma b through a step, and on lemma a directly and through b. */
START_TEST(the_overview_follows_hidden_steps) {
    graph_t graph = graph_new(arena);
    add(&graph, "a", "'number': 'Lemma 1', 'status': 'proved', 'title': '<b>\\\\N'");
    add(&graph, "part", CITES("a"));
    add(&graph, "b",
        "'number': 'Lemma 2', 'status': 'refuted', 'parts': ['part'], 'depends': ['part']");
    add(&graph, "step", ARROWS[_i].step);
    add(&graph, "c", arena_printf(arena, "'number': 'Theorem 3', %s", ARROWS[_i].theorem));
    text_t text = {0};
    proof_graph_overview(&text, &(overview_t){arena, .graph = graph}, NULL);
    expect(&text, arena_printf(arena, ">];\n%s", ARROWS[_i].arrows), true);
    expect(&text, "n3", false);
    expect(&text, "&lt;b&gt;\\\\N", true);
    expect(&text, "<i>refuted</i>", true);
    text_clear(&text);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("report");
    TCase *cases = tcase_create("report");
    tcase_set_timeout(cases, 120);
    tcase_add_checked_fixture(cases, set_up, tear_down);
    tcase_add_test(cases, tex_becomes_mathml);
    tcase_add_test(cases, the_built_in_page_uses_only_what_is_understood);
    tcase_add_test(cases, table_cells_stay_text);
    tcase_add_loop_test(cases, plots_take_only_numbers, 0, 4);
    tcase_add_loop_test(cases, the_overview_follows_hidden_steps, 0, COUNT(ARROWS));
    suite_add_tcase(suite, cases);
    return suite;
}

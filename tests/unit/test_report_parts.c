/* The parts of the report that need no outside tool. */
#include <string.h>

#include "report/figures.h"
#include "report/proof_graph.h"
#include "report/prose.h"
#include "support/test.h"

static void expect(const text_t *text, const char *part, bool present) {
    ck_assert_msg((strstr(text_string(text), part) != NULL) == present, "'%s' in %.2000s", part,
                  text_string(text));
}

static json_t *parse(const char *json) {
    json_t *value = json_loads(json, 0, NULL);
    ck_assert_ptr_nonnull(value);
    return value;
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
    arena_t *arena = arena_new();
    document_t document = {.markup = MARKUP_MATHML};
    prose_add(&document, SECOND_SUBDIAGONAL_PAGE, arena);
    expect(&document.text, "<strong>Theorem.</strong>", true);
    for (const char *const *sign = (const char *const[]){"<merror>", "$", "`", "\\", "# ", NULL};
         *sign; sign++)
        expect(&document.text, *sign, false);
    text_clear(&document.text);
    arena_free(arena);
}
END_TEST

START_TEST(table_cells_stay_text) {
    json_t *rows = parse("[[\"1.5e-7\", \"1e\\\\input{x}\", \"<script>_\"]]");
    document_t latex = {.markup = MARKUP_LATEX}, html = {.markup = MARKUP_MATHML};
    document_table(&latex, "rrs", (const char *const[]){"a", "b", "%"}, rows);
    document_table(&html, "rrs", (const char *const[]){"a", "b", "&"}, rows);
    expect(&latex.text, "1.5${}\\times10^{-7}$", true);
    expect(&latex.text, "\\input", false);
    expect(&latex.text, "& \\%", true);
    expect(&html.text, "&lt;script&gt;_", true);
    text_clear(&latex.text);
    text_clear(&html.text);
    json_decref(rows);
}
END_TEST

START_TEST(plots_take_only_numbers) {
    static const char *const STEPS[] = {"[\"0.1\", \"1e-3\", \"1e-3\"]", "[\"0.1\", \"1\"]",
                                        "[\"0.1\", \"1\", \"\\\\input{x}\"]", "[1, 2, 3]"};
    arena_t *arena = arena_new();
    json_t *certificates = parse(
        arena_printf(arena,
                     "[{\"claims\": [{\"id\": \"fig:subdiag-energy-dissipation/b\", \"evidence\": "
                     "[{\"data\": {\"steps\": [%s]}}]}]}]",
                     STEPS[_i]));
    figures_t figures;
    fault_t fault;
    ck_assert_int_eq(figures_read(&figures, certificates, &fault), _i == 0);
    ck_assert(_i == 0 ? figures.steps[1] && !figures.steps[0] : !!strstr(fault.message, "steps"));
    json_decref(certificates);
    arena_free(arena);
}
END_TEST

/* The theorem cites a part of lemma b through a step, and lemma a both directly and through b. */
START_TEST(the_overview_follows_hidden_steps) {
    json_t *certificates =
        parse("[{\"claims\": [{\"id\": \"lem:a\", \"status\": \"proved\", \"title\": \"<b>\\\\N\"},"
              "{\"id\": \"part\", \"depends\": [\"lem:a\"]},"
              "{\"id\": \"lem:b\", \"status\": \"refuted\", \"parts\": [\"part\"],"
              " \"depends\": [\"part\"]},"
              "{\"id\": \"thm:c/step\", \"depends\": [\"part\"]},"
              "{\"id\": \"thm:c\", \"depends\": [\"thm:c/step\", \"lem:a\"]}]}]");
    overview_t overview;
    text_t graph = {0};
    overview_init(&overview, certificates, NULL);
    proof_graph_overview(&graph, &overview);
    expect(&graph, "  n0 -> n1;\n  n1 -> n2;\n}", true);
    expect(&graph, "n0 -> n2", false);
    expect(&graph, "n3", false);
    expect(&graph, "&lt;b&gt;\\\\N", true);
    expect(&graph, "<i>refuted</i>", true);
    text_clear(&graph);
    overview_clear(&overview);
    json_decref(certificates);
}
END_TEST

Suite *test_suite(void) {
    Suite *suite = suite_create("report");
    TCase *cases = tcase_create("report");
    tcase_set_timeout(cases, 120);
    tcase_add_test(cases, tex_becomes_mathml);
    tcase_add_test(cases, the_built_in_page_uses_only_what_is_understood);
    tcase_add_test(cases, table_cells_stay_text);
    tcase_add_loop_test(cases, plots_take_only_numbers, 0, 4);
    tcase_add_test(cases, the_overview_follows_hidden_steps);
    suite_add_tcase(suite, cases);
    return suite;
}

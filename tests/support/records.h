/* Certificates from a few fields of JSON, with ' for ". */
#ifndef PADECERT_TESTS_RECORDS_H
#define PADECERT_TESTS_RECORDS_H

#include "certificate/graph.h"
#include "certificate/read.h"
#include "certificate/write.h"
#include "support/fixture.h"

#define PROOF                                                                                      \
    "'proof': {'proved': true, 'method': 'algebra', 'pieces': 1, 'rules': [], 'conditions': []}"
#define EVIDENCE(kind, fields) "{'kind': '" kind "', 'method': '', 'description': '', " fields "}"
#define POINTS "'evidence': [" EVIDENCE("points", "'cases': 5") "]"
#define FALSE_AT "'counterexample': {'point': {}, 'left': '0', 'right': '1'}"

static inline json_t *fields_of(const char *source) {
    char *text = arena_printf(arena, "{%s}", source);
    for (char *at = text; *at; at++)
        if (*at == '\'')
            *at = '"';
    json_t *fields = json_keep(json_loads(text, 0, NULL), arena);
    ck_assert_msg(fields, "%s", text);
    return fields;
}

/* With one claim: by default a formula that is declared proved. */
static inline certificate_t *certificate_with(const char *id, const char *fields) {
    record_t *blank = record_new(id, arena);
    blank->file = blank->text = blank->statement = blank->domain = "";
    blank->latex_statement = blank->latex_domain = "";
    blank->sha256 = "x";
    certificate_t certificate = {.checker = id, .settings.s_max = 20, .claims = {&blank, 1}};
    json_t *whole = json_keep(certificate_to_json(&certificate), arena);
    json_t *claim = json_array_get(json_object_get(whole, "claims"), 0);
    json_object_update(claim, fields_of(fields));
    if (!same_text(json_string_value(json_object_get(claim, "kind")), "formula")) {
        json_object_del(claim, "statement");
        json_object_del(claim, "domain");
        json_object_del(claim, "latex");
    }
    text_t text = {0};
    json_print_line(&text, whole);
    certificate_t *read = certificate_parse(text_finish(&text, arena), id, &fault, arena);
    ck_assert_msg(read, "%s", fault.message);
    return read;
}

static inline record_t *add(graph_t *graph, const char *id, const char *fields) {
    record_t *record = certificate_with(id, fields)->claims.items[0];
    graph_add(graph, record);
    return record;
}

#endif

#include "method/analysis/analysis.h"

#include <stdlib.h>

#include "base/json.h"

static json_t *number_json(const real_t *x, real_field_t *field) {
    return json_string(real_string(x, NOTATION_PLAIN, field));
}

static json_t *vector_json(const real_t *vector, slong count, real_field_t *field) {
    json_t *array = json_array();
    for (slong i = 0; i < count; i++)
        json_array_append_new(array, number_json(vector + i, field));
    return array;
}

static json_t *matrix_json(const real_t *matrix, slong n, real_field_t *field) {
    json_t *array = json_array();
    for (slong i = 0; i < n; i++)
        json_array_append_new(array, vector_json(matrix + i * n, n, field));
    return array;
}

static json_t *polynomial_json(real_poly_t f, real_field_t *field) {
    slong count = FLINT_MAX(f.length, 1);
    return vector_json(real_poly_padded(f, count, field), count, field);
}

static json_t *row_json(const entry_t *row, slong count, real_field_t *field) {
    json_t *array = json_array();
    for (slong j = 0; j < count; j++)
        json_array_append_new(array, number_json(row[j].value, field));
    return array;
}

static json_t *tableau_json(const scheme_t *scheme, real_field_t *field) {
    slong s = scheme->stages;
    if (s == 0)
        return json_null();
    json_t *a = json_array(), *c = json_array(), *others = json_array();
    for (slong i = 0; i < s; i++) {
        json_array_append_new(a, row_json(scheme->a + i * s, s, field));
        json_array_append_new(c, number_json(entry_sum(scheme->a + i * s, s, field), field));
    }
    for (slong i = 1; i < scheme->weight_rows; i++)
        json_array_append_new(others, row_json(scheme->b + i * s, s, field));
    return json_pack("{so so so so}", "a", a, "b", row_json(scheme->b, s, field), "c", c,
                     "other_weights", others);
}

static json_t *witness_json(const witness_t *witness, real_field_t *field) {
    if (!witness)
        return json_null();
    return json_pack("{so so so so}", "matrix", matrix_json(witness->matrix, witness->n, field),
                     "vector", vector_json(witness->vector, witness->n, field), "step",
                     number_json(witness->step, field), "gain", number_json(witness->gain, field));
}

static json_t *sharp_bound_json(const sharp_bound_t *bound, real_field_t *field) {
    if (!bound)
        return json_null();
    const sharp_lower_t *lower = &bound->lower;
    const witness_t *witness = bound->upper.witness;
    json_t *lower_certificate = json_pack(
        "{so so so}", "n", matrix_json(lower->n, lower->size + 1, field), "m",
        matrix_json(lower->m, lower->size, field), "k", matrix_json(lower->k, lower->size, field));
    json_t *upper_certificate = witness_json(witness, field);
    json_object_set_new(upper_certificate, "w", vector_json(bound->upper.w, witness->n, field));
    return json_pack("{so so so so}", "lower", number_json(lower->lambda, field), "upper",
                     number_json(witness->step, field), "lower_certificate", lower_certificate,
                     "upper_certificate", upper_certificate);
}

static json_t *factors_json(const analysis_t *analysis, real_field_t *field) {
    slong s = analysis->identity.s;
    if (!analysis->upsilon.u)
        return json_null();
    return json_pack("{so so}", "d", vector_json(analysis->upsilon.d, s, field), "u",
                     matrix_json(analysis->upsilon.u, s, field));
}

typedef struct {
    const char *key;
    json_t *value;
} json_member_t;

static void add_members(json_t *object, const json_member_t *members, size_t count) {
    for (size_t i = 0; i < count; i++)
        json_object_set_new(object, members[i].key, members[i].value);
}

/* Adds the members that each row of weights has, and returns the object. */
static json_t *add_results(json_t *object, const analysis_t *analysis, real_field_t *field) {
    const energy_identity_t *identity = &analysis->identity;
    const stability_t *stability = &analysis->stability;
    const step_bound_t *bound = analysis->step_bound;
    bool knows_l_stability =
        analysis->knows_a_stability || identity->p.length >= identity->q.length;
    const json_member_t members[] = {
        {"p", polynomial_json(identity->p, field)},
        {"q", polynomial_json(identity->q, field)},
        {"common_factor", analysis->common_factor.length
                              ? polynomial_json(analysis->common_factor, field)
                              : json_null()},
        {"linear_order",
         analysis->linear_order < 0 ? json_null() : json_integer(analysis->linear_order)},
        {"beta", vector_json(identity->beta, identity->s + 1, field)},
        {"gamma", matrix_json(identity->gamma, identity->s, field)},
        {"a_stable",
         analysis->knows_a_stability ? json_boolean(stability->flaw == FLAW_NONE) : json_null()},
        {"l_stable", knows_l_stability ? json_boolean(stability->l_stable) : json_null()},
        {"verdict", json_string(stability_verdict_name(stability->verdict))},
        {"reason", json_string(analysis->reason)},
        {"witness", witness_json(stability->witness, field)},
        {"step_bound", bound ? number_json(bound->lambda, field) : json_null()},
        {"step_bound_delta",
         bound ? vector_json(bound->delta, identity->s + 1, field) : json_null()},
        {"step_limit", witness_json(bound ? bound->limit : NULL, field)},
        {"sharp_bound", sharp_bound_json(analysis->sharp_bound, field)},
        {"rounded", json_boolean(analysis->is_rounded)},
        {"notes", json_of_names(&analysis->remarks)},
    };
    add_members(object, members, sizeof members / sizeof *members);
    return object;
}

void analysis_print_json(text_t *text, const analysis_t *analysis, real_field_t *field) {
    inertia_t inertia = analysis->upsilon.inertia;
    json_t *object =
        json_pack("{si so}", "format", 1, "tableau", tableau_json(analysis->scheme, field));
    json_t *embedded = json_array();
    FOR_EACH (row, analysis->embedded)
        json_array_append_new(embedded, row ? add_results(json_object(), row, field) : json_null());
    const json_member_t members[] = {
        {"inertia", json_pack("{si si si}", "negative", (int)inertia.negative, "zero",
                              (int)inertia.zero, "positive", (int)inertia.positive)},
        {"ldl", factors_json(analysis, field)},
        {"embedded", embedded},
    };
    add_results(object, analysis, field);
    add_members(object, members, sizeof members / sizeof *members);
    char *document = json_dumps(object, JSON_INDENT(1));
    text_printf(text, "%s\n", document);
    free(document);
    json_decref(object);
}

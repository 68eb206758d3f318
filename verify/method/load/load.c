/* Makes a scheme of a family, a built-in name or a file. */
#include "method/load/load.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/file.h"
#include "base/suggest.h"
#include "method/load/reading.h"

/* What a session prints, or a table, is in no language, whatever the suffix says. */
static void read_named(reader_t *reader, char *text) {
    if (reader_attempt(reader, reading_as_named, text))
        return;
    const char *problem = reader->problem;
    language_t language = reader->options.language;
    bool may_be_output = reader->prompts || (language == LANGUAGE_MATLAB && !strpbrk(text, "([{"));
    if (!may_be_output || names_contain(&reader->doubts, problem))
        reader_stop(reader, problem);
    reader->options.language = LANGUAGE_NONE;
    bool done = reader_attempt(reader, reading_as_named, text);
    reader->options.language = language;
    if (!done)
        reader_stop(reader, problem);
}

static void read_file(reader_t *reader, void *text) {
    session_blank_prompts(text, reader);
    if (reader->options.language)
        read_named(reader, text);
    else
        dialect_read(reader, text);
    tableau_check_first_row(reader);
    reader_check_budget(reader);
}

/* Adds advice: a line of code that prints A and b in a form that is read with no language. */
static void advise(reader_t *reader) {
    /* The rows of SymPy's matrices, unlike NumPy's, come only from tolist. */
    static const char PYTHON_SNIPPET[] =
        "print(\"A =\", [[str(x) for x in r] for r in getattr(A, \"tolist\", "
        "lambda: A)()], \"\\nb =\", [str(x) for x in b])";
    static const char *const SNIPPETS[] = {
        [LANGUAGE_MATLAB] = "fprintf('A = %s\\nb = %s\\n', mat2str(A, 17), mat2str(b, 17))",
        [LANGUAGE_PYTHON] = PYTHON_SNIPPET,
        [LANGUAGE_JULIA] = "println(\"A = \", Float64.(A), \"\\nb = \", Float64.(b))"};
    language_t language = reader->options.language;
    if (language && (language < LANGUAGE_MATLAB || language > LANGUAGE_JULIA))
        return;
    READER_REMARK(reader, "Code is not run. To have it print the tableau for `padecert method -`:");
    for (language_t other = LANGUAGE_MATLAB; other <= LANGUAGE_JULIA; other++)
        if (!language || language == other)
            READER_REMARK(reader, "  %s: %s", language_title(other), SNIPPETS[other]);
}

bool scheme_read(scheme_t *scheme, const char *text, const char *name, method_options_t options,
                 fault_t *fault, real_field_t *field) {
    real_t *constants = real_vector(3, field);
    real_set_si(constants + 1, 1);
    if (!options.language)
        options.language = language_of_file(name);
    reader_t reader = {.name = name,
                       .options = options,
                       .scheme = scheme,
                       .zero = {.value = constants},
                       .one = {.value = constants + 1},
                       .blank = {.value = constants + 2},
                       .field = field,
                       .arena = real_field_arena(field)};
    *scheme = (scheme_t){0};
    real_field_allow(field, READING_WORK);
    if (reader_attempt(&reader, read_file, source_normalize(text, options.language, reader.arena)))
        return true;
    (void)snprintf(fault->message, sizeof fault->message, "%s", reader.problem);
    scheme->remarks = (names_t){0};
    if (reader.failed_as_code)
        advise(&reader);
    return false;
}

/* The series of 1F1(-degree; -total; sign z). That is the numerator of a Pade approximant of exp
 * for the sign 1, and its denominator for -1. */
static entry_poly_t pade_polynomial(slong degree, slong total, slong sign, real_field_t *field) {
    entry_poly_t f = {ARENA_NEW(entry_t, degree + 1, real_field_arena(field)), degree + 1};
    real_t *values = real_vector(degree + 1, field);
    real_set_si(values, 1);
    f.terms->value = values;
    for (slong k = 0; k < degree; k++) {
        real_mul_si(values + k + 1, values + k, sign * (degree - k));
        fmpq_poly_scalar_div_si(values + k + 1, values + k + 1, (total - k) * (k + 1));
        f.terms[k + 1].value = values + k + 1;
    }
    return f;
}

/* Moves past a degree and the character after it. False unless both are as they must be. */
static bool take_degree(slong *degree, const char **at, char after) {
    char *end = NULL;
    *at += strspn(*at, " ");
    if (!isdigit((unsigned char)**at))
        return false;
    *degree = strtol(*at, &end, 10);
    *at = end + 1;
    return *end == after && *degree <= LIMIT_STAGES;
}

static bool load_family(scheme_t *scheme, const char *spec, fault_t *fault, real_field_t *field) {
    const char *at = strchr(spec, ':') + 1;
    bool is_pade = tolower((unsigned char)*spec) == 'p';
    slong m = 0, n = 0;
    bool is_valid = take_degree(&m, &at, is_pade ? ',' : '\0');
    if (is_valid && is_pade)
        is_valid = take_degree(&n, &at, '\0');
    if (!is_valid)
        return fault_set(fault, NO_LOCATION, "`%s`: expected %s from 0 to the limit of %d", spec,
                         is_pade ? "pade:M,N with the degrees M of P and N of Q"
                                 : "taylor:P with P",
                         LIMIT_STAGES);
    *scheme = (scheme_t){.name = spec,
                         .p = pade_polynomial(m, m + n, 1, field),
                         .q = pade_polynomial(n, m + n, -1, field)};
    return true;
}

/* Case and punctuation do not count: SSPRK(3,3) is ssprk33. */
static bool same_name(const char *typed, const char *name) {
    for (;; typed++, name++) {
        typed += strspn(typed, "-_ (),");
        name += strspn(name, "-");
        if (tolower((unsigned char)*typed) != *name || !*name)
            return !*typed && !*name;
    }
}

bool scheme_load(scheme_t *scheme, const char *spec, method_options_t options, fault_t *fault,
                 real_field_t *field) {
    *scheme = (scheme_t){0};
    if (strncasecmp(spec, "pade:", strlen("pade:")) == 0 ||
        strncasecmp(spec, "taylor:", strlen("taylor:")) == 0)
        return load_family(scheme, spec, fault, field);
    bool is_input = strcmp(spec, "-") == 0, exists = is_input || access(spec, F_OK) == 0;
    suggestion_t suggestion = {.typed = spec};
    for (const builtin_scheme_t *known = BUILTIN_SCHEMES;
         known < BUILTIN_SCHEMES + BUILTIN_SCHEME_COUNT; known++) {
        suggestion_offer(&suggestion, known->name);
        if (!same_name(spec, known->name))
            continue;
        options.language = LANGUAGE_NONE;
        if (!scheme_read(scheme, known->text, known->name, options, fault, field))
            return false;
        arena_t *arena = real_field_arena(field);
        if (exists)
            names_add(
                &scheme->remarks,
                arena_printf(arena, "This is the built-in method; for the file, write ./%s.", spec),
                arena);
        return true;
    }
    if (!exists && !strpbrk(spec, "/."))
        return fault_set(fault, NO_LOCATION, "`%s` is neither a file nor a method of --list%s",
                         spec, suggestion_hint(&suggestion));
    const char *text = file_read_typed(spec, LIMIT_METHOD_BYTES, fault, real_field_arena(field));
    if (!text)
        return false;
    return scheme_read(scheme, text, is_input ? "standard input" : spec, options, fault, field);
}

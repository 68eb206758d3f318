/* From a SPEC to a scheme. */
#include "tableau/script.h"
#include "tableau/table.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/file.h"
#include "base/suggest.h"
#include "base/unicode.h"

enum { READING_WORK = 150000000 };

#define NO_METHOD                                                                                  \
    "found no method; expected a tableau, `A = ...` and `b = ...`, or `P = ...` and `Q = ...`"

typedef bool format_t(reader_t *reader);

/* Each list ends with NULL. Code in a comment is dead, but a table there may be the method. */
static format_t *const ANY_FORMAT[] = {read_latex_table, read_bar_table, read_script,
                                       read_delimited_table, NULL};
static format_t *const IN_CODE[] = {read_script, read_bar_table, NULL};
static format_t *const ONLY_SCRIPT[] = {read_script, NULL};
static format_t *const TABLES[] = {read_latex_table, read_bar_table, read_delimited_table, NULL};

typedef struct {
    const char *text;
    enum { DROP_COMMENTS, KEEP_DEFINITIONS, KEEP_COMMENTS } comments;
    format_t *const *formats;
} reading_t;

static char *without_comments(const char *text, bool keep_contents, reader_t *reader) {
    return (utf8_is_valid(text) ? source_without_comments
                                : source_from_code_page)(text, keep_contents, reader);
}

/* Restores those comments that define something, and hold no row or list. */
static void restore_definitions(char *code, const char *opened) {
    for (size_t at = 0, length; opened[at]; at += length + (opened[at + length] != 0)) {
        length = strcspn(opened + at, "\n");
        if (strcspn(opened + at, "=\n") < length && strcspn(opened + at, "|[&\n") == length)
            memcpy(code + at, opened + at, length);
    }
}

static void read_first_format(reader_t *reader, void *context) {
    const reading_t *reading = context;
    char *code = without_comments(reading->text, reading->comments == KEEP_COMMENTS, reader);
    if (reading->comments == KEEP_DEFINITIONS)
        restore_definitions(code, without_comments(reading->text, true, reader));
    reader_set_text(reader, code);
    for (format_t *const *format = reading->formats; *format; format++) {
        *reader->scheme = (scheme_t){.name = reader->name};
        reader->bindings.count = reader->hazards.count = 0;
        reader->cursor = cursor_over(code, code, false);
        *reader->variable = 0;
        if ((*format)(reader))
            return;
    }
    reader_stop(reader, NULL);
}

/* A decimal's error depends on the others, so a file with rounded ones is read twice. A failure
 * without a problem means that it is in none of the formats. */
static bool read_text(reader_t *reader, reading_t reading) {
    reader->digits = reader->places_seen = 0;
    bool done = reader_attempt(reader, read_first_format, &reading);
    reader->digits = reader->scheme->rounded_digits;
    reader->places = reader->places_seen;
    reader->has_tableau = reader->scheme->stages > 0;
    return reader->digits ? reader_attempt(reader, read_first_format, &reading) : done;
}

/* Whether each comma stands between digits, and no numeral has a point. */
static bool may_have_decimal_commas(const char *text) {
    for (const char *at = text; (at = strpbrk(at, ",.")); at++) {
        bool in_numeral =
            at > text && isdigit((unsigned char)at[-1]) && isdigit((unsigned char)at[1]);
        if (in_numeral != (*at == ','))
            return false;
    }
    return strchr(text, ',') != NULL;
}

/* A file that fails has two more readings. Weights that sum to 1 must confirm them. */
static void read_again(reader_t *reader, const char *text) {
    const char *first_problem = reader->problem;
    bool has_undefined = reader->met_undefined_name && reader->options.language <= LANGUAGE_LATEX;
    bool has_commas = reader->lists_have_decimal_commas = may_have_decimal_commas(reader->text);
    if (has_commas && read_text(reader, (reading_t){text, DROP_COMMENTS, ONLY_SCRIPT}) &&
        reader->scheme->stages > 1 && tableau_row_is_weights(reader, reader->scheme->stages))
        READER_REMARK(reader, "Commas were read as decimal points.");
    else if (has_undefined && read_text(reader, (reading_t){text, KEEP_DEFINITIONS, TABLES}) &&
             tableau_row_is_weights(reader, reader->scheme->stages))
        READER_REMARK(reader, "Constants were taken from the comments.");
    else
        reader_stop(reader, first_problem);
}

static void read_file(reader_t *reader, void *text) {
    bool is_code = reader->options.language > LANGUAGE_LATEX;
    bool done = read_text(reader, (reading_t){text, DROP_COMMENTS, is_code ? IN_CODE : ANY_FORMAT});
    if (!done && reader->problem)
        read_again(reader, text);
    else if (!done) {
        reader->failed_as_code = true;
        if (!read_text(reader, (reading_t){text, KEEP_COMMENTS, is_code ? IN_CODE + 1 : TABLES}))
            reader_stop(reader, reader->problem ? reader->problem
                                                : reader_message(reader, NULL, NO_METHOD));
    }
    reader_charge(reader, 0); /* past the budget, numbers come out as 0 */
}

/* Each prints A and b in a form that is read with no language. */
static void advise(reader_t *reader) {
    static const char *const SNIPPETS[][2] = {
        [LANGUAGE_MATLAB] = {"MATLAB",
                             "fprintf('A = %s\\nb = %s\\n', mat2str(A, 17), mat2str(b, 17))"},
        [LANGUAGE_PYTHON] =
            {"Python",
             "print(\"A =\", [[str(x) for x in r] for r in A], \"\\nb =\", [str(x) for x in b])"},
        [LANGUAGE_JULIA] = {"Julia", "println(\"A = \", Float64.(A), \"\\nb = \", Float64.(b))"}};
    language_t language = reader->options.language;
    if (language && (language < LANGUAGE_MATLAB || language > LANGUAGE_JULIA))
        return;
    READER_REMARK(reader, "Code is not run. To have it print the tableau for `padecert method -`:");
    for (language_t other = LANGUAGE_MATLAB; other <= LANGUAGE_JULIA; other++)
        if (!language || language == other)
            READER_REMARK(reader, "  %s: %s", SNIPPETS[other][0], SNIPPETS[other][1]);
}

bool scheme_read(scheme_t *scheme, const char *text, const char *name, method_options_t options,
                 fault_t *fault, real_field_t *field) {
    real_t *constants = real_vector(3, field);
    real_set_si(constants + 1, 1);
    options.language = options.language ? options.language : language_of_file(name);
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

/* The series of 1F1(-degree; -total; sign z), which is the numerator of a Pade approximant of exp.
 */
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
    if (!take_degree(&m, &at, is_pade ? ',' : 0) || (is_pade && !take_degree(&n, &at, 0)))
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
    return text &&
           scheme_read(scheme, text, is_input ? "standard input" : spec, options, fault, field);
}

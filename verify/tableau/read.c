/* From a SPEC to a scheme. */
#include "tableau/reader.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

#include "base/file.h"
#include "base/suggest.h"
#include "base/unicode.h"

enum { READING_WORK = 150000000 };

static read_outcome_t read_any_format(reader_t *reader) {
    static read_outcome_t (*const FORMATS[])(reader_t *) = {read_latex_table, read_bar_table,
                                                            read_script, read_delimited_table};
    read_outcome_t outcome = READ_ABSENT;
    for (size_t i = 0; outcome == READ_ABSENT && i < sizeof FORMATS / sizeof *FORMATS; i++) {
        *reader->scheme = (scheme_t){.name = reader->name};
        reader->bindings = NULL;
        reader->binding_count = 0;
        reader->cursor = cursor_over(reader->text, reader->text, false);
        *reader->variable = 0;
        outcome = FORMATS[i](reader);
    }
    return outcome;
}

/* A decimal's error depends on the others, so a file with rounded ones is read twice. */
static read_outcome_t read_text(reader_t *reader, const char *text) {
    reader_set_text(reader, text);
    reader->digits = reader->places_seen = 0;
    read_outcome_t outcome = read_any_format(reader);
    reader->digits = reader->scheme->rounded_digits;
    reader->places = reader->places_seen;
    reader->has_tableau = reader->scheme->stages > 0;
    return reader->digits && !real_field_exhausted(reader->field) ? read_any_format(reader)
                                                                  : outcome;
}

/* The text with those comments restored that define something, and hold no row or list. */
static const char *with_commented_constants(const char *text, arena_t *arena) {
    char *merged = source_without_comments(text, false, arena);
    const char *opened = source_without_comments(text, true, arena);
    for (size_t at = 0, length; opened[at]; at += length + (opened[at + length] != 0)) {
        length = strcspn(opened + at, "\n");
        if (strcspn(opened + at, "=\n") < length && strcspn(opened + at, "|[&\n") == length)
            memcpy(merged + at, opened + at, length);
    }
    return merged;
}

/* A name that is undefined at its use may be defined further down, or in a comment. */
static read_outcome_t read_with_later_constants(reader_t *reader, const char *text) {
    fault_t first_fault = reader->fault;
    reader->looks_ahead = true;
    if (read_text(reader, reader->text) == READ_DONE)
        return READ_DONE;
    if (read_text(reader, with_commented_constants(text, reader->arena)) == READ_DONE) {
        READER_REMARK(reader, "Constants were taken from the comments.");
        return READ_DONE;
    }
    reader->fault = first_fault;
    return READ_FAILED;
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

/* For b = [0,5; 0,5]: a second reading, which weights that sum to 1 must confirm. */
static read_outcome_t read_with_decimal_commas(reader_t *reader) {
    fault_t first_fault = reader->fault;
    reader->lists_have_decimal_commas = true;
    bool done = read_text(reader, reader->text) == READ_DONE && reader->scheme->stages > 1 &&
                tableau_row_sums_to(reader, reader->scheme->stages, reader->one);
    reader->lists_have_decimal_commas = false;
    if (done)
        READER_REMARK(reader, "Commas were read as decimal points.");
    else
        reader->fault = first_fault;
    return done ? READ_DONE : READ_FAILED;
}

bool scheme_read_unicode(scheme_t *scheme, const char *text, const char *name,
                         rounding_options_t options, fault_t *fault, real_field_t *field) {
    arena_t *arena = real_field_arena(field);
    real_t *constants = real_vector(2, field);
    real_set_si(constants + 1, 1);
    reader_t reader = {.name = name,
                       .options = options,
                       .scheme = scheme,
                       .zero = {.value = constants},
                       .one = {.value = constants + 1},
                       .field = field,
                       .arena = arena};
    real_field_allow(field, READING_WORK);
    text = source_normalize(text, arena);
    read_outcome_t outcome = read_text(&reader, source_without_comments(text, false, arena));
    if (outcome == READ_FAILED && may_have_decimal_commas(reader.text))
        outcome = read_with_decimal_commas(&reader);
    if (outcome == READ_FAILED && strstr(reader.fault.message, UNDEFINED_NAME))
        outcome = read_with_later_constants(&reader, text);
    if (outcome == READ_ABSENT)
        outcome = read_text(&reader, source_without_comments(text, true, arena));
    if (real_field_exhausted(field))
        reader_fail(&reader, NULL,
                    "reading this takes more work than the limit: the formulas, the names or the "
                    "numbers under radicals are too many or too long");
    else if (outcome == READ_ABSENT)
        reader_fail(
            &reader, NULL,
            "found no method; expected a tableau, `A = ...` and `b = ...`, or `P = ...` and "
            "`Q = ...`");
    else if (outcome == READ_DONE)
        return true;
    *fault = reader.fault;
    return false;
}

bool scheme_read(scheme_t *scheme, const char *text, const char *name, rounding_options_t options,
                 fault_t *fault, real_field_t *field) {
    return (utf8_is_valid(text) ? scheme_read_unicode
                                : scheme_read_code_page)(scheme, text, name, options, fault, field);
}

/* The series of 1F1(-degree; -total; sign z), which is the numerator of a Pade approximant of exp.
 */
static entry_poly_t pade_polynomial(slong degree, slong total, slong sign, real_field_t *field) {
    entry_poly_t f = {ARENA_NEW(entry_t, degree + 1, real_field_arena(field)), degree + 1};
    real_t *values = real_vector(degree + 1, field);
    real_set_si(values, 1);
    for (slong k = 0; k <= degree; k++) {
        f.terms[k].value = values + k;
        if (k == degree)
            break;
        real_mul_si(values + k + 1, values + k, sign * (degree - k));
        fmpq_poly_scalar_div_si(values + k + 1, values + k + 1, (total - k) * (k + 1));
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

bool scheme_load(scheme_t *scheme, const char *spec, rounding_options_t options, fault_t *fault,
                 real_field_t *field) {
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

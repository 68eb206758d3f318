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
static format_t *const IN_COMMENTS_OF_CODE[] = {read_bar_table, read_latex_table, NULL};
static format_t *const ONLY_SCRIPT[] = {read_script, NULL};
static format_t *const TABLES[] = {read_latex_table, read_bar_table, read_delimited_table, NULL};

typedef struct {
    const char *text;
    enum { DROP_COMMENTS, KEEP_DEFINITIONS, KEEP_COMMENTS } comments;
    format_t *const *formats;
    names_t wanted; /* the definitions to keep */
} reading_t;

static char *without_comments(const char *text, bool keep_contents, reader_t *reader) {
    if (utf8_is_valid(text))
        return source_without_comments(text, keep_contents, reader);
    return source_from_code_page(text, keep_contents, reader);
}

/* Restores the comments that define one of the names, from that name on. */
static void restore_definitions(char *code, const char *opened, const names_t *names,
                                reader_t *reader) {
    cursor_t at = cursor_over_script(opened, opened + strlen(opened), reader);
    for (; at.next.kind; cursor_advance(&at)) {
        const char *start = at.next.start;
        char *place = code + (start - opened);
        if (*place != ' ' || at.next.kind != LEXEME_NAME || cursor_peek(&at).kind != '=')
            continue;
        lexeme_t in_table = cursor_over(start, at.next.end, false).next;
        size_t length = strcspn(start, "|[&\n");
        reader_charge(reader, (slong)length + 5 * names->count);
        if (strchr("\n", start[length]) &&
            (names_contain(names, at.next.name) || names_contain(names, in_table.name)))
            memcpy(place, start, length);
    }
}

static void read_first_format(reader_t *reader, void *context) {
    const reading_t *reading = context;
    char *code = without_comments(reading->text, reading->comments == KEEP_COMMENTS, reader);
    if (reading->comments == KEEP_DEFINITIONS)
        restore_definitions(code, without_comments(reading->text, true, reader), &reading->wanted,
                            reader);
    reader_set_text(reader, code);
    for (format_t *const *format = reading->formats; *format; format++) {
        *reader->scheme = (scheme_t){.name = reader->name};
        reader->bindings = (binding_list_t){0};
        reader->undefined = reader->needed = (names_t){0};
        reader->scope = NULL;
        reader->block = NULL;
        reader->statement = NULL;
        reader->has_other_code = false;
        reader->cursor = cursor_over(code, code, false);
        *reader->variable = 0;
        if ((*format)(reader))
            return;
    }
    reader_stop(reader, NULL);
}

static numerals_t numerals_of_method(const reader_t *reader) {
    const scheme_t *scheme = reader->scheme;
    slong s = scheme->stages;
    const entry_poly_t parts[] = {{scheme->a, s * (s + scheme->weight_rows)}, scheme->p, scheme->q};
    numerals_t longest = {0};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        for (slong k = 0; k < parts[i].length; k++)
            longest = numerals_longer(longest, parts[i].terms[k].numerals);
    for (slong i = 0; i < s; i++)
        longest = numerals_longer(longest, reader->nodes[i].value.numerals);
    return longest;
}

/* A numeral's error depends on the longest in the method, so a file with rounded ones is read
 * again. If it fails without errors, all numerals of the file stand in for those of the method,
 * once with its decimals and once without. A failure without a problem means that it is in no
 * format. */
static bool read_text(reader_t *reader, reading_t reading) {
    reader->longest = reader->seen = (numerals_t){0};
    bool done = reader_attempt(reader, read_first_format, &reading);
    const numerals_t guesses[] = {reader->seen, {.fraction_digits = reader->seen.fraction_digits}};
    for (int i = 0; !done && i < 2 && guesses[0].digits + guesses[1].fraction_digits; i++) {
        const char *problem = reader->problem;
        if (i == 1 && (!guesses[0].digits || !guesses[1].fraction_digits))
            break;
        reader->longest = guesses[i];
        reader->has_tableau = reader->scheme->stages > 0;
        done = reader_attempt(reader, read_first_format, &reading);
        reader->problem = i ? problem : reader->problem;
    }
    if (!done)
        return false;
    numerals_t own = reader->longest = numerals_of_method(reader);
    reader->has_tableau = reader->scheme->stages > 0;
    if ((reader->seen.digits || reader->seen.fraction_digits) &&
        !reader_attempt(reader, read_first_format, &reading))
        return false;
    scheme_t *scheme = reader->scheme;
    scheme->rounded_digits = own.digits;
    scheme->has_decimals = own.has_decimals;
    scheme->has_short_fractions = numerals_are_short_fractions(own);
    scheme->fraction_digits =
        scheme->has_short_fractions || own.fraction_digits >= LONG_FRACTION_DIGITS
            ? own.fraction_digits
            : 0;
    return true;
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

static bool is_consistent(const reader_t *reader) {
    return !reader->scheme->stages || tableau_row_is_weights(reader, reader->scheme->stages);
}

/* A comment may define a constant by means of one in another comment. */
static bool read_with_comments(reader_t *reader, reading_t reading, names_t undefined) {
    enum { ROUNDS = 4 };
    reading.comments = KEEP_DEFINITIONS;
    for (int round = 0; round < ROUNDS; round++) {
        int known = reading.wanted.count;
        FOR_EACH (name, undefined)
            names_add_once(&reading.wanted, name, reader->arena);
        if (reading.wanted.count == known)
            break;
        if (read_text(reader, reading))
            return is_consistent(reader);
        undefined = reader->undefined;
    }
    return false;
}

/* A file that fails has two more readings. Weights that sum to 1 must confirm them. */
static void read_again(reader_t *reader, reading_t reading) {
    const char *first_problem = reader->problem;
    names_t undefined = reader->undefined;
    reader->lists_have_decimal_commas = may_have_decimal_commas(reader->text);
    bool has_commas =
        reader->lists_have_decimal_commas &&
        read_text(reader, (reading_t){.text = reading.text, .formats = ONLY_SCRIPT}) &&
        reader->scheme->stages > 1 && is_consistent(reader);
    reader->lists_have_decimal_commas = false;
    if (has_commas)
        READER_REMARK(reader, "Commas were read as decimal points.");
    else if (read_with_comments(reader, reading, undefined))
        READER_REMARK(reader, "Constants were taken from the comments.");
    else
        reader_stop(reader, first_problem);
}

/* In the language of the reader's options. */
static void read_as_named(reader_t *reader, void *text) {
    bool is_code = reader->options.language > LANGUAGE_LATEX;
    reading_t reading = {.text = text, .formats = is_code ? IN_CODE : ANY_FORMAT};
    if (read_text(reader, reading))
        return;
    if (reader->problem) {
        read_again(reader, reading);
        return;
    }
    reader->failed_as_code = true;
    reading.comments = KEEP_COMMENTS;
    reading.formats = is_code ? IN_COMMENTS_OF_CODE : TABLES;
    if (!read_text(reader, reading))
        reader_stop(reader,
                    reader->problem ? reader->problem : reader_message(reader, NULL, NO_METHOD));
}

static void check_dialect(reader_t *reader, void *text) {
    reader_set_text(reader, without_comments(text, false, reader));
    if (!dialect_fits(reader))
        reader_stop(reader, NULL);
}

static void read_as_code(reader_t *reader, void *text) {
    reading_t reading = {.text = text, .formats = ONLY_SCRIPT};
    if (!read_text(reader, reading))
        read_again(reader, reading);
}

static bool same_method(const scheme_t *x, const scheme_t *y) {
    slong s = x->stages;
    if (s || y->stages)
        return s == y->stages && entries_equal(x->a, y->a, s * (s + 1));
    return x->p.length == y->p.length && x->q.length == y->q.length &&
           entries_equal(x->p.terms, y->p.terms, x->p.length) &&
           entries_equal(x->q.terms, y->q.terms, x->q.length);
}

/* Reads the text in each language that fits. False if none gives a consistent method. It fails if
 * two disagree, or if in one of them the method is in doubt; then with `problem`, unless that is
 * NULL. */
static bool read_in_each(reader_t *reader, char *text, const bool *fits, const char *problem) {
    scheme_t agreed = {0};
    names_t titles = {0};
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        if (!fits[language])
            continue;
        reader->options.language = language;
        real_field_allow(reader->field, READING_WORK);
        bool done = reader_attempt(reader, read_as_code, text);
        reader->options.language = LANGUAGE_NONE;
        if (!done && names_contain(&reader->doubts, reader->problem))
            reader_stop(reader, problem ? problem
                                        : arena_printf(reader->arena,
                                                       "%s (read as %s; --language names another)",
                                                       reader->problem, language_title(language)));
        if (!done || !is_consistent(reader))
            continue;
        if (titles.count && !same_method(&agreed, reader->scheme))
            FAIL(reader, NULL,
                 "this is one method in %s and another in %s, so it " DEPENDS_ON_LANGUAGE,
                 titles.items[0], language_title(language));
        agreed = titles.count ? agreed : *reader->scheme;
        names_add(&titles, language_title(language), reader->arena);
    }
    *reader->scheme = agreed;
    if (titles.count == 1)
        READER_REMARK(reader, "No language was named; the text was read as %s.", titles.items[0]);
    else if (titles.count)
        READER_REMARK(reader, "No language was named; the text gives this method in each of %s.",
                      names_join(&titles, reader->arena));
    return titles.count > 0;
}

/* The reading without a language covers tables, prose, and code on which the languages agree. The
 * languages decide where it fails, or where it skips code that only one of them fits. */
static void read_unnamed(reader_t *reader, char *text) {
    bool done = reader_attempt(reader, read_as_named, text), fits[LANGUAGE_C + 1] = {0};
    if (done && !reader->has_other_code)
        return;
    const scheme_t plain = *reader->scheme;
    const char *problem = reader->problem;
    bool failed_as_code = reader->failed_as_code;
    int count = 0;
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        reader->options.language = language;
        fits[language] = reader_attempt(reader, check_dialect, text);
        count += fits[language];
    }
    reader->options.language = LANGUAGE_NONE;
    bool is_telling = !done && count > 1 && !strstr(problem, DEPENDS_ON_LANGUAGE);
    if ((!done || count == 1) && read_in_each(reader, text, fits, is_telling ? problem : NULL))
        return;
    *reader->scheme = plain;
    reader->failed_as_code = failed_as_code;
    if (!done)
        reader_stop(reader, problem);
}

static void read_file(reader_t *reader, void *text) {
    session_blank_prompts(text, reader);
    if (!reader->options.language)
        read_unnamed(reader, text);
    else if (!reader_attempt(reader, read_as_named, text)) {
        /* What a session prints is not in its language. */
        const char *problem = reader->problem;
        language_t language = reader->options.language;
        reader->options.language = LANGUAGE_NONE;
        bool done = reader->prompts && !names_contain(&reader->doubts, problem) &&
                    reader_attempt(reader, read_as_named, text);
        reader->options.language = language;
        if (!done)
            reader_stop(reader, problem);
    }
    tableau_check_first_row(reader);
    reader_charge(reader, 0); /* past the budget, numbers come out as 0 */
}

/* Each prints A and b in a form that is read with no language. */
static void advise(reader_t *reader) {
    static const char *const SNIPPETS[] = {
        [LANGUAGE_MATLAB] = "fprintf('A = %s\\nb = %s\\n', mat2str(A, 17), mat2str(b, 17))",
        [LANGUAGE_PYTHON] = "print(\"A =\", [[str(x) for x in r] for r in getattr(A, \"tolist\", "
                            "lambda: A)()], \"\\nb =\", [str(x) for x in b])",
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

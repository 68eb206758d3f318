/* A text without a suffix is read in each language that it may be in. Other code is skipped in any
 * language, so a reading in one that does not fit could overlook what that code writes to.
 *
 * The languages differ on such forms as A[1, 2], 1//2 and [1, 2] * 3. Such a text is read as
 * MATLAB, Python, Julia and C, but for those that it rules out, as np.array rules out all but
 * Python. If the readings that give a consistent method agree, that method is taken and the
 * output names the languages. Otherwise the file is refused. So is a text whose other code
 * writes to the method in any language that fits. */
#include "method/load/reading.h"

#include <string.h>

/* A set of languages is a sum of these bits. */
enum {
    MATLAB = 1 << LANGUAGE_MATLAB,
    PYTHON = 1 << LANGUAGE_PYTHON,
    JULIA = 1 << LANGUAGE_JULIA,
    C = 1 << LANGUAGE_C,
    ANY = MATLAB | PYTHON | JULIA | C
};

/* The languages in which a statement may begin with these words. */
static const struct {
    const char *words;
    int languages;
} FIRST_WORDS[] = {
    {"def elif except from", PYTHON},
    {"import", PYTHON | JULIA},
    {"class", PYTHON | C},
    {"end function elseif", MATLAB | JULIA},
    {"classdef clc disp endif endfor endfunction", MATLAB},
    {"using const struct", JULIA | C},
    {"module let println", JULIA},
    {"double static void int constexpr namespace typedef template", C},
    {"IF DO END var", 0},
};

/* The languages in which a statement may begin with these two lexemes. */
static int languages_of_start(const lexeme_t *first, const lexeme_t *second) {
    for (size_t i = 0; i < sizeof FIRST_WORDS / sizeof *FIRST_WORDS; i++)
        if (word_among(first->name, FIRST_WORDS[i].words) && !lexeme_among(second, "=,+-*/["))
            return FIRST_WORDS[i].languages;
    /* Only in C may a line go on with a sum. The language's own comments are gone. */
    bool is_term = lexeme_among(first, "+-") && second->kind != first->kind;
    if (is_term)
        return C;
    if (lexeme_among(first, "%/"))
        return 0;
    return first->kind == '#' ? C : ANY;
}

/* The languages in which the lexeme at the cursor may follow `before`, inside the given bracket. */
static int languages_of(const cursor_t *at, const lexeme_t *before, int bracket) {
    const lexeme_t *next = &at->next;
    bool follows_name = before->kind == LEXEME_NAME && !next->spaced;
    if (has_prefix(next->name, "np.") || has_prefix(next->name, "numpy."))
        return PYTHON;
    bool is_broadcast = *next->start == '.' &&
                        next->start[1 + strspn(next->start + 1, "+-*/")] == '=' &&
                        next->kind != LEXEME_NUMBER;
    if (is_broadcast || (follows_name && has_prefix(next->start, "!(")))
        return JULIA;
    if (lexeme_is_double_slash(next))
        return JULIA | PYTHON;
    if (has_prefix(next->start, "**") || word_among(next->name, "len None True False"))
        return PYTHON | C;
    if (next->kind == '[' && follows_name)
        return ANY & ~MATLAB;
    bool may_be_capture = next->kind == '[' && strchr("&=]", *next->end); /* of C++'s lambda */
    if (next->kind == '[' && before->kind == '=' && !may_be_capture)
        return ANY & ~C;
    if (bracket == '[' &&
        (next->kind == ';' || (next->kind == LEXEME_NUMBER && before->kind == LEXEME_NUMBER)))
        return MATLAB | JULIA;
    if (before->kind == '@' && next->kind == '(')
        return MATLAB;
    /* In Julia and C, single quotes hold only one character. */
    if (next->kind == LEXEME_STRING && *next->start == '\'' && next->end - next->start > 4)
        return MATLAB | PYTHON;
    return ANY;
}

/* Whether this is MATLAB's or Eigen's A(2, 1) = .... In Julia it would define a function. */
static bool sets_entry_by_parentheses(cursor_t at) {
    if (!cursor_take(&at, LEXEME_NAME) || at.next.kind != '(')
        return false;
    cursor_t inside = cursor_take_group(&at);
    return at.next.kind == '=' && (inside.next.kind == LEXEME_NUMBER || inside.next.kind == ':');
}

/* Whether the reader's text has nothing that rules its language out. */
static bool language_fits(reader_t *reader) {
    cursor_t at = cursor_over_script(reader->text, reader_text_end(reader), reader);
    const int own = 1 << at.language;
    int languages = strchr(reader->text, ';') ? ANY : ANY & ~C;
    int depth = 0, last_bracket = 0;
    bool in_output = false; /* of a session, which is in no language */
    for (lexeme_t before = {.kind = '\n'}; at.next.kind && (languages & own); cursor_advance(&at)) {
        reader_charge(reader, 200);
        if (depth == 0 && lexeme_among(&before, ";\n")) {
            lexeme_t second = cursor_peek(&at);
            in_output = reader->prompts && !session_has_prompt(at.next.start, reader);
            if (!in_output)
                languages &= languages_of_start(&at.next, &second);
            if (sets_entry_by_parentheses(at))
                languages &= MATLAB | C;
        }
        if (!in_output)
            languages &= languages_of(&at, &before, last_bracket);
        depth = FLINT_MAX(depth + lexeme_nesting(&at.next), 0);
        if (lexeme_nesting(&at.next))
            last_bracket = at.next.kind;
        before = at.next;
    }
    return (languages & own) != 0;
}

static void check_dialect(reader_t *reader, void *text) {
    reader_set_text(reader, reading_without_comments(text, false, reader));
    if (!language_fits(reader))
        reader_stop(reader, NULL);
}

static bool same_method(const scheme_t *x, const scheme_t *y) {
    if (x->stages || y->stages)
        return tableau_is_same(x, y);
    return x->p.length == y->p.length && x->q.length == y->q.length &&
           entries_equal(x->p.terms, y->p.terms, x->p.length) &&
           entries_equal(x->q.terms, y->q.terms, x->q.length);
}

/* Each reading has its own budget, so one that spends it fails alone. */
static bool attempt_in(language_t language, void (*step)(reader_t *, void *), char *text,
                       reader_t *reader) {
    jmp_buf *outer = reader->escape;
    reader->escape = NULL;
    reader->options.language = language;
    real_field_allow(reader->field, READING_WORK);
    bool done = reader_attempt(reader, step, text);
    real_field_allow(reader->field, READING_WORK);
    reader->options.language = LANGUAGE_NONE;
    reader->escape = outer;
    return done;
}

/* Reads the text in each language that fits. False if none gives a consistent method. It fails if
 * two disagree, or if in one of them the method is in doubt. The message for such a doubt is
 * `problem`, unless that is NULL. */
static bool read_in_each(reader_t *reader, char *text, const bool *fits, const char *problem) {
    scheme_t agreed = {0};
    names_t titles = {0};
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        if (!fits[language])
            continue;
        bool done = attempt_in(language, reading_as_code, text, reader);
        if (!done && names_contain(&reader->doubts, reader->problem)) {
            if (!problem)
                problem = arena_printf(reader->arena, "%s (read as %s; --language names another)",
                                       reader->problem, language_title(language));
            reader_stop(reader, problem);
        }
        if (!done || !reading_is_consistent(reader))
            continue;
        if (titles.count && !same_method(&agreed, reader->scheme))
            FAIL(reader, NULL,
                 "this is one method in %s and another in %s, so it " DEPENDS_ON_LANGUAGE,
                 titles.items[0], language_title(language));
        if (titles.count == 0)
            agreed = *reader->scheme;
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
 * languages decide where it fails, or where it skips code that only one of them fits. Where several
 * fit, none of them may see a write in that code. */
void dialect_read(reader_t *reader, char *text) {
    bool done = attempt_in(LANGUAGE_NONE, reading_as_named, text, reader);
    if (done && !reader->has_other_code)
        return;
    const scheme_t plain = *reader->scheme;
    const char *problem = reader->problem;
    bool failed_as_code = reader->failed_as_code;
    bool fits[LANGUAGE_C + 1] = {0};
    int count = 0;
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        fits[language] = attempt_in(language, check_dialect, text, reader);
        if (fits[language])
            count++;
    }
    /* If several languages fit, the first problem tells more than a doubt in one of them. */
    bool is_telling = !done && count > 1 && !strstr(problem, DEPENDS_ON_LANGUAGE);
    bool is_code = read_in_each(reader, text, fits, is_telling ? problem : NULL);
    if (is_code && (!done || count == 1))
        return;
    *reader->scheme = plain;
    reader->failed_as_code = failed_as_code;
    if (!done)
        reader_stop(reader, problem);
}

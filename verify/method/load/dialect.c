/* A text without a suffix is read in each language that it may be in. Other code is skipped in any
 * language, so a reading in one that does not fit could overlook what that code writes to. */
#include "method/reader/reader.h"

#include <string.h>

/* As sets of bits. */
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
    {" def elif except from ", PYTHON},
    {" import ", PYTHON | JULIA},
    {" class ", PYTHON | C},
    {" end function elseif ", MATLAB | JULIA},
    {" classdef clc disp endif endfor endfunction ", MATLAB},
    {" using const struct ", JULIA | C},
    {" module let println ", JULIA},
    {" double static void int constexpr namespace typedef template ", C},
    {" IF DO END var ", 0},
};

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
    if (strncmp(next->name, "np.", strlen("np.")) == 0 ||
        strncmp(next->name, "numpy.", strlen("numpy.")) == 0)
        return PYTHON;
    bool is_broadcast = *next->start == '.' &&
                        next->start[1 + strspn(next->start + 1, "+-*/")] == '=' &&
                        next->kind != LEXEME_NUMBER;
    if (is_broadcast || (follows_name && strncmp(next->start, "!(", 2) == 0))
        return JULIA;
    if (next->kind == '/' && next->end - next->start > 1 && next->end[-2] == '/')
        return JULIA | PYTHON;
    if (strncmp(next->start, "**", 2) == 0 || word_among(next->name, " len None True False "))
        return PYTHON | C;
    if (next->kind == '[' && follows_name)
        return ANY & ~MATLAB;
    if (next->kind == '[' && before->kind == '=' && !strchr("&=]", *next->end))
        return ANY & ~C;
    if (bracket == '[' &&
        (next->kind == ';' || (next->kind == LEXEME_NUMBER && before->kind == LEXEME_NUMBER)))
        return MATLAB | JULIA;
    if (before->kind == '@' && next->kind == '(')
        return MATLAB;
    if (next->kind == LEXEME_STRING && *next->start == '\'' && next->end - next->start > 4)
        return MATLAB | PYTHON;
    return ANY;
}

/* MATLAB's A(2, 1) = ..., or Eigen's. In Julia it would define a function. */
static bool sets_entry_by_parentheses(cursor_t at) {
    if (!cursor_take(&at, LEXEME_NAME) || at.next.kind != '(')
        return false;
    cursor_t inside = cursor_take_group(&at);
    return at.next.kind == '=' && (inside.next.kind == LEXEME_NUMBER || inside.next.kind == ':');
}

/* Whether the reader's text has nothing that rules its language out. */
static bool language_fits(reader_t *reader) {
    cursor_t at = cursor_over_script(reader->text, reader->lines[reader->line_count], reader);
    int languages = strchr(reader->text, ';') ? ANY : ANY & ~C, own = 1 << at.language, depth = 0;
    int bracket = 0;
    bool in_output = false;
    for (lexeme_t before = {.kind = '\n'}; at.next.kind && languages & own;
         before = at.next, cursor_advance(&at)) {
        reader_charge(reader, 200);
        if (!depth && lexeme_among(&before, ";\n")) {
            lexeme_t second = cursor_peek(&at);
            in_output = reader->prompts && !session_has_prompt(at.next.start, reader);
            languages &= in_output ? ANY : languages_of_start(&at.next, &second);
            languages &= sets_entry_by_parentheses(at) ? MATLAB | C : ANY;
        }
        languages &= in_output ? ANY : languages_of(&at, &before, bracket);
        depth = FLINT_MAX(depth + lexeme_nesting(&at.next), 0);
        bracket = lexeme_nesting(&at.next) ? at.next.kind : bracket;
    }
    return languages & own;
}

static void check_dialect(reader_t *reader, void *text) {
    reader_set_text(reader, reading_without_comments(text, false, reader));
    if (!language_fits(reader))
        reader_stop(reader, NULL);
}

static bool same_method(const scheme_t *x, const scheme_t *y) {
    slong s = x->stages;
    if (s || y->stages)
        return s == y->stages && entries_equal(x->a, y->a, s * (s + 1));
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
 * two disagree, or if in one of them the method is in doubt; then with `problem`, unless that is
 * NULL. */
static bool read_in_each(reader_t *reader, char *text, const bool *fits, const char *problem) {
    scheme_t agreed = {0};
    names_t titles = {0};
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        if (!fits[language])
            continue;
        bool done = attempt_in(language, reading_as_code, text, reader);
        if (!done && names_contain(&reader->doubts, reader->problem))
            reader_stop(reader, problem ? problem
                                        : arena_printf(reader->arena,
                                                       "%s (read as %s; --language names another)",
                                                       reader->problem, language_title(language)));
        if (!done || !reading_is_consistent(reader))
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
 * languages decide where it fails, or where it skips code that only one of them fits. Where several
 * fit, none of them may see a write in that code. */
void dialect_read(reader_t *reader, char *text) {
    bool done = attempt_in(LANGUAGE_NONE, reading_as_named, text, reader),
         fits[LANGUAGE_C + 1] = {0};
    if (done && !reader->has_other_code)
        return;
    const scheme_t plain = *reader->scheme;
    const char *problem = reader->problem;
    bool failed_as_code = reader->failed_as_code;
    int count = 0;
    for (language_t language = LANGUAGE_MATLAB; language <= LANGUAGE_C; language++) {
        fits[language] = attempt_in(language, check_dialect, text, reader);
        count += fits[language];
    }
    bool is_telling = !done && count > 1 && !strstr(problem, DEPENDS_ON_LANGUAGE);
    if (read_in_each(reader, text, fits, is_telling ? problem : NULL) && (!done || count == 1))
        return;
    *reader->scheme = plain;
    reader->failed_as_code = failed_as_code;
    if (!done)
        reader_stop(reader, problem);
}

/* Code outside the grammar is not run. Each name that it mentions loses its value, unless the
 * mention is of a kind that is known to change nothing. */
#include "tableau/script.h"

#include <string.h>

/* These change none of their arguments, and return no part of one. */
static const char LOOKERS[] =
    " print println printf fprintf disp display show assert len length size shape sum dot matmul "
    "abs norm eig eigvals det inv allclose isclose isapprox range zeros ones eye ";
/* These may change any name. */
static const char ANY_NAME[] = " eval evalin exec assignin load run source include clear clearvars "
                               "globals locals vars setattr ";
static const char NO_SCRIPTS[] =
    " clc clf figure tic toc drawnow pause close return break continue else otherwise try catch do "
    "end endif endfor endwhile endswitch endfunction end_try_catch ";

static void spoil(const lexeme_t *name, bool defines, hazard_t hazard, reader_t *reader) {
    hazard.name = name->name;
    hazard.place = name->start;
    if (defines && !reader_binding(reader, name->name))
        reader_bind(name->name, name->start, operand_of_entry(reader, reader->zero), reader);
    reader_spoil(hazard, reader);
}

/* Or a subscript. */
static bool opens_call(const lexeme_t *bracket, const lexeme_t *before) {
    return lexeme_among(bracket, "([") && !bracket->spaced &&
           (before->kind == LEXEME_NAME || lexeme_among(before, ")]!."));
}

typedef struct {
    const char *last_sign; /* of an assignment, outside calls */
    bool reaches_all;
    bool is_inert; /* prose, or names that are only shown or returned */
} survey_t;

static survey_t survey(cursor_t at, bool may_be_prose) {
    lexeme_t before = {0};
    survey_t found = {.is_inert = true};
    for (int call_depth = 0; at.next.kind; before = at.next, cursor_advance(&at)) {
        int kind = at.next.kind;
        bool follows_word = before.kind == LEXEME_NAME && !word_among(before.name, " return ");
        call_depth += call_depth || opens_call(&at.next, &before) ? lexeme_nesting(&at.next) : 0;
        found.last_sign = kind == '=' && !call_depth ? at.next.start : found.last_sign;
        found.reaches_all =
            found.reaches_all || (kind == '*' && word_among(before.name, " import ")) ||
            (word_among(at.next.name, ANY_NAME) &&
             (!before.kind || lexeme_among(&before, "#,") || cursor_peek(&at).kind == '('));
        found.is_inert = found.is_inert && !call_depth && !lexeme_among(&at.next, "=@|") &&
                         !word_among(at.next.name, " import ") &&
                         !(lexeme_among(&at.next, "+-") && before.kind == kind) &&
                         (may_be_prose || lexeme_among(&at.next, ",:)]}") ||
                          (!follows_word && (kind == LEXEME_NAME || kind == LEXEME_STRING ||
                                             lexeme_among(&at.next, "([{"))));
    }
    return found;
}

/* In MATLAB, a lone word may run a script, which can change any name. */
static bool may_be_script(cursor_t at, const reader_t *reader) {
    lexeme_t after = cursor_peek(&at);
    return (at.language == LANGUAGE_MATLAB || (!at.language && *at.limit == ';')) &&
           at.next.kind == LEXEME_NAME && !word_among(at.next.name, NO_SCRIPTS) &&
           !reader_binding(reader, at.next.name) &&
           (!after.kind || strncmp(after.start, "()", 2) == 0);
}

/* What stands around a name. */
typedef struct {
    bool in_call, only_looks; /* of the innermost bracket */
    bool is_bare; /* the statement assigns nothing, so it may be a command on the name */
    const char *last_sign;
} context_t;

/* The cursor is at a name. `operation` is the binary operator before it, or 0. */
static void judge_mention(cursor_t at, const lexeme_t *before, int operation, context_t context,
                          hazard_t hazard, reader_t *reader) {
    lexeme_t name = at.next;
    cursor_advance(&at);
    if (context.in_call && at.language != LANGUAGE_C && at.next.kind == '=' &&
        *at.next.start == '=')
        return; /* the name of an argument */
    while ((at.next.kind == '[' && !at.next.spaced) || at.next.kind == '\'')
        cursor_skip(&at);
    bool is_set = at.next.kind == '=' || (lexeme_among(&at.next, "+-*/^") && *at.next.end == '=') ||
                  (!context.in_call && context.last_sign && name.start < context.last_sign);
    bool is_factor = (operation && strchr("*/@^", operation)) || lexeme_among(&at.next, "*/@^");
    bool is_shown =
        (context.only_looks && before->kind != '=') || word_among(before->name, " show ");
    bool is_read =
        lexeme_among(&at.next, "(.")
            ? word_among(name_without_owner(name.name), LOOKERS)
            : is_factor || is_shown || word_among(name_without_owner(name.name), " shape size ");
    bool is_operand = operation || (at.next.kind && strchr("<>=!~", *at.next.start)) ||
                      context.in_call || !context.is_bare;
    bool is_builtin = function_is_known(name.name) || word_among(name.name, " pi ");
    /* Only C passes a number by reference, and MATLAB passes nothing so. */
    hazard.only_lists = !is_set && is_operand && at.language && at.language != LANGUAGE_C;
    if (is_set || (!is_read && (!is_operand || !at.language || at.language > LANGUAGE_MATLAB)))
        spoil(&name, is_set || (!is_operand && !is_builtin && language_is_code(at.language)),
              hazard, reader);
}

void other_code_skip(cursor_t at, hazard_t hazard, bool is_statement, reader_t *reader) {
    survey_t found = survey(at, !language_is_code(at.language) && !hazard.block);
    bool is_result = word_among(at.next.name, " return ") && !hazard.lasts;
    hazard.place = at.next.start;
    hazard.lasts = hazard.lasts || word_among(at.next.name, " global ") ||
                   strncmp(at.next.start, "#define", strlen("#define")) == 0;
    if (found.reaches_all || (is_statement && may_be_script(at, reader)))
        reader_spoil(hazard, reader);
    if (found.is_inert && is_statement && !hazard.lasts)
        return;
    LIST(context_t) brackets = {0};
    /* A result that computes with the tableau may be the method meant, so it counts as setting it.
     */
    context_t outermost = {.is_bare = is_statement && !found.last_sign,
                           .last_sign = is_result ? at.limit : found.last_sign};
    LIST_ADD(brackets, outermost, reader->arena);
    int operation = 0;
    for (lexeme_t before = {0}; at.next.kind; before = at.next, cursor_advance(&at)) {
        context_t context = brackets.items[brackets.count - 1];
        reader_charge(reader, 200);
        if (at.next.kind == LEXEME_NAME)
            judge_mention(at, &before, operation, context, hazard, reader);
        context.in_call = opens_call(&at.next, &before);
        if (context.in_call)
            context.only_looks = (at.next.kind == '[' && before.kind != '.') ||
                                 word_among(name_without_owner(before.name), LOOKERS);
        if (lexeme_nesting(&at.next) > 0)
            LIST_ADD(brackets, context, reader->arena);
        brackets.count -= lexeme_nesting(&at.next) < 0 && brackets.count > 1;
        operation = lexeme_among(&at.next, "+-*/@^:<>") &&
                            (before.kind >= LEXEME_NUMBER || lexeme_among(&before, ")]'"))
                        ? at.next.kind
                        : 0;
    }
}

void other_code_skip_head(cursor_t at, bool holds_method, reader_t *reader) {
    bool in_parameters = false;
    for (int before = 0; at.next.kind; before = at.next.kind, cursor_advance(&at)) {
        bool is_named = !in_parameters && cursor_peek(&at).kind == '(',
             is_default = in_parameters && before == '=';
        in_parameters = in_parameters || at.next.kind == '(';
        if (at.next.kind == LEXEME_NAME &&
            (is_named || is_default || (in_parameters && holds_method)))
            spoil(&at.next, !is_default,
                  (hazard_t){.only_lists = is_default, .lasts = !holds_method}, reader);
    }
}

/* Moving through the tokens, and saying what was expected. */
#include "formula/parser.h"

#include <string.h>

#include "base/text.h"

void parser_abort(parser_t *parser) {
    longjmp(parser->failure, 1);
}

void parser_expected(parser_t *parser, const char *what, const char *hint) {
    const token_t *token = parser->token;
    if (token->kind == TOKEN_STRING)
        PARSE_FAIL(parser, token->where, "expected %s, found a string%s", what, hint);
    if (token->kind != TOKEN_END)
        PARSE_FAIL(parser, token->where, "expected %s, found `%.60s`%s", what, token->text, hint);
    const token_t *next = token + 1;
    const bool unindented = next < parser->file_end && !token_is(next, "claim") &&
                            !token_is(next, "def") && !token_is(next, "use");
    PARSE_FAIL(parser, token->where, "expected %s, found the end of the statement%s", what,
               unindented ? "; indent the next line to continue it" : hint);
}

bool token_is(const token_t *token, const char *word) {
    return token->kind != TOKEN_STRING && token->text[0] == word[0] &&
           strcmp(token->text, word) == 0;
}

bool parser_accept(parser_t *parser, const char *word) {
    if (!token_is(parser->token, word))
        return false;
    parser->token++;
    return true;
}

void parser_expect(parser_t *parser, const char *word) {
    if (!parser_accept(parser, word))
        parser_expected(parser, arena_printf(parser->scratch, "`%s`", word), "");
}

const token_t *parser_take(parser_t *parser, token_kind_t kind, const char *what) {
    if (parser->token->kind != kind)
        parser_expected(parser, what, "");
    return parser->token++;
}

int word_index(const char *word, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (strcmp(word, words[i]) == 0)
            return i;
    return -1;
}

int parser_choose(parser_t *parser, const char *const *words) {
    const token_t *token = parser->token;
    const int index = token->kind == TOKEN_NAME ? word_index(token->text, words) : -1;
    if (index >= 0) {
        parser->token++;
        return index;
    }
    suggestion_t suggestion = {.typed = token->text};
    text_t choices = {0};
    for (; *words; words++) {
        if (!**words)
            continue;
        if (choices.length > 0)
            text_add(&choices, words[1] ? ", " : " or ");
        text_printf(&choices, "`%s`", *words);
        suggestion_offer(&suggestion, *words);
    }
    parser_expected(parser, text_finish(&choices, parser->scratch), suggestion_hint(&suggestion));
}

const token_t *token_closing(const token_t *open) {
    for (int depth = 0; open->kind != TOKEN_END; open++) {
        if (token_is(open, "("))
            depth++;
        else if (token_is(open, ")"))
            depth--;
        if (depth == 0)
            break;
    }
    return open;
}

expr_t *parser_node(parser_t *parser, expr_kind_t kind, int count, location_t where) {
    expr_t *expr = expr_new(kind, count, parser->arena);
    expr->where = where;
    return expr;
}

expr_t *parser_node_of(parser_t *parser, expr_kind_t kind, int count, const expr_t *const *args,
                       location_t where) {
    expr_t *expr = parser_node(parser, kind, count, where);
    for (int i = 0; i < count; i++)
        expr->args[i] = args[i];
    return expr;
}

/* A claim and its clauses. */
#include "formula/parser.h"

#include <stdlib.h>
#include <string.h>

#include "base/invariant.h"
#include "base/limits.h"
#include "base/text.h"

/* The first five give a claim its kind, in the order of claim_kind_t. */
typedef enum {
    CLAUSE_SHOW,
    CLAUSE_PARTS,
    CLAUSE_DEFINES,
    CLAUSE_ASSUME,
    CLAUSE_COMPUTED,
    CLAUSE_FOR,
    CLAUSE_WHERE,
    CLAUSE_BY,
    CLAUSE_USING,
    CLAUSE_KEEP,
    CLAUSE_NEEDS,
    CLAUSE_TITLE,
    CLAUSE_NUMBER,
    CLAUSE_NOTE,
    CLAUSE_STATUS,
    CLAUSE_CORRECTED,
    CLAUSE_SWEEP,
    CLAUSE_SYMBOLIC,
    CLAUSE_COUNT,
} clause_t;

_Static_assert((int)CLAUSE_SHOW == CLAIM_FORMULA && (int)CLAUSE_PARTS == CLAIM_GROUP &&
                   (int)CLAUSE_DEFINES == CLAIM_DEFINITION &&
                   (int)CLAUSE_ASSUME == CLAIM_ASSUMPTION && (int)CLAUSE_COMPUTED == CLAIM_COMPUTED,
               "a clause is cast to the kind that it gives");

static const char *const CLAUSE_WORDS[] = {"show",      "parts", "defines",  "assume", "computed",
                                           "for",       "where", "by",       "using",  "keep",
                                           "needs",     "title", "number",   "note",   "status",
                                           "corrected", "sweep", "symbolic", NULL};

typedef struct {
    claim_t *claim;
    const token_t *seen[CLAUSE_COUNT]; /* the word that opened each clause first, or NULL */
    const token_t *kind;               /* the word that gave the claim its kind, or NULL */
    const token_t *method_arguments;   /* read last, as they may see the statement's index */
    const variable_t **variables;
} clauses_t;

bool is_clause_word(const char *word) {
    return word_index(word, CLAUSE_WORDS) >= 0;
}

/* Reads one or more strings, and joins them with a space where they have none. */
static const char *parse_words(parser_t *parser) {
    const token_t *first = parser_take(parser, TOKEN_STRING, "words in double quotes");
    text_t words = {0};
    text_add(&words, first->text);
    for (; parser->token->kind == TOKEN_STRING; parser->token++) {
        if (words.length > 0 && words.bytes[words.length - 1] != ' ' &&
            parser->token->text[0] != ' ')
            text_add(&words, " ");
        text_add(&words, parser->token->text);
    }
    return text_finish(&words, parser->arena);
}

static void parse_references(parser_t *parser, reference_role_t role) {
    do
        parser_refer(parser, role, parser_take(parser, TOKEN_STRING, "an id in double quotes"),
                     NULL);
    while (role != REFERENCE_CORRECTED && parser_accept(parser, ","));
}

static const definition_t *const *parse_definition_names(int *count, parser_t *parser) {
    const definition_t **definitions = NULL;
    do {
        const definition_t *definition = parse_definition_name(parser);
        *ARENA_PUSH(const definition_t *, definitions, *count, parser->arena) = definition;
    } while (parser_accept(parser, ","));
    return definitions;
}

/* A name must mean one thing throughout a claim. */
static void check_not_used_above(parser_t *parser, const clauses_t *clauses) {
    static const clause_t FORMULAS[] = {CLAUSE_WHERE, CLAUSE_SHOW, CLAUSE_USING};
    const token_t *name = parser->token;
    if (name->kind != TOKEN_NAME || parser_local(parser, name->text))
        return;
    for (size_t i = 0; i < sizeof FORMULAS / sizeof *FORMULAS; i++)
        for (const token_t *token = clauses->seen[FORMULAS[i]]; token && token < name; token++)
            if (token_is(token, name->text))
                PARSE_FAIL(parser, name->where, "`%s` is used above; move this `for` up",
                           name->text);
}

static void refuse_foreign_kind(parser_t *parser) {
    const token_t *kind = parser->token;
    const char *name = kind->kind == TOKEN_NAME && kind[1].kind == TOKEN_NAME ? kind[1].text : "n";
    if (token_is(kind, "natural"))
        PARSE_FAIL(parser, kind->where,
                   "there is no `natural`: write `for integer %s where %s >= 0`", name, name);
    if (token_is(kind, "real") || token_is(kind, "complex"))
        PARSE_FAIL(parser, kind->where,
                   "there is no `%s`: for an identity, write `for symbol %s` and leave out any "
                   "`where` on %s; it then holds at each real value where both sides are defined "
                   "and that ends no series early. "
                   "Inequalities over real intervals are outside the language",
                   kind->text, name, name);
}

/* A variable may have the name of a clause or of a kind. But if more than a comma follows on its
 * line, the word was meant as a keyword. */
static void refuse_keyword_as_variable(parser_t *parser) {
    const token_t *name = parser->token;
    if (name->kind != TOKEN_NAME)
        return;
    const token_t *next = name + 1;
    if (next->kind == TOKEN_END || next->starts_line || token_is(next, ","))
        return;
    if (name->starts_line && is_clause_word(name->text))
        parser_expected(parser, "a name", "");
    const bool is_kind = word_index(name->text, VARIABLE_WORDS) >= 0;
    if (is_kind && next->kind == TOKEN_NAME && !is_clause_word(next->text))
        PARSE_FAIL(parser, name->where, "each kind has its own `for`: write `for %s %s`",
                   name->text, next->text);
}

static void parse_for(parser_t *parser, clauses_t *clauses) {
    claim_t *claim = clauses->claim;
    refuse_foreign_kind(parser);
    const variable_kind_t kind = (variable_kind_t)parser_choose(parser, VARIABLE_WORDS);
    do {
        refuse_keyword_as_variable(parser);
        check_not_used_above(parser, clauses);
        const variable_t *variable = parse_parameter(parser, kind, claim->variable_count);
        *ARENA_PUSH(const variable_t *, clauses->variables, claim->variable_count, parser->arena) =
            variable;
    } while (parser_accept(parser, ","));
    claim->variables = clauses->variables;
}

static void parse_where(parser_t *parser, claim_t *claim) {
    do {
        const expr_t *condition = parse_condition(parser);
        if (claim->domain) {
            expr_t *both = parser_node(parser, EXPR_AND, 2, condition->where);
            both->args[0] = claim->domain;
            both->args[1] = condition;
            condition = both;
        }
        claim->domain = condition;
    } while (parser_accept(parser, ","));
}

static const expr_t *parse_statement(parser_t *parser) {
    const expr_t *statement = parse_expr(parser, LEVEL_OR);
    if (!expr_is_condition(statement))
        parser_expected(parser, "`=` or another comparison", "");
    if (statement->kind >= EXPR_EVEN && statement->kind <= EXPR_NOT)
        PARSE_FAIL(
            parser, statement->where,
            "`show` takes one comparison; state each in a claim, and join them with `parts`");
    return statement;
}

/* Reads the method, and skips its arguments until parse_method_arguments. */
static void parse_by(parser_t *parser, clauses_t *clauses) {
    clauses->claim->plan.method = (method_t)parser_choose(parser, METHOD_WORDS);
    const token_t *open = parser->token;
    parser_expect(parser, "(");
    clauses->method_arguments = parser->token;
    parser->token = token_closing(open);
    if (!parser_accept(parser, ")"))
        PARSE_FAIL(parser, open->where, "this `(` is not closed");
}

static int parse_bound(parser_t *parser) {
    const token_t *token = parser_take(parser, TOKEN_NUMBER, "a number");
    char *end = NULL;
    const long bound = strtol(token->text, &end, 10);
    if (*end || bound < 1 || bound > LIMIT_SYMBOLIC_BOUND)
        PARSE_FAIL(parser, token->where, "`symbolic` takes an integer from 1 to the limit of %d",
                   LIMIT_SYMBOLIC_BOUND);
    return (int)bound;
}

static void parse_clause(parser_t *parser, clauses_t *clauses, clause_t clause) {
    claim_t *claim = clauses->claim;
    parser->context.in_proof = clause == CLAUSE_USING;
    parser->context.in_domain = clause == CLAUSE_WHERE;
    switch (clause) {
    case CLAUSE_SHOW:
        claim->statement = parse_statement(parser);
        break;
    case CLAUSE_PARTS:
        parse_references(parser, REFERENCE_PART);
        break;
    case CLAUSE_DEFINES:
        if (parser->token->kind == TOKEN_STRING)
            claim->words = parse_words(parser);
        else
            claim->defined = parse_definition_names(&claim->defined_count, parser);
        break;
    case CLAUSE_ASSUME:
    case CLAUSE_COMPUTED:
        claim->words = parse_words(parser);
        break;
    case CLAUSE_FOR:
        parse_for(parser, clauses);
        break;
    case CLAUSE_WHERE:
        parse_where(parser, claim);
        break;
    case CLAUSE_BY:
        parse_by(parser, clauses);
        break;
    case CLAUSE_USING:
        claim->plan.using = parse_value(parser);
        break;
    case CLAUSE_KEEP:
        claim->plan.keep = parse_definition_names(&claim->plan.keep_count, parser);
        break;
    case CLAUSE_NEEDS:
        parse_references(parser, REFERENCE_NEED);
        break;
    case CLAUSE_TITLE:
        claim->title = parse_words(parser);
        break;
    case CLAUSE_NUMBER:
        claim->number = parse_words(parser);
        break;
    case CLAUSE_NOTE:
        claim->note = parse_words(parser);
        break;
    case CLAUSE_STATUS:
        claim->declared = (status_t)parser_choose(parser, STATUS_WORDS);
        break;
    case CLAUSE_CORRECTED:
        parse_references(parser, REFERENCE_CORRECTED);
        break;
    case CLAUSE_SWEEP:
        claim->sweep = (sweep_mode_t)parser_choose(parser, SWEEP_WORDS);
        break;
    default:
        INVARIANT(clause == CLAUSE_SYMBOLIC);
        claim->symbolic_bound = parse_bound(parser);
    }
}

static clause_t parse_clause_word(parser_t *parser, clauses_t *clauses) {
    const token_t *word = parser->token;
    const int clause = word->kind == TOKEN_NAME ? word_index(word->text, CLAUSE_WORDS) : -1;
    if (clause < 0) {
        suggestion_t suggestion = {.typed = word->text};
        for (int i = 0; word->kind == TOKEN_NAME && i < CLAUSE_COUNT; i++)
            suggestion_offer(&suggestion, CLAUSE_WORDS[i]);
        const bool statement = token_is(word, "claim") || token_is(word, "def");
        parser_expected(parser, "a clause, such as `for`, `where` or `show`",
                        statement ? "; a statement starts in column 1"
                                  : suggestion_hint(&suggestion));
    }
    if (clauses->seen[clause] && clause != CLAUSE_FOR && clause != CLAUSE_WHERE)
        PARSE_FAIL(parser, word->where, "this claim already has `%s`, at line %d", word->text,
                   clauses->seen[clause]->where.line);
    if (clause <= CLAUSE_COMPUTED) {
        if (clauses->kind)
            PARSE_FAIL(parser, word->where, "a claim cannot have both `%s` and `%s`",
                       clauses->kind->text, word->text);
        clauses->kind = word;
        clauses->claim->kind = (claim_kind_t)clause;
    }
    if (!clauses->seen[clause])
        clauses->seen[clause] = word;
    parser->token++;
    return (clause_t)clause;
}

const expr_t *statement_first_sum(const expr_t *expr) {
    if (expr->kind == EXPR_SUM)
        return expr;
    const expr_t *sum =
        expr->kind == EXPR_CALL ? statement_first_sum(expr->definition->body) : NULL;
    for (int i = 0; !sum && i < expr->count; i++)
        sum = statement_first_sum(expr->args[i]);
    return sum;
}

static const expr_t *parse_certificate(parser_t *parser, claim_t *claim) {
    claim->plan.sum = statement_first_sum(claim->statement);
    if (!claim->plan.sum)
        PARSE_FAIL(parser, parser->token->where, "`%s` needs a sum in the statement",
                   METHOD_WORDS[claim->plan.method]);
    parser_declare(parser, claim->plan.sum->variable);
    return parse_value(parser);
}

static const expr_t *parse_list(parser_t *parser) {
    const location_t where = parser->token->where;
    const expr_t **items = NULL;
    int count = 0;
    parser_expect(parser, "(");
    do {
        const expr_t *item = parse_value(parser);
        *ARENA_PUSH(const expr_t *, items, count, parser->scratch) = item;
    } while (parser_accept(parser, ","));
    parser_expect(parser, ")");
    return parser_node_of(parser, EXPR_LIST, count, items, where);
}

/* The form is a letter: e for a value, R for a certificate, n for an integer variable of the claim,
 * k for a new index, and ( for a list. */
static const expr_t *parse_method_argument(parser_t *parser, claim_t *claim, char form) {
    if (form == 'R')
        return parse_certificate(parser, claim);
    if (form == '(')
        return parse_list(parser);
    if (form == 'k') {
        const variable_t *index = parse_new_variable(parser, VARIABLE_INTEGER);
        parser_declare(parser, index);
        return expr_variable(index, parser->arena);
    }
    const expr_t *argument = parse_value(parser);
    if (form == 'n' &&
        (argument->kind != EXPR_VARIABLE || argument->variable->kind != VARIABLE_INTEGER))
        PARSE_FAIL(parser, argument->where, "in %s(n, ...), n is an integer variable of `for`",
                   METHOD_WORDS[claim->plan.method]);
    return argument;
}

static void parse_method_arguments(parser_t *parser, const clauses_t *clauses) {
    /* Each method has one letter for each of its arguments. */
    static const char *const FORMS[] = {
        [METHOD_INDUCTION] = "e",     [METHOD_SIGN] = "e",       [METHOD_SQUARES] = "ee",
        [METHOD_SPECTRUM] = "e",      [METHOD_GOSPER] = "R",     [METHOD_WZ] = "nR",
        [METHOD_ZEILBERGER] = "nk((", [METHOD_RECURRENCE] = "n("};
    const token_t *end = parser->token;
    plan_t *plan = &clauses->claim->plan;
    const char *forms = FORMS[plan->method];
    INVARIANT(forms && strlen(forms) <= PLAN_ARGUMENTS);
    parser->token = clauses->method_arguments;
    parser->context.in_proof = true;
    parser->context.in_domain = false;
    for (int i = 0; forms[i]; i++) {
        plan->args[i] = parse_method_argument(parser, clauses->claim, forms[i]);
        check_size(parser, plan->args[i]);
        parser_expect(parser, forms[i + 1] ? "," : ")");
    }
    parser->token = end;
}

static void check_clauses(parser_t *parser, const clauses_t *clauses) {
    static const clause_t OF_FORMULAS[] = {CLAUSE_BY, CLAUSE_USING, CLAUSE_KEEP, CLAUSE_SYMBOLIC};
    claim_t *claim = clauses->claim;
    if (!clauses->kind)
        parser_expected(parser, "`show` (or `parts`, `defines`, `assume` or `computed`)", "");
    for (size_t i = 0; i < sizeof OF_FORMULAS / sizeof *OF_FORMULAS; i++) {
        const token_t *word = clauses->seen[OF_FORMULAS[i]];
        if (word && claim->kind != CLAIM_FORMULA)
            PARSE_FAIL(parser, word->where, "`%s` goes only with `show`", word->text);
    }
    if (!clauses->seen[CLAUSE_STATUS] && claim->kind == CLAIM_DEFINITION)
        claim->declared = STATUS_DEFINITION;
    if (!clauses->seen[CLAUSE_STATUS] && claim->kind == CLAIM_ASSUMPTION)
        claim->declared = STATUS_ASSUMED;
    if ((claim->declared == STATUS_ERRATUM) != (clauses->seen[CLAUSE_CORRECTED] != NULL))
        PARSE_FAIL(parser, claim->where, "`status erratum` and `corrected \"id\"` go together");
}

static claim_t *parse_id(parser_t *parser) {
    const token_t *id = parser_take(parser, TOKEN_STRING, "the claim's id in double quotes");
    if (!*id->text || strlen(id->text) > LIMIT_NAME_BYTES)
        PARSE_FAIL(parser, id->where, "an id has from 1 to the limit of %d bytes",
                   LIMIT_NAME_BYTES);
    const claim_t *earlier = program_claim(parser->program, id->text);
    if (earlier)
        PARSE_FAIL(parser, id->where, "the id \"%s\" is already taken at %s:%d", id->text,
                   earlier->where.file, earlier->where.line);
    claim_t *claim = ARENA_NEW(claim_t, 1, parser->arena);
    claim->id = arena_printf(parser->arena, "%s", id->text);
    claim->where = id[-1].where;
    return claim;
}

void parse_claim(parser_t *parser) {
    program_t *program = parser->program;
    claim_t *claim = parse_id(parser);
    parser->context.draft.claim = claim;
    clauses_t clauses = {.claim = claim};
    while (parser->token->kind != TOKEN_END)
        parse_clause(parser, &clauses, parse_clause_word(parser, &clauses));
    check_clauses(parser, &clauses);
    INVARIANT((claim->kind == CLAIM_FORMULA) == (claim->statement != NULL));
    check_claim(parser, claim);
    if (clauses.method_arguments)
        parse_method_arguments(parser, &clauses);
    claim->slot_count = parser_number_slots(parser, claim->variable_count);

    claim->index = program->claim_count;
    *ARENA_PUSH(const claim_t *, parser->claims, program->claim_count, parser->arena) = claim;
    program->claims = parser->claims;
    *ARENA_PUSH(draft_t, parser->drafts, parser->draft_count, parser->scratch) =
        parser->context.draft;
    map_put(program->claims_by_id, claim->id, claim);
}

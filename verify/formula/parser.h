/* What the parts of the reader share. The rest of the library needs only program.h.
 *
 * A function named parse_... starts at `parser->token` and leaves it just past what it has read.
 * Its result lives in the program's arena. On bad input, any function that takes a parser sets the
 * fault and does not return. */
#ifndef PADECERT_FORMULA_PARSER_H
#define PADECERT_FORMULA_PARSER_H

#include <setjmp.h>

#include "base/list.h"
#include "base/suggest.h"
#include "formula/lexer.h"
#include "formula/syntax.h"

typedef enum {
    REFERENCE_PART,
    REFERENCE_NEED,
    REFERENCE_CORRECTED,
    REFERENCE_FACT
} reference_role_t;

/* A mention of a claim, which may stand further down. */
typedef struct {
    reference_role_t role;
    const token_t *id;
    expr_t *fact; /* the citation, whose `claim` link_claims fills in; or NULL */
} reference_t;

/* A claim whose mentions of others are not yet resolved. */
typedef struct {
    claim_t *claim;
    int reference_count;
    reference_t *references;
} draft_t;

/* The variables in scope, as a list from the innermost. */
typedef struct local {
    const struct local *outer;
    const variable_t *variable;
} local_t;

/* What is known of the statement that is being read. */
typedef struct {
    definition_t *defining; /* NULL in a claim */
    const local_t *locals;
    int nesting;
    int index_count;
    variable_t **indices; /* of its sums and products, which get their slots at the end */
    bool in_proof;        /* inside `using` or `by`, where facts may stand */
    bool in_domain;       /* inside `where` */
    draft_t draft;
} context_t;

typedef struct {
    program_t *program;
    arena_t *arena, *scratch; /* the program's, and one that ends with the reading */
    fault_t *fault;
    bool as_edition_2; /* see program_load_as_edition_2 */
    jmp_buf failure;   /* all memory is in the arenas, so an error just jumps here */

    const token_t *token, *file_end;
    context_t context;
    const definition_t **definitions;
    const claim_t **claims;
    int draft_count;
    draft_t *drafts;
    LIST(const definition_t *) derivatives; /* of recursive defs, so that each is made once */
    bool diff_used;
    bool built_in_used[EXPR_KIND_COUNT];
    long nodes_visited; /* by check_size, in all statements together */
} parser_t;

/* ---- parser.c ---- */

/* These end the reading. parser_abort needs the fault to be set. The message of parser_expected is
 * "expected <what>, found <the next token><hint>". */
#define PARSE_FAIL(parser, where, ...)                                                             \
    (fault_set((parser)->fault, where, __VA_ARGS__), parser_abort(parser))
_Noreturn void parser_abort(parser_t *parser);
_Noreturn void parser_expected(parser_t *parser, const char *what, const char *hint);

/* Whether the token is this name or symbol. A string never is. */
bool token_is(const token_t *token, const char *word);

/* Both pass the next token if it is this word. If it is not, the first returns false. */
bool parser_accept(parser_t *parser, const char *word);
void parser_expect(parser_t *parser, const char *word);

/* Passes and returns the next token, which must be of this kind. `what` is for the message. */
const token_t *parser_take(parser_t *parser, token_kind_t kind, const char *what);

/* The position of the word in a list that ends with NULL, or -1. */
int word_index(const char *word, const char *const *words);

/* Passes the next token, which must be one of the words, and returns its position among them. */
int parser_choose(parser_t *parser, const char *const *words);

/* For `(`, its closing bracket, or else the end of the statement. For a token that is no bracket,
 * the token itself. */
const token_t *token_closing(const token_t *open);

/* The caller fills in the arguments of the first; the second copies them. */
expr_t *parser_node(parser_t *parser, expr_kind_t kind, int count, location_t where);
expr_t *parser_node_of(parser_t *parser, expr_kind_t kind, int count, const expr_t *const *args,
                       location_t where);

/* ---- parse_expr.c ---- */

/* Checks that the operands are values or conditions, as the operator needs. `right` is NULL for an
 * operator with one operand. */
const expr_t *parser_operation(parser_t *parser, expr_kind_t kind, location_t where,
                               const expr_t *left, const expr_t *right);

/* Reads a value or a condition, up to the first operator that binds more loosely than `level`. */
const expr_t *parse_expr(parser_t *parser, level_t level);
const expr_t *parse_value(parser_t *parser);
const expr_t *parse_condition(parser_t *parser);

/* ---- parse_name.c ---- */

/* Whether nothing may be declared by this name. */
bool is_reserved(const char *word);

/* The expr_kind_t of the built-in function of this name, or -1. */
int built_in_kind(const char *name);

/* Whether the name is a variable in scope, an earlier def, a built-in or a standard name. */
bool parser_knows(const parser_t *parser, const char *name);

/* The first brings a variable into scope. The second finds the innermost of a name, or NULL. */
void parser_declare(parser_t *parser, const variable_t *variable);
const variable_t *parser_local(const parser_t *parser, const char *name);

const definition_t *parse_definition_name(parser_t *parser);

/* Reads a variable or a call, with its arguments. */
const expr_t *parse_name(parser_t *parser);

/* Reads a citation, "id"(args). */
const expr_t *parse_fact(parser_t *parser);

/* Notes a mention of a claim for link_claims. */
void parser_refer(parser_t *parser, reference_role_t role, const token_t *id, expr_t *fact);

/* Checks that the call of `name` has `count` arguments, with a function just where the parameter is
 * one. If `parameters` is NULL, all must be values. */
void check_arguments(parser_t *parser, const expr_t *call, const char *name, int count,
                     const variable_t *const *parameters);

/* ---- standard.c ---- */

/* The file in the location of each standard def. It is compared by its address. */
extern const char STANDARD_FILE[];

/* The def of a standard name, as text; NULL for any other name. */
const char *standard_text(const char *name);

/* The token of this name in a def further down in the file, or NULL. */
const token_t *parser_later_definition(const parser_t *parser, const char *name);

/* Whether no variable in scope has this name, and no def, be it earlier or later in the file. */
bool parser_is_free(const parser_t *parser, const char *name);

/* The def of this name, or NULL. A standard name that is free is defined by this call. */
const definition_t *parser_definition(parser_t *parser, const char *name);

/* The body of a standard def at the call's arguments, with its own nodes located at the call. */
const expr_t *standard_written_out(parser_t *parser, const expr_t *call);

/* ---- series_end.c ---- */

/* A guess at the last index at which the term is not 0. It fails if it has none. */
const expr_t *series_last_index(parser_t *parser, const variable_t *index, const expr_t *term,
                                location_t where);

/* The factor poch(b, k) of a lower parameter as edition 2 spelled it, given the upper ones. */
const expr_t *series_lower_factor_of_edition_2(parser_t *parser, const expr_t *factor,
                                               const expr_t *upper_product);

/* The value of a formula that is + - * and / on short numbers, or else NULL. A quotient by 0 counts
 * as 0. */
const fmpq *series_constant(parser_t *parser, const expr_t *expr);

/* ---- parse_series.c ---- */

const expr_t *parse_hypergeometric(parser_t *parser);

/* ---- derivative.c ---- */

/* Reads diff(e, x). */
const expr_t *parse_derivative(parser_t *parser);

/* ---- descent.c ---- */

/* The position of the parameter that gets smaller where the def calls itself. */
int descending_parameter(parser_t *parser, const definition_t *definition);

/* ---- parse_definition.c ---- */

/* Reads a name as a variable, which is not yet in scope. */
variable_t *parse_new_variable(parser_t *parser, variable_kind_t kind);

/* Reads a variable of a claim or a parameter of a def, and brings it into scope. */
const variable_t *parse_parameter(parser_t *parser, variable_kind_t kind, int slot);

/* The first notes an index of the statement. The second gives each of them a slot after the
 * parameters, and returns the number of all slots. */
void parser_add_index(parser_t *parser, variable_t *index);
int parser_number_slots(const parser_t *parser, int parameter_count);

/* Reads what follows the word `def`, and adds it to the program. */
void parse_definition(parser_t *parser);

/* ---- parse_claim.c ---- */

bool is_clause_word(const char *word);

/* Reads what follows the word `claim`, and adds it to the program. */
void parse_claim(parser_t *parser);

/* ---- validate.c ---- */

/* Refuses a formula that is too deep or too large once its defs are unfolded. It may be NULL. */
void check_size(parser_t *parser, const expr_t *expr);
void check_claim(parser_t *parser, const claim_t *claim);

/* ---- link.c ---- */

/* Fills in what each claim mentions and depends on. Call it once, when all files are read. */
void link_claims(parser_t *parser);

#endif

/* What the parts of the reader share. The rest of the library needs only program.h. */
#ifndef PADECERT_FORMULA_PARSER_H
#define PADECERT_FORMULA_PARSER_H

#include <setjmp.h>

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
    expr_t *fact;
} reference_t;

typedef struct {
    claim_t *claim;
    int reference_count;
    reference_t *references;
} draft_t;

typedef struct local {
    const struct local *outer;
    const variable_t *variable;
} local_t;

/* Of the statement being read. */
typedef struct {
    const char *defining;
    const local_t *locals;
    int index_count, nesting;
    variable_t **indices;
    bool in_proof;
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
    bool built_in_used[EXPR_KIND_COUNT];
    long nodes_visited;
} parser_t;

/* parser.c */
#define PARSE_FAIL(parser, where, ...)                                                             \
    (fault_set((parser)->fault, where, __VA_ARGS__), parser_abort(parser))
_Noreturn void parser_abort(parser_t *parser);
_Noreturn void parser_expected(parser_t *parser, const char *what, const char *hint);
bool token_is(const token_t *token, const char *word);
bool parser_accept(parser_t *parser, const char *word);
void parser_expect(parser_t *parser, const char *word);
const token_t *parser_take(parser_t *parser, token_kind_t kind, const char *what);
int word_index(const char *word, const char *const *words);    /* -1 if absent */
int parser_choose(parser_t *parser, const char *const *words); /* takes one of the words */
const token_t *token_closing(const token_t *open);             /* or the end of the statement */
expr_t *parser_node(parser_t *parser, expr_kind_t kind, int count, location_t where);

/* parse_expr.c. `right` is NULL for an operator with one operand. */
const expr_t *parser_operation(parser_t *parser, expr_kind_t kind, location_t where,
                               const expr_t *left, const expr_t *right);
const expr_t *parse_expr(parser_t *parser, level_t level);
const expr_t *parse_value(parser_t *parser);
const expr_t *parse_condition(parser_t *parser);

/* parse_name.c */
bool is_reserved(const char *word);
int built_in_kind(const char *name); /* -1 if there is none */
bool parser_knows(const parser_t *parser, const char *name);
void parser_declare(parser_t *parser, const variable_t *variable);
const variable_t *parser_local(const parser_t *parser, const char *name);
const definition_t *parse_definition_name(parser_t *parser);
const expr_t *parse_name(parser_t *parser);
const expr_t *parse_fact(parser_t *parser);
void parser_refer(parser_t *parser, reference_role_t role, const token_t *id, expr_t *fact);
void check_arguments(parser_t *parser, const expr_t *call, const char *name, int count,
                     const variable_t *const *parameters);

/* standard.c */
extern const char STANDARD_FILE[];
const char *standard_text(const char *name); /* NULL if it is no standard name */
const token_t *parser_later_definition(const parser_t *parser, const char *name);
bool parser_is_free(const parser_t *parser, const char *name); /* no variable or def takes it */
const definition_t *parser_definition(parser_t *parser, const char *name);

/* series_end.c */
const expr_t *series_last_index(parser_t *parser, const variable_t *index, const expr_t *term,
                                location_t where);
/* The factor poch(b, k) of a lower parameter as edition 2 spelled it, given the upper ones. */
const expr_t *series_lower_factor_of_edition_2(parser_t *parser, const expr_t *factor,
                                               const expr_t *upper_product);
/* NULL unless the formula is + - * and / on short numbers. A quotient by 0 counts as 0. */
const fmpq *series_constant(parser_t *parser, const expr_t *expr);

/* parse_series.c */
const expr_t *parse_hypergeometric(parser_t *parser);

/* parse_definition.c */
variable_t *parse_new_variable(parser_t *parser, variable_kind_t kind);
const variable_t *parse_parameter(parser_t *parser, variable_kind_t kind, int slot);
int parser_number_slots(const parser_t *parser, int parameter_count);
void parse_definition(parser_t *parser);

/* parse_claim.c */
bool is_clause_word(const char *word);
void parse_claim(parser_t *parser);

/* validate.c */
void check_size(parser_t *parser, const expr_t *expr);
void check_claim(parser_t *parser, const claim_t *claim);

/* link.c */
void link_claims(parser_t *parser);

#endif

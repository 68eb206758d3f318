/* Our side of a comparison: the defs and claims of a suite, the symbols by which a paper can name
 * them, and what the declarations say of single displays. */
#ifndef PADECERT_COMPARE_LEXICON_H
#define PADECERT_COMPARE_LEXICON_H

#include "compare/symbols/glyph.h"
#include "formula/program.h"

typedef LIST(const program_t *) program_list_t;

typedef enum {
    SYMBOL_VALUE,
    SYMBOL_PASSED,  /* the name of a def that has a notation, which is set only as an argument */
    SYMBOL_PRODUCT, /* the subscript of [a, b]_L and |a|_L; its meaning multiplies <a, b> */
} symbol_kind_t;

typedef struct {
    symbol_kind_t kind;
    glyph_t pattern;
    const expr_t *meaning;
    /* The free variables of the meaning. One that the pattern has no place for is its namesake. */
    variable_list_t parameters;
    const definition_t *definition; /* whose notation it is; NULL if it was declared */
    bool is_declared;
} paper_symbol_t;

/* What the declarations say of one label. */
typedef struct {
    const char *restated;    /* why our claim is not its formula, or NULL */
    bool is_whole;           /* each member of its chains must have a counterpart */
    bool has_range;          /* it prints its own conditions */
    const expr_t *range;     /* the conditions for its defs, or NULL */
    definition_list_t shows; /* the defs that it states, in place of its claim */
} label_note_t;

typedef struct {
    const claim_t *claim;
    const program_t *program; /* the smallest that has it */
} housed_claim_t;

struct lexicon {
    errand_t *keeper; /* its arena holds all of this */
    /* The programs overlap, so these have each claim and def once. */
    LIST(housed_claim_t *) claims;
    definition_list_t definitions;
    map_t *claims_by_id, *originals, *notes;
    LIST(paper_symbol_t) symbols;
    names_t letters;           /* the names of all variables and parameters */
    variable_list_t functions; /* those that are functions */
    definition_list_t series;  /* defs whose sum may be printed as the sum to infinity */
    names_t declarations;      /* as they were typed */
};

/* It borrows the programs, and lasts as long as the arena. */
lexicon_t *lexicon_new(const program_list_t *programs, arena_t *arena);

/* The one copy of a def that formulas are to call. */
const definition_t *lexicon_original(const lexicon_t *lexicon, const definition_t *definition);

/* That copy of the def of this name: the program's if it has one, or else the first. The program
 * may be NULL. NULL if there is none. */
const definition_t *lexicon_definition(const lexicon_t *lexicon, const char *name,
                                       const program_t *program);

/* What a function variable stands for on a page: the def of its name and arity, or itself. */
const expr_t *lexicon_function(errand_t *errand, const variable_t *function,
                               const program_t *program);

/* The def that this one only calls under its own notation, or else this one. */
const definition_t *lexicon_wrapped(const lexicon_t *lexicon, const definition_t *definition);

/* An empty note if the label has none. */
const label_note_t *lexicon_note(const lexicon_t *lexicon, const char *label);

#endif

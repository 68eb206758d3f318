/* The claims language: formulas as trees, and the reader that builds them. This folder is trusted,
 * since it decides what a text means. Include the header that you need; this is only the map.
 *
 * Other folders use these. Start with expr.h and program.h.
 *
 *   expr               formulas as immutable trees, with substitution and unfolding
 *   program            claims and defs; loads a file, with all that it uses, statement by statement
 *   syntax             the word and the precedence of each kind of node, for the printers too
 *   series             what the reader, the core and the evaluator agree on about a series
 *
 * The rest is the reader, a recursive descent whose parts share parser.h. An error ends it by
 * longjmp. A text passes through these files, roughly in this order:
 *
 *   lexer              cuts the text into tokens, and ends a statement where column 1 starts one
 *   parser             moves through the tokens, and says what was expected
 *   parse_claim        a claim and its clauses
 *   parse_definition   a def, and the declaration of a variable or parameter
 *   parse_expr         operators, numbers and brackets
 *   parse_name         variables, calls, built-in functions and citations
 *   descent            finds the parameter that gets smaller where a def calls itself
 *   derivative         reads diff(e, x) as a call of a def that it makes by the rules of calculus
 *   standard           names such as gamma and pi, which become defs when they are first used
 *   parse_series       reads pFq as a sum to `inf`
 *   series_end         guesses where such a sum ends, as a hint that the core checks
 *   validate           what the grammar does not rule out: sizes, and a `where` that is not linear
 *   link               resolves the ids that claims mention, and refuses cycles */
#ifndef PADECERT_FORMULA_FORMULA_H
#define PADECERT_FORMULA_FORMULA_H
#endif

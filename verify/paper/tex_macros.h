/* Expands a paper's macros as TeX would, but without TeX and within limits.
 *
 * The result is a list of tokens, as tex_split makes them, in which no macro of the paper, no
 * definition and no conditional is left. It differs from what TeX would see in these ways:
 * - \begin{NAME} and \end{NAME} are one token each.
 * - A macro that was the argument of a command, as in \frac\a\b, has braces around its expansion.
 * - If the paper sets \arraystretch, \padecertstretch{FACTOR} stands before each \begin{NAME}.
 * - Labels, tags and scaling are gone; tex_prelude.tex has the details.
 * A command that the paper does not define is passed on, whatever it is. So the result is safe for
 * TeX only after tex_vocabulary_write has accepted it.
 *
 * The files behind this header share tex_machine.h. */
#ifndef PADECERT_PAPER_TEX_MACROS_H
#define PADECERT_PAPER_TEX_MACROS_H

#include "paper/tex_vocabulary.h"

typedef struct tex_macros tex_macros_t;

typedef struct {
    names_t tokens;
    const char *failure; /* a sentence that says why there are no tokens, or NULL */
} tex_formula_t;

/* The macros, and all that they return, last as long as the arena. The vocabulary says which other
 * commands exist and what arguments they take; it may grow later. */
tex_macros_t *tex_macros_new(const tex_vocabulary_t *vocabulary, arena_t *arena);

/* Carries out one whole definition, such as "\newcommand{\R}{\mathbb{R}}", in which @ is a letter.
 * If it cannot be read, each formula that uses its command fails. */
void tex_macros_define(tex_macros_t *macros, const char *definition);

/* Closing a group undoes the local definitions made in it. At most LIMIT_PAPER_NESTING are open. */
void tex_macros_open_group(tex_macros_t *macros);
void tex_macros_close_group(tex_macros_t *macros);

/* Whether the command is now a macro, of the paper or of tex_prelude.tex. */
bool tex_macros_has(const tex_macros_t *macros, const char *command);

/* Expands the source of a formula, in math mode and in a group of its own. */
tex_formula_t tex_macros_expand(tex_macros_t *macros, const char *source);

/* The same, but against a limit of steps in all that only these calls share. */
tex_formula_t tex_macros_expand_aside(tex_macros_t *macros, const char *source);

#endif

/* A formula as text, LaTeX or MathML. Nothing here decides a claim, but certificates record what is
 * printed, so a change of one byte shows in certs/.
 *
 * Text is simple, and the place to start.
 *
 *   plain.c           formulas, defs and claims as text that parses back to the same tree
 *   derivative_operand.c   takes the call of a derivative apart again, for all printers
 *   standard_signs.c  the signs for `abs` and `mod`
 *
 * A page takes two steps. The first turns the checked tree into the tree that a reader should see.
 *
 *   shown_formula.c   unfolds helper defs, and writes forms in operators as norms; start here
 *   form.c            a polynomial in two operators as a sum of inner products
 *   naming.c          keeps one name from standing for two things
 *   parity_cases.c    finds the defs that only choose among others by parity
 *   tidy.c            collects linear terms after a substitution
 *
 * The second lays that tree out, in the same way for both languages.
 *
 *   typeset.c         brackets, fractions and line breaks; start at set_expr
 *   shorthand.c       mathematics as it is typed in a notation or a title
 *   markup.c          the spelling of each shape, name and sign in LaTeX and in MathML
 *
 * Functions that take a text_t append to it. Trees and strings that are returned live in the arena
 * that was passed, and may share nodes with the arguments. */
#ifndef PADECERT_PRINT_PRINT_H
#define PADECERT_PRINT_PRINT_H

#endif

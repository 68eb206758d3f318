/* Reads a paper's LaTeX source without TeX, so that the report can set each labelled display beside
 * our statement of it. Start at paper_source_parse. A display goes through these in turn:
 *
 *   paper_text       joins the paper's files, without comments and disabled text
 *   paper_source     finds the labels, displays and definitions, and has each display expanded
 *   tex_macros       expands the paper's macros
 *   tex_vocabulary   writes an expanded display for TeX, if tex_vocabulary.txt lists all of it
 *
 * Then report/paper_displays.c runs TeX, and lays each error to its display.
 *
 * Behind tex_macros are tex_machine, tex_arguments, tex_definitions, tex_conditionals, tex_spelling
 * and tex_prelude.tex; tex_machine.h has a map of them. Beneath all of these, tex_tokens steps
 * through source and splits it into tokens.
 *
 * Only the vocabulary keeps a paper from reading files through TeX. Before you add a command to it,
 * check in its package that it opens no file and makes no command from its argument.
 *
 * The test test_tex_oracle has TeX set random formulas with their macros and after our expansion,
 * and compares the boxes.
 *
 * Throughout, a result lives in the arena that is passed. */
#ifndef PADECERT_PAPER_PAPER_H
#define PADECERT_PAPER_PAPER_H
#endif

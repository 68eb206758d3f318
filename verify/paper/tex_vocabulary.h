/* The commands and environments that TeX may be given from a paper. tex_vocabulary.txt lists them.
 * None of them reads or writes a file, defines a command, or makes one from its argument. */
#ifndef PADECERT_PAPER_TEX_VOCABULARY_H
#define PADECERT_PAPER_TEX_VOCABULARY_H

#include "base/list.h"

typedef struct tex_vocabulary tex_vocabulary_t;

/* It starts with those of LaTeX and the AMS packages, and lasts as long as the arena. */
tex_vocabulary_t *tex_vocabulary_new(arena_t *arena);

/* Adds those of a package. Returns false if it is not listed, or has been added before. */
bool tex_vocabulary_add(tex_vocabulary_t *vocabulary, const char *package);

/* The letters that describe the arguments of a command, or NULL if it is not in the vocabulary. */
const char *tex_vocabulary_signature(const tex_vocabulary_t *vocabulary, const char *command);

typedef struct {
    const char *failure; /* a sentence that says what is not allowed, or NULL */
    const char *aliases; /* definitions of ours, to be read first with @ as a letter */
    const char *math;    /* to be read in math mode, with @ as no letter */
} tex_written_t;

/* Writes the tokens of an expanded formula for TeX, if each is allowed. */
tex_written_t tex_vocabulary_write(const tex_vocabulary_t *vocabulary, names_t tokens,
                                   arena_t *arena);

/* Whether the source starts with a command that declares a font, a symbol or a colour. */
bool tex_is_declaration(const char *source);

/* Such a declaration for TeX's preamble, with @ as a letter, or NULL if its arguments are more than
 * names and numbers. The command \NAME that it declares becomes \NAME@declared, so that it cannot
 * replace one of TeX's. */
const char *tex_vocabulary_write_declaration(const char *source, arena_t *arena);

#endif

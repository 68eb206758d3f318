/* The inside of tex_macros.h. Like TeX, it keeps the unread tokens on a stack, and replaces a macro
 * and its arguments there by its body.
 *
 *   tex_machine.c       the stack, the limits, the groups and what each command means
 *   tex_arguments.c     takes a macro's arguments, and puts them into its body
 *   tex_definitions.c   \def, \let, \newcommand and \NewDocumentCommand
 *   tex_conditionals.c  \ifx and the other tests
 *   tex_spelling.c      between characters, commands and numbers: \csname, \string and the like
 *   tex_macros.c        the main loop, and the commands that are passed on
 *   tex_prelude.tex     all that can be written in terms of these
 *
 * After the first failure the input counts as empty, so every loop ends by itself.
 *
 * These definitions are read: \newcommand and its relatives, \newenvironment, \def, \gdef,
 * \edef, \xdef, \let, \DeclareMathOperator, \DeclarePairedDelimiter with X and XPP, and
 * \NewDocumentCommand with the types m o O s t d D r R g G e E. So are \DeclareMathAlphabet,
 * \DeclareSymbolFont, \DeclareMathSymbol, \DeclareMathAccent and \definecolor, if they hold only
 * names and numbers.
 *
 * These tests are read: \if, \ifx, \ifdefined, \ifmmode, \@ifstar, \@ifnextchar, \IfValueTF and
 * its relatives, \ifthenelse with one test, and \ifnum, \ifodd and \ifcase on plain digits.
 * Changes of category codes have no effect, and a display that uses the notation ^^ is shown as
 * source. */
#ifndef PADECERT_PAPER_TEX_MACHINE_H
#define PADECERT_PAPER_TEX_MACHINE_H

#include "base/limits.h"
#include "base/map.h"
#include "paper/tex_macros.h"

enum { TEX_MAX_PARAMETERS = 9 };

/* \string makes a special character, such as {, an ordinary one. Its token is then this mark and
 * the character. */
enum { TEX_INERT_MARK = '"' };

typedef enum {
    TEX_PLAIN,        /* a token or a group */
    TEX_DELIMITED,    /* all up to the delimiter */
    TEX_ENCLOSED,     /* optional, between the opening and the closing */
    TEX_FLAG,         /* whether the opening is there */
    TEX_EMBELLISHMENT /* optional, after the opening; neighbours may come in any order */
} tex_parameter_kind_t;

typedef struct {
    tex_parameter_kind_t kind;
    const char *opening, *closing;
    names_t delimiter;
    names_t fallback; /* stands for an optional argument that is absent */
    bool adjacent;    /* no blank may precede the opening */
} tex_parameter_t;

typedef enum {
    TEX_MACRO,
    TEX_CONDITIONAL, /* a primitive that a \fi ends */
    TEX_EXPANDABLE,  /* another primitive that only rewrites the input */
    TEX_EXECUTED,    /* a primitive that \edef leaves alone */
    TEX_OUTSIDE,     /* stands for a token that is passed on */
    TEX_UNREADABLE
} tex_meaning_kind_t;

typedef struct {
    tex_meaning_kind_t kind;
    const char *name; /* of the primitive, of the token passed on, or of the macro when defined */
    void (*act)(tex_macros_t *macros);
    bool equals_relax; /* \csname made it, and it was not defined */
    /* Of a macro. */
    names_t prefix; /* the tokens that must stand before its first argument */
    names_t body;
    LIST(tex_parameter_t) parameters;
    bool is_document_command; /* its brackets nest, and it keeps the blanks that it looks past */
} tex_meaning_t;

/* Each list ends with {0}. */
extern const tex_meaning_t TEX_DEFINITION_PRIMITIVES[], TEX_CONDITIONAL_PRIMITIVES[],
    TEX_SPELLING_PRIMITIVES[];

typedef struct {
    struct tex_saved *saved; /* the meanings to restore at its end */
    bool in_text, is_environment;
} tex_group_t;

/* Half of the groups are for the text around a formula, and half for the formula. */
enum { TEX_MAX_GROUPS = 2 * LIMIT_PAPER_NESTING + 2 };

struct tex_macros {
    const tex_vocabulary_t *vocabulary;
    map_t *bindings;
    tex_group_t groups[TEX_MAX_GROUPS + 1];
    int level; /* the index of the innermost group */
    long total_steps, steps_aside;
    arena_t *arena;

    /* Of the present definition or formula. */
    names_t input; /* the next token is the last */
    names_t output;
    int first_level; /* of the groups, when it began */
    int depth;       /* of the expansions that are under way */
    long steps;
    bool is_testing[LIMIT_PAPER_NESTING]; /* for each open conditional: its test is being read */
    int conditionals;                     /* how many are open */
    bool global;                          /* \global was read */
    bool option_absent; /* the last command passed on had no star or option, but could have */
    const char *failure;
    arena_t *scratch;
};

/* tex_machine.c */

/* The token without its TEX_INERT_MARK, if it has one. */
const char *tex_character(const char *token);

/* Keeps only the first failure. The format takes the subject as its one %s, if any. */
void tex_fail(tex_macros_t *macros, const char *format, const char *subject);

/* Counts steps against the limits, and returns whether there has been no failure. */
bool tex_charge(tex_macros_t *macros, long steps);

/* These return NULL at the end of the input. */
const char *tex_peek(const tex_macros_t *macros, int ahead);
const char *tex_take(tex_macros_t *macros);

/* Takes the next token if it is this one. */
bool tex_accept(tex_macros_t *macros, const char *token);
void tex_skip_blanks(tex_macros_t *macros);

/* Makes the token, or the tokens, the next to be read. A NULL token is ignored. */
void tex_push(tex_macros_t *macros, const char *token);
void tex_push_all(tex_macros_t *macros, names_t tokens);

/* NULL for a token that has been given no meaning here. */
const tex_meaning_t *tex_meaning(const tex_macros_t *macros, const char *token);

/* What is passed on for the token: itself, or what it was \let to. NULL if it is not passed on. */
const char *tex_passed_token(const tex_macros_t *macros, const char *token);

/* Whether it is neither unknown nor \relax, which is what LaTeX calls defined. */
bool tex_is_defined(const tex_macros_t *macros, const char *token);

/* Whether it is passed on as a command that the vocabulary lacks. */
bool tex_is_unknown(const tex_macros_t *macros, const char *token);

/* Binds a copy of the meaning, globally after \global. Its lists must be in macros->arena. */
void tex_bind(tex_macros_t *macros, const char *command, tex_meaning_t meaning);

/* tex_arguments.c; the lists are in macros->scratch. */

/* Takes a token, or a group without its braces. */
names_t tex_take_argument(tex_macros_t *macros);

/* Takes what is between [ and ], if that is next, and returns whether it was. */
bool tex_take_option(names_t *option, tex_macros_t *macros);

/* Replaces the arguments of the macro, whose name has been taken, by its body. */
void tex_call(tex_macros_t *macros, const tex_meaning_t *macro);

/* tex_spelling.c; both expand what they read. */

/* Takes characters, and then the end token. The text is in macros->scratch. */
const char *tex_take_text(tex_macros_t *macros, const char *end);

/* Takes signs, decimal digits, and one blank after them. */
long tex_take_number(tex_macros_t *macros);

/* tex_macros.c */

/* Expands the input until its next token is one that does not expand, and takes that. */
const char *tex_take_expanded(tex_macros_t *macros);

#endif

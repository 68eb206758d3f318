/* Steps through LaTeX source. No step passes the end of the string. A tex_after_ function returns
 * the place that it has reached, and a tex_take_ function moves `*at` there. */
#ifndef PADECERT_PAPER_TEX_TOKENS_H
#define PADECERT_PAPER_TEX_TOKENS_H

#include "base/list.h"

/* After the command or the byte. @ counts as a letter. */
const char *tex_after_token(const char *at);

/* Whether the next token is this one. */
bool tex_is(const char *at, const char *token);

/* Whether one of these tokens, which have blanks between them, is there. */
bool tex_is_among(const char *at, const char *tokens);

/* After blanks, line ends and bare comment signs. */
const char *tex_after_blanks(const char *at);

/* After any stars and [options], and the blanks around them. */
const char *tex_after_options(const char *at);

/* After the next {group} or token. NULL if there is none, or if the group is not closed. */
const char *tex_after_argument(const char *at);

/* Takes a short {group} without groups inside, such as a label. NULL if none is there. */
const char *tex_take_name(const char **at, arena_t *arena);

/* Takes "[options]{a, b}", and gives a and b. */
names_t tex_take_names(const char **at, arena_t *arena);

/* The bytes from `start` up to `end`, as a string. */
const char *tex_copy(const char *start, const char *end, arena_t *arena);

/* The tokens that TeX makes of the source, each as a string: a command with its backslash, or one
 * character. Comments and the blanks that TeX skips are gone, and every other run of blanks is " ".
 * TeX's notation for a character code is not decoded: its start is the token "^^". */
names_t tex_split(const char *source, bool at_is_letter, arena_t *arena);

/* These three take such a token, or NULL. A word is a command whose name has only letters and @. */
bool tex_is_command(const char *token);
bool tex_is_word(const char *token);
int tex_brace_step(const char *token); /* 1 for {, -1 for }, and otherwise 0 */

#endif

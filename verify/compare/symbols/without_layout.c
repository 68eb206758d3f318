#include "compare/symbols/without_layout.h"

#include <ctype.h>
#include <string.h>

#include "base/limits.h"
#include "paper/tex_tokens.h"

static const char THIN_SPACES[] =
    "\\, \\; \\: \\> \\! ~ \\thinspace \\medspace \\thickspace \\enspace \\negthinspace";
static const char INVISIBLE[] =
    "\\relax \\displaystyle \\textstyle \\scriptstyle \\limits \\nolimits \\allowbreak \\nobreak "
    "\\* \\mathopen \\mathclose \\mathord \\mathrel \\mathbin \\mathop \\mathinner \\boxed "
    "\\ensuremath \\mathstrut \\strut \\end{aligned} \\end{alignedat} \\end{gathered} "
    "\\begin{eqnarray} \\end{eqnarray} \\begingroup \\endgroup";
static const char INVISIBLE_WITH_ARGUMENT[] =
    "\\phantom \\hphantom \\vphantom \\color \\textcolor \\padecertstretch \\begin{alignedat}";
static const char SIZES[] = "\\left \\right \\big \\Big \\bigg \\Bigg \\bigl \\Bigl \\biggl "
                            "\\Biggl \\bigr \\Bigr \\biggr \\Biggr";
static const char UPRIGHT_COMMANDS[] =
    "\\text \\mbox \\hbox \\textrm \\textup \\textit \\textnormal \\mathrm \\operatorname";
static const char DECORATIONS[] =
    "\\mathcal \\mathbb \\mathbf \\mathsf \\mathfrak \\mathscr \\boldsymbol \\bm \\hat \\widehat "
    "\\tilde \\widetilde \\bar \\overline \\vec \\dot \\ddot \\check";

/* The first of each entry is the spelling that the reader knows, and the second lists the others.
 */
static const char *const SYNONYMS[][2] = {
    {"\\frac", "\\dfrac \\tfrac \\cfrac"},
    {"\\binom", "\\dbinom \\tbinom"},
    {"\\le", "\\leq \\leqslant"},
    {"\\ge", "\\geq \\geqslant"},
    {"\\ne", "\\neq"},
    {":=", "\\coloneqq \\coloneq \\triangleq"},
    {"\\cdot", "\\times"},
    {"\\dots", "\\cdots \\ldots \\dotsb \\dotsc \\dotsm"},
    {"|", "\\vert \\lvert \\rvert"},
    {"\\|", "\\Vert \\lVert \\rVert"},
    {"\\{", "\\lbrace"},
    {"\\}", "\\rbrace"},
    {"[", "\\lbrack"},
    {"]", "\\rbrack"},
    {"\\quad", "\\qquad"},
    {"\\begin{cases}", "\\begin{dcases}"},
    {"\\end{cases}", "\\end{dcases}"},
    {UPRIGHT("min"), "\\min"},
    {UPRIGHT("max"), "\\max"},
};

typedef struct {
    errand_t *errand;
    tex_phrase_t given;
    int next, depth, open_cases;
    bool spaced; /* a thin space follows the last token of `kept` */
    names_t kept;
} stripper_t;

static void strip_item(stripper_t *stripper);

static bool is_blank(const char *token) {
    return same_text(token, " ") || same_text(token, "\\ ") || same_text(token, "\\\n");
}

static const char *next_given(stripper_t *stripper) {
    while (same_text(phrase_at(stripper->given, stripper->next), " "))
        stripper->next++;
    return phrase_at(stripper->given, stripper->next);
}

static bool accept_given(stripper_t *stripper, const char *token) {
    if (!same_text(next_given(stripper), token))
        return false;
    stripper->next++;
    return true;
}

static const char *last_kept(const stripper_t *stripper) {
    return stripper->kept.count > 0 ? stripper->kept.items[stripper->kept.count - 1] : "";
}

static void keep_token(stripper_t *stripper, const char *token) {
    if (stripper->spaced && token_is_digit(token) && token_is_digit(last_kept(stripper)))
        names_add(&stripper->kept, "\\,", stripper->errand->arena);
    stripper->spaced = false;
    names_add(&stripper->kept, token, stripper->errand->arena);
    if (stripper->kept.count > LIMIT_COMPARE_TOKENS)
        errand_refuse(stripper->errand, "it has more than %d tokens", LIMIT_COMPARE_TOKENS);
}

/* The place of the brace that closes the current group, or of the first of `stops` before that. */
static int group_stop(const stripper_t *stripper, const char *stops) {
    int place = stripper->next;
    for (int depth = 0; place < stripper->given.count; place++) {
        depth += tex_brace_step(stripper->given.items[place]);
        if (depth < 0 || (depth == 0 && phrase_has_at(stripper->given, place, stops)))
            break;
    }
    arena_charge((size_t)(place - stripper->next), stripper->errand->arena);
    return place;
}

static void strip_up_to(stripper_t *stripper, int end) {
    while (stripper->next < end)
        strip_item(stripper);
    if (stripper->next > end)
        errand_refuse(stripper->errand, "a command lacks its argument");
}

static void strip_in_braces(stripper_t *stripper, int end) {
    keep_token(stripper, "{");
    strip_up_to(stripper, end);
    keep_token(stripper, "}");
}

/* Stops before the closing brace. */
static void strip_group(stripper_t *stripper) {
    const int end = group_stop(stripper, "");
    const int infix = group_stop(stripper, "\\over \\choose");
    if (infix == end) {
        strip_up_to(stripper, end);
        return;
    }
    keep_token(stripper, phrase_has_at(stripper->given, infix, "\\over") ? "\\frac" : "\\binom");
    strip_in_braces(stripper, infix);
    stripper->next++;
    strip_in_braces(stripper, end);
}

static void close_group(stripper_t *stripper) {
    if (!accept_given(stripper, "}"))
        errand_refuse(stripper->errand, "a brace is not closed");
}

static void strip_argument(stripper_t *stripper) {
    if (!*next_given(stripper))
        errand_refuse(stripper->errand, "a command lacks its argument");
    keep_token(stripper, "{");
    strip_item(stripper);
    keep_token(stripper, "}");
}

static void skip_argument(stripper_t *stripper) {
    if (!accept_given(stripper, "{"))
        errand_refuse(stripper->errand, "`%s` stands where a brace should", next_given(stripper));
    stripper->next = group_stop(stripper, "");
    close_group(stripper);
}

/* Skips the [2pt] of a row or the [t] of an alignment. Any other bracket belongs to the formula. */
static void skip_option(stripper_t *stripper) {
    const tex_phrase_t rest = phrase_from(stripper->given, stripper->next);
    if (!phrase_has_at(rest, 0, "["))
        return;
    int end = 1;
    while (token_is_digit(phrase_at(rest, end)) || phrase_has_at(rest, end, ". -"))
        end++;
    const char *unit = arena_printf(stripper->errand->arena, "%s%s%s", phrase_at(rest, end),
                                    phrase_at(rest, end + 1), phrase_at(rest, end + 2));
    if (end > 1 && word_among(unit, "pt] ex] em] mm] cm] in]"))
        stripper->next += end + 3;
    else if (phrase_has_at(rest, 1, "t b c") && phrase_has_at(rest, 2, "]"))
        stripper->next += 3;
}

static bool is_in_word(const char *token) {
    return (isalnum((unsigned char)token[0]) && !token[1]) || same_text(token, "\\_");
}

static void strip_word(stripper_t *stripper, int end) {
    arena_t *arena = stripper->errand->arena;
    const char *word = "";
    for (; stripper->next < end && is_in_word(stripper->given.items[stripper->next]);
         stripper->next++) {
        const char *token = stripper->given.items[stripper->next];
        word = arena_printf(arena, "%s%s", word, token[0] == '\\' ? token + 1 : token);
    }
    keep_token(stripper, arena_printf(arena, UPRIGHT("%s"), word));
}

static void strip_words(stripper_t *stripper, int end) {
    while (stripper->next < end) {
        const char *token = stripper->given.items[stripper->next];
        if (word_among(token, "$ \\(")) {
            stripper->next++;
            strip_up_to(stripper, group_stop(stripper, "$ \\)"));
            if (!accept_given(stripper, "$") && !accept_given(stripper, "\\)"))
                errand_refuse(stripper->errand, "a $ is not closed");
        } else if (is_in_word(token)) {
            strip_word(stripper, end);
        } else {
            strip_item(stripper);
        }
    }
}

static void strip_upright(stripper_t *stripper) {
    if (accept_given(stripper, "{")) {
        strip_words(stripper, group_stop(stripper, ""));
        close_group(stripper);
    } else {
        strip_words(stripper, FLINT_MIN(stripper->next + 1, stripper->given.count));
    }
}

/* Joins the command and what it decorates into one token, which only a declaration can explain. */
static void strip_decorated(stripper_t *stripper, const char *command) {
    arena_t *arena = stripper->errand->arena;
    const int start = stripper->kept.count;
    strip_argument(stripper);
    const char *joined = command;
    for (int i = start; i < stripper->kept.count; i++)
        joined = arena_printf(arena, "%s%s", joined, stripper->kept.items[i]);
    stripper->kept.count = start;
    keep_token(stripper, joined);
}

static void strip_sized(stripper_t *stripper) {
    if (accept_given(stripper, "<"))
        keep_token(stripper, "\\langle");
    else if (accept_given(stripper, ">"))
        keep_token(stripper, "\\rangle");
    else
        accept_given(stripper, ".");
}

static void strip_break(stripper_t *stripper, const char *token) {
    if (same_text(token, "\\\\")) {
        if (phrase_has_at(stripper->given, stripper->next, "*"))
            stripper->next++;
        skip_option(stripper);
    }
    if (stripper->open_cases == 0)
        keep_token(stripper, same_text(token, "&") ? "\\quad" : token);
    else if (same_text(token, "\\quad"))
        stripper->spaced = true;
    else
        keep_token(stripper, token);
}

/* Returns false if the token is not one of layout. */
static bool strip_layout(stripper_t *stripper, const char *token) {
    if (is_blank(token) || word_among(token, THIN_SPACES)) {
        stripper->spaced |= token[0] != ' ';
    } else if (word_among(token, "\\hspace \\mspace")) {
        accept_given(stripper, "*");
        skip_argument(stripper);
        strip_break(stripper, "\\quad");
    } else if (word_among(token, INVISIBLE_WITH_ARGUMENT)) {
        skip_argument(stripper);
    } else if (word_among(token, "\\begin{aligned} \\begin{gathered}")) {
        skip_option(stripper);
    } else if (word_among(token, SIZES)) {
        strip_sized(stripper);
    } else if (word_among(token, "\\quad & \\\\")) {
        strip_break(stripper, token);
    } else {
        return word_among(token, INVISIBLE);
    }
    return true;
}

static void strip_sign(stripper_t *stripper, const char *token) {
    if (same_text(token, "'") && token_is_letter(last_kept(stripper))) {
        token = arena_printf(stripper->errand->arena, "%s'", last_kept(stripper));
        stripper->kept.count--;
    } else if (same_text(token, "=") && word_among(last_kept(stripper), ": \\not")) {
        token = same_text(last_kept(stripper), ":") ? ":=" : "\\ne";
        stripper->kept.count--;
    } else if (same_text(token, "\\begin{cases}")) {
        stripper->open_cases++;
    } else if (same_text(token, "\\end{cases}")) {
        stripper->open_cases--;
    }
    keep_token(stripper, token);
    if (word_among(token, "^ _ \\sqrt \\pmod \\frac \\binom"))
        strip_argument(stripper);
    if (word_among(token, "\\frac \\binom"))
        strip_argument(stripper);
}

static const char *known_spelling(const char *token) {
    for (size_t i = 0; token[0] == '\\' && i < sizeof SYNONYMS / sizeof *SYNONYMS; i++)
        if (word_among(token, SYNONYMS[i][1]))
            return SYNONYMS[i][0];
    return token;
}

static void strip_item(stripper_t *stripper) {
    const char *token = known_spelling(stripper->given.items[stripper->next++]);
    if (++stripper->depth > LIMIT_COMPARE_NESTING)
        errand_refuse(stripper->errand, "it nests more than %d deep", LIMIT_COMPARE_NESTING);
    if (is_in_word(token)) {
        keep_token(stripper, token);
    } else if (same_text(token, "{")) {
        strip_group(stripper);
        close_group(stripper);
    } else if (word_among(token, UPRIGHT_COMMANDS)) {
        strip_upright(stripper);
    } else if (same_text(token, "\\rm")) {
        strip_words(stripper, group_stop(stripper, ""));
    } else if (same_text(token, "\\cal")) {
        strip_decorated(stripper, "\\mathcal");
    } else if (word_among(token, DECORATIONS)) {
        strip_decorated(stripper, token);
    } else if (!strip_layout(stripper, token)) {
        strip_sign(stripper, token);
    }
    stripper->depth--;
}

tex_phrase_t without_layout(names_t tokens, errand_t *errand) {
    stripper_t stripper = {errand, .given = {tokens.items, tokens.count}};
    strip_group(&stripper);
    if (stripper.next < tokens.count)
        errand_refuse(errand, "a brace closes nothing");
    return (tex_phrase_t){stripper.kept.items, stripper.kept.count};
}

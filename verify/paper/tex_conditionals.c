#include <string.h>

#include "paper/tex_machine.h"
#include "paper/tex_tokens.h"

/* Returns the place of the new conditional among the open ones. */
static int open_conditional(tex_macros_t *macros) {
    if (macros->conditionals == LIMIT_PAPER_NESTING)
        tex_fail(macros, "Its conditionals are nested too deeply.", NULL);
    else
        macros->is_testing[macros->conditionals++] = true;
    return macros->conditionals - 1;
}

/* Skips to the next \else, \or or \fi that is not within a further conditional, and names it. */
static const char *skip_branch(tex_macros_t *macros) {
    int depth = 0;
    for (const char *token = tex_take(macros); token; token = tex_take(macros)) {
        const tex_meaning_t *meaning = tex_meaning(macros, token);
        if (tex_is_unknown(macros, token) && strncmp(token, "\\if", 3) == 0)
            tex_fail(macros, "The conditional %s is not read.", token);
        if (meaning && meaning->kind == TEX_CONDITIONAL)
            depth++;
        if (!meaning || meaning->kind != TEX_EXPANDABLE)
            continue;
        if (depth == 0 && tex_is_among(meaning->name, "\\else \\or \\fi"))
            return meaning->name;
        if (same_text(meaning->name, "\\fi"))
            depth--;
    }
    tex_fail(macros, "A conditional has no \\fi.", NULL);
    return "\\fi";
}

/* Goes to the branch with this number, counted from 0. If there is none, as for a negative number,
 * it goes past the \else or the \fi. */
static void enter_branch(tex_macros_t *macros, int place, long branch) {
    if (macros->failure)
        return;
    macros->is_testing[place] = false;
    while (branch != 0 && !macros->failure) {
        const char *end = skip_branch(macros);
        bool is_own = macros->conditionals - 1 == place; /* The test may have left others open. */
        if (same_text(end, "\\fi"))
            macros->conditionals--;
        if (is_own)
            branch = same_text(end, "\\or") ? branch - 1 : 0;
    }
}

/* Goes on with the first branch if the test holds, and otherwise past the \else or the \fi. */
static void enter_branch_if(tex_macros_t *macros, int place, bool holds) {
    enter_branch(macros, place, holds ? 0 : -1);
}

/* Whether the \else, \or or \fi that was just taken ends a branch. As in TeX, one that comes while
 * the test is still being read is put back, behind a \relax that ends the test. */
static bool ends_a_branch(tex_macros_t *macros, const char *name) {
    if (macros->conditionals == 0) {
        tex_fail(macros, "A %s belongs to no conditional that is read.", name);
        return false;
    }
    if (!macros->is_testing[macros->conditionals - 1])
        return true;
    tex_push(macros, name);
    tex_push(macros, "\\relax");
    return false;
}

static void leave_conditional(tex_macros_t *macros) {
    if (ends_a_branch(macros, "\\fi"))
        macros->conditionals--;
}

static void leave_branch(tex_macros_t *macros) {
    if (!ends_a_branch(macros, "\\else"))
        return;
    while (!same_text(skip_branch(macros), "\\fi"))
        continue;
    macros->conditionals--;
}

static void leave_case(tex_macros_t *macros) {
    if (ends_a_branch(macros, "\\or"))
        leave_branch(macros);
}

/* Takes the next token that is not expanded, as that which it stands for. It must be known, since
 * TeX might expand it. */
static const char *take_operand(tex_macros_t *macros) {
    const char *token = tex_take_expanded(macros);
    if (tex_is_unknown(macros, token))
        tex_fail(macros, "A test depends on %s, which is not known.", token);
    const char *passed = tex_passed_token(macros, token);
    return or_empty(passed ? passed : token);
}

static void test_numbers(tex_macros_t *macros) {
    int place = open_conditional(macros);
    long left = tex_take_number(macros);
    const char *relation = take_operand(macros);
    while (*relation == ' ')
        relation = take_operand(macros);
    if (!tex_is_among(relation, "< = >"))
        tex_fail(macros, "A test of numbers has no <, = or >.", NULL);
    long right = tex_take_number(macros);
    const bool holds = (*relation == '<' && left < right) || (*relation == '=' && left == right) ||
                       (*relation == '>' && left > right);
    enter_branch_if(macros, place, holds);
}

static void test_odd(tex_macros_t *macros) {
    int place = open_conditional(macros);
    enter_branch_if(macros, place, tex_take_number(macros) % 2 != 0);
}

static void test_cases(tex_macros_t *macros) {
    int place = open_conditional(macros);
    enter_branch(macros, place, tex_take_number(macros));
}

/* For \if, all commands are alike. */
static const char *take_character(tex_macros_t *macros) {
    const char *token = take_operand(macros);
    if (tex_is_command(token))
        return "";
    return tex_character(token);
}

static void test_characters(tex_macros_t *macros) {
    int place = open_conditional(macros);
    const char *left = take_character(macros);
    enter_branch_if(macros, place, same_text(left, take_character(macros)));
}

static bool same_macro(tex_macros_t *macros, const tex_meaning_t *left,
                       const tex_meaning_t *right) {
    if (left->parameters.count != right->parameters.count)
        return false;
    tex_charge(macros, left->prefix.count + left->body.count);
    FOR_EACH (parameter, left->parameters) {
        const tex_parameter_t *other = &right->parameters.items[parameter_index];
        tex_charge(macros, parameter.delimiter.count);
        if (parameter.kind != other->kind || !names_equal(&parameter.delimiter, &other->delimiter))
            return false;
    }
    return names_equal(&left->prefix, &right->prefix) && names_equal(&left->body, &right->body);
}

/* A name for the meaning of a token that is no macro. All unknown commands have the same. */
static const char *meaning_name(const tex_macros_t *macros, const char *token) {
    const tex_meaning_t *meaning = tex_meaning(macros, token);
    if (tex_is_unknown(macros, token))
        return meaning && meaning->equals_relax ? "\\relax" : "";
    return meaning ? meaning->name : token;
}

static void test_meanings(tex_macros_t *macros) {
    int place = open_conditional(macros);
    const char *left = tex_take(macros), *right = tex_take(macros);
    bool same = false;
    if (tex_macros_has(macros, left) && tex_macros_has(macros, right))
        same = same_macro(macros, tex_meaning(macros, left), tex_meaning(macros, right));
    else if (!tex_macros_has(macros, left) && !tex_macros_has(macros, right))
        same = same_text(meaning_name(macros, left), meaning_name(macros, right));
    enter_branch_if(macros, place, same);
}

static void test_defined(tex_macros_t *macros) {
    int place = open_conditional(macros);
    enter_branch_if(macros, place, !same_text(meaning_name(macros, tex_take(macros)), ""));
}

static void test_math_mode(tex_macros_t *macros) {
    enter_branch_if(macros, open_conditional(macros), !macros->groups[macros->level].in_text);
}

static void test_true(tex_macros_t *macros) {
    enter_branch_if(macros, open_conditional(macros), true);
}

static void test_false(tex_macros_t *macros) {
    enter_branch_if(macros, open_conditional(macros), false);
}

/* \padecert@ifsame{LEFT}{RIGHT}{YES}{NO} compares tokens without expanding them. */
static void choose_by_tokens(tex_macros_t *macros) {
    names_t left = tex_take_argument(macros), right = tex_take_argument(macros);
    names_t yes = tex_take_argument(macros), no = tex_take_argument(macros);
    tex_push_all(macros, names_equal(&left, &right) ? yes : no);
}

/* \padecert@ifholds{LIST}{TOKENS}{YES}{NO} asks whether any of the tokens is in the list. */
static void choose_by_content(tex_macros_t *macros) {
    names_t list = tex_take_argument(macros), tokens = tex_take_argument(macros);
    names_t yes = tex_take_argument(macros), no = tex_take_argument(macros);
    bool found = false;
    FOR_EACH (token, tokens)
        if (tex_charge(macros, list.count) && names_contain(&list, token))
            found = true;
    tex_push_all(macros, found ? yes : no);
}

/* \@ifnextchar{TOKENS}{YES}{NO} asks whether any of the tokens is next. */
static void choose_by_next(tex_macros_t *macros) {
    names_t wanted = tex_take_argument(macros);
    names_t yes = tex_take_argument(macros), no = tex_take_argument(macros);
    tex_skip_blanks(macros);
    const char *next = tex_peek(macros, 0);
    bool found = names_contain(&wanted, next) ||
                 (same_text(next, "{") && names_contain(&wanted, "\\bgroup"));
    tex_push_all(macros, found ? yes : no);
}

const tex_meaning_t TEX_CONDITIONAL_PRIMITIVES[] = {
    {TEX_CONDITIONAL, "\\if", .act = test_characters},
    {TEX_CONDITIONAL, "\\ifx", .act = test_meanings},
    {TEX_CONDITIONAL, "\\ifnum", .act = test_numbers},
    {TEX_CONDITIONAL, "\\ifodd", .act = test_odd},
    {TEX_CONDITIONAL, "\\ifcase", .act = test_cases},
    {TEX_CONDITIONAL, "\\ifdefined", .act = test_defined},
    {TEX_CONDITIONAL, "\\ifmmode", .act = test_math_mode},
    {TEX_CONDITIONAL, "\\iftrue", .act = test_true},
    {TEX_CONDITIONAL, "\\iffalse", .act = test_false},
    {TEX_EXPANDABLE, "\\else", .act = leave_branch},
    {TEX_EXPANDABLE, "\\or", .act = leave_case},
    {TEX_EXPANDABLE, "\\fi", .act = leave_conditional},
    {TEX_EXPANDABLE, "\\padecert@ifsame", .act = choose_by_tokens},
    {TEX_EXPANDABLE, "\\padecert@ifholds", .act = choose_by_content},
    {TEX_EXECUTED, "\\@ifnextchar", .act = choose_by_next},
    {0},
};

#include "paper/tex_macros.h"

#include <string.h>

#include "base/embed.h"
#include "paper/tex_machine.h"
#include "paper/tex_tokens.h"

DECLARE_EMBEDDED(TEX_PRELUDE);
EMBED_FILE(TEX_PRELUDE, "verify/paper/tex_prelude.tex");

/* Expands the token, which has been taken, by one step. Returns false if it does not expand. */
static bool expand_once(tex_macros_t *macros, const char *token) {
    const tex_meaning_t *meaning = tex_meaning(macros, token);
    if (!meaning || meaning->kind == TEX_OUTSIDE || meaning->kind == TEX_EXECUTED)
        return false;
    macros->depth++;
    if (macros->depth > LIMIT_PAPER_NESTING)
        tex_fail(macros, "Its expansions are nested too deeply; a macro may be looping.", NULL);
    else if (meaning->kind == TEX_UNREADABLE)
        tex_fail(macros, "%s", meaning->name);
    else if (meaning->kind == TEX_MACRO)
        tex_call(macros, meaning);
    else
        meaning->act(macros);
    macros->depth--;
    return true;
}

const char *tex_take_expanded(tex_macros_t *macros) {
    while (!tex_accept(macros, "\\noexpand")) {
        const char *token = tex_take(macros);
        if (!expand_once(macros, token))
            return token;
    }
    return tex_take(macros);
}

static void expand_after(tex_macros_t *macros) {
    const char *first = tex_take(macros), *second = tex_take(macros);
    if (tex_is_unknown(macros, second))
        tex_fail(macros, "\\expandafter is applied to %s, which is not known.", second);
    if (!expand_once(macros, second))
        tex_push(macros, second);
    tex_push(macros, first);
}

static void enter_text(tex_macros_t *macros) {
    macros->groups[macros->level].in_text = true;
}

static void enter_math(tex_macros_t *macros) {
    macros->groups[macros->level].in_text = false;
}

/* Moves the input to the list, until the next token outside braces is one of the ends. */
static void move_until(names_t *list, tex_macros_t *macros, const char *ends) {
    for (int depth = 0; tex_peek(macros, 0);) {
        const char *next = tex_peek(macros, 0);
        if (depth == 0 && (same_text(next, "}") || tex_is_among(next, ends)))
            return;
        depth += tex_brace_step(next);
        names_add(list, tex_take(macros), macros->scratch);
    }
}

/* Moves a star or an option to the list, and returns whether one was there. */
static bool move_optional(names_t *list, tex_macros_t *macros, const char *opening) {
    int blanks = 0;
    while (same_text(tex_peek(macros, blanks), " ") && tex_charge(macros, 1))
        blanks++;
    if (!same_text(tex_peek(macros, blanks), opening))
        return false;
    move_until(list, macros, *opening == '[' ? "]" : opening);
    if (tex_peek(macros, 0))
        names_add(list, tex_take(macros), macros->scratch);
    return true;
}

/* Moves an argument to the list, in braces if it is a macro. `mode` is put first in it. */
static void move_argument(names_t *list, tex_macros_t *macros, const char *mode) {
    tex_skip_blanks(macros);
    const char *next = tex_peek(macros, 0);
    if (!next || same_text(next, "}"))
        return;
    if (!same_text(next, "{") && !tex_macros_has(macros, next)) {
        names_add(list, tex_take(macros), macros->scratch);
        return;
    }
    names_add(list, "{", macros->scratch);
    if (mode)
        names_add(list, mode, macros->scratch);
    names_t argument = tex_take_argument(macros);
    FOR_EACH (token, argument)
        names_add(list, token, macros->scratch);
    names_add(list, "}", macros->scratch);
}

/* TeX gives a command its arguments before it expands them, and we pass them on after. So their
 * extent is fixed now. tex_vocabulary.txt explains the signature. */
static void fix_arguments(tex_macros_t *macros, const char *signature) {
    names_t list = {0};
    for (const char *letter = signature; *letter; letter++) {
        if (strchr("sop", *letter)) {
            bool present = move_optional(&list, macros, *letter == 's' ? "*" : "[");
            if (*letter == 'p' && !present)
                break;
        } else if (*letter == 'l') {
            move_until(&list, macros, "{ \\bgroup");
        } else if (*letter == 'm') {
            move_argument(&list, macros, NULL);
        } else {
            move_argument(&list, macros, *letter == 't' ? "\\padecert@text" : "\\padecert@math");
        }
    }
    const bool starts_optional = strspn(signature, "sop") > 0;
    if (starts_optional && list.count == 0)
        macros->option_absent = true;
    tex_push_all(macros, list);
}

/* Follows TeX's groups and modes, on which definitions and \ifmmode depend. */
static void follow_groups(tex_macros_t *macros, const char *token) {
    tex_group_t *group = &macros->groups[macros->level];
    bool begins_environment = strncmp(token, "\\begin{", strlen("\\begin{")) == 0;
    if (begins_environment || tex_is_among(token, "{ \\bgroup \\begingroup \\left")) {
        tex_macros_open_group(macros);
        macros->groups[macros->level].is_environment = begins_environment;
    } else if (tex_is_among(token, "} \\egroup \\endgroup \\right \\end")) {
        if (macros->level > macros->first_level)
            tex_macros_close_group(macros);
        else
            tex_fail(macros, "It closes, with %s, a group that it did not open.", token);
    } else if (tex_is_among(token, "& \\\\ \\cr") && group->is_environment) {
        tex_macros_close_group(macros); /* Each cell is a group. */
        tex_macros_open_group(macros);
        group->is_environment = true;
    } else if (tex_is_among(token, "$ \\( \\)")) {
        group->in_text = !group->in_text;
    }
}

/* Adds to the output a token that is for TeX to carry out. */
static void pass_on(tex_macros_t *macros, const char *token) {
    names_t *output = &macros->output;
    const char *last = output->count > 0 ? output->items[output->count - 1] : "";
    if (tex_character(token) != token)
        tex_fail(macros, "It prints %s through \\string or \\detokenize.", tex_character(token));
    if (macros->global && *token != ' ')
        tex_fail(macros, "\\global is applied to %s, which is no definition.", token);
    /* Written out, these blanks would be skipped, and these characters taken for options. */
    if (*token == ' ' && macros->groups[macros->level].in_text &&
        (tex_is_word(last) || *last == ' '))
        token = "\\space";
    if (macros->option_absent && tex_is_among(token, "[ *"))
        names_add(output, "\\relax", macros->scratch);
    if (*token != ' ')
        macros->option_absent = false;
    names_add(output, token, macros->scratch);
    follow_groups(macros, token);
    fix_arguments(macros, or_empty(tex_vocabulary_signature(macros->vocabulary, token)));
}

/* Takes {NAME}. Returns \NAME if the paper has defined that, and otherwise NULL. */
static const char *own_environment(tex_macros_t *macros, const char **name) {
    tex_skip_blanks(macros);
    if (!tex_accept(macros, "{"))
        tex_fail(macros, "The name of an environment is not in braces.", NULL);
    *name = tex_take_text(macros, "}");
    const char *command = arena_printf(macros->arena, "\\%s", *name);
    return tex_meaning(macros, command) && !tex_is_unknown(macros, command) ? command : NULL;
}

static void begin_environment(tex_macros_t *macros) {
    const char *name;
    const char *command = own_environment(macros, &name);
    if (command) {
        tex_push(macros, command);
        pass_on(macros, "\\begingroup");
    } else {
        tex_push(macros, arena_printf(macros->arena, "\\begin{%s}", name));
        if (tex_macros_has(macros, "\\arraystretch"))
            tex_push(macros, "\\padecert@stretch");
    }
}

static void end_environment(tex_macros_t *macros) {
    const char *name;
    if (own_environment(macros, &name)) {
        const char *ending = arena_printf(macros->arena, "\\end%s", name);
        tex_push(macros, "\\endgroup");
        if (tex_is_defined(macros, ending))
            tex_push(macros, ending);
    } else {
        pass_on(macros, arena_printf(macros->arena, "\\end{%s}", name));
    }
}

static const tex_meaning_t OTHER_PRIMITIVES[] = {
    {TEX_EXPANDABLE, "\\expandafter", .act = expand_after},
    {TEX_EXECUTED, "\\begin", .act = begin_environment},
    {TEX_EXECUTED, "\\end", .act = end_environment},
    {TEX_EXECUTED, "\\padecert@text", .act = enter_text},
    {TEX_EXECUTED, "\\padecert@math", .act = enter_math},
    {0},
};

/* Reads `first`, which may be NULL, and then the tokens to their end. The groups that they leave
 * open are closed. */
static tex_formula_t expand_all(tex_macros_t *macros, const char *first, names_t tokens) {
    macros->scratch = arena_new();
    macros->first_level = macros->level;
    tex_push_all(macros, tokens);
    tex_push(macros, first);
    for (const char *token = tex_take_expanded(macros); token; token = tex_take_expanded(macros)) {
        const tex_meaning_t *meaning = tex_meaning(macros, token);
        if (meaning && meaning->kind == TEX_EXECUTED)
            meaning->act(macros);
        else if (tex_passed_token(macros, token)) /* Otherwise \noexpand has disarmed it. */
            pass_on(macros, tex_passed_token(macros, token));
    }
    if (macros->conditionals > 0)
        tex_fail(macros, "A conditional has no \\fi.", NULL);
    tex_formula_t formula = {.failure = macros->failure};
    for (int i = 0; !formula.failure && i < macros->output.count; i++)
        names_add(&formula.tokens, macros->output.items[i], macros->arena);
    while (macros->level > macros->first_level)
        tex_macros_close_group(macros);
    arena_free(macros->scratch);
    macros->output = (names_t){0};
    macros->input.count = 0;
    macros->steps = 0;
    macros->conditionals = 0;
    macros->global = false;
    macros->option_absent = false;
    macros->failure = NULL;
    return formula;
}

tex_macros_t *tex_macros_new(const tex_vocabulary_t *vocabulary, arena_t *arena) {
    static const tex_meaning_t *const PRIMITIVES[] = {
        TEX_DEFINITION_PRIMITIVES, TEX_CONDITIONAL_PRIMITIVES, TEX_SPELLING_PRIMITIVES,
        OTHER_PRIMITIVES, NULL};
    tex_macros_t *macros = ARENA_NEW(tex_macros_t, 1, arena);
    macros->vocabulary = vocabulary;
    macros->bindings = map_new(arena);
    macros->arena = arena;
    macros->input.items = ARENA_NEW(const char *, LIMIT_PAPER_STEPS, arena);
    for (const tex_meaning_t *const *list = PRIMITIVES; *list; list++)
        for (const tex_meaning_t *primitive = *list; primitive->name; primitive++)
            tex_bind(macros, primitive->name, *primitive);
    tex_macros_define(macros, TEX_PRELUDE);
    return macros;
}

void tex_macros_define(tex_macros_t *macros, const char *definition) {
    names_t tokens = tex_split(definition, true, macros->arena);
    const char *failure = expand_all(macros, NULL, tokens).failure;
    int place = 1; /* of the command that is being defined */
    while (place < tokens.count && strchr("*{ ", *tokens.items[place]))
        place++;
    /* An earlier meaning must not stand in for the one that was not read. */
    if (failure && place < tokens.count && tex_is_command(tokens.items[place])) {
        const char *command = tokens.items[place];
        failure = arena_printf(macros->arena, "In the definition of %s: %s", command, failure);
        tex_bind(macros, command, (tex_meaning_t){TEX_UNREADABLE, .name = failure});
    }
}

tex_formula_t tex_macros_expand(tex_macros_t *macros, const char *source) {
    tex_macros_open_group(macros);
    tex_formula_t formula =
        expand_all(macros, "\\padecert@plain", tex_split(source, false, macros->arena));
    tex_macros_close_group(macros);
    return formula;
}

tex_formula_t tex_macros_expand_aside(tex_macros_t *macros, const char *source) {
    const long total_steps = macros->total_steps;
    macros->total_steps = macros->steps_aside;
    const tex_formula_t formula = tex_macros_expand(macros, source);
    macros->steps_aside = macros->total_steps;
    macros->total_steps = total_steps;
    return formula;
}

#include "paper/tex_machine.h"

#include "paper/tex_tokens.h"

typedef struct {
    tex_meaning_t meaning;
    int level; /* of the group that made it; 0 if it is global */
} tex_binding_t;

/* The binding that a command had before a group gave it another. */
typedef struct tex_saved {
    const char *command;
    const tex_binding_t *binding; /* or NULL */
    struct tex_saved *next;
} tex_saved_t;

const char *tex_character(const char *token) {
    const bool is_marked = token[0] == TEX_INERT_MARK && token[1] != '\0';
    return is_marked ? token + 1 : token;
}

void tex_fail(tex_macros_t *macros, const char *format, const char *subject) {
    if (!macros->failure)
        macros->failure = arena_printf(macros->arena, format, subject);
}

bool tex_charge(tex_macros_t *macros, long steps) {
    if (macros->failure)
        return false;
    macros->steps += steps;
    macros->total_steps += steps;
    if (macros->total_steps > LIMIT_PAPER_TOTAL_STEPS)
        tex_fail(macros, "The paper's macros have taken too many steps in all.", NULL);
    if (macros->steps > LIMIT_PAPER_STEPS)
        tex_fail(macros, "Its expansion takes too many steps; a macro may be looping.", NULL);
    return !macros->failure;
}

const char *tex_peek(const tex_macros_t *macros, int ahead) {
    if (macros->failure || ahead >= macros->input.count)
        return NULL;
    return macros->input.items[macros->input.count - 1 - ahead];
}

const char *tex_take(tex_macros_t *macros) {
    if (same_text(tex_peek(macros, 0), "^^"))
        tex_fail(macros, "TeX's notation ^^ for a character is not read.", NULL);
    const char *token = tex_peek(macros, 0);
    if (token)
        macros->input.count--;
    return token;
}

bool tex_accept(tex_macros_t *macros, const char *token) {
    if (!same_text(tex_peek(macros, 0), token))
        return false;
    return tex_take(macros) != NULL;
}

void tex_skip_blanks(tex_macros_t *macros) {
    while (same_text(tex_peek(macros, 0), " "))
        tex_take(macros);
}

/* Each token costs a step, so the stack, which has room for LIMIT_PAPER_STEPS, cannot overflow. */
void tex_push(tex_macros_t *macros, const char *token) {
    if (token && tex_charge(macros, 1))
        macros->input.items[macros->input.count++] = token;
}

void tex_push_all(tex_macros_t *macros, names_t tokens) {
    for (int i = tokens.count - 1; i >= 0 && !macros->failure; i--)
        tex_push(macros, tokens.items[i]);
}

const tex_meaning_t *tex_meaning(const tex_macros_t *macros, const char *token) {
    const tex_binding_t *binding = map_get(macros->bindings, token);
    return binding ? &binding->meaning : NULL;
}

bool tex_macros_has(const tex_macros_t *macros, const char *command) {
    const tex_meaning_t *meaning = tex_meaning(macros, command);
    return meaning && meaning->kind == TEX_MACRO;
}

const char *tex_passed_token(const tex_macros_t *macros, const char *token) {
    const tex_meaning_t *meaning = tex_meaning(macros, token);
    if (!meaning)
        return token;
    return meaning->kind == TEX_OUTSIDE ? meaning->name : NULL;
}

bool tex_is_unknown(const tex_macros_t *macros, const char *token) {
    const char *passed = tex_passed_token(macros, token);
    return tex_is_command(passed) && !tex_vocabulary_signature(macros->vocabulary, passed);
}

bool tex_is_defined(const tex_macros_t *macros, const char *token) {
    return !tex_is_unknown(macros, token) && !same_text(tex_passed_token(macros, token), "\\relax");
}

void tex_bind(tex_macros_t *macros, const char *command, tex_meaning_t meaning) {
    if (!tex_is_command(command) && !same_text(command, "~"))
        tex_fail(macros, "It defines something that is no command.", NULL);
    if (macros->failure)
        return;
    const tex_binding_t *earlier = map_get(macros->bindings, command);
    tex_binding_t *binding = ARENA_NEW(tex_binding_t, 1, macros->arena);
    *binding = (tex_binding_t){meaning, macros->global ? 0 : macros->level};
    if (binding->level > 0 && (!earlier || earlier->level != binding->level)) {
        tex_group_t *group = &macros->groups[macros->level];
        tex_saved_t *saved = ARENA_NEW(tex_saved_t, 1, macros->arena);
        *saved = (tex_saved_t){command, earlier, group->saved};
        group->saved = saved;
    }
    map_put(macros->bindings, command, binding);
    macros->global = false;
}

void tex_macros_open_group(tex_macros_t *macros) {
    if (macros->level == TEX_MAX_GROUPS) {
        tex_fail(macros, "Its groups are nested too deeply.", NULL);
        return;
    }
    bool in_text = macros->groups[macros->level].in_text;
    macros->groups[++macros->level] = (tex_group_t){.in_text = in_text};
}

void tex_macros_close_group(tex_macros_t *macros) {
    if (macros->level == 0)
        return;
    for (const tex_saved_t *saved = macros->groups[macros->level].saved; saved;
         saved = saved->next) {
        const tex_binding_t *present = map_get(macros->bindings, saved->command);
        const bool is_global = present && present->level == 0;
        if (!is_global)
            map_put(macros->bindings, saved->command, saved->binding);
    }
    macros->level--;
}

/* The two sides of an assignment, as each format and language spells them. */
#include "method/script/script.h"

#include <string.h>

static void append(lexeme_t *name, const char *suffix) {
    size_t length = strlen(name->name);
    (void)snprintf(name->name + length, sizeof name->name - length, "%s", suffix);
}

/* A, "A", \mathbf{A}, b^T, b* or \hat{b}. */
static bool take_name(lexeme_t *name, cursor_t *at) {
    bool is_text = !language_is_code(at->language);
    bool has_hat = at->next.is_command && cursor_take_word(at, " hat widehat tilde bar ");
    int braces = 0;
    while (is_text && cursor_take(at, '{'))
        braces++;
    *name = at->next;
    if (cursor_take(at, LEXEME_STRING))
        (void)snprintf(name->name, sizeof name->name, "%.*s", (int)(name->end - name->start - 2),
                       name->start + 1);
    else if (!cursor_take(at, LEXEME_NAME))
        return false;
    while (braces > 0 && cursor_take(at, '}'))
        braces--;
    bool raised = is_text && cursor_take(at, '^');
    braces += raised && cursor_take(at, '{');
    if (is_text && (raised || (!at->next.spaced && strchr(" [", *at->next.end))) &&
        cursor_take(at, '*'))
        append(name, "*");
    else if (raised && !cursor_take_word(at, " T top "))
        return false;
    append(name, has_hat ? "hat" : "");
    return braces == 0 || (braces == 1 && cursor_take(at, '}'));
}

/* Moves past the words before the name that is declared. In C, all words but the last are such. */
static void take_declaration(assignee_t *target, item_place_t *place, cursor_t *at) {
    bool is_c = at->language == LANGUAGE_C, is_integer = false;
    while (at->next.kind == LEXEME_NAME && !word_among(at->next.name, " return delete using ")) {
        cursor_t after = *at;
        bool is_type = is_c || word_among(at->next.name, " double float ");
        cursor_advance(&after);
        if (is_c && after.next.kind == '<' && *after.next.end != '<')
            cursor_skip_angles(&after);
        bool is_reference = is_c && after.next.kind == '&';
        while (is_c && lexeme_among(&after.next, "*&"))
            cursor_advance(&after);
        if (after.next.kind != LEXEME_NAME ||
            (!is_type &&
             !word_among(at->next.name, " const constexpr static long real let var local ")))
            break;
        is_integer =
            is_integer || word_among(at->next.name, " int size_t std.size_t unsigned auto ") ||
            (word_among(at->next.name, " long ") && !word_among(after.next.name, " double "));
        place->is_declared = place->is_declared || is_type;
        place->is_floating = place->is_declared && !is_integer;
        target->is_reference = is_reference;
        *at = after;
    }
    target->is_declared = place->is_declared;
    target->is_floating = place->is_floating;
}

bool target_take(assignee_t *target, item_place_t *place, cursor_t *at, reader_t *reader) {
    *target = (assignee_t){0};
    lexeme_t second = cursor_peek(at);
    if (at->language == LANGUAGE_JULIA && second.kind == LEXEME_NAME &&
        !reader_binding(reader, second.name))
        cursor_take_word(at, " global ");
    take_declaration(target, place, at);
    if (!take_name(&target->name, at))
        return false;
    if (at->language == LANGUAGE_MATLAB && reader->scope->is_class && !place->depth)
        cursor_take_until(at, "="); /* the size and type of a property */
    cursor_t ahead = *at;
    lexeme_t parameter = cursor_peek(at);
    const binding_t *binding = reader_binding(reader, parameter.name);
    if (cursor_take(&ahead, '(') && !word_among(parameter.name, " end ") &&
        !(binding && binding->value) && cursor_take(&ahead, LEXEME_NAME) &&
        cursor_take(&ahead, ')')) {
        target->parameter = parameter;
        *at = ahead;
    } else if (lexeme_among(&at->next, "([") &&
               (place->is_declared || !cursor_take_entry(at, &target->name, reader))) {
        target->subscripts = *at;
        if (place->depth || cursor_peek(at).kind == LEXEME_STRING)
            return false;
        while (lexeme_among(&at->next, "(["))
            cursor_skip(at);
    }
    bool has_types = at->language == LANGUAGE_PYTHON || at->language == LANGUAGE_JULIA;
    if (has_types && at->next.kind == ':' && !place->depth)
        while (at->next.kind && at->next.kind != '=')
            cursor_skip(at);
    return true;
}

int targets_take(assignee_t *targets, int *sign, item_place_t *place, reader_t *reader) {
    cursor_t at = reader->cursor;
    int count = 0;
    bool is_tuple = false, has_tuples = at.language != LANGUAGE_C && at.language != LANGUAGE_MATLAB;
    for (int i = 0; i < MAX_TARGETS && target_take(targets + i, place, &at, reader); i++) {
        bool is_field = place->depth && targets->name.kind == LEXEME_STRING;
        if (!i && ((is_field && cursor_take(&at, ',')) ||
                   (targets->is_declared && at.next.kind == '{'))) {
            reader->cursor = at; /* struct('b', ...), or C++'s double b[2]{...} */
            *sign = '=';
            return 1;
        }
        if (!count && !place->depth && has_tuples && cursor_take(&at, ',')) {
            is_tuple = true;
            continue;
        }
        int operation = at.next.kind;
        bool is_key = !i && operation == ':' && (place->depth || !language_is_code(at.language));
        bool in_place =
            !i && lexeme_among(&at.next, "*/") && *at.next.end == '=' && at.next.end[-2] != '/';
        if (in_place)
            cursor_advance(&at);
        if (!is_key && (at.next.kind != '=' || *at.next.end == '>') &&
            (i || at.next.kind != LEXEME_ABOUT))
            break;
        cursor_advance(&at);
        reader->cursor = at;
        count = i + 1;
        *sign = is_tuple ? ',' : is_key || in_place ? operation : '=';
        const binding_t *old = reader_binding(reader, targets[i].name.name);
        bool is_function = targets[i].parameter.kind ||
                           (targets[i].subscripts.next.kind == '(' && !(old && old->value));
        if (*sign != '=' || is_function)
            break;
    }
    return count;
}

/* MATLAB's @(z) and Python's lambda z:. */
static void take_lambda(assignee_t *target, cursor_t *cursor) {
    cursor_t at = *cursor;
    bool matlab = cursor_take(&at, '@') && cursor_take(&at, '(');
    if (!matlab && !cursor_take_word(&at, " lambda "))
        return;
    lexeme_t parameter = at.next;
    if (cursor_take(&at, LEXEME_NAME) && cursor_take(&at, matlab ? ')' : ':')) {
        target->parameter = parameter;
        *cursor = at;
    }
}

/* Numbers without brackets, as MATLAB shows them. NULL if it is only one. */
static const operand_t *read_bare_list(reader_t *reader) {
    const char *at = reader->cursor.next.start;
    if (memchr(at, '[', (size_t)(reader->cursor.limit - at)))
        return NULL;
    const operand_t *x = expression_bare_rows(reader);
    return operand_flatten(reader, x).length && x->count > 1 ? x : NULL;
}

/* YAML's items, with a dash before each. */
static const operand_t *read_bullets(reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    operands_t items = {0};
    while (cursor->next.kind == '-') {
        const char *end =
            FLINT_MIN(cursor->next.end + strcspn(cursor->next.end, "\n"), cursor->limit);
        LIST_ADD(items, expression_within(reader, cursor->next.end, end), reader->arena);
        cursor_move(cursor, end);
    }
    return operand_list(reader, items);
}

const operand_t *target_read_value(assignee_t *target, int sign, const item_place_t *place,
                                   reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_text = !language_is_code(cursor->language) && !place->depth;
    char variable[LEXEME_NAME_BYTES];
    take_lambda(target, cursor);
    memcpy(variable, reader->variable, sizeof variable);
    if (target->parameter.kind)
        memcpy(reader->variable, target->parameter.name, sizeof variable);
    reader->allows_x = word_among(target->name.name, " P Q R p q ");
    cursor_t start = *cursor;
    const operand_t *x = NULL;
    if (is_text && sign == ':' && start.next.kind == '-' && *start.next.end == ' ')
        x = reader_try(reader, read_bullets);
    else if (is_text && word_among(target->name.name, " A b c "))
        x = reader_try(reader, read_bare_list);
    if (!x) {
        *cursor = start;
        cursor->language = target->is_declared ? LANGUAGE_C : start.language;
        x = reader_try(reader, expression_value);
    }
    if (!x && is_text && word_among(target->name.name, " P Q ")) { /* only now, for P = 2 sqrt(2) */
        const char *problem = reader->problem;
        x = reader_try(reader, read_bare_list);
        reader->problem = problem;
    }
    const char *second_sign =
        memchr(start.next.start, '=', (size_t)(start.limit - start.next.start));
    if (!x && is_text && second_sign && word_among(target->name.name, " R ")) { /* R = P/Q = ... */
        cursor_move(cursor, second_sign + 1);
        x = reader_try(reader, expression_value);
    }
    cursor->language = start.language;
    if (target->parameter.kind || !x)
        memcpy(reader->variable, variable, sizeof variable);
    return x;
}

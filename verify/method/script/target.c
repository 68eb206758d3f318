/* The two sides of an assignment, as each format and language spells them. */
#include "method/script/script.h"

#include <string.h>

static void append(lexeme_t *name, const char *suffix) {
    size_t length = strlen(name->name);
    (void)snprintf(name->name + length, sizeof name->name - length, "%s", suffix);
}

/* Reads a name such as A, "A", \mathbf{A}, b^T, b* or \hat{b}. The last becomes bhat. */
static bool take_name(lexeme_t *name, cursor_t *at) {
    bool is_text = !language_is_code(at->language);
    bool has_hat = at->next.is_command && cursor_take_word(at, "hat widehat tilde bar");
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
    if (raised && cursor_take(at, '{'))
        braces++;
    /* The star of "b* = ..." belongs to the name, and that of "b *= 2" does not. */
    bool may_be_star = raised || (is_text && !at->next.spaced && strchr(" [", *at->next.end));
    if (may_be_star && cursor_take(at, '*'))
        append(name, "*");
    else if (raised && !cursor_take_word(at, "T top"))
        return false;
    if (has_hat)
        append(name, "hat");
    return braces == 0 || (braces == 1 && cursor_take(at, '}'));
}

/* Moves past the words before the name that is declared. In C, all words but the last are such. */
static void take_declaration(script_target_t *target, item_context_t *item, cursor_t *at) {
    bool is_c = at->language == LANGUAGE_C, is_integer = false;
    while (at->next.kind == LEXEME_NAME && !word_among(at->next.name, "return delete using")) {
        cursor_t after = *at;
        bool is_type = is_c || word_among(at->next.name, "double float");
        cursor_advance(&after);
        if (is_c && after.next.kind == '<' && *after.next.end != '<')
            cursor_skip_angles(&after);
        bool is_reference = is_c && after.next.kind == '&';
        while (is_c && lexeme_among(&after.next, "*&"))
            cursor_advance(&after);
        bool is_qualifier =
            word_among(at->next.name, "const constexpr static long real let var local");
        if (after.next.kind != LEXEME_NAME || (!is_type && !is_qualifier))
            break;
        bool is_long_integer =
            word_among(at->next.name, "long") && !word_among(after.next.name, "double");
        if (is_long_integer || word_among(at->next.name, "int size_t std.size_t unsigned auto"))
            is_integer = true;
        if (is_type)
            item->is_declared = true;
        item->is_floating = item->is_declared && !is_integer;
        target->is_reference = is_reference;
        *at = after;
    }
    target->is_declared = item->is_declared;
    target->is_floating = item->is_floating;
}

/* Moves past the (z) of P(z). A name that has a value, or `end`, is a subscript instead. */
static bool take_function_parameter(script_target_t *target, cursor_t *at, const reader_t *reader) {
    cursor_t ahead = *at;
    lexeme_t parameter = cursor_peek(at);
    if (binding_is_known(binding_find(reader, parameter.name)) || word_among(parameter.name, "end"))
        return false;
    if (!cursor_take(&ahead, '(') || !cursor_take(&ahead, LEXEME_NAME) || !cursor_take(&ahead, ')'))
        return false;
    target->parameter = parameter;
    *at = ahead;
    return true;
}

/* Moves past any subscripts. Returns false for those that cannot be run: in a record, or a key. */
static bool take_target_subscripts(script_target_t *target, const item_context_t *item,
                                   cursor_t *at, const reader_t *reader) {
    if (!lexeme_among(&at->next, "(["))
        return true;
    if (!item->is_declared && cursor_take_entry(at, &target->name, reader))
        return true;
    target->subscripts = *at;
    if (item->depth || cursor_peek(at).kind == LEXEME_STRING)
        return false;
    while (lexeme_among(&at->next, "(["))
        cursor_skip(at);
    return true;
}

bool target_take(script_target_t *target, item_context_t *item, cursor_t *at, reader_t *reader) {
    *target = (script_target_t){0};
    lexeme_t second = cursor_peek(at);
    /* Julia's `global A = ...` is a plain assignment if there is no A yet. */
    if (at->language == LANGUAGE_JULIA && second.kind == LEXEME_NAME &&
        !binding_find(reader, second.name))
        cursor_take_word(at, "global");
    take_declaration(target, item, at);
    if (!take_name(&target->name, at))
        return false;
    if (at->language == LANGUAGE_MATLAB && reader->scope->is_class && !item->depth)
        cursor_take_until(at, "="); /* the size and type of a property */
    bool is_function = take_function_parameter(target, at, reader);
    if (!is_function && !take_target_subscripts(target, item, at, reader))
        return false;
    bool has_types = at->language == LANGUAGE_PYTHON || at->language == LANGUAGE_JULIA;
    if (has_types && at->next.kind == ':' && !item->depth)
        cursor_take_until(at, "=");
    return true;
}

/* Moves past the sign after a target, and returns it, or 0 if there is none. Only the first target
 * may have another sign than "=". */
static int take_assignment_sign(cursor_t *at, bool is_first, const item_context_t *item) {
    int kind = at->next.kind;
    bool is_key = is_first && kind == ':' && (item->depth || !language_is_code(at->language));
    bool scales = is_first && lexeme_among(&at->next, "*/") && *at->next.end == '=' &&
                  at->next.end[-2] != '/';
    if (scales)
        cursor_advance(at);
    bool is_equals = at->next.kind == '=' && *at->next.end != '>';
    bool is_about = is_first && at->next.kind == LEXEME_ABOUT;
    if (!is_key && !is_equals && !is_about)
        return 0;
    cursor_advance(at);
    return is_key || scales ? kind : '=';
}

/* Whether a value follows the target with no sign, as in struct('b', ...) or C++'s double
 * b[2]{...}. The cursor then ends at that value. */
static bool take_implied_sign(const script_target_t *target, const item_context_t *item,
                              cursor_t *at) {
    if (item->depth && target->name.kind == LEXEME_STRING && cursor_take(at, ','))
        return true;
    return target->is_declared && at->next.kind == '{';
}

int targets_take(script_target_t *targets, int *sign, item_context_t *item, reader_t *reader) {
    cursor_t at = reader->cursor;
    int count = 0;
    bool is_tuple = false, has_tuples = at.language != LANGUAGE_C && at.language != LANGUAGE_MATLAB;
    for (int i = 0; i < MAX_TARGETS && target_take(targets + i, item, &at, reader); i++) {
        if (i == 0 && take_implied_sign(targets, item, &at)) {
            reader->cursor = at;
            *sign = '=';
            return 1;
        }
        if (count == 0 && !item->depth && has_tuples && cursor_take(&at, ',')) {
            is_tuple = true;
            continue;
        }
        int written = take_assignment_sign(&at, i == 0, item);
        if (!written)
            break;
        reader->cursor = at;
        count = i + 1;
        *sign = is_tuple ? ',' : written;
        /* A further target can only follow a plain "=", and not the head of a function. */
        const binding_t *old = binding_find(reader, targets[i].name.name);
        bool is_function = targets[i].parameter.kind ||
                           (targets[i].subscripts.next.kind == '(' && !binding_is_known(old));
        if (*sign != '=' || is_function)
            break;
    }
    return count;
}

/* Moves past MATLAB's "@(z)" or Python's "lambda z:", and gives the target that parameter. */
static void take_lambda(script_target_t *target, cursor_t *cursor) {
    cursor_t at = *cursor;
    bool matlab = cursor_take(&at, '@') && cursor_take(&at, '(');
    if (!matlab && !cursor_take_word(&at, "lambda"))
        return;
    lexeme_t parameter = at.next;
    if (cursor_take(&at, LEXEME_NAME) && cursor_take(&at, matlab ? ')' : ':')) {
        target->parameter = parameter;
        *cursor = at;
    }
}

/* Reads numbers without brackets, as MATLAB shows them. Returns NULL unless there are several. */
static const operand_t *read_bare_list(reader_t *reader) {
    const char *at = reader->cursor.next.start;
    if (memchr(at, '[', (size_t)(reader->cursor.limit - at)))
        return NULL;
    const operand_t *x = expression_bare_rows(reader);
    return operand_flatten(reader, x).length && x->count > 1 ? x : NULL;
}

/* Reads YAML's items, which have a dash before each. */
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

const operand_t *target_read_value(script_target_t *target, int sign, const item_context_t *item,
                                   reader_t *reader) {
    cursor_t *cursor = &reader->cursor;
    bool is_text = !language_is_code(cursor->language) && !item->depth;
    take_lambda(target, cursor);
    /* The parameter of a function is the variable only within its formula. */
    char variable[LEXEME_NAME_BYTES];
    memcpy(variable, reader->variable, sizeof variable);
    if (target->parameter.kind)
        memcpy(reader->variable, target->parameter.name, sizeof variable);
    reader->allows_x = word_among(target->name.name, "P Q R p q");
    cursor_t start = *cursor;
    const operand_t *x = NULL;
    if (is_text && sign == ':' && start.next.kind == '-' && *start.next.end == ' ')
        x = expression_try(reader, read_bullets);
    else if (is_text && word_among(target->name.name, "A b c"))
        x = expression_try(reader, read_bare_list);
    if (!x) {
        *cursor = start;
        if (target->is_declared)
            cursor->language = LANGUAGE_C;
        x = expression_try(reader, expression_value);
    }
    /* For P and Q a bare list comes second, since P = 2 sqrt(2) is a product. */
    if (!x && is_text && word_among(target->name.name, "P Q")) {
        const char *problem = reader->problem;
        x = expression_try(reader, read_bare_list);
        reader->problem = problem;
    }
    /* In R = P/Q = ..., the formula follows the second sign. */
    const char *second_sign =
        memchr(start.next.start, '=', (size_t)(start.limit - start.next.start));
    if (!x && is_text && second_sign && word_among(target->name.name, "R")) {
        cursor_move(cursor, second_sign + 1);
        x = expression_try(reader, expression_value);
    }
    cursor->language = start.language;
    if (target->parameter.kind || !x)
        memcpy(reader->variable, variable, sizeof variable);
    return x;
}

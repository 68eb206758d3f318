/* Code outside the grammar is not run. A name loses its value only where such code visibly writes
 * to it: by an assignment to the name, an entry or an alias, by a known call that works in place,
 * or by a call to a function of the file that does one of these. Any other mention is a use.
 *
 * An assignment to the record that holds the name is a write too. Among the known calls are
 * f!(A), A.fill(0), rk.update(b=w) and memcpy(b, ...). A change is not seen if it is made by
 * another file, by MATLAB's `load` without names, by a lambda, through the variable of a
 * comprehension or a `do` block, through a value that a function returns, or as in rk =
 * check(rk). */
#include "method/script/script.h"

#include <string.h>

typedef LIST(access_t) accesses_t;

static accesses_t follow(cursor_t at, bool has_keywords, reader_t *reader);

/* Besides their own writes, arguments may be code for eval, or C's address of a number. */
static void follow_arguments(const access_t *call, reader_t *reader) {
    follow(call->arguments, call->arguments.language != LANGUAGE_C, reader);
    for (cursor_t rest = call->arguments; rest.next.kind;) {
        cursor_t at = cursor_take_item(&rest);
        binding_t *number = cursor_take(&at, '&') ? binding_find(reader, at.next.name) : NULL;
        if (binding_is_scalar(number))
            binding_lose(number, at.next.start, reader);
        if (!word_among(call->callee, "eval evalin exec"))
            continue;
        for (; at.next.kind; cursor_advance(&at))
            if (at.next.kind == LEXEME_STRING)
                follow(cursor_over_script(at.next.start + 1, at.next.end - 1, reader), false,
                       reader);
    }
}

/* Moves past a name with its subscripts, its call or, at the start of a statement, its type. */
static access_t follow_name(cursor_t *at, reader_t *reader) {
    access_t access = access_take(at, reader);
    if (access.callee)
        follow_arguments(&access, reader);
    call_follow(&access, reader);
    bool has_types = at->language == LANGUAGE_PYTHON || at->language == LANGUAGE_JULIA;
    if (has_types && at->next.kind == ':' && access.place == reader->statement->start)
        cursor_take_until(at, "=");
    return access;
}

typedef enum {
    SIGN_NONE,
    SIGN_PLAIN,   /* = */
    SIGN_UPDATE,  /* += or ++, which give the name a new value */
    SIGN_IN_PLACE /* .= or Python's +=, which change the entries of its list */
} sign_t;

static sign_t take_sign(cursor_t *at) {
    enum { LONGEST_OPERATOR = 3 };
    const char *sign = at->next.start;
    if (at->next.kind == '=' && sign[1] != '>') {
        cursor_advance(at);
        return SIGN_PLAIN;
    }
    size_t length = strspn(sign, ".+-*/\\^@|&");
    if (length && length <= LONGEST_OPERATOR && sign[length] == '=' && sign[length + 1] != '=') {
        bool may_be_python = at->language == LANGUAGE_PYTHON || !at->language;
        cursor_move(at, sign + length + 1);
        return *sign == '.' || may_be_python ? SIGN_IN_PLACE : SIGN_UPDATE;
    }
    bool steps = lexeme_among(&at->next, "+-") && sign[1] == *sign && strchr(";,) \n", sign[2]);
    if (!steps)
        return SIGN_NONE;
    cursor_move(at, sign + 2);
    return SIGN_UPDATE;
}

/* The name is now an alias of the right side, or a copy of a function's result. */
static void write_name(const access_t *target, cursor_t right_side, alias_kind_t kind,
                       reader_t *reader) {
    if (call_assign_result(target->name, target->place, right_side, reader))
        return;
    share_t share = alias_find(right_side, kind, reader);
    binding_t *binding = alias_assign_unknown(target->name, target->place, reader);
    binding->share = share;
    alias_replace_record(binding, target->place, right_side, reader);
}

/* Follows a write to an entry, or to the whole by a sign such as +=. */
static void write_in_place(const access_t *target, sign_t sign, reader_t *reader) {
    language_t language = reader->options.language;
    const binding_t *old = binding_find(reader, target->name);
    bool is_number = binding_is_scalar(old);
    if (target->callee && language == LANGUAGE_JULIA) {
        /* This is view(A, 2, :) .= b, or else the definition of a function. */
        cursor_t arguments = target->arguments;
        if (sign == SIGN_IN_PLACE)
            alias_change_argument(cursor_take_item(&arguments), false, reader);
    } else if (target->callee) {
        /* Eigen's A(1, 0) may be shared with other names, and MATLAB's is not. */
        alias_change(target->name, language == LANGUAGE_C ? 1 : 0, target->place, reader);
    } else if (target->subscripts || (sign == SIGN_IN_PLACE && !is_number)) {
        int depth = sign == SIGN_IN_PLACE ? target->subscripts + 1 : target->subscripts;
        alias_change(target->name, depth, target->place, reader);
    } else {
        bool moves_pointer = language == LANGUAGE_C && !is_number && !(old && old->is_reference);
        if (!moves_pointer)
            alias_assign_unknown(target->name, target->place, reader);
    }
}

/* The cursor is behind the sign, and ends behind the right side, which is followed first. In
 * x, y = u, v each name has its own part of that. */
static void follow_assignment(accesses_t targets, sign_t sign, cursor_t *at, reader_t *reader) {
    cursor_t right_side = cursor_take_until(at, at->language == LANGUAGE_C ? ",;" : ";");
    follow(right_side, false, reader);
    bool has_items = cursor_holds(right_side, ",");
    alias_kind_t kind = targets.count > 1 && !has_items ? ALIAS_ITEM : ALIAS_WHOLE;
    FOR_EACH (target, targets) {
        cursor_t value = has_items ? cursor_take_item(&right_side) : right_side;
        if (sign == SIGN_PLAIN && !target.callee && !target.subscripts)
            write_name(&target, value, kind, reader);
        else
            write_in_place(&target, sign, reader);
    }
}

/* Moves past the variables of a lambda or a loop, which are none of the code around them. */
static bool skip_variables(cursor_t *at) {
    if (at->language == LANGUAGE_PYTHON && cursor_take_word(at, "lambda")) {
        cursor_take_until(at, ":");
        return true;
    }
    if (at->language == LANGUAGE_C || !cursor_take_word(at, "for parfor"))
        return false;
    while (at->next.kind && !cursor_take(at, '=') && !cursor_take_word(at, "in"))
        cursor_skip(at);
    return true;
}

/* Follows each write in a piece of code, and returns the names at its end that a sign after it
 * would assign to, as in [A, b] = .... With `has_keywords`, x = ... only names an argument. */
static accesses_t follow(cursor_t at, bool has_keywords, reader_t *reader) {
    bool is_c = at.language == LANGUAGE_C;
    accesses_t targets = {0};
    reader_descend(reader, at.next.start);
    for (lexeme_t before = {0}; at.next.kind;) {
        const lexeme_t next = at.next;
        sign_t sign = take_sign(&at);
        accesses_t found = {0};
        cursor_t rest = at;
        if (sign && has_keywords && *next.start == '=') {
            if (word_among(before.name, "out")) /* NumPy writes its result to out=A. */
                alias_change_argument(cursor_take_item(&rest), false, reader);
        } else if (sign)
            follow_assignment(targets, sign, &at, reader);
        else if (lexeme_nesting(&next) > 0) {
            cursor_t inside = cursor_take_group(&at);
            found = follow(inside, !is_c && cursor_holds(inside, ","), reader);
        } else if (next.kind != LEXEME_NAME)
            cursor_advance(&at);
        else if (at.language == LANGUAGE_PYTHON && word_among(before.name, "as"))
            alias_assign_unknown(access_take(&at, reader).name, next.start, reader);
        else if (!skip_variables(&at))
            LIST_ADD(found, follow_name(&at, reader), reader->arena);
        /* Only commas join several names into the targets of one assignment. */
        if (sign || is_c || (next.kind != ',' && before.kind != ','))
            targets = (accesses_t){0};
        /* After a dot, a name is a field of what a call returns. */
        if (before.kind != '.')
            FOR_EACH (access, found)
                LIST_ADD(targets, access, reader->arena);
        before = next;
    }
    reader->nesting--;
    return targets;
}

/* Follows the statements that write to their first name in an unusual way: `*p = 1`, `@. A = 0`,
 * Eigen's `A << 1, 2`, `b |> reverse!`, `++g` and `del A[0]`; and also `cin >> g`. */
static void follow_first_name(cursor_t at, reader_t *reader) {
    const char *start = at.next.start;
    bool fills = (*start == '*' || has_prefix(start, "@.")) && cursor_holds(at, "=");
    bool steps = strchr("+-", *start) && start[1] == *start && at.language != LANGUAGE_PYTHON;
    bool deletes = cursor_take_word(&at, "del");
    while (at.next.kind && at.next.kind != LEXEME_NAME)
        cursor_advance(&at);
    if (!at.next.kind)
        return;
    access_t first = access_take(&at, reader);
    bool is_piped = has_prefix(at.next.start, "|>") && cursor_holds(at, "!");
    if (fills || is_piped || (first.place == start && has_prefix(at.next.start, "<<")))
        alias_change(first.name, first.subscripts + 1, first.place, reader);
    else if (word_among(first.name, "cin std.cin"))
        alias_change_argument(at, true, reader);
    else if (steps || (deletes && first.subscripts))
        alias_change(first.name, first.subscripts, first.place, reader);
}

/* The cursor is behind `for`. The loop's variables stand for the rows that it runs through. */
static void follow_loop(cursor_t at, reader_t *reader) {
    cursor_t list = at;
    while (!cursor_take_word(&list, "in") && !cursor_take(&list, ':') && !cursor_take(&list, '=')) {
        if (!list.next.kind || list.next.kind == ';')
            return;
        cursor_advance(&list);
    }
    bool is_reference = memchr(at.next.start, '&', (size_t)(list.previous_end - at.next.start));
    share_t share = alias_find(list, is_reference ? ALIAS_REFERENCE : ALIAS_ITEM, reader);
    for (; at.next.start < list.previous_end; cursor_advance(&at)) {
        if (at.next.kind != LEXEME_NAME || word_among(at.next.name, "in"))
            continue;
        binding_t *variable = binding_declare(at.next.name, at.next.start, reader);
        variable->is_reference = is_reference;
        variable->share = share;
    }
}

/* The cursor is behind `import` or MATLAB's `load`, whose names get unknown values. But pi, SymPy's
 * x and the functions that the reader knows stay what they are. */
static void follow_import(cursor_t at, reader_t *reader) {
    while (at.next.kind) {
        lexeme_t original = at.next, name = original;
        cursor_advance(&at);
        if (cursor_take_word(&at, "as")) {
            name = at.next;
            cursor_advance(&at);
        }
        if (*name.name && !function_is_same(name.name, original.name) &&
            !word_among(name.name, "pi x"))
            alias_assign_unknown(name.name, name.start, reader);
    }
}

/* The cursor is behind `return`. Outside any condition, its names are results of the function.
 * After `return A.T, b`, the matrix that was typed is not the method's, so it loses its value. */
static void follow_return(cursor_t at, reader_t *reader) {
    binding_t *first = binding_find(reader, at.next.name);
    const operand_t *x = first ? first->value : NULL;
    cursor_t rest = at;
    cursor_advance(&rest);
    if (x && x->depth == 2 && x->count > 1 && x->items[0]->count > 1 && cursor_take(&rest, '\'') &&
        rest.next.kind == ',')
        binding_lose(first, at.next.start, reader);
    while (at.next.kind && !reader->block) {
        cursor_t item = cursor_take_item(&at);
        binding_t *result = binding_find(reader, item.next.name);
        if (result && !cursor_peek(&item).kind)
            LIST_ADD(reader->scope->results, result, reader->arena);
    }
}

/* Some statements write by the way they begin. Returns whether the rest must be followed too. */
static bool follow_beginning(cursor_t code, reader_t *reader) {
    cursor_t at = code;
    bool is_command = at.language == LANGUAGE_MATLAB && cursor_peek(&at).kind == LEXEME_NAME;
    if (cursor_take_word(&at, "from"))
        while (at.next.kind && !word_among(at.next.name, "import"))
            cursor_advance(&at);
    if (cursor_take_word(&at, "import") || (is_command && cursor_take_word(&at, "load"))) {
        follow_import(at, reader);
        return false;
    }
    if (cursor_take_word(&at, "for parfor"))
        follow_loop(at, reader);
    else if (cursor_take_word(&at, "return"))
        follow_return(at, reader);
    else if (cursor_take_word(&at, "global nonlocal"))
        while (at.next.kind == LEXEME_NAME) {
            binding_declare_global(at.next.name, at.next.start, reader);
            cursor_advance(&at);
            cursor_take(&at, ',');
        }
    else
        follow_first_name(code, reader);
    return true;
}

void writes_follow(cursor_t code, reader_t *reader) {
    const char *problem = reader->problem;
    bool has_more = true;
    if (code.next.start == reader->statement->start)
        has_more = follow_beginning(code, reader);
    if (has_more)
        follow(code, false, reader);
    reader->problem = problem;
}

/* Code outside the grammar is not run. A name loses its value only where such code visibly writes
 * to it: by an assignment to the name, an entry or an alias, by a known call that works in place,
 * or by a call to a function of the file that does one of these. Any other mention is a use. */
#include "tableau/script.h"

#include <string.h>

/* These change the list that they are a method of. */
static const char CHANGING_METHODS[] =
    " fill append extend insert pop remove reverse sort clear resize put itemset __setitem__ "
    "row_swap col_swap row_op col_op row_del col_del fill_ zero_ add_ sub_ mul_ div_ copy_ "
    "push_back pop_back assign swap setZero setOnes setIdentity setConstant transposeInPlace ";
/* Which arguments a function changes. Any other of Julia's that ends in ! changes its first. */
static const struct {
    const char *names;
    language_t language;
    int first, last;
} CHANGING_FUNCTIONS[] = {
    {" fill_diagonal copyto put place putmask shuffle at ", LANGUAGE_PYTHON, 1, 1},
    {" add subtract multiply divide ", LANGUAGE_PYTHON, 3, 3},
    {" memcpy memmove memset fread fill fill_n reverse sort qsort ", LANGUAGE_C, 1, 1},
    {" copy copy_n transform cblas_dscal ", LANGUAGE_C, 3, 3},
    {" swap ", LANGUAGE_C, 1, 2},
    {" scanf fscanf sscanf ", LANGUAGE_C, 2, LIMIT_STAGES},
    {" lmul ldiv map broadcast filter ", LANGUAGE_JULIA, 2, 2},
    {" axpy ", LANGUAGE_JULIA, 3, 3},
    {" plot scatter lines bar heatmap hline vline ", LANGUAGE_JULIA, 0, 0},
};

/* Calls */

/* Whether the file has a function of this name. Each such one is run, and its writes are made. */
static bool call_own_function(const access_t *call, reader_t *reader) {
    const char *name = call->callee ? call->callee : name_without_owner(call->name);
    bool found = false;
    reader_charge(reader, reader->outline->scopes.count);
    FOR_EACH (function, reader->outline->scopes) {
        if (strcmp(function->name, name) != 0 || function == reader->scope)
            continue;
        found = true;
        /* Deep in a chain of calls it is left to the end, and may write to any argument. */
        if (!function->has_run && reader->nesting > LIMIT_METHOD_NESTING * 2 / 3) {
            alias_change_argument(call->arguments, false, reader);
            continue;
        }
        if (!function->has_run)
            function->is_called = reader->scope->is_called && !reader->block &&
                                  call->place == reader->statement->start &&
                                  (call->callee || reader->options.language == LANGUAGE_MATLAB);
        script_run_scope(function, call->arguments, reader);
        /* A constructor may keep its arguments for the other functions of its class. */
        if (function->parent && function->name == function->parent->name)
            FOR_EACH (method, reader->outline->scopes)
                if (method->parent == function->parent)
                    script_run_scope(method, (cursor_t){0}, reader);
        FOR_EACH (write, function->outer_writes)
            if (write.binding->setter != function)
                binding_lose(write.binding, write.place, reader);
        FOR_EACH (parameter, function->parameters)
            if (parameter.argument->times_set)
                alias_change_argument(script_argument(function, parameter_index, call->arguments),
                                      parameter.is_reference, reader);
    }
    return found;
}

const binding_t *writes_result(const char *name, cursor_t call, reader_t *reader) {
    const char *callee = call.next.name;
    cursor_t rest = call;
    if (cursor_take(&rest, LEXEME_NAME) && rest.next.kind == '(')
        cursor_skip(&rest);
    const binding_t *result = NULL;
    reader_charge(reader, reader->outline->scopes.count);
    FOR_EACH (function, reader->outline->scopes)
        if (*callee && !rest.next.kind && !result && strcmp(function->name, callee) == 0)
            result = code_scope_find(function, name, reader);
    return result && result->value && result->value->depth ? result : NULL;
}

static void follow_library_call(const access_t *call, reader_t *reader) {
    cursor_t arguments = call->arguments;
    int first = call->has_bang, last = call->has_bang;
    for (size_t i = 0; i < sizeof CHANGING_FUNCTIONS / sizeof *CHANGING_FUNCTIONS; i++) {
        language_t language = CHANGING_FUNCTIONS[i].language;
        bool applies = language == LANGUAGE_JULIA
                           ? call->has_bang
                           : language == arguments.language ||
                                 (!arguments.language && language == LANGUAGE_PYTHON);
        if (applies && word_among(call->callee, CHANGING_FUNCTIONS[i].names)) {
            first = CHANGING_FUNCTIONS[i].first;
            last = CHANGING_FUNCTIONS[i].last;
        }
    }
    for (int position = 1; position <= last && arguments.next.kind; position++) {
        cursor_t argument = cursor_take_item(&arguments);
        if (position >= first)
            alias_change_argument(argument, word_among(call->callee, " swap "), reader);
    }
}

/* Whether the code has the key, as a string or as the keyword of an argument. */
static bool spells_key(cursor_t at, const char *key) {
    for (; at.next.kind; cursor_advance(&at)) {
        size_t length = (size_t)(at.next.end - at.next.start);
        if (at.next.kind == LEXEME_STRING && length == strlen(key) + 2 &&
            strncmp(at.next.start + 1, key, strlen(key)) == 0)
            return true;
        if (strcmp(at.next.name, key) == 0 && cursor_peek(&at).kind == '=')
            return true;
    }
    return false;
}

/* rk.update(A=...), setattr(rk, "A", ...) and load(file, "A") write to the names that they spell.
 * rk.update(other) may write to any field of rk. */
static void follow_keys(const access_t *call, reader_t *reader) {
    cursor_t keys = call->arguments;
    bool updates = call->owner && word_among(call->callee, " update ");
    bool sets = word_among(call->callee, " assignin setattr setfield ");
    if (!updates && !sets && !word_among(call->callee, " load "))
        return;
    if (!updates)
        cursor_take_item(&keys);
    if (sets)
        keys = cursor_take_item(&keys);
    bool is_open = updates && keys.next.kind != '{' && cursor_peek(&keys).kind != '=';
    reader_charge(reader, reader->bindings.count * (1 + keys.limit - keys.previous_end));
    FOR_EACH (binding, reader->bindings)
        if (binding->value && (!updates || name_is_part(binding->name, call->owner)) &&
            (is_open || spells_key(keys, binding->word)))
            binding_lose(binding, call->place, reader);
}

typedef LIST(access_t) accesses_t;

static accesses_t follow(cursor_t at, bool has_keywords, reader_t *reader);

/* Besides their own writes, arguments may be code for eval, or C's address of a number. */
static void follow_arguments(const access_t *call, reader_t *reader) {
    follow(call->arguments, call->arguments.language != LANGUAGE_C, reader);
    for (cursor_t rest = call->arguments; rest.next.kind;) {
        cursor_t at = cursor_take_item(&rest);
        binding_t *number = cursor_take(&at, '&') ? reader_binding(reader, at.next.name) : NULL;
        if (number && number->value && !number->value->depth)
            binding_lose(number, at.next.start, reader);
        for (; word_among(call->callee, " eval evalin exec ") && at.next.kind; cursor_advance(&at))
            if (at.next.kind == LEXEME_STRING)
                follow(cursor_over_script(at.next.start + 1, at.next.end - 1, reader), false,
                       reader);
    }
}

/* A name without brackets may be a call too: MATLAB needs none, and a function may be passed on. */
static void follow_call(const access_t *call, reader_t *reader) {
    if (call->callee)
        follow_arguments(call, reader);
    bool is_own = call_own_function(call, reader);
    if (!call->callee)
        return;
    follow_keys(call, reader);
    bool is_method = call->owner && reader_bindings_meant(reader, call->owner).count;
    bool passes_by_value = call->arguments.language == LANGUAGE_MATLAB;
    if (is_method && word_among(call->callee, CHANGING_METHODS) && !passes_by_value)
        alias_change(call->owner, call->subscripts + 1, call->place, reader);
    if (!is_own && (!is_method || word_among(call->owner, " np numpy ")))
        follow_library_call(call, reader);
}

/* Assignments */

typedef enum { SIGN_NONE, SIGN_PLAIN, SIGN_UPDATE, SIGN_IN_PLACE } sign_t;

/* `=`; or `+=` and `++`; or `.=` and Python's `+=`, which change the entries of a list. */
static sign_t take_sign(cursor_t *at) {
    const char *sign = at->next.start;
    size_t length = strspn(sign, ".+-*/\\^@|&");
    language_t language = at->language;
    if (at->next.kind == '=' && sign[1] != '>' && cursor_take(at, '='))
        return SIGN_PLAIN;
    if (length && length < 4 && sign[length] == '=' && sign[length + 1] != '=') {
        cursor_move(at, sign + length + 1);
        return *sign == '.' || language == LANGUAGE_PYTHON || !language ? SIGN_IN_PLACE
                                                                        : SIGN_UPDATE;
    }
    if (!lexeme_among(&at->next, "+-") || sign[1] != *sign || !strchr(";,) \n", sign[2]))
        return SIGN_NONE;
    cursor_move(at, sign + 2);
    return SIGN_UPDATE;
}

void writes_replace_record(const char *name, const char *place, cursor_t right_side,
                           reader_t *reader) {
    for (cursor_t at = right_side; at.next.kind; cursor_advance(&at))
        if (strcmp(at.next.name, name) == 0 || name_is_part(at.next.name, name))
            return;
    FOR_EACH (field, reader->scope->names)
        if (field->value && field->where < place && name_is_part(field->name, name))
            binding_lose(field, place, reader);
}

/* The name is now an alias of the right side, or a copy of a function's result. */
static void write_name(const access_t *target, cursor_t right_side, alias_kind_t kind,
                       reader_t *reader) {
    const binding_t *result = writes_result(target->name, right_side, reader);
    if (result && result == reader_binding(reader, target->name))
        return;
    share_t share = alias_find(right_side, kind, reader);
    writes_replace_record(target->name, target->place, right_side, reader);
    binding_t *binding = alias_assign_unknown(target->name, target->place, reader);
    if (share.storage)
        binding->share = share;
    if (result && !binding->is_written_out) {
        binding->share = result->share;
        binding->value = result->value;
        binding->is_written_out = binding->is_copy = true;
    }
}

/* An entry, or the whole by a sign such as +=. */
static void write_in_place(const access_t *target, sign_t sign, reader_t *reader) {
    language_t language = reader->options.language;
    const binding_t *old = reader_binding(reader, target->name);
    bool is_number = old && old->value && !old->value->depth;
    cursor_t arguments = target->arguments;
    if (target->callee && language == LANGUAGE_JULIA) { /* view(A, 2, :) .= b, or a definition */
        if (sign == SIGN_IN_PLACE)
            alias_change_argument(cursor_take_item(&arguments), false, reader);
    } else if (target->callee) /* Eigen's A(1, 0); or MATLAB's, which no other name shares */
        alias_change(target->name, language == LANGUAGE_C, target->place, reader);
    else if (target->subscripts || (sign == SIGN_IN_PLACE && !is_number))
        alias_change(target->name, target->subscripts + (sign == SIGN_IN_PLACE), target->place,
                     reader);
    else if (language != LANGUAGE_C || is_number || (old && old->is_reference))
        alias_assign_unknown(target->name, target->place, reader); /* but for a moving pointer */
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
    if (at->language == LANGUAGE_PYTHON && cursor_take_word(at, " lambda ")) {
        cursor_take_until(at, ":");
        return true;
    }
    if (at->language == LANGUAGE_C || !cursor_take_word(at, " for parfor "))
        return false;
    while (at->next.kind && !cursor_take(at, '=') && !cursor_take_word(at, " in "))
        cursor_skip(at);
    return true;
}

/* Follows each write in a stretch of code, and returns the names at its end that a sign after it
 * would assign to, as in [A, b] = .... With `has_keywords`, x = ... only names an argument. */
static accesses_t follow(cursor_t at, bool has_keywords, reader_t *reader) {
    bool is_c = at.language == LANGUAGE_C;
    accesses_t targets = {0};
    reader_descend(reader, at.next.start);
    for (lexeme_t before = {0}, next = at.next; next.kind; before = next, next = at.next) {
        sign_t sign = take_sign(&at);
        accesses_t found = {0};
        cursor_t rest = at;
        if (sign && has_keywords && *next.start == '=') {
            if (word_among(before.name, " out "))
                alias_change_argument(cursor_take_item(&rest), false, reader);
        } else if (sign)
            follow_assignment(targets, sign, &at, reader);
        else if (lexeme_nesting(&next) > 0) {
            cursor_t inside = cursor_take_group(&at);
            found = follow(inside, !is_c && cursor_holds(inside, ","), reader);
        } else if (next.kind != LEXEME_NAME)
            cursor_advance(&at);
        else if (at.language == LANGUAGE_PYTHON && word_among(before.name, " as "))
            alias_assign_unknown(access_take(&at, reader).name, next.start, reader);
        else if (!skip_variables(&at)) {
            LIST_ADD(found, access_take(&at, reader), reader->arena);
            follow_call(found.items, reader);
        }
        if (sign || is_c || (next.kind != ',' && before.kind != ','))
            targets = (accesses_t){0};
        FOR_EACH (access, found)
            if (before.kind != '.') /* a field of what a call returns */
                LIST_ADD(targets, access, reader->arena);
    }
    reader->nesting--;
    return targets;
}

/* Statements that write by the way they begin */

/* *p = 1, @. A = 0, Eigen's A << 1, 2, b |> reverse!, cin >> g, and ++g or del A[0]. */
static void follow_first_name(cursor_t at, reader_t *reader) {
    const char *start = at.next.start;
    bool fills = (*start == '*' || strncmp(start, "@.", 2) == 0) && cursor_holds(at, "=");
    bool steps = strchr("+-", *start) && start[1] == *start && at.language != LANGUAGE_PYTHON;
    bool deletes = cursor_take_word(&at, " del ");
    while (at.next.kind && at.next.kind != LEXEME_NAME)
        cursor_advance(&at);
    if (!at.next.kind)
        return;
    access_t first = access_take(&at, reader);
    bool is_piped = strncmp(at.next.start, "|>", 2) == 0 && cursor_holds(at, "!");
    if (fills || is_piped || (first.place == start && strncmp(at.next.start, "<<", 2) == 0))
        alias_change(first.name, first.subscripts + 1, first.place, reader);
    else if (word_among(first.name, " cin std.cin "))
        alias_change_argument(at, true, reader);
    else if (steps || (deletes && first.subscripts))
        alias_change(first.name, first.subscripts, first.place, reader);
}

/* After `for`: the variables stand for the rows that the loop runs through. */
static void follow_loop(cursor_t at, reader_t *reader) {
    cursor_t list = at;
    while (!cursor_take_word(&list, " in ") && !cursor_take(&list, ':') &&
           !cursor_take(&list, '=')) {
        if (!list.next.kind || list.next.kind == ';')
            return;
        cursor_advance(&list);
    }
    bool is_reference = memchr(at.next.start, '&', (size_t)(list.previous_end - at.next.start));
    share_t share = alias_find(list, is_reference ? ALIAS_REFERENCE : ALIAS_ITEM, reader);
    for (; at.next.start < list.previous_end; cursor_advance(&at)) {
        if (at.next.kind != LEXEME_NAME || word_among(at.next.name, " in "))
            continue;
        binding_t *variable = reader_declare(at.next.name, at.next.start, reader);
        variable->is_reference = is_reference;
        if (share.storage)
            variable->share = share;
    }
}

/* After `import`, or MATLAB's `load`. A function that the reader knows stays what it is. */
static void follow_import(cursor_t at, reader_t *reader) {
    while (at.next.kind) {
        lexeme_t original = at.next, name = original;
        cursor_advance(&at);
        if (cursor_take_word(&at, " as ")) {
            name = at.next;
            cursor_advance(&at);
        }
        if (*name.name && !function_is_same(name.name, original.name) &&
            !word_among(name.name, " pi x "))
            alias_assign_unknown(name.name, name.start, reader);
    }
}

/* After `return`. With A.T, b the matrix that was typed is not the method's. A global list that is
 * surely returned joins the function's names, where writes_result looks for it. */
static void follow_return(cursor_t at, reader_t *reader) {
    binding_t *first = reader_binding(reader, at.next.name);
    const operand_t *x = first ? first->value : NULL;
    cursor_t rest = at;
    cursor_advance(&rest);
    if (x && x->depth == 2 && x->count > 1 && x->items[0]->count > 1 && cursor_take(&rest, '\'') &&
        rest.next.kind == ',')
        binding_lose(first, at.next.start, reader);
    while (at.next.kind && !reader->block) {
        cursor_t item = cursor_take_item(&at);
        if (!cursor_peek(&item).kind && reader_binding(reader, item.next.name))
            reader_declare_global(item.next.name, item.next.start, reader);
    }
}

/* Returns the part of the statement that is left to follow. */
static cursor_t follow_beginning(cursor_t code, reader_t *reader) {
    cursor_t at = code;
    bool is_command = at.language == LANGUAGE_MATLAB && cursor_peek(&at).kind == LEXEME_NAME;
    if (cursor_take_word(&at, " from "))
        while (at.next.kind && !word_among(at.next.name, " import "))
            cursor_advance(&at);
    if (cursor_take_word(&at, " import ") || (is_command && cursor_take_word(&at, " load "))) {
        follow_import(at, reader);
        return (cursor_t){0};
    }
    if (cursor_take_word(&at, " for parfor "))
        follow_loop(at, reader);
    else if (cursor_take_word(&at, " return "))
        follow_return(at, reader);
    else if (cursor_take_word(&at, " global nonlocal "))
        for (; at.next.kind == LEXEME_NAME; cursor_advance(&at), cursor_take(&at, ','))
            reader_declare_global(at.next.name, at.next.start, reader);
    else
        follow_first_name(code, reader);
    return code;
}

void writes_follow(cursor_t code, reader_t *reader) {
    bool has_types = code.language == LANGUAGE_PYTHON || code.language == LANGUAGE_JULIA;
    bool is_statement = code.next.start == reader->statement->start;
    cursor_t at = code;
    if (is_statement && has_types && code.next.kind == LEXEME_NAME &&
        cursor_peek(&at).kind == ':') {
        accesses_t targets = follow(cursor_take_until(&at, ":"), false, reader);
        cursor_take_until(&at, "=");
        if (cursor_take(&at, '='))
            follow_assignment(targets, SIGN_PLAIN, &at, reader);
    } else
        follow(is_statement ? follow_beginning(code, reader) : code, false, reader);
}

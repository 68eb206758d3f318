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
    {" fill_diagonal copyto put place putmask shuffle ", LANGUAGE_PYTHON, 1, 1},
    {" memcpy memmove memset fread fill fill_n reverse sort qsort ", LANGUAGE_C, 1, 1},
    {" swap ", LANGUAGE_C, 1, 2},
    {" scanf fscanf sscanf ", LANGUAGE_C, 2, LIMIT_STAGES},
    {" lmul ldiv map broadcast filter ", LANGUAGE_JULIA, 2, 2},
    {" axpy ", LANGUAGE_JULIA, 3, 3},
    {" plot scatter lines bar heatmap hline vline ", LANGUAGE_JULIA, 0, 0},
};
typedef LIST(access_t) accesses_t;

/* Whether the file has a function of this name. Each such one is run, and its writes are made. */
static bool call_own_function(const access_t *call, reader_t *reader) {
    const char *name = call->callee ? call->callee : name_without_owner(call->name);
    bool found = false;
    reader_charge(reader, reader->outline->scopes.count);
    FOR_EACH (function, reader->outline->scopes) {
        if (strcmp(function->name, name) != 0 || function == reader->scope)
            continue;
        found = true;
        script_run_scope(function, call->arguments, reader);
        /* A constructor may keep its arguments for the other functions of its class. */
        if (function->parent && function->name == function->parent->name)
            FOR_EACH (method, reader->outline->scopes)
                if (method->parent == function->parent)
                    script_run_scope(method, (cursor_t){0}, reader);
        FOR_EACH (write, function->outer_writes)
            binding_lose(write.binding, write.place, reader);
        FOR_EACH (parameter, function->parameters) {
            cursor_t argument = script_argument(function, parameter_index, call->arguments);
            if (storage_is_changed(parameter.storage))
                alias_change_argument(argument, parameter.is_reference, reader);
        }
    }
    return found;
}

void writes_fetch(binding_t *target, cursor_t right_side, reader_t *reader) {
    if (right_side.next.kind != LEXEME_NAME || target->is_written_out)
        return;
    access_t call = access_take(&right_side, reader);
    if (right_side.next.kind || !call_own_function(&call, reader))
        return;
    FOR_EACH (local, reader->bindings)
        if (local->scope && local->value && local->value->depth &&
            strcmp(local->scope->name, call.name) == 0 && strcmp(local->name, target->name) == 0) {
            target->value = local->value;
            target->is_written_out = target->is_copy = true;
        }
}

static accesses_t follow(cursor_t code, bool has_keywords, reader_t *reader);

/* The code in the string of eval("..."), or the name in that of load(file, "A"). */
static void follow_strings(const access_t *call, reader_t *reader) {
    bool is_code = word_among(call->callee, " eval evalin exec ");
    if (!is_code && !word_among(call->callee, " load assignin setattr "))
        return;
    for (cursor_t at = call->arguments; at.next.kind; cursor_advance(&at)) {
        if (at.next.kind != LEXEME_STRING)
            continue;
        cursor_t inside = cursor_over_script(at.next.start + 1, at.next.end - 1, reader);
        if (is_code)
            follow(inside, false, reader);
        else if (at.next.start > call->arguments.next.start && inside.next.kind == LEXEME_NAME)
            alias_change(inside.next.name, 1, at.next.start, reader);
    }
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

static void follow_call(const access_t *call, reader_t *reader) {
    const char *callee = call->callee;
    if (callee)
        follow(call->arguments, call->arguments.language != LANGUAGE_C, reader);
    bool is_own = call_own_function(call, reader);
    if (!callee)
        return;
    follow_strings(call, reader);
    bool is_method = call->owner && reader_bindings_meant(reader, call->owner).count;
    bool passes_by_value = call->arguments.language == LANGUAGE_MATLAB;
    if (is_method && word_among(callee, CHANGING_METHODS) && !passes_by_value)
        alias_change(call->owner, call->subscripts + 1, call->place, reader);
    if (!is_own && !is_method)
        follow_library_call(call, reader);
}

typedef enum { SIGN_NONE, SIGN_PLAIN, SIGN_UPDATE, SIGN_IN_PLACE } sign_t;

/* `=`; or `+=` and `++`; or `.=` and Eigen's `<<`, which change the entries of a list. */
static sign_t take_sign(cursor_t *at, bool follows_first_name) {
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
    bool is_doubled = lexeme_among(&at->next, "+-<") && sign[1] == *sign;
    if (!is_doubled || (*sign == '<' ? !follows_first_name : !strchr(";,) \n", sign[2])))
        return SIGN_NONE;
    cursor_move(at, sign + 2);
    return *sign == '<' ? SIGN_IN_PLACE : SIGN_UPDATE;
}

/* Returns the name's binding if the name as a whole was given a new value. */
static binding_t *write_target(const access_t *target, sign_t sign, reader_t *reader) {
    const binding_t *old = reader_binding(reader, target->name);
    bool is_number = old && old->value && !old->value->depth;
    if (target->callee && reader->options.language == LANGUAGE_JULIA)
        return NULL;
    if (target->callee) /* MATLAB's A(2, 1), which no other name shares */
        alias_change(target->name, reader->options.language == LANGUAGE_C, target->place, reader);
    else if (target->subscripts || (sign == SIGN_IN_PLACE && !is_number))
        alias_change(target->name, target->subscripts + (sign == SIGN_IN_PLACE), target->place,
                     reader);
    else if (sign == SIGN_PLAIN || reader->options.language != LANGUAGE_C || is_number ||
             (old && old->is_reference)) /* a pointer that moves keeps its list */
        return reader_assign_unknown(target->name, target->place, reader);
    return NULL;
}

/* In x, y = u, v each name has its own right side. */
static void write_targets(accesses_t targets, sign_t sign, cursor_t right_side, reader_t *reader) {
    cursor_t items = cursor_take_until(&right_side, ";\n");
    bool has_items = cursor_holds(items, ",");
    FOR_EACH (target, targets) {
        cursor_t value = has_items ? cursor_take_item(&items) : items;
        binding_t *binding = write_target(&target, sign, reader);
        if (binding && sign == SIGN_PLAIN) {
            alias_share(binding, value, targets.count > 1 && !has_items, reader);
            writes_fetch(binding, value, reader);
        }
    }
}

/* C's *p = ... or *(p + 1) = ..., which changes an entry of the first name. */
static void follow_pointer(cursor_t at, reader_t *reader) {
    while (at.next.kind && at.next.kind != LEXEME_NAME)
        cursor_advance(&at);
    alias_change(at.next.name, 1, at.next.start, reader);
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
    bool is_reference = false;
    for (; at.next.start < list.previous_end; cursor_advance(&at)) {
        is_reference = is_reference || at.next.kind == '&';
        if (at.next.kind != LEXEME_NAME || word_among(at.next.name, " in "))
            continue;
        binding_t *variable = reader_declare(at.next.name, at.next.start, reader);
        variable->is_reference = is_reference;
        alias_share(variable, list, !is_reference, reader);
    }
}

/* Follows a word that binds the names after it. False if the cursor is at no such word. */
static bool follow_keyword(cursor_t *at, bool is_first, reader_t *reader) {
    if (at->language == LANGUAGE_PYTHON && cursor_take_word(at, " lambda ")) {
        cursor_take_until(at, ":");
        return true;
    }
    if (cursor_take_word(at, " for parfor ")) {
        if (is_first)
            follow_loop(*at, reader);
        while (at->language != LANGUAGE_C && at->next.kind && !cursor_take(at, '=') &&
               !cursor_take_word(at, " in "))
            cursor_skip(at);
        return true;
    }
    bool is_global = is_first && cursor_take_word(at, " global nonlocal ");
    bool loads = is_first && at->language == LANGUAGE_MATLAB &&
                 cursor_peek(at).kind == LEXEME_NAME && cursor_take_word(at, " load ");
    if (!is_global && !loads && !cursor_take_word(at, " import "))
        return false;
    for (cursor_t names = *at; lexeme_among(&names.next, ",(") || names.next.kind == LEXEME_NAME;) {
        lexeme_t original = names.next, name = original;
        cursor_advance(&names);
        if (cursor_take_word(&names, " as ")) {
            name = names.next;
            cursor_advance(&names);
        }
        if (*name.name && is_global)
            reader_declare_global(name.name, name.start, reader);
        else if (*name.name && !function_is_same(name.name, original.name) &&
                 !word_among(name.name, " pi x "))
            reader_assign_unknown(name.name, name.start, reader);
    }
    return true;
}

/* What a stretch of code has shown so far. */
typedef struct {
    cursor_t at;
    const char *first;
    lexeme_t before, earlier;
    bool is_statement;
} walk_t;

/* Whether what stands before a name writes to it: ++g, del A[0], or C's &g for a number in a call.
 * So does a transposition in `return A.T, b`, as the matrix that was typed is then not the
 * method's. */
static bool is_written_by_prefix(const walk_t *walk, const access_t *access, reader_t *reader) {
    const binding_t *binding = reader_binding(reader, access->name);
    const operand_t *x = binding ? binding->value : NULL;
    const lexeme_t *before = &walk->before, *earlier = &walk->earlier;
    if (before->kind == '&')
        return x && !x->depth && !walk->is_statement && (!earlier->kind || earlier->kind == ',');
    if (word_among(before->name, " return "))
        return x && x->depth == 2 && x->count > 1 && x->items[0]->count > 1 &&
               strchr("'T", walk->at.previous_end[-1]) && walk->at.next.kind == ',';
    if (word_among(before->name, " del "))
        return access->subscripts;
    return lexeme_among(before, "+-") && earlier->kind == before->kind &&
           earlier->start == walk->first && walk->at.language != LANGUAGE_PYTHON;
}

/* Follows the name or bracket at the cursor, and returns what a sign after it would assign to. */
static accesses_t follow_operand(walk_t *walk, reader_t *reader) {
    cursor_t *at = &walk->at;
    if (at->next.kind != LEXEME_NAME) {
        cursor_t inside = cursor_take_group(at);
        return follow(inside, at->language != LANGUAGE_C && cursor_holds(inside, ","), reader);
    }
    access_t access = access_take(at, reader);
    follow_call(&access, reader);
    if (is_written_by_prefix(walk, &access, reader))
        alias_change(access.name, access.subscripts, access.place, reader);
    bool has_types = at->language == LANGUAGE_PYTHON || at->language == LANGUAGE_JULIA;
    if (has_types && walk->is_statement && access.place == walk->first && at->next.kind == ':')
        cursor_take_until(at, "=");
    accesses_t found = {0};
    if (walk->before.kind != '.' || walk->earlier.kind == '@')
        LIST_ADD(found, access, reader->arena);
    return found;
}

/* Follows each write in a stretch of code, and returns the names at its end that a sign after it
 * would assign to, as in [A, b] = .... With `has_keywords`, x = ... only names an argument. */
static accesses_t follow(cursor_t code, bool has_keywords, reader_t *reader) {
    language_t language = code.language;
    walk_t walk = {.at = code, .first = code.next.start};
    walk.is_statement = walk.first == reader->statement->start;
    cursor_t *at = &walk.at;
    bool has_tuples = language != LANGUAGE_C;
    bool is_broadcast = walk.is_statement && strncmp(walk.first, "@.", 2) == 0;
    accesses_t targets = {0};
    reader_descend(reader, walk.first);
    while (at->next.kind) {
        lexeme_t next = at->next;
        sign_t sign = take_sign(at, walk.is_statement && walk.before.start == walk.first);
        accesses_t found = {0};
        if (sign == SIGN_PLAIN && has_keywords && *next.start == '=') {
            cursor_t rest = *at;
            if (word_among(walk.before.name, " out "))
                alias_change_argument(cursor_take_item(&rest), false, reader);
        } else if (sign && walk.is_statement && code.next.kind == '*')
            follow_pointer(code, reader);
        else if (sign)
            write_targets(targets, is_broadcast ? SIGN_IN_PLACE : sign, *at, reader);
        else if (next.kind != LEXEME_NAME && lexeme_nesting(&next) <= 0)
            cursor_advance(at);
        else if (!follow_keyword(at, walk.is_statement && next.start == walk.first, reader))
            found = follow_operand(&walk, reader);
        if (sign || !has_tuples || (language == LANGUAGE_MATLAB && walk.is_statement) ||
            (next.kind != ',' && walk.before.kind != ','))
            targets = (accesses_t){0};
        FOR_EACH (access, found)
            LIST_ADD(targets, access, reader->arena);
        walk.earlier = walk.before;
        walk.before = next;
    }
    reader->nesting--;
    return targets;
}

void writes_follow(cursor_t code, reader_t *reader) {
    follow(code, false, reader);
}

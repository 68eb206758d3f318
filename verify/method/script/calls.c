/* What a call in other code writes to. The file's functions are run, and others are looked up. */
#include "method/script/script.h"

#include <string.h>

/* These change the list that they are a method of. */
static const char CHANGING_METHODS[] =
    "fill append extend insert pop remove reverse sort clear resize put itemset __setitem__ "
    "row_swap col_swap row_op col_op row_del col_del fill_ zero_ add_ sub_ mul_ div_ copy_ "
    "push_back pop_back assign swap setZero setOnes setIdentity setConstant transposeInPlace";
/* Which arguments a function changes, counted from 1. Julia's are listed without their !, and any
 * other function that ends in ! changes its first. */
static const struct {
    const char *names;
    language_t language;
    int first, last;
} CHANGING_FUNCTIONS[] = {
    {"fill_diagonal copyto put place putmask shuffle at", LANGUAGE_PYTHON, 1, 1},
    {"add subtract multiply divide", LANGUAGE_PYTHON, 3, 3},
    {"memcpy memmove memset fread fill fill_n reverse sort qsort", LANGUAGE_C, 1, 1},
    {"copy copy_n transform cblas_dscal", LANGUAGE_C, 3, 3},
    {"swap", LANGUAGE_C, 1, 2},
    {"scanf fscanf sscanf", LANGUAGE_C, 2, LIMIT_STAGES},
    {"lmul ldiv map broadcast filter", LANGUAGE_JULIA, 2, 2},
    {"axpy", LANGUAGE_JULIA, 3, 3},
    {"plot scatter lines bar heatmap hline vline", LANGUAGE_JULIA, 0, 0},
};

/* A constructor may keep its arguments for the other functions of its class, so they run too. */
static void run_first_call(code_scope_t *function, const access_t *call, reader_t *reader) {
    bool is_statement = call->place == reader->statement->start &&
                        (call->callee || reader->options.language == LANGUAGE_MATLAB);
    function->is_called = is_statement && reader->scope->is_called && !reader->block;
    script_run_scope(function, call->arguments, reader);
    bool is_constructor = function->name == function->parent->name; /* It shares that string. */
    if (is_constructor)
        FOR_EACH (method, reader->outline->scopes)
            if (method->parent == function->parent)
                script_run_scope(method, (cursor_t){0}, reader);
}

/* Whether the file has a function of this name. Each such one is run, and its writes are followed.
 * Deep in a chain of calls it is left to the end, and taken to write to its arguments. */
static bool call_own_function(const access_t *call, reader_t *reader) {
    const char *name = call->callee ? call->callee : name_without_owner(call->name);
    bool found = false;
    reader_charge(reader, reader->outline->scopes.count);
    FOR_EACH (function, reader->outline->scopes) {
        if (!function->parent || strcmp(function->name, name) != 0 || function == reader->scope)
            continue;
        found = true;
        if (!function->has_run && reader->nesting > LIMIT_METHOD_NESTING * 2 / 3)
            alias_change_argument(call->arguments, false, reader);
        else if (!function->has_run)
            run_first_call(function, call, reader);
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

/* The list of this name that the function surely returns, or else has as its own. */
static const binding_t *find_result(const code_scope_t *function, const char *name,
                                    const reader_t *reader) {
    FOR_EACH (result, function->results)
        if (strcmp(result->name, name) == 0)
            return result;
    const binding_t *own = code_scope_find(function, name, reader);
    return own && own->scope == function ? own : NULL;
}

bool call_assign_result(const char *name, const char *place, cursor_t call, reader_t *reader) {
    const lexeme_t callee = call.next;
    if (!cursor_take(&call, LEXEME_NAME))
        return false;
    if (call.next.kind == '(')
        cursor_skip(&call);
    const binding_t *result = NULL, *old = binding_find(reader, name);
    reader_charge(reader, reader->outline->scopes.count);
    FOR_EACH (function, reader->outline->scopes)
        if (!call.next.kind && !result && strcmp(function->name, callee.name) == 0)
            result = find_result(function, name, reader);
    if (!binding_is_list(result))
        return false;
    if (result == old)
        return true;
    binding_t *copy = alias_assign_unknown(name, place, reader);
    if (!copy->is_written_out) {
        copy->value = result->value;
        copy->share = result->share;
        copy->is_written_out = copy->is_copy = true;
    }
    return true;
}

/* Julia's functions show by their !, and a text of no known language may call Python's. */
static bool may_be_call_in(language_t language, const access_t *call) {
    if (language == LANGUAGE_JULIA)
        return call->has_bang;
    if (!call->arguments.language)
        return language == LANGUAGE_PYTHON;
    return language == call->arguments.language;
}

static void follow_library_call(const access_t *call, reader_t *reader) {
    cursor_t arguments = call->arguments;
    int first = 1, last = call->has_bang ? 1 : 0;
    for (size_t i = 0; i < sizeof CHANGING_FUNCTIONS / sizeof *CHANGING_FUNCTIONS; i++)
        if (may_be_call_in(CHANGING_FUNCTIONS[i].language, call) &&
            word_among(call->callee, CHANGING_FUNCTIONS[i].names)) {
            first = CHANGING_FUNCTIONS[i].first;
            last = CHANGING_FUNCTIONS[i].last;
        }
    for (int position = 1; position <= last && arguments.next.kind; position++) {
        cursor_t argument = cursor_take_item(&arguments);
        if (position >= first)
            alias_change_argument(argument, word_among(call->callee, "swap"), reader);
    }
}

/* rk.update(A=...), setattr(rk, "A", ...) and load(file, "A") write to the names that they spell.
 * rk.update(other) may write to any field of rk. */
static void follow_keys(const access_t *call, reader_t *reader) {
    cursor_t at = call->arguments;
    bool updates = call->owner && word_among(call->callee, "update");
    bool sets = word_among(call->callee, "setattr setfield");
    if (!updates && !sets && !word_among(call->callee, "load assignin"))
        return;
    const lexeme_t first = at.next;
    const char *owner = "";
    if (updates)
        owner = call->owner;
    else if (sets)
        owner = first.name;
    if (!updates)
        cursor_take_item(&at);
    const binding_t *record = binding_find(reader, owner);
    if (updates && record && at.next.kind != '{' && cursor_peek(&at).kind != '=')
        alias_replace_record(record, call->place, at, reader);
    cursor_t keys = at;
    if (sets)
        keys = cursor_take_item(&at);
    for (; keys.next.kind; cursor_advance(&keys)) {
        bool is_keyword = updates && cursor_peek(&keys).kind == '=';
        if (keys.next.kind != LEXEME_STRING && !is_keyword)
            continue;
        const char *key = lexeme_key(&keys.next, reader->arena);
        binding_t *field = binding_find(reader, name_with_owner(owner, key, reader->arena));
        if (field)
            binding_lose(field, call->place, reader);
    }
}

/* A name without brackets may be a call too: MATLAB needs none, and a function may be passed on. */
void call_follow(const access_t *call, reader_t *reader) {
    bool is_own = call_own_function(call, reader);
    if (!call->callee)
        return;
    follow_keys(call, reader);
    bool is_method = call->owner && bindings_meant(reader, call->owner).count;
    bool passes_by_value = call->arguments.language == LANGUAGE_MATLAB;
    if (is_method && word_among(call->callee, CHANGING_METHODS) && !passes_by_value)
        alias_change(call->owner, call->subscripts + 1, call->place, reader);
    if (!is_own && (!is_method || word_among(call->owner, "np numpy")))
        follow_library_call(call, reader);
}

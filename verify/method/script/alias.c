/* Which lists a piece of code stands for, so that a write through one name reaches the others.
 * Names that may share entries have the same storage, which is just a number. */
#include "method/script/script.h"

#include <string.h>

/* These return the entries of a list themselves, and no copy. */
static const char VIEWS[] = "asarray asanyarray atleast_2d view reshape ravel vec squeeze "
                            "transpose diagonal enumerate zip reversed eachrow eachcol data begin";

/* Counts the subscripts in one bracket. A first one that is a string makes rk["A"] into rk.A. */
static void take_subscripts(access_t *access, cursor_t *at, arena_t *arena) {
    cursor_t inside = cursor_take_group(at);
    if (inside.next.kind == LEXEME_STRING && !access->subscripts) {
        access->name = name_with_owner(access->name, lexeme_key(&inside.next, arena), arena);
        return;
    }
    for (; inside.next.kind; access->subscripts++)
        if (cursor_holds(cursor_take_item(&inside), ":"))
            access->ranges++;
}

access_t access_take(cursor_t *at, reader_t *reader) {
    access_t access = {.name = copy_text(at->next.name, reader->arena), .place = at->next.start};
    const char *word = name_without_owner(access.name);
    if (word > access.name)
        access.owner =
            arena_printf(reader->arena, "%.*s", (int)(word - access.name - 1), access.name);
    cursor_advance(at);
    for (;;) {
        if (at->next.kind == '[' && !at->next.spaced)
            take_subscripts(&access, at, reader->arena);
        else if (at->next.kind == '.' && cursor_peek(at).kind == LEXEME_NAME) {
            cursor_advance(at);
            word = copy_text(at->next.name, reader->arena);
            access.owner = access.name;
            cursor_advance(at);
        } else if (at->next.kind == '(' && access.owner && word_among(word, VIEWS) &&
                   binding_find(reader, access.owner)) {
            access.name = access.owner;
            cursor_skip(at);
        } else if (!cursor_take(at, '\''))
            break;
    }
    access.has_bang = !at->next.spaced && cursor_take(at, '!');
    if (has_prefix(at->next.start, ".(")) /* Julia's broadcast */
        cursor_advance(at);
    if (at->next.kind == '(') {
        access.callee = word;
        access.arguments = cursor_take_group(at);
    } else if (access.owner && word_among(word, "flat real"))
        access.name = access.owner;
    reader_charge(reader, 300 + 10 * (at->previous_end - access.place));
    return access;
}

void alias_join(int storage, int other, reader_t *reader) {
    reader_charge(reader, reader->bindings.count);
    FOR_EACH (binding, reader->bindings)
        if (binding->share.storage == other)
            binding->share.storage = storage;
}

/* The name loses its value, and counts as set. So an array that has no value yet, as it is given by
 * single entries, is not gathered from them later. */
static void change(binding_t *binding, const char *place, reader_t *reader) {
    binding_lose(binding, place, reader);
    binding->times_set = FLINT_MAX(binding->times_set, 1);
}

void alias_change_others(int storage, const binding_t *kept, const char *place, reader_t *reader) {
    reader_charge(reader, reader->bindings.count);
    FOR_EACH (binding, reader->bindings)
        if (binding->share.storage == storage && binding != kept)
            change(binding, place, reader);
}

void alias_change(const char *name, int depth, const char *place, reader_t *reader) {
    binding_list_t found = bindings_meant(reader, name);
    FOR_EACH (binding, found) {
        change(binding, place, reader);
        if (!binding->scope->parent)
            binding->is_copy = false;
        if (depth > binding->share.wrapping)
            alias_change_others(binding->share.storage, binding, place, reader);
    }
    if (!binding_find(reader, name))
        change(binding_declare(name, place, reader), place, reader);
}

binding_t *alias_assign_unknown(const char *name, const char *place, reader_t *reader) {
    alias_assign_outside(name, place, reader);
    binding_t *binding = binding_declare(name, place, reader);
    binding->times_set++;
    return binding;
}

binding_t *alias_outer_target(const char *name, const reader_t *reader) {
    language_t language = reader->options.language;
    binding_t *old = binding_find(reader, name);
    if (!old || old->scope == reader->scope)
        return NULL;
    bool is_global = code_scope_find(reader->scope, name, reader) || strchr(name, '.');
    bool is_enclosed = old->scope->parent && language != LANGUAGE_PYTHON;
    bool may_be_c = language == LANGUAGE_C || !language; /* whose functions set any outer name */
    return is_global || is_enclosed || may_be_c ? old : NULL;
}

static bool has_alias(const binding_t *binding) {
    FOR_EACH (other, binding->scope->names)
        if (other != binding && other->share.storage == binding->share.storage)
            return true;
    return false;
}

/* If t is a parameter or an alias, t.b may be the field b of any record. */
static void assign_field(const char *name, const char *place, reader_t *reader) {
    const char *owner = arena_printf(reader->arena, "%.*s", (int)strcspn(name, "."), name);
    const binding_t *record = binding_find(reader, owner);
    if (!record || !strchr(name, '.') || reader->options.language == LANGUAGE_MATLAB ||
        word_among(owner, "self cls"))
        return;
    if (!has_alias(record))
        return;
    binding_list_t fields = bindings_elsewhere(reader, name);
    FOR_EACH (field, fields)
        if (field->word != field->name && strcmp(field->name, name) != 0)
            binding_lose(field, place, reader);
}

void alias_assign_outside(const char *name, const char *place, reader_t *reader) {
    assign_field(name, place, reader);
    binding_t *old = binding_find(reader, name), *outer = alias_outer_target(name, reader);
    if (outer)
        binding_lose(outer, place, reader);
    if (old && (old->is_reference || (outer && !old->is_written_out)))
        alias_change_others(old->share.storage, old, place, reader);
}

void alias_replace_record(const binding_t *record, const char *place, cursor_t right_side,
                          reader_t *reader) {
    const char *name = record->name;
    for (cursor_t at = right_side; at.next.kind; cursor_advance(&at))
        if (strcmp(at.next.name, name) == 0 || name_is_part(at.next.name, name))
            return;
    FOR_EACH (field, record->scope->names)
        if (field->value && (field->where < place || field->where > right_side.limit) &&
            name_is_part(field->name, name))
            binding_lose(field, place, reader);
}

/* Whether the text computes something new, by a comprehension or an operator between two values. */
static bool has_operator(cursor_t at) {
    int before = ',';
    for (; at.next.kind; cursor_skip(&at)) {
        if (word_among(at.next.name, "for") || (before != ',' && lexeme_among(&at.next, "+-*/^@")))
            return true;
        before = at.next.kind;
    }
    return false;
}

typedef struct {
    share_t found;
    bool takes_numbers; /* as a reference of C++ does */
    reader_t *reader;
} alias_search_t;

/* Notes that the text mentions `source` inside so many brackets, if it then shares its entries.
 * Each subscript goes a level down into the list, and each bracket around it adds one. Python's
 * copy or slice of a plain list is a new list of the same rows; any other copy shares nothing. */
static void add_source(alias_search_t *search, const binding_t *source, const access_t *access,
                       int brackets, bool is_copied) {
    const operand_t *x = source->value;
    bool is_plain = x && x->is_plain;
    if (is_copied && !is_plain)
        return;
    /* These levels lie around the shared entries or, if they are negative, lead into them. */
    int levels = brackets + source->share.wrapping - access->subscripts + access->ranges;
    int own_depth = x ? x->depth - source->share.wrapping : 2; /* An unknown may be a matrix. */
    int shared_depth = own_depth + FLINT_MIN(levels, 0);
    bool is_new_list = is_plain && (is_copied || access->ranges) && brackets >= 0;
    int new_levels = is_new_list ? 1 : 0;
    if (shared_depth <= new_levels && !search->takes_numbers)
        return;
    alias_join(source->share.storage, search->found.storage, search->reader);
    search->found = (share_t){source->share.storage, FLINT_MAX(levels, 0) + new_levels};
}

/* Adds each list that the text may share. MATLAB shares none, and only in C does arithmetic, on a
 * pointer, stay within a list. */
static void find_sources(alias_search_t *search, cursor_t at, int brackets) {
    reader_t *reader = search->reader;
    language_t language = at.language;
    if (language == LANGUAGE_MATLAB || (language != LANGUAGE_C && has_operator(at)))
        return;
    reader_descend(reader, at.next.start);
    if (at.next.kind == '&')
        search->takes_numbers = true;
    /* Julia copies a slice, unless a macro such as @view stands before it or the statement. */
    bool slices_are_copies = language == LANGUAGE_JULIA && at.next.kind != '@' &&
                             !(reader->statement && *reader->statement->start == '@');
    while (at.next.kind) {
        int kind = at.next.kind;
        if (lexeme_among(&at.next, "([") && language != LANGUAGE_C) {
            cursor_t inside = cursor_take_group(&at);
            bool is_list = kind == '[' || cursor_holds(inside, ",");
            find_sources(search, inside, is_list ? brackets + 1 : brackets);
            continue;
        }
        if (kind != LEXEME_NAME) {
            cursor_skip(&at);
            continue;
        }
        access_t access = access_take(&at, reader);
        if (at.next.kind == LEXEME_STRING && !at.next.spaced) /* Python's b"" */
            continue;
        bool is_copied = word_among(or_empty(access.callee), "copy list tuple");
        if (word_among(or_empty(access.callee), VIEWS))
            find_sources(search, access.arguments, brackets);
        if (is_copied)
            access.name = access.owner ? access.owner : access.arguments.next.name;
        else if (access.callee || (access.subscripts && slices_are_copies))
            continue;
        binding_list_t found = bindings_meant(reader, access.name);
        FOR_EACH (source, found)
            add_source(search, source, &access, brackets, is_copied);
    }
    reader->nesting--;
}

share_t alias_find(cursor_t text, alias_kind_t kind, reader_t *reader) {
    alias_search_t search = {{.storage = ++reader->storage_count}, kind == ALIAS_REFERENCE, reader};
    find_sources(&search, text, kind == ALIAS_ITEM ? -1 : 0);
    return search.found;
}

void alias_change_argument(cursor_t argument, bool by_reference, reader_t *reader) {
    alias_kind_t kind = ALIAS_WHOLE;
    if (argument.next.kind == '*' && argument.language != LANGUAGE_C) /* Python's f(*rows) */
        kind = ALIAS_ITEM;
    else if (by_reference)
        kind = ALIAS_REFERENCE;
    share_t share = alias_find(argument, kind, reader);
    if (!share.wrapping)
        alias_change_others(share.storage, NULL, argument.next.start, reader);
}

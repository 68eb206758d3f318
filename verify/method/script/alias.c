/* Which lists a piece of code stands for, so that a write through one name reaches the others.
 * Names that may share entries have the same storage, which is just a number. */
#include "method/script/script.h"

#include <string.h>

/* These return the entries of a list themselves, and no copy. */
static const char VIEWS[] = " asarray asanyarray atleast_2d view reshape ravel vec squeeze "
                            "transpose diagonal enumerate zip reversed eachrow eachcol data begin ";

static void take_subscripts(access_t *access, cursor_t *at, arena_t *arena) {
    cursor_t inside = cursor_take_group(at);
    if (inside.next.kind == LEXEME_STRING && !access->subscripts) {
        access->name = name_with_owner(access->name, lexeme_key(&inside.next, arena), arena);
        return;
    }
    for (; inside.next.kind; access->subscripts++)
        access->ranges += cursor_holds(cursor_take_item(&inside), ":");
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
                   reader_binding(reader, access.owner)) {
            access.name = access.owner;
            cursor_skip(at);
        } else if (!cursor_take(at, '\''))
            break;
    }
    access.has_bang = !at->next.spaced && cursor_take(at, '!');
    if (strncmp(at->next.start, ".(", 2) == 0)
        cursor_advance(at);
    if (at->next.kind == '(') {
        access.callee = word;
        access.arguments = cursor_take_group(at);
    } else if (access.owner && word_among(word, " flat real "))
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

/* An array that is given by single entries has no value yet. It then gets no more of them. */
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
    binding_list_t found = reader_bindings_meant(reader, name);
    FOR_EACH (binding, found) {
        change(binding, place, reader);
        binding->is_copy = binding->is_copy && binding->scope->parent;
        if (depth > binding->share.wrapping)
            alias_change_others(binding->share.storage, binding, place, reader);
    }
    if (!reader_binding(reader, name))
        change(reader_declare(name, place, reader), place, reader);
}

binding_t *alias_assign_unknown(const char *name, const char *place, reader_t *reader) {
    alias_assign_outside(name, place, reader);
    binding_t *binding = reader_declare(name, place, reader);
    binding->times_set++;
    return binding;
}

binding_t *alias_outer_target(const char *name, const reader_t *reader) {
    language_t language = reader->options.language;
    binding_t *old = reader_binding(reader, name);
    if (!old || old->scope == reader->scope)
        return NULL;
    bool is_global = code_scope_find(reader->scope, name, reader) || strchr(name, '.');
    bool is_enclosed = old->scope->parent && language != LANGUAGE_PYTHON;
    return is_global || is_enclosed || language == LANGUAGE_C || !language ? old : NULL;
}

/* If t is a parameter or an alias, t.b may be the field b of any record. */
static void assign_field(const char *name, const char *place, reader_t *reader) {
    const char *owner = arena_printf(reader->arena, "%.*s", (int)strcspn(name, "."), name);
    const binding_t *record = reader_binding(reader, owner);
    if (!record || !strchr(name, '.') || reader->options.language == LANGUAGE_MATLAB ||
        word_among(owner, " self cls "))
        return;
    bool is_shared = false;
    FOR_EACH (other, record->scope->names)
        is_shared = is_shared || (other != record && other->share.storage == record->share.storage);
    binding_list_t fields =
        is_shared ? reader_bindings_elsewhere(reader, name) : (binding_list_t){0};
    FOR_EACH (field, fields)
        if (field->word != field->name && strcmp(field->name, name) != 0)
            binding_lose(field, place, reader);
}

void alias_assign_outside(const char *name, const char *place, reader_t *reader) {
    assign_field(name, place, reader);
    binding_t *old = reader_binding(reader, name), *outer = alias_outer_target(name, reader);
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

static bool has_operator(cursor_t at) {
    for (int before = 0; at.next.kind; before = at.next.kind, cursor_skip(&at))
        if (word_among(at.next.name, " for ") ||
            (before && before != ',' && lexeme_among(&at.next, "+-*/^@")))
            return true;
    return false;
}

typedef struct {
    share_t found;
    bool takes_numbers; /* as a reference of C++ does */
    reader_t *reader;
} alias_search_t;

/* Each subscript goes a level down into the list, and each bracket around it adds one. Python's
 * copy or slice of a plain list is a new list of the same rows; any other copy shares nothing. */
static void add_source(alias_search_t *search, const binding_t *source, const access_t *access,
                       int brackets, bool is_copied) {
    const operand_t *x = source->value;
    bool is_plain = x && x->is_plain;
    int levels = brackets + source->share.wrapping - access->subscripts + access->ranges;
    int shared_depth = (x ? x->depth - source->share.wrapping : 2) + FLINT_MIN(levels, 0);
    int new_levels = is_plain && (is_copied || access->ranges) && brackets >= 0;
    if ((shared_depth <= new_levels && !search->takes_numbers) || (is_copied && !is_plain))
        return;
    alias_join(source->share.storage, search->found.storage, search->reader);
    search->found = (share_t){source->share.storage, FLINT_MAX(levels, 0) + new_levels};
}

static void find_sources(alias_search_t *search, cursor_t at, int brackets) {
    reader_t *reader = search->reader;
    language_t language = at.language;
    if (language == LANGUAGE_MATLAB || (language != LANGUAGE_C && has_operator(at)))
        return;
    reader_descend(reader, at.next.start);
    search->takes_numbers = search->takes_numbers || at.next.kind == '&';
    bool slices_are_copies = language == LANGUAGE_JULIA && at.next.kind != '@' &&
                             !(reader->statement && *reader->statement->start == '@');
    while (at.next.kind) {
        int kind = at.next.kind;
        if (lexeme_among(&at.next, "([") && language != LANGUAGE_C) {
            cursor_t inside = cursor_take_group(&at);
            find_sources(search, inside, brackets + (kind == '[' || cursor_holds(inside, ",")));
            continue;
        }
        if (kind != LEXEME_NAME) {
            cursor_skip(&at);
            continue;
        }
        access_t access = access_take(&at, reader);
        if (at.next.kind == LEXEME_STRING && !at.next.spaced) /* Python's b"" */
            continue;
        bool is_copied = word_among(or_empty(access.callee), " copy list tuple ");
        if (word_among(or_empty(access.callee), VIEWS))
            find_sources(search, access.arguments, brackets);
        if (is_copied)
            access.name = access.owner ? access.owner : access.arguments.next.name;
        else if (access.callee || (access.subscripts && slices_are_copies))
            continue;
        binding_list_t found = reader_bindings_meant(reader, access.name);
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
    bool is_unpacked = argument.next.kind == '*' && argument.language != LANGUAGE_C;
    alias_kind_t kind = by_reference ? ALIAS_REFERENCE : ALIAS_WHOLE;
    share_t share = alias_find(argument, is_unpacked ? ALIAS_ITEM : kind, reader);
    if (!share.wrapping)
        alias_change_others(share.storage, NULL, argument.next.start, reader);
}

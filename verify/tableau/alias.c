/* Which lists a piece of code stands for, so that a write through one name reaches the others. */
#include "tableau/script.h"

#include <string.h>

/* These return the entries of a list themselves, and no copy. */
static const char VIEWS[] = " asarray asanyarray atleast_2d view reshape ravel vec squeeze "
                            "transpose diagonal enumerate zip reversed eachrow eachcol data begin ";

static void take_subscripts(access_t *access, cursor_t *at, arena_t *arena) {
    cursor_t inside = cursor_take_group(at);
    lexeme_t key = inside.next;
    if (key.kind == LEXEME_STRING && !access->subscripts) {
        access->name = arena_printf(arena, "%s.%.*s", access->name, (int)(key.end - key.start - 2),
                                    key.start + 1);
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

/* The single entries that the name has so far go too, and it gets no more of them. */
static void forget_single_entries(const char *name, const char *place, reader_t *reader) {
    const binding_t *whole = reader_binding(reader, name);
    if (!whole || (whole->scope == reader->scope && !whole->times_set && !whole->value))
        reader_assign_unknown(name, place, reader);
}

void alias_change(const char *name, int depth, const char *place, reader_t *reader) {
    binding_list_t found = reader_bindings_meant(reader, name);
    FOR_EACH (binding, found) {
        binding_lose(binding, place, reader);
        binding->is_copy = binding->is_copy && binding->scope;
        if (depth > binding->wrapping)
            storage_change(binding->storage, place, reader);
    }
    forget_single_entries(name, place, reader);
}

/* A list whose entries an expression stands for, inside `wrapping` levels of new lists. */
typedef struct {
    binding_t *binding;
    int wrapping;
} source_t;

typedef struct {
    source_t *items;
    int count;
    bool takes_numbers; /* as a reference of C++ does */
} sources_t;

static bool has_operator(cursor_t at) {
    for (int before = 0; at.next.kind; before = at.next.kind, cursor_skip(&at))
        if (word_among(at.next.name, " for ") ||
            (before && before != ',' && lexeme_among(&at.next, "+-*/^@")))
            return true;
    return false;
}

/* Of the list that a name with its subscripts stands for. Python's copy of a plain list, as
 * `is_copied` says, is a new list of the same rows; so is its slice. */
static void add_source(sources_t *sources, binding_t *binding, const access_t *access, int wrapping,
                       bool is_copied, reader_t *reader) {
    const operand_t *x = binding->value;
    bool is_plain = x && x->is_plain;
    int levels = wrapping + binding->wrapping - access->subscripts + access->ranges;
    int depth = (x ? x->depth - binding->wrapping : 2) + FLINT_MIN(levels, 0);
    bool is_new = is_plain && (is_copied || access->ranges) && wrapping >= 0;
    if ((depth <= is_new && !sources->takes_numbers) || (is_copied && !is_plain))
        return;
    source_t source = {binding, FLINT_MAX(levels, 0) + is_new};
    LIST_ADD(*sources, source, reader->arena);
}

/* `wrapping` is -1 for the rows or entries that a loop runs through. */
static void find_sources(sources_t *sources, cursor_t at, int wrapping, reader_t *reader) {
    language_t language = at.language;
    if (language == LANGUAGE_MATLAB || (language != LANGUAGE_C && has_operator(at)))
        return;
    reader_descend(reader, at.next.start);
    sources->takes_numbers = sources->takes_numbers || at.next.kind == '&';
    bool slices_are_copies =
        language == LANGUAGE_JULIA && at.next.kind != '@' && *reader->statement->start != '@';
    while (at.next.kind) {
        int kind = at.next.kind;
        if (lexeme_among(&at.next, "([") && language != LANGUAGE_C) {
            cursor_t inside = cursor_take_group(&at);
            find_sources(sources, inside, wrapping + (kind == '[' || cursor_holds(inside, ",")),
                         reader);
            continue;
        }
        if (kind != LEXEME_NAME) {
            cursor_skip(&at);
            continue;
        }
        access_t access = access_take(&at, reader);
        bool is_copied = word_among(or_empty(access.callee), " copy list tuple ");
        if (word_among(or_empty(access.callee), VIEWS))
            find_sources(sources, access.arguments, wrapping, reader);
        if (is_copied)
            access.name = access.owner ? access.owner : access.arguments.next.name;
        else if (access.callee || (access.subscripts && slices_are_copies))
            continue;
        binding_list_t found = reader_bindings_meant(reader, access.name);
        FOR_EACH (binding, found)
            add_source(sources, binding, &access, wrapping, is_copied, reader);
    }
    reader->nesting--;
}

bool alias_share(binding_t *target, cursor_t text, bool by_rows, reader_t *reader) {
    sources_t sources = {.takes_numbers = target->is_reference};
    find_sources(&sources, text, by_rows ? -1 : 0, reader);
    FOR_EACH (source, sources) {
        storage_join(target->storage, source.binding->storage);
        target->wrapping = source.wrapping;
    }
    return sources.count > 0;
}

void alias_change_argument(cursor_t argument, bool by_reference, reader_t *reader) {
    sources_t sources = {.takes_numbers = by_reference};
    bool is_unpacked = argument.next.kind == '*' && argument.language != LANGUAGE_C;
    find_sources(&sources, argument, is_unpacked ? -1 : 0, reader);
    FOR_EACH (source, sources)
        if (source.wrapping == 0) {
            storage_change(source.binding->storage, argument.next.start, reader);
            forget_single_entries(source.binding->name, argument.next.start, reader);
        }
}

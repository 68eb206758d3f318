#include "export/coq/listing.h"

#include <string.h>

#include "base/file.h"
#include "base/limits.h"
#include "export/coq/coq_words.h"

static const listed_hypothesis_t HYPOTHESES[] = {
    {"Hypotheses.hold_in_Rn", "R^n meets the hypotheses on operators"},
    {"Hypotheses.factorial_extends", "Some function extends the factorial"},
};

typedef struct {
    coq_listing_t *listing;
    const corpus_t *corpus;
    location_t where; /* the current line */
    fault_t *fault;
    arena_t *arena;
} listing_reader_t;

listed_result_t *listing_find(const coq_listing_t *listing, const claim_t *claim) {
    FOR_EACH (listed, listing->claims)
        if (same_claim(listed.claim, claim))
            return &listing->claims.items[listed_index];
    return NULL;
}

static const claim_t *first_claim_called(const corpus_t *corpus, const char *id) {
    const claim_t *claim = NULL;
    for (int i = 0; i < corpus->count && !claim; i++)
        claim = program_claim(corpus->programs[i], id);
    return claim;
}

static bool refuse_two_files(const listing_reader_t *reader, location_t one, location_t other,
                             const char *kind, const char *name) {
    return fault_set(reader->fault, reader->where, "both %s and %s have a %s \"%s\"", one.file,
                     other.file, kind, name);
}

static bool find_claim(const claim_t **claim, const listing_reader_t *reader, const char *id) {
    *claim = first_claim_called(reader->corpus, id);
    if (!*claim)
        return fault_set(reader->fault, reader->where,
                         "there is no claim \"%.300s\"; give one id on each line", id);
    for (int i = 0; i < reader->corpus->count; i++) {
        const claim_t *other = program_claim(reader->corpus->programs[i], id);
        if (other && !same_file((*claim)->where, other->where))
            return refuse_two_files(reader, (*claim)->where, other->where, "claim", id);
    }
    return true;
}

static bool list_definition(const listing_reader_t *reader, const char *name) {
    listed_definition_t listed = {NULL, reader->where};
    for (int i = 0; i < reader->corpus->count; i++) {
        const definition_t *found = program_definition(reader->corpus->programs[i], name);
        if (!listed.definition)
            listed.definition = found;
        else if (found && !same_file(listed.definition->where, found->where))
            return refuse_two_files(reader, listed.definition->where, found->where, "def", name);
    }
    if (!listed.definition)
        return fault_set(reader->fault, reader->where, "there is no def \"%.300s\"", name);
    LIST_ADD(reader->listing->definitions, listed, reader->arena);
    return true;
}

static const char *without_blanks(const char *start, const char *end, arena_t *arena) {
    while (start < end && strchr(" \t", *start))
        start++;
    while (end > start && strchr(" \t", end[-1]))
        end--;
    return arena_printf(arena, "%.*s", (int)(end - start), start);
}

static names_t split_at_commas(const char *text, arena_t *arena) {
    names_t items = {0};
    for (;;) {
        const char *end = text + strcspn(text, ",");
        names_add(&items, without_blanks(text, end, arena), arena);
        if (!*end)
            return items;
        text = end + 1;
    }
}

static size_t word_length(const char *text) {
    size_t length = 0;
    while (coq_is_word_letter(text[length]))
        length++;
    return length;
}

static bool attach_statement(const listing_reader_t *reader, listed_result_t *listed,
                             const char *qualified) {
    const size_t dot = word_length(qualified);
    const char *name = qualified[dot] == '.' ? qualified + dot + 1 : "";
    if (dot == 0 || !*name || name[word_length(name)])
        return fault_set(reader->fault, reader->where,
                         "expected a statement as FILE.name, with commas between them, but found "
                         "\"%.300s\"",
                         qualified);
    const handwritten_t statement = {arena_printf(reader->arena, "%.*s", (int)dot, qualified), name,
                                     reader->where};
    LIST_ADD(listed->statements, statement, reader->arena);
    return true;
}

/* Where the last " with " starts; NULL if there is none, or if the whole text is an id. */
static const char *start_of_with(const corpus_t *corpus, const char *text) {
    const char *last = NULL;
    if (first_claim_called(corpus, text))
        return NULL;
    for (const char *at = strstr(text, " with "); at; at = strstr(at + 1, " with "))
        last = at;
    return last;
}

static bool list_claim(const listing_reader_t *reader, const char *line) {
    const char *with = start_of_with(reader->corpus, line);
    const char *id = without_blanks(line, with ? with : line + strlen(line), reader->arena);
    const bool refute =
        !first_claim_called(reader->corpus, id) && strncmp(id, "refute ", strlen("refute ")) == 0;
    if (refute)
        id = without_blanks(id + strlen("refute "), id + strlen(id), reader->arena);
    listed_result_t entry = {.where = reader->where, .refute = refute};
    if (!find_claim(&entry.claim, reader, id))
        return false;
    if (!listing_find(reader->listing, entry.claim))
        LIST_ADD(reader->listing->claims, entry, reader->arena);
    listed_result_t *listed = listing_find(reader->listing, entry.claim);
    if (listed->refute != refute)
        return fault_set(reader->fault, reader->where, "line %d asks for the opposite of this",
                         listed->where.line);
    if (!with)
        return true;
    const names_t statements = split_at_commas(with + strlen(" with "), reader->arena);
    FOR_EACH (statement, statements)
        if (!attach_statement(reader, listed, statement))
            return false;
    return true;
}

static bool read_listing_line(const listing_reader_t *reader, const char *line) {
    if (first_claim_called(reader->corpus, line))
        return list_claim(reader, line);
    for (size_t i = 0; i < sizeof HYPOTHESES / sizeof *HYPOTHESES; i++)
        if (same_text(line, HYPOTHESES[i].name)) {
            LIST_ADD(reader->listing->hypotheses, HYPOTHESES[i], reader->arena);
            return true;
        }
    if (strncmp(line, "def ", strlen("def ")) != 0 || strstr(line, " with "))
        return list_claim(reader, line);
    const names_t names = split_at_commas(line + strlen("def "), reader->arena);
    FOR_EACH (name, names)
        if (!list_definition(reader, name))
            return false;
    return true;
}

bool listing_read(coq_listing_t *listing, const char *folder, const corpus_t *corpus,
                  fault_t *fault, arena_t *arena) {
    *listing = (coq_listing_t){0};
    const char *path = arena_printf(arena, "%s/results.txt", folder);
    char *text = file_read_text(path, LIMIT_FILE_BYTES, fault, arena);
    if (!text)
        return false;
    listing_reader_t reader = {listing, corpus, {path, 1, 0}, fault, arena};
    for (; *text; reader.where.line++) {
        const char *line = text_cut_line(&text);
        line += strspn(line, " \t");
        if (*line && *line != '#' && !read_listing_line(&reader, line))
            return false;
    }
    if (listing->claims.count == 0)
        return fault_set(fault, (location_t){.file = path}, "it lists no claim");
    return true;
}

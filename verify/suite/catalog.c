#include "suite/catalog.h"

#include <string.h>
#include <unistd.h>

#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"
#include "base/suggest.h"
#include "formula/lexer.h"

bool is_own_claim(const claim_t *claim, const program_t *program) {
    return claim && claim->where.file == program->file;
}

/* In `words`, "\n" matches the start of any line. The answer is yes for a file that cannot be read,
 * so that its checker runs and reports the cause. */
static bool file_has(const char *path, const char *words, arena_t *arena) {
    fault_t ignored;
    const char *text = file_read_typed(path, LIMIT_FILE_BYTES, &ignored, arena);
    return !text || strstr(arena_printf(arena, "\n%s", text), words);
}

/* Parses only where the text leaves doubt. A malformed file counts, as an unreadable one does. */
static bool states_a_claim(const catalog_t *catalog, const char *name, arena_t *arena) {
    if (file_has(arena_printf(arena, "%s/%s.claims", catalog->folder, name), "\nclaim", arena))
        return true;
    fault_t ignored;
    const program_t *program = catalog_load(catalog, name, &ignored, arena);
    if (!program)
        return true;
    for (int i = 0; i < program->claim_count; i++)
        if (is_own_claim(program->claims[i], program))
            return true;
    return false;
}

/* A checker's name must come back unchanged from a certificate, and fit on a line. */
static bool check_name(const char *name, const char *folder, fault_t *fault, arena_t *arena) {
    text_t text = {0};
    text_add_escaped(&text, name, ESCAPE_TERMINAL);
    const char *shown = text_finish(&text, arena);
    if (same_text(shown, name) && !strchr(name, '\n'))
        return true;
    return fault_set(fault, (location_t){.file = folder},
                     "the name of the file that begins \"%.*s\" is not printable UTF-8; rename it",
                     (int)strcspn(shown, "\n"), shown);
}

static bool find_checkers(catalog_t *catalog, fault_t *fault, arena_t *arena) {
    names_t sources, files;
    if (!folder_list(&sources, catalog->folder, ".c", fault, arena) ||
        !folder_list(&files, catalog->folder, ".claims", fault, arena))
        return false;
    FOR_EACH (name, sources) {
        const char *path = arena_printf(arena, "%s/%s.c", catalog->folder, name);
        if (file_has(path, "checker_main", arena)) {
            names_add(&catalog->in_c, name, arena);
            names_add(&catalog->checkers, name, arena);
        }
    }
    FOR_EACH (name, files)
        if (states_a_claim(catalog, name, arena))
            names_add_once(&catalog->checkers, name, arena);
    names_sort(&catalog->checkers);
    FOR_EACH (name, catalog->checkers)
        if (!check_name(name, catalog->folder, fault, arena))
            return false;
    return true;
}

static const listing_t *find_listing(const catalog_t *catalog, const char *name) {
    FOR_EACH (listing, catalog->listings)
        if (same_text(listing.name, name))
            return &catalog->listings.items[listing_index];
    return NULL;
}

/* One line of suite.txt: a word, then strings. */
typedef struct {
    const char *word;
    names_t strings;
    location_t where;
} suite_line_t;

static bool list_checker(catalog_t *catalog, const suite_line_t *entry, labels_t labels,
                         fault_t *fault, arena_t *arena) {
    if (entry->strings.count > 2)
        return fault_set(fault, entry->where, "`checker` takes a name, and perhaps a title");
    const char *name = entry->strings.items[0];
    if (!names_contain(&catalog->checkers, name)) {
        suggestion_t suggestion = {.typed = name};
        FOR_EACH (known, catalog->checkers)
            suggestion_offer(&suggestion, known);
        return fault_set(fault, entry->where, "no file %.200s.claims here states a claim%s", name,
                         suggestion_hint(&suggestion));
    }
    if (find_listing(catalog, name))
        return fault_set(fault, entry->where, "the checker %.200s is listed twice", name);
    labels.title = entry->strings.count > 1 ? entry->strings.items[1] : NULL;
    labels.place = catalog->listings.count + 1;
    LIST_ADD(catalog->listings, ((listing_t){name, labels}), arena);
    return true;
}

/* `section` has the labels that the next checker gets. */
static bool take_entry(catalog_t *catalog, labels_t *section, const suite_line_t *entry,
                       fault_t *fault, arena_t *arena) {
    const char *word = entry->word;
    if (!word_among(word, "title authors section beyond checker"))
        return fault_set(fault, entry->where,
                         "expected `title`, `authors`, `section`, `beyond` or `checker`");
    if (entry->strings.count == 0)
        return fault_set(fault, entry->where, "`%s` needs a text in double quotes", word);
    if (same_text(word, "checker"))
        return list_checker(catalog, entry, *section, fault, arena);
    text_t text = {0};
    FOR_EACH (string, entry->strings)
        text_printf(&text, "%s%s", string_index ? " " : "", string);
    const char *joined = text_finish(&text, arena);
    if (word_among(word, "section beyond")) {
        *section = (labels_t){.section = same_text(word, "beyond") ? SECTION_BEYOND : SECTION_PAPER,
                              .heading = joined};
        return true;
    }
    const char **field = same_text(word, "title") ? &catalog->paper : &catalog->authors;
    if (*field)
        return fault_set(fault, entry->where, "`%s` is given twice", word);
    *field = joined;
    return true;
}

static bool read_suite_file(catalog_t *catalog, const char *path, fault_t *fault, arena_t *arena) {
    const char *source = file_read_typed(path, LIMIT_FILE_BYTES, fault, arena);
    token_list_t list;
    if (!source || !lexer_run(&list, source, path, fault, arena))
        return false;
    labels_t section = {0};
    for (const token_t *token = list.tokens; list.count && token < list.tokens + list.count;
         token++) {
        suite_line_t entry = {token->kind == TOKEN_NAME ? token->text : "", .where = token->where};
        for (token++; token->kind == TOKEN_STRING; token++)
            names_add(&entry.strings, token->text, arena);
        if (token->kind != TOKEN_END)
            return fault_set(fault, token->where, "expected a text in double quotes%s",
                             token->starts_line ? "; a new entry starts in column 1" : "");
        if (!take_entry(catalog, &section, &entry, fault, arena))
            return false;
    }
    return true;
}

bool catalog_read(catalog_t *catalog, const char *folder, fault_t *fault, arena_t *arena) {
    *catalog = (catalog_t){.folder = folder};
    const char *path = arena_printf(arena, "%s/suite.txt", folder);
    if (!find_checkers(catalog, fault, arena))
        return false;
    if (access(path, F_OK) != 0)
        return true;
    return read_suite_file(catalog, path, fault, arena);
}

labels_t catalog_labels(const catalog_t *catalog, const checker_t *checker, arena_t *arena) {
    const listing_t *listing = find_listing(catalog, checker->name);
    labels_t labels = listing ? listing->labels : (labels_t){.section = checker->section};
    if (!labels.title)
        labels.title = or_empty(checker->title);
    labels.paper = catalog->paper;
    labels.authors = catalog->authors;
    for (const char *const *id = checker->highlights; id && *id; id++)
        names_add_once(&labels.highlights, *id, arena);
    return labels;
}

const program_t *catalog_load(const catalog_t *catalog, const char *name, fault_t *fault,
                              arena_t *arena) {
    return program_keep(
        program_load(arena_printf(arena, "%s/%s.claims", catalog->folder, name), fault), arena);
}

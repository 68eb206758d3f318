#include "export/coq/handwritten.h"

#include <unistd.h>

#include "base/file.h"
#include "base/limits.h"
#include "export/coq/coq_words.h"

/* Load is among them since it brings in the text of another file. */
static const char WORDS_OF_PROOFS[] =
    "Theorem Lemma Fact Remark Corollary Proposition Property Example Goal Instance Program Proof "
    "Qed Defined Admitted Save Abort Ltac ltac Load";

typedef struct {
    LIST(handwritten_t) definitions; /* each with its place in its own file */
    map_t *used;                     /* each word that is not the name after a Definition */
} handwritten_files_t;

static bool scan_statements(handwritten_files_t *files, const char *folder,
                            const handwritten_t *first, fault_t *fault, arena_t *arena) {
    const char *path = arena_printf(arena, "%s/%s.v", folder, first->module);
    if (access(path, F_OK) != 0)
        return fault_set(fault, first->where, "there is no file %s", path);
    coq_reader_t reader = {file_read_text(path, LIMIT_FILE_BYTES, fault, arena), 1};
    if (!reader.rest)
        return false;
    const char *previous = NULL;
    for (const char *word = coq_next_word(&reader, arena); word;
         word = coq_next_word(&reader, arena)) {
        const handwritten_t here = {first->module, word, {path, reader.line, 0}};
        if (word_among(word, WORDS_OF_PROOFS))
            return fault_set(fault, here.where,
                             "a file of statements must hold no proof; move this `%s` to another",
                             word);
        if (same_text(previous, "Definition"))
            LIST_ADD(files->definitions, here, arena);
        else
            map_put(files->used, word, word);
        previous = word;
    }
    return true;
}

static bool same_handwritten(const handwritten_t *one, const handwritten_t *other) {
    return same_text(one->module, other->module) && same_text(one->name, other->name);
}

static bool is_in_files(const handwritten_t *statement, const handwritten_files_t *files) {
    FOR_EACH (definition, files->definitions)
        if (same_handwritten(&definition, statement))
            return true;
    return false;
}

static bool is_in_listing(const handwritten_t *definition, const coq_listing_t *listing) {
    FOR_EACH (listed, listing->claims)
        FOR_EACH (statement, listed.statements)
            if (same_handwritten(definition, &statement))
                return true;
    return false;
}

bool handwritten_check(names_t *modules, const coq_listing_t *listing, const char *folder,
                       fault_t *fault, arena_t *arena) {
    handwritten_files_t files = {.used = map_new(arena)};
    FOR_EACH (listed, listing->claims)
        FOR_EACH (statement, listed.statements) {
            const bool is_new = !names_contain(modules, statement.module);
            if (is_new && !scan_statements(&files, folder, &statement, fault, arena))
                return false;
            names_add_once(modules, statement.module, arena);
            if (!is_in_files(&statement, &files))
                return fault_set(fault, statement.where, "%s.v has no `Definition %s`",
                                 statement.module, statement.name);
        }
    FOR_EACH (definition, files.definitions)
        if (!map_get(files.used, definition.name) && !is_in_listing(&definition, listing))
            return fault_set(fault, definition.where,
                             "nothing would check %s; list it in results.txt, or remove it",
                             definition.name);
    return true;
}

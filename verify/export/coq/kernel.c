#include "export/coq/kernel.h"

#include <ctype.h>
#include <string.h>

#include "base/embed.h"
#include "base/file.h"
#include "base/folder.h"
#include "base/limits.h"
#include "certificate/record.h"
#include "export/coq/coq_words.h"

DECLARE_EMBEDDED(COQ_MAKEFILE);
EMBED_FILE(COQ_MAKEFILE, "verify/export/coq/check.mk");

/* By their full names below the root of the standard library, which is Coq or Stdlib. */
static const struct {
    const char *folder, *module, *name;
} AXIOMS_OF_THE_REALS[] = {
    {"Reals", "ClassicalDedekindReals", "sig_forall_dec"},
    {"Reals", "ClassicalDedekindReals", "sig_not_dec"},
    {"Logic", "FunctionalExtensionality", "functional_extensionality_dep"},
};

enum { AXIOM_COUNT = sizeof AXIOMS_OF_THE_REALS / sizeof *AXIOMS_OF_THE_REALS };

static const char *in_work(const kernel_task_t *task, const char *name, arena_t *arena) {
    return arena_printf(arena, "%s/%s", task->work, name);
}

static bool remove_all(const char *folder, const char *suffix, fault_t *fault, arena_t *arena) {
    names_t names = {0};
    /* If the folder cannot be made, listing it fails. */
    file_make_parents(arena_printf(arena, "%s/", folder));
    if (!folder_list(&names, folder, suffix, fault, arena))
        return false;
    FOR_EACH (name, names)
        if (!folder_remove(arena_printf(arena, "%s/%s%s", folder, name, suffix), fault))
            return false;
    return true;
}

/* Nothing of an earlier run may pass for this one's. */
static bool clear_work(const kernel_task_t *task, fault_t *fault, arena_t *arena) {
    static const char *const FILES[] = {"order.mk", "coqchk.txt", "axioms.out"};
    static const struct {
        const char *folder, *suffix;
    } KINDS[] = {{"copied", ".v"}, {"copied", ".vo"}, {"generated", ".vo"}};
    for (size_t i = 0; i < sizeof FILES / sizeof *FILES; i++)
        if (!folder_remove(in_work(task, FILES[i], arena), fault))
            return false;
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++)
        if (!remove_all(in_work(task, KINDS[i].folder, arena), KINDS[i].suffix, fault, arena))
            return false;
    return true;
}

static bool is_module_name(const char *name) {
    for (const char *letter = name; *letter; letter++)
        if (!isalnum((unsigned char)*letter) && *letter != '_')
            return false;
    return isalpha((unsigned char)*name);
}

static void note_theorems(map_t *homes, const char *module, const char *source, arena_t *arena) {
    coq_reader_t reader = {source, 1};
    const char *previous = "";
    for (const char *word = coq_next_word(&reader, arena); word;
         word = coq_next_word(&reader, arena)) {
        if (word_among(previous, "Theorem Lemma Fact Remark Corollary Proposition"))
            map_put(homes, word, module);
        previous = word;
    }
}

/* `homes` gets the module for the name of each theorem in the file. */
static bool copy_proof(map_t *homes, const kernel_task_t *task, const char *module, fault_t *fault,
                       arena_t *arena) {
    const char *path = arena_printf(arena, "%s/%s.v", task->proofs, module);
    if (!is_module_name(module))
        return fault_set(fault, (location_t){.file = path},
                         "name a Coq file with a letter, and then letters, digits and _");
    const char *source = file_read_text(path, LIMIT_FILE_BYTES, fault, arena);
    if (!source)
        return false;
    note_theorems(homes, module, source, arena);
    return file_write_atomic(arena_printf(arena, "%s/copied/%s.v", task->work, module), source,
                             strlen(source), fault);
}

/* A hand-written statement has the name of its theorem, and hides it wherever a later file exports
 * the statement. So that theorem is named with its file. */
static void write_proof_name(text_t *text, const char *statement, const map_t *homes) {
    const char *name = strrchr(statement, '.') + 1;
    const char *home = map_get(homes, name);
    const bool is_generated = strncmp(statement, KERNEL_GENERATED, strlen(KERNEL_GENERATED)) == 0;
    if (home && !is_generated)
        text_printf(text, KERNEL_PROOFS ".%s.", home);
    text_add(text, name);
}

/* The proofs are imported inside a module only, so that their names and notations cannot change
 * the types that follow it. A file of statements is not, since its names are those of theorems. */
static void write_theorems(text_t *text, const names_t *modules, const map_t *homes,
                           const kernel_task_t *task) {
    const names_t *wanted = &task->wanted;
    text_add(text, "From Generated Require Statements.\n");
    FOR_EACH (module, *modules)
        text_printf(text, "From Proofs Require %s.\n", module);
    text_add(text, "\nModule Found.\n");
    FOR_EACH (module, *modules)
        if (!names_contain(&task->statement_files, module))
            text_printf(text, "  Import Proofs.%s.\n", module);
    FOR_EACH (name, *wanted) {
        text_printf(text, "  Definition proof_%d := @", name_index);
        write_proof_name(text, name, homes);
        text_add(text, ".\n");
    }
    text_add(text, "End Found.\n\n");
    FOR_EACH (name, *wanted)
        text_printf(text, "Definition theorem_%d : (%s : Prop) := Found.proof_%d.\n", name_index,
                    name, name_index);
    text_add(text, "\nDefinition accepted := (tt");
    for (int i = 0; i < wanted->count; i++)
        text_printf(text, ", theorem_%d", i);
    text_add(text, ").\n");
}

/* Coq prints an axiom by the shortest name that refers to it, and another library can take any name
 * that has a module in it. It cannot take a bare name, unless it is imported. So the allowed axioms
 * alone are imported, by their full names, and Coq then prints just those without a module. */
static const char *question_on_axioms(arena_t *arena) {
    text_t text = {0};
    text_add(&text, "From Generated Require Theorems.\n"
                    "Local Set Warnings \"-unknown-warning,-deprecated-from-Coq\".\n");
    for (int i = 0; i < AXIOM_COUNT; i++)
        text_printf(&text, "From Coq Require Import %s.%s.\n", AXIOMS_OF_THE_REALS[i].folder,
                    AXIOMS_OF_THE_REALS[i].module);
    text_add(&text, "Print Assumptions Generated.Theorems.accepted.\n");
    return text_finish(&text, arena);
}

bool kernel_prepare(const kernel_task_t *task, fault_t *fault, arena_t *arena) {
    names_t modules = {0};
    if (!folder_list(&modules, task->proofs, ".v", fault, arena) ||
        !folder_lock(task->work, LOCK_ALONE, fault, arena) || !clear_work(task, fault, arena))
        return false;
    if (modules.count == 0)
        return fault_set(fault, (location_t){.file = task->proofs}, "there is no .v file here");
    map_t *homes = map_new(arena);
    FOR_EACH (module, modules)
        if (!copy_proof(homes, task, module, fault, arena))
            return false;
    text_t theorems = {0}, makefile = {0};
    write_theorems(&theorems, &modules, homes, task);
    text_add(&makefile, "MODULES := Generated.Statements Generated.Theorems");
    FOR_EACH (module, modules)
        text_printf(&makefile, " Proofs.%s", module);
    text_printf(&makefile, "\n%s", COQ_MAKEFILE);
    const pair_t files[] = {
        {"generated/Statements.v", task->statements},
        {"generated/Theorems.v", text_finish(&theorems, arena)},
        {"generated/Axioms.v", question_on_axioms(arena)},
        {"check.mk", text_finish(&makefile, arena)},
        {"_CoqProject", "-Q generated Generated\n-Q copied Proofs\n"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++)
        if (!file_write_atomic(in_work(task, files[i].key, arena), files[i].value,
                               strlen(files[i].value), fault))
            return false;
    return true;
}

const char *const *kernel_command(const kernel_task_t *task, int jobs, arena_t *arena) {
    /* The options of a make that started us, such as -n or -i, are not for this one. */
    const char *const words[] = {"/usr/bin/env",
                                 "MAKEFLAGS=",
                                 "GNUMAKEFLAGS=",
                                 "make",
                                 "--silent",
                                 "-C",
                                 task->work,
                                 "-f",
                                 "check.mk",
                                 arena_printf(arena, "-j%d", jobs),
                                 NULL};
    return memcpy(arena_alloc(1, sizeof words, arena), words, sizeof words);
}

static bool read_lines(names_t *lines, const char *path, fault_t *fault, arena_t *arena) {
    char *text = file_read_text(path, LIMIT_FILE_BYTES, fault, arena);
    while (text && *text)
        names_add(lines, text_cut_line(&text), arena);
    return text != NULL;
}

/* coqchk lists, in full, each axiom and each unchecked definition that was loaded, used or not. */
static bool proofs_assume_nothing(const kernel_task_t *task, fault_t *fault, arena_t *arena) {
    const char *path = in_work(task, "coqchk.txt", arena);
    names_t lines = {0};
    if (!read_lines(&lines, path, fault, arena))
        return false;
    FOR_EACH (line, lines)
        if (strstr(line, " Proofs.") || strstr(line, " Generated."))
            return fault_set(fault, (location_t){.file = task->proofs},
                             "%s is admitted, an axiom, or exempt from a check of the kernel",
                             line + strspn(line, " "));
    if (!names_contain(&lines, "CONTEXT SUMMARY"))
        return fault_set(fault, (location_t){.file = path}, "coqchk gave no summary");
    return true;
}

/* The name in coq.json, which is the same for each version of Coq; NULL unless it is allowed. */
static const char *recorded_name(const char *printed, arena_t *arena) {
    for (int i = 0; i < AXIOM_COUNT; i++)
        if (same_text(printed, AXIOMS_OF_THE_REALS[i].name))
            return arena_printf(arena, "%s.%s", AXIOMS_OF_THE_REALS[i].module, printed);
    return NULL;
}

bool kernel_read_axioms(names_t *axioms, const kernel_task_t *task, fault_t *fault,
                        arena_t *arena) {
    const char *path = in_work(task, "axioms.out", arena);
    names_t lines = {0};
    if (!proofs_assume_nothing(task, fault, arena) || !read_lines(&lines, path, fault, arena))
        return false;
    const char *heading = lines.count > 0 ? lines.items[0] : NULL;
    if (!same_text(heading, "Axioms:") && !same_text(heading, "Closed under the global context"))
        return fault_set(fault, (location_t){.file = path}, "Coq gave no list of axioms");
    /* After the heading, each line that is not indented opens with a name. */
    for (int i = 1; i < lines.count; i++) {
        const char *name =
            arena_printf(arena, "%.*s", (int)strcspn(lines.items[i], " "), lines.items[i]);
        if (!*name)
            continue;
        const char *recorded = recorded_name(name, arena);
        if (!recorded)
            return fault_set(fault, (location_t){.file = task->proofs},
                             "the proofs use %s, which is not an axiom of the real numbers in "
                             "Coq's standard library",
                             name);
        names_add(axioms, recorded, arena);
    }
    names_sort(axioms);
    return true;
}

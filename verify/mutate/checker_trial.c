#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for nftw */
#endif
#include "mutate/checker_trial.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "print/plain.h"
#include "suite/catalog.h"

extern char **environ; /* NOLINT: glibc declares it too, but macOS does not */

enum { OPEN_FOLDERS = 8 };

/* The checker's own claims go to NAME.claims, and all else to one file that it uses. */
static bool write_program(const program_t *program, const char *folder, const char *name,
                          fault_t *fault, arena_t *arena) {
    text_t own = {0}, used = {0};
    text_add(&own, "use \"used.txt\"\n");
    for (int i = 0; i < program->definition_count; i++)
        print_definition(&used, program->definitions[i]);
    for (int i = 0; i < program->claim_count; i++) {
        const claim_t *claim = program->claims[i];
        if (is_own_claim(claim, program))
            print_claim(&own, claim);
        else
            print_claim(&used, claim);
    }
    bool written = text_write(arena_printf(arena, "%s/used.txt", folder), &used, fault);
    if (written)
        written = text_write(arena_printf(arena, "%s/%s.claims", folder, name), &own, fault);
    text_clear(&own);
    return written;
}

static checker_outcome_t run_quietly(char *checker, char *folder, fault_t *fault) {
    char *const arguments[] = {checker, "--s-max", "6",    "--jobs",     "1", "--lemmas",
                               folder,  "--out",   folder, "--borrowed", NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    pid_t child = 0;
    const int error = posix_spawn(&child, checker, &actions, NULL, arguments, environ);
    posix_spawn_file_actions_destroy(&actions);
    if (error != 0) {
        fault_set(fault, (location_t){checker, 0, 0}, "cannot run: %s", strerror(error));
        return CHECKER_NOT_RUN;
    }
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    return status == 0 ? CHECKER_PASSED : CHECKER_FAILED;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static bool has_computed_claim(const program_t *program) {
    for (int i = 0; i < program->claim_count; i++)
        if (program->claims[i]->kind == CLAIM_COMPUTED && is_own_claim(program->claims[i], program))
            return true;
    return false;
}

/* The name of the program's file, without its folder and suffix. */
static const char *checker_name(const program_t *program, arena_t *arena) {
    const char *slash = strrchr(program->file, '/');
    char *name = arena_printf(arena, "%s", slash ? slash + 1 : program->file);
    char *dot = strrchr(name, '.');
    if (dot)
        *dot = '\0';
    return name;
}

static checker_outcome_t run_in_new_folder(const program_t *program, char *checker,
                                           const char *name, fault_t *fault, arena_t *arena) {
    const char *scratch = getenv("TMPDIR");
    char *folder =
        arena_printf(arena, "%s/padecert-XXXXXX", scratch && *scratch ? scratch : "/tmp");
    if (!mkdtemp(folder)) {
        fault_set(fault, (location_t){folder, 0, 0}, "cannot create: %s", strerror(errno));
        return CHECKER_NOT_RUN;
    }
    checker_outcome_t outcome = CHECKER_NOT_RUN;
    if (write_program(program, folder, name, fault, arena))
        outcome = run_quietly(checker, folder, fault);
    nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return outcome;
}

checker_outcome_t checker_try(const program_t *program, const char *checkers, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *name = checker_name(program, arena);
    char *checker = arena_printf(arena, "%s/%s", checkers, name);
    checker_outcome_t outcome = CHECKER_PASSED;
    if (access(checker, F_OK) == 0 || has_computed_claim(program))
        outcome = run_in_new_folder(program, checker, name, fault, arena);
    arena_free(arena);
    return outcome;
}

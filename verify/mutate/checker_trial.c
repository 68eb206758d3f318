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

extern char **environ; /* NOLINT: glibc declares it too, but macOS does not */

enum { OPEN_FOLDERS = 8 };

/* The checker's own claims go to NAME.claims, and all else to one file that it uses. */
static bool write_program(const program_t *program, const char *folder, const char *name,
                          fault_t *fault, arena_t *arena) {
    text_t own = {0}, used = {0};
    text_add(&own, "use \"used.txt\"\n");
    for (int i = 0; i < program->definition_count; i++)
        print_definition(&used, program->definitions[i]);
    for (int i = 0; i < program->claim_count; i++)
        print_claim(program->claims[i]->where.file == program->file ? &own : &used,
                    program->claims[i]);
    const bool written = file_write_atomic(arena_printf(arena, "%s/used.txt", folder), used.bytes,
                                           used.length, fault) &&
                         file_write_atomic(arena_printf(arena, "%s/%s.claims", folder, name),
                                           own.bytes, own.length, fault);
    text_clear(&own);
    text_clear(&used);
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

checker_outcome_t checker_try(const program_t *program, const char *checkers, fault_t *fault) {
    arena_t *arena = arena_new();
    const char *slash = strrchr(program->file, '/');
    char *name = arena_printf(arena, "%s", slash ? slash + 1 : program->file);
    if (strrchr(name, '.'))
        *strrchr(name, '.') = '\0';
    char *checker = arena_printf(arena, "%s/%s", checkers, name);
    bool wanted = access(checker, F_OK) == 0;
    for (int i = 0; i < program->claim_count; i++)
        wanted = wanted || (program->claims[i]->kind == CLAIM_COMPUTED &&
                            program->claims[i]->where.file == program->file);
    const char *scratch = getenv("TMPDIR");
    char *folder =
        arena_printf(arena, "%s/padecert-XXXXXX", scratch && *scratch ? scratch : "/tmp");
    checker_outcome_t outcome = wanted ? CHECKER_NOT_RUN : CHECKER_PASSED;
    if (wanted && mkdtemp(folder)) {
        if (write_program(program, folder, name, fault, arena))
            outcome = run_quietly(checker, folder, fault);
        nftw(folder, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    } else if (wanted) {
        fault_set(fault, (location_t){folder, 0, 0}, "cannot create: %s", strerror(errno));
    }
    arena_free(arena);
    return outcome;
}

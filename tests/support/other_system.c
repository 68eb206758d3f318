#include "support/other_system.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "cli/spawn.h"
#include "support/test.h"

enum { EXIT_SKIPPED = 77, SHOWN_BYTES = 2000 };

static child_t run_shell(const char *script, const char *argument, arena_t *arena) {
    const char *const words[] = {"/bin/sh", "-c", script, "sh", argument, NULL};
    child_t shell = {.arguments = words};
    children_run(&shell, 1, 1, arena);
    shell.arguments = NULL;
    return shell;
}

void skip_without(const char *tool) {
    arena_t *arena = arena_new();
    const bool installed = run_shell("command -v \"$1\"", tool, arena).code == 0;
    arena_free(arena);
    if (!installed) {
        (void)printf("needs %s\n", tool);
        exit(EXIT_SKIPPED);
    }
}

char *other_system_output(const char *command, const char *name, const char *source,
                          arena_t *arena) {
    fault_t fault;
    const char *folder = mkdtemp(arena_printf(arena, "/tmp/padecert-test-XXXXXX"));
    ck_assert(folder && file_write_atomic(arena_printf(arena, "%s/%s", folder, name), source,
                                          strlen(source), &fault));
    const child_t shell =
        run_shell(arena_printf(arena, "cd \"$1\" && %s 2>&1 </dev/null", command), folder, arena);
    run_shell("rm -r \"$1\"", folder, arena);
    const size_t length = strlen(shell.output);
    ck_assert_msg(shell.code == 0, "%s failed: %s", command,
                  shell.output + (length > SHOWN_BYTES ? length - SHOWN_BYTES : 0));
    return arena_printf(arena, "%s", shell.output);
}

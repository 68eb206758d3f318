#include "cli/spawn.h"

#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/file.h"
#include "suite/progress.h"

static _Noreturn void become_child(const child_t *child, pid_t parent) {
#ifdef __linux__
    /* An orphan would go on writing its checkpoint under a resumed run. */
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (getppid() == parent && dup2(fileno(child->capture), STDOUT_FILENO) >= 0)
        execv(child->arguments[0], (char *const *)child->arguments);
    perror(child->arguments[0]);
    _exit(EXIT_BAD_INPUT);
}

static bool start_child(child_t *child, arena_t *arena) {
    pid_t parent = getpid();
    child->code = -1;
    child->output = "";
    child->started = seconds_now();
    child->capture = NULL;
    child->process = -1;
    if (access(child->arguments[0], X_OK) == 0)
        child->capture = tmpfile();
    if (child->capture)
        child->process = fork();
    if (child->process == 0)
        become_child(child, parent);
    if (child->process > 0)
        return true;
    child->trouble = arena_printf(arena, "could not be started: %s", strerror(errno));
    child->seconds = 0;
    if (child->capture)
        (void)fclose(child->capture);
    return false;
}

static void finish_child(child_t *child, int status, arena_t *arena) {
    child->process = 0;
    child->seconds = seconds_now() - child->started;
    if (WIFEXITED(status))
        child->code = WEXITSTATUS(status);
    else
        child->trouble = arena_printf(arena, "was killed by signal %d (%s)", WTERMSIG(status),
                                      strsignal(WTERMSIG(status)));
    text_t output = {0};
    if (fseek(child->capture, 0, SEEK_SET) == 0)
        stream_read_bytes(&output, child->capture);
    (void)fclose(child->capture);
    child->output = text_finish(&output, arena);
}

/* A child whose status cannot be had counts as failed, whatever it has printed. */
static void give_up_child(child_t *child, int error, arena_t *arena) {
    child->process = 0;
    child->seconds = seconds_now() - child->started;
    child->trouble = arena_printf(arena, "could not be waited for: %s", strerror(error));
    (void)fclose(child->capture);
}

/* Waits for one of the children, and returns how many have thereby ended: none if the wait was
 * interrupted, and all that were running if it failed. */
static int wait_for_child(child_t *children, int count, arena_t *arena) {
    int status = 0;
    const pid_t process = wait(&status);
    const int error = process < 0 ? errno : 0;
    if (error == EINTR)
        return 0;
    int ended = 0;
    for (child_t *child = children; child < children + count; child++) {
        if (error && child->process > 0) {
            give_up_child(child, error, arena);
            ended++;
        } else if (!error && child->process == process) {
            finish_child(child, status, arena);
            ended++;
        }
    }
    return ended;
}

void children_run(child_t *children, int count, int width, arena_t *arena) {
    (void)signal(SIGCHLD, SIG_DFL); /* If it is inherited as ignored, no status can be had. */
    (void)fflush(NULL);
    int started = 0, running = 0;
    while (started < count || running > 0) {
        if (started < count && running < width) {
            if (start_child(&children[started], arena))
                running++;
            started++;
        } else {
            running -= wait_for_child(children, started, arena);
        }
    }
}

#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* NOLINT: the C library's name, for sched_getaffinity */
#endif
#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/arena.h"

/* 32 KB for each of the LIMIT_DEPTH levels of a formula. Pages are committed only when touched. */
enum { STACK_BYTES = 64 << 20 };

typedef struct {
    atomic_long next;
    long count;
    void (*task)(long index, void *context);
    void *context;
} queue_t;

int parallel_cores(void) {
#ifdef __linux__
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

static void drain(queue_t *queue) {
    for (long index = queue->next++; index < queue->count; index = queue->next++)
        queue->task(index, queue->context);
}

static void *worker(void *queue) {
    drain(queue);
    flint_cleanup(); /* FLINT's caches are local to the thread */
    return NULL;
}

void parallel_for(long count, int jobs, void (*task)(long index, void *context), void *context) {
    if (count <= 0)
        return;
    queue_t queue = {0, count, task, context};
    const long wanted = FLINT_MIN(count, (long)FLINT_MAX(jobs, 1));
    pthread_t *threads = checked_calloc((size_t)wanted, sizeof(pthread_t));
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    long started = 0;
    while (started < wanted && pthread_create(&threads[started], &attributes, worker, &queue) == 0)
        started++;
    if (started == 0)
        drain(&queue);
    for (long i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    pthread_attr_destroy(&attributes);
    free(threads);
}

/* Independent tasks on several threads. */
#ifndef PADECERT_BASE_PARALLEL_H
#define PADECERT_BASE_PARALLEL_H

/* The number of cores that this process may use. */
int parallel_cores(void);

/* Runs task(0, context) ... task(count - 1, context), handed out in that order, on at most `jobs`
 * threads, each with a stack deep enough for the deepest formula that the parser accepts. It
 * returns when all are done. */
void parallel_for(long count, int jobs, void (*task)(long index, void *context), void *context);

#endif

#include "exact/work.h"

#include <flint/ulong_extras.h>

static _Thread_local slong noted;

void work_note(slong steps) {
    noted += steps;
}

void work_collect(work_t *work) {
    work->done += noted;
    noted = 0;
}

slong work_of_long_product(slong most, slong least) {
    return most * (slong)n_sqrt((ulong)least);
}

#include "exact/work.h"

static _Thread_local slong noted;

void work_note(slong steps) {
    noted += steps;
}

void work_collect(work_t *work) {
    work->done += noted;
    noted = 0;
}

#include "compiled/tally.h"

enum { REFERRAL_STEPS = 16 };

bool tally_refer(tally_t *tally, const axes_t *axes, const slong *point) {
    sweep_result_t *sweep = &tally->result.sweep;
    tally->result.referred++;
    if (!tally->claim)
        return false;
    work_t *work = &tally->effort->steps;
    if (!work_spend(work, REFERRAL_STEPS)) {
        sweep_run_out(sweep);
        return false;
    }
    if (!tally->evaluator)
        tally->evaluator = evaluator_new();
    evaluator_set_budget(tally->evaluator,
                         FLINT_MIN(work->limit - work->done, (slong)EVALUATE_STEPS));
    slong before = evaluator_work(tally->evaluator);
    fmpq values[AXES] = {0}; /* coordinates are small, so there is nothing to clear */
    for (int axis = 0, count = 0; axis < AXES; axis++)
        if (axes->on[axis])
            values[count++] = (fmpq){point[axis], 1};
    const point_t exact = {.values = values};
    point_verdict_t verdict = point_check(tally->claim, &exact, tally->evaluator);
    work->done += evaluator_work(tally->evaluator) - before;
    if (verdict == POINT_FAILS)
        sweep->failure = point_counterexample(tally->claim, &exact, tally->arena);
    if (verdict == POINT_HOLDS || sweep->failure)
        sweep->cases++;
    else
        sweep->undecided++;
    if (verdict == POINT_TOO_LARGE)
        sweep->too_large++;
    return !sweep->failure;
}

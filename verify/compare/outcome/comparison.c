#include "compare/outcome/comparison.h"

#include "base/limits.h"
#include "base/parallel.h"
#include "compare/outcome/display_outcome.h"

typedef struct {
    comparison_t *comparison;
    const lexicon_t *lexicon;
    uint64_t work_left;
    arena_t *arena;
} paper_job_t;

static compared_display_t compare_display(paper_job_t *job, const paper_label_t *source) {
    errand_t errand;
    errand_begin(&errand, job->lexicon, (size_t)FLINT_MIN(job->work_left, LIMIT_COMPARE_WORK));
    const compared_display_t display =
        display_outcome(job->comparison->paper, source, &errand, job->arena);
    job->work_left -= FLINT_MIN(errand.spent, errand.budget);
    errand_end(&errand);
    return display;
}

/* The labelled displays come first, so that the others cannot use up their work. */
static void compare_all(long task, void *context) {
    (void)task;
    paper_job_t *job = context;
    comparison_t *comparison = job->comparison;
    const paper_source_t *paper = comparison->paper;
    for (int i = 0; i < paper->labels.count; i++) {
        const paper_label_t *label = &paper->labels.items[i];
        if (label->kind != LABEL_DISPLAY)
            continue;
        const compared_display_t display = compare_display(job, label);
        comparison->counts[display.outcome]++;
        LIST_ADD(comparison->labelled, display, job->arena);
    }
    for (int i = 0; i < paper->unlabelled.count; i++) {
        const compared_display_t display = compare_display(job, &paper->unlabelled.items[i]);
        comparison->unlabelled_same += display.outcome == DISPLAY_SAME;
        LIST_ADD(comparison->unlabelled, display, job->arena);
    }
}

const comparison_t *compare_paper(const paper_source_t *paper, const lexicon_t *lexicon,
                                  arena_t *arena) {
    comparison_t *comparison = ARENA_NEW(comparison_t, 1, arena);
    *comparison = (comparison_t){paper, .declarations = lexicon->declarations};
    paper_job_t job = {comparison, lexicon,
                       (uint64_t)LIMIT_COMPARE_FULL_DISPLAYS * LIMIT_COMPARE_WORK, arena};
    /* Only a task of parallel_for has a stack that is deep enough for any formula. */
    parallel_for(1, 1, compare_all, &job);
    return comparison;
}

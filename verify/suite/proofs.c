#include "suite/proofs.h"

#include <pthread.h>
#include <stdlib.h>

#include "base/parallel.h"
#include "certificate/describe.h"

typedef struct {
    const attempt_t *attempt;
    arena_t *arena;
    bool queued;   /* now or earlier */
    bool explored; /* all that it rests on has been queued too */
    bool recorded; /* its side conditions are wanted */
} proof_slot_t;

struct proofs {
    const program_t *program;
    int jobs;
    proof_slot_t *slots; /* by the claim's index */
    const claim_t **queue;
    int queue_count;
    graph_t graph; /* resolved over the attempts so far, if it has an arena */
    pthread_mutex_t lock;
};

proofs_t *proofs_new(const program_t *program, int jobs) {
    proofs_t *proofs = checked_calloc(1, sizeof *proofs);
    size_t count = (size_t)program->claim_count;
    *proofs = (proofs_t){.program = program, .jobs = jobs};
    proofs->slots = checked_calloc(count, sizeof(proof_slot_t));
    proofs->queue = (const claim_t **)checked_calloc(count, sizeof(claim_t *));
    pthread_mutex_init(&proofs->lock, NULL);
    return proofs;
}

void proofs_free(proofs_t *proofs) {
    for (int i = 0; i < proofs->program->claim_count; i++)
        arena_free(proofs->slots[i].arena);
    arena_free(proofs->graph.arena);
    pthread_mutex_destroy(&proofs->lock);
    free((void *)proofs->queue);
    free(proofs->slots);
    free(proofs);
}

static void enqueue(proofs_t *proofs, const claim_t *claim, bool beneath) {
    proof_slot_t *slot = &proofs->slots[claim->index];
    if (!slot->queued && claim->kind == CLAIM_FORMULA)
        proofs->queue[proofs->queue_count++] = claim;
    slot->queued = true;
    if (!beneath || slot->explored)
        return;
    slot->explored = true;
    for (int i = 0; i < claim->depend_count; i++)
        enqueue(proofs, claim->depends[i], true);
    if (claim->corrected)
        enqueue(proofs, claim->corrected, true);
}

static void attempt_task(long index, void *context) {
    proofs_t *proofs = context;
    const claim_t *claim = proofs->queue[index];
    proof_slot_t *slot = &proofs->slots[claim->index];
    slot->arena = arena_new();
    slot->attempt = decide_claim(claim, slot->recorded ? ATTEMPT_CONDITIONS : 0, slot->arena);
}

static void drain_queue(proofs_t *proofs) {
    if (proofs->queue_count == 0)
        return;
    parallel_for(proofs->queue_count, proofs->jobs, attempt_task, proofs);
    proofs->queue_count = 0;
    arena_free(proofs->graph.arena);
    proofs->graph = (graph_t){0};
}

void proofs_attempt(proofs_t *proofs, const claim_t *const *claims, int count, bool beneath) {
    for (int i = 0; i < count; i++) {
        proofs->slots[claims[i]->index].recorded = true;
        enqueue(proofs, claims[i], beneath);
    }
    drain_queue(proofs);
}

const attempt_t *proofs_get(const proofs_t *proofs, const claim_t *claim) {
    return proofs->slots[claim->index].attempt;
}

bool proofs_establish(proofs_t *proofs, const claim_t *claim) {
    pthread_mutex_lock(&proofs->lock);
    enqueue(proofs, claim, true);
    drain_queue(proofs);
    if (!proofs->graph.arena) {
        proofs->graph = graph_new(arena_new());
        proofs_add_nodes(&proofs->graph, proofs);
        graph_resolve(&proofs->graph);
    }
    bool proved = graph_find(&proofs->graph, claim->id)->standing.status == STATUS_PROVED;
    pthread_mutex_unlock(&proofs->lock);
    return proved;
}

bool check_is_proved(const char *id, const check_context_t *context) {
    const claim_t *claim = program_claim(context->program, id);
    return claim && proofs_establish(context->proofs, claim);
}

const proof_record_t *proof_describe(const attempt_t *attempt, arena_t *arena) {
    proof_record_t *proof = ARENA_NEW(proof_record_t, 1, arena);
    proof->proved = attempt->proved;
    proof->method = attempt->method ? copy_text(attempt->method, arena) : "algebra";
    proof->pieces = attempt->piece_count;
    for (int i = 0; i < attempt->rule_count; i++)
        names_add_once(&proof->rules, copy_text(attempt->rules[i], arena), arena);
    for (int i = 0; i < attempt->condition_count; i++) {
        pair_t condition = {copy_text(attempt->conditions[i].condition, arena),
                            copy_text(attempt->conditions[i].how, arena)};
        LIST_ADD(proof->conditions, condition, arena);
    }
    proof->found = copy_text(attempt->found, arena);
    proof->tried = copy_text(attempt->tried, arena);
    if (!attempt->proved)
        proof->missing = attempt->missing ? copy_text(attempt->missing, arena) : "no proof found";
    return proof;
}

void proofs_add_nodes(graph_t *graph, const proofs_t *proofs) {
    for (int i = 0; i < proofs->program->claim_count; i++) {
        const claim_t *claim = proofs->program->claims[i];
        const attempt_t *attempt = proofs_get(proofs, claim);
        if (graph_find(graph, claim->id))
            continue;
        record_t *node = describe_node(claim, graph->arena);
        node->proof = attempt ? proof_describe(attempt, graph->arena) : NULL;
        graph_add(graph, node);
    }
}

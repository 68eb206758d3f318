#include "base/random.h"

uint64_t random_next(random_t *random) {
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t bits = random->state;
    bits = (bits ^ (bits >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    bits = (bits ^ (bits >> 27)) * UINT64_C(0x94d049bb133111eb);
    return bits ^ (bits >> 31);
}

long random_between(random_t *random, long low, long high) {
    const uint64_t span = (uint64_t)high - (uint64_t)low + 1; /* 0 stands for 2^64 */
    const uint64_t bits = random_next(random);
    return (long)((uint64_t)low + (span ? bits % span : bits));
}

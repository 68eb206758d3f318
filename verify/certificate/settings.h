/* What a checker and its certificate both name. */
#ifndef PADECERT_CERTIFICATE_SETTINGS_H
#define PADECERT_CERTIFICATE_SETTINGS_H

/* --method. With AUTO, a check that has both uses direct up to direct_max and ladder above. */
typedef enum { SWEEP_BY_AUTO, SWEEP_BY_DIRECT, SWEEP_BY_LADDER } sweep_by_t;

/* All that a result may depend on besides the claims. */
typedef struct {
    long s_max, direct_max, roots_max;
    sweep_by_t method;
} settings_t;

typedef enum { SECTION_PAPER, SECTION_BEYOND } section_t;

#endif

#include "results/extras.h"

static extras_t installed;

void extras_install(const extras_t *extras) {
    installed = *extras;
}

extras_t extras_for(const overview_t *overview) {
    if (overview && installed.knows && installed.knows(overview))
        return installed;
    return (extras_t){installed.verdict_files, .write_tables = installed.write_tables};
}

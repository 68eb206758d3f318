/* padecert: the engine, with this paper's command, tables, figures and parts of the report. */
#include "cli/padecert_main.h"
#include "padecert/command_show.h"
#include "padecert/paper_extras.h"

int main(int argc, char **argv) {
    static const command_t MORE[] = {
        {"show", command_show, "print D, U, Upsilon and beta of the Pade method for one s"}, {0}};
    extras_install(&PAPER_EXTRAS);
    return padecert_main(argc, argv, MORE);
}

/* padecert show: the factors for one s. */
#ifndef PADECERT_LEMMAS_PADECERT_COMMAND_SHOW_H
#define PADECERT_LEMMAS_PADECERT_COMMAND_SHOW_H

/* Returns the exit status. */
int command_show(int argc, char **argv);

#endif

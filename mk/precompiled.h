/* Read before each source of a hot or cold folder (see the Makefile), where a macro such as
 * _GNU_SOURCE would thus come too late. Other builds go without it: include what you use. */
#define NEED_ARB
#include "base/flint_shim.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <jansson.h>

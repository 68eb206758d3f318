/* Read first in a default build of the library (see the Makefile), where a source's own feature
 * macro would thus come too late. Other builds go without it: include what you use. */
#ifndef _GNU_SOURCE
#define _GNU_SOURCE /* for base/parallel.c */
#endif
#define NEED_ARB
#include "base/flint_shim.h"

#include <stdlib.h>
#include <string.h>

#include <flint/fmpq_mat.h>
#include <flint/fmpq_poly.h>
#include <jansson.h>

/* The one place that knows FLINT 2.9 (with Arb and Calcium beside it) from FLINT 3. */
#ifndef PADECERT_BASE_FLINT_SHIM_H
#define PADECERT_BASE_FLINT_SHIM_H

/* Before FLINT, which declares its FILE and mpz functions only if it has seen these. */
#include <stdarg.h>
#include <stdio.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>

/* The larger modules are slow to parse: define NEED_ARB, NEED_QQBAR or NEED_MPOLY_Q before the
 * first include of a source file that uses them. */
#endif

#if defined(NEED_MPOLY_Q) && !defined(PADECERT_HAVE_MPOLY_Q)
#define PADECERT_HAVE_MPOLY_Q
#include <flint/fmpz_mpoly.h>
#if __FLINT_VERSION >= 3
#include <flint/fmpz_mpoly_q.h>
#else
#include <calcium/fmpz_mpoly_q.h>
#endif
#endif

#if defined(NEED_ARB) && !defined(PADECERT_HAVE_ARB)
#define PADECERT_HAVE_ARB
#if __FLINT_VERSION >= 3
#include <flint/acb.h>
#include <flint/arb.h>
#include <flint/arb_fmpz_poly.h>
#include <flint/arb_mat.h>
#else
#include <acb.h>
#include <arb.h>
#include <arb_fmpz_poly.h>
#include <arb_mat.h>
#endif
#endif

#if defined(NEED_QQBAR) && !defined(PADECERT_HAVE_QQBAR)
#define PADECERT_HAVE_QQBAR
#if __FLINT_VERSION >= 3
#include <flint/qqbar.h>
#else
#include <calcium/qqbar.h>
#endif
#endif

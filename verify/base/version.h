/* The version of padecert. The build reads it from this file. */
#ifndef PADECERT_BASE_VERSION_H
#define PADECERT_BASE_VERSION_H

#define PADECERT_VERSION "0.3.0"

#endif

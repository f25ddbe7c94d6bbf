/* Open MPI leaks from plug-ins that it unloads before LeakSanitizer looks, so no suppression can name them.
   A test sets aside what is allocated while MPI starts and ends, and is checked for all the rest. */
#ifndef SOLDERLIFE_TESTS_SUPPORT_LEAKS_H
#define SOLDERLIFE_TESTS_SUPPORT_LEAKS_H

#include <stdbool.h>

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

static inline void leaks_ignore(bool ignore)
{
    (ignore ? __lsan_disable : __lsan_enable)();
}
#else
static inline void leaks_ignore(bool ignore)
{
}
#endif

#endif

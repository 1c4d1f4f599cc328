/* What Debian's libstdc++.a takes from glibc, and musl lacks. Bun's build for musl needs a libstdc++, and Debian has
 * none for musl. Bun throws no exception and uses no locale, so the functions only have to exist. */

#include <stdlib.h>

char __libc_single_threaded = 0;

#define NEVER_CALLED(name) void never_##name(void) __asm__(#name); void never_##name(void) { abort(); }

NEVER_CALLED(_dl_find_object)
NEVER_CALLED(__cxa_thread_atexit_impl)
NEVER_CALLED(arc4random)
NEVER_CALLED(__sprintf_chk)
NEVER_CALLED(__strftime_l)

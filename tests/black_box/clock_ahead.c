/* Preloaded into the gateway by rig/platform.rs. It adds to the wall clock the seconds that are in the
 * file that CLOCK_AHEAD names, as a native 64-bit integer. Timers do not move. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>

static const volatile int64_t *ahead;

__attribute__((constructor)) static void map_file(void) {
    ahead = mmap(NULL, sizeof *ahead, PROT_READ, MAP_SHARED, open(getenv("CLOCK_AHEAD"), O_RDONLY), 0);
}

int clock_gettime(clockid_t clock, struct timespec *time) {
    int result = syscall(SYS_clock_gettime, clock, time);
    if (ahead && clock == CLOCK_REALTIME) {
        time->tv_sec += *ahead;
    }
    return result;
}

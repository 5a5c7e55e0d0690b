/* Preloaded into the gateway by faults.rs, to stand between it and its disk. While a file named
 * `hold`, `sync-fails` or `full` is in the folder that DISK_FAULTS names, the disk does that. */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static int is_on(const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", getenv("DISK_FAULTS"), name);
    return access(path, F_OK) == 0;
}

static void report(const char *name) {
    char path[4096];
    snprintf(path, sizeof path, "%s/%s", getenv("DISK_FAULTS"), name);
    close(open(path, O_CREAT | O_WRONLY, 0600));
}

int fdatasync(int fd) {
    int (*real)(int) = dlsym(RTLD_NEXT, "fdatasync");
    while (is_on("hold")) {
        report("holding");
        usleep(2000);
    }
    if (is_on("sync-fails")) {
        errno = EIO;
        return -1;
    }
    return real(fd);
}

/* A full disk takes part of a write, and then no more. */
ssize_t pwrite64(int fd, const void *bytes, size_t length, off64_t offset) {
    ssize_t (*real)(int, const void *, size_t, off64_t) = dlsym(RTLD_NEXT, "pwrite64");
    if (is_on("full") && offset > 0) {
        real(fd, bytes, length / 2, offset);
        errno = ENOSPC;
        return -1;
    }
    return real(fd, bytes, length, offset);
}

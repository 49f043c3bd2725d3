/* Makes Linux behave as macOS does, when preloaded. src/system/mod.rs lists the differences.
   APPLE names the ones to inject. Each that takes effect leaves its name in the file APPLE_LOG. */
#define _GNU_SOURCE
#include <ctype.h>
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define REAL(name) ((int (*)())dlsym(RTLD_NEXT, #name))

static int injects(const char *difference) {
    if (!strstr(getenv("APPLE"), difference)) return 0;
    int log = REAL(open64)(getenv("APPLE_LOG"), O_WRONLY | O_CREAT | O_APPEND, 0600);
    dprintf(log, "%s\n", difference);
    close(log);
    return 1;
}

static int fail(int cause) {
    errno = cause;
    return -1;
}

int fsync(int fd) {
    return injects("no-flush") ? fail(ENOTSUP) : injects("bad-disk") ? fail(EIO) : REAL(fsync)(fd);
}

int flock(int fd, int how) { return injects("no-locks") ? fail(ENOTSUP) : REAL(flock)(fd, how); }

int fchown(int fd, uid_t u, gid_t g) { return injects("no-owners") ? fail(ENOTSUP) : REAL(fchown)(fd, u, g); }

int fchmod(int fd, mode_t mode) { return injects("no-owners") ? fail(ENOTSUP) : REAL(fchmod)(fd, mode); }

int chmod(const char *path, mode_t mode) { return injects("no-owners") ? fail(ENOTSUP) : REAL(chmod)(path, mode); }

int rename(const char *from, const char *to) { return injects("busy") ? fail(EBUSY) : REAL(rename)(from, to); }

/* The signal is sent, but the call fails, as for a group that has only zombies. */
int kill(pid_t pid, int signal) {
    int result = REAL(kill)(pid, signal);
    return pid < -1 && injects("zombies") ? fail(EPERM) : result;
}

/* Nothing is watched unless an event is asked for, and a pipe with no reader gives only POLLHUP.
   On Linux, rustix polls by this call. */
int ppoll(struct pollfd *fds, nfds_t count, const struct timespec *timeout, const sigset_t *mask) {
    if (count != 1 || !injects("poll")) return REAL(ppoll)(fds, count, timeout, mask);
    fds->revents = 0;
    int ready = REAL(ppoll)(fds, fds->events ? 1 : 0, timeout, mask);
    if (fds->revents & POLLERR) fds->revents = POLLHUP;
    return ready;
}

/* The name of a picture is put in lower case, as if the disk ignored case. */
static const char *folded(const char *path, char *room) {
    if (!path || !strstr(path, ".svg") || !injects("case")) return path;
    snprintf(room, PATH_MAX, "%s", path);
    char *slash = strrchr(room, '/');
    for (char *letter = slash ? slash : room; *letter; letter++) *letter = tolower(*letter);
    return room;
}

int open64(const char *path, int flags, ...) {
    char room[PATH_MAX];
    if (!strncmp(path, "/proc/", 6) && injects("no-proc")) return fail(ENOENT);
    return REAL(open64)(folded(path, room), flags, 0666);
}

int statx(int folder, const char *path, int flags, unsigned mask, struct statx *found) {
    char room[PATH_MAX];
    return REAL(statx)(folder, folded(path, room), flags, mask, found);
}

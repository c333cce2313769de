/* SPDX-License-Identifier: MIT */
#define _XOPEN_SOURCE 700

#include "replace_file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define MAX_LINKS 40

static bool write_all(int descriptor, const char *contents, size_t size)
{
    while (size != 0) {
        const ssize_t written = write(descriptor, contents, size);

        if (written <= 0) {
            return false;
        }
        contents += written;
        size -= (size_t)written;
    }
    return true;
}

/* Puts `name` in the place of the path's last part, or of all of it if the name is absolute. */
static bool change_name(char path[PATH_MAX], const char *name)
{
    const char *const slash = strrchr(path, '/');
    const size_t kept = name[0] != '/' && slash != NULL ? (size_t)(slash - path) + 1 : 0;

    errno = ENAMETOOLONG;
    return (size_t)snprintf(&path[kept], PATH_MAX - kept, "%s", name) < PATH_MAX - kept;
}

/* Unlike realpath(), it also follows a link to a file that is still to be made. */
static bool follow_links(const char *path, char target[PATH_MAX])
{
    char link[PATH_MAX];

    target[0] = '\0';
    for (size_t count = 0; count < MAX_LINKS && change_name(target, path); count++) {
        const ssize_t length = readlink(target, link, sizeof link - 1);

        if (length < 0) {
            return true;
        }
        link[length] = '\0';
        path = link;
        errno = ELOOP;
    }
    return false;
}

static bool take_after(int descriptor, const struct stat *earlier)
{
    const mode_t mask = umask(0);

    umask(mask);
    if (earlier == NULL) {
        return fchmod(descriptor, 0666 & ~mask) == 0;
    }
    return fchown(descriptor, earlier->st_uid, earlier->st_gid) == 0 &&
           fchmod(descriptor, earlier->st_mode & 07777) == 0;
}

/* A reader or a crash finds either the earlier file or the new one. `earlier` may be NULL. */
static bool write_and_rename(const char *path, const struct stat *earlier, const char *contents,
                             size_t size)
{
    char target[PATH_MAX];
    char temporary[PATH_MAX];

    if (!follow_links(path, target)) {
        return false;
    }
    memcpy(temporary, target, strlen(target) + 1);

    const int descriptor = change_name(temporary, ".chrontelctl-XXXXXX") ? mkstemp(temporary) : -1;

    if (descriptor < 0) {
        return false;
    }

    /* Some file systems have no permissions to give a new file. */
    const bool written = (take_after(descriptor, earlier) || earlier == NULL) &&
                         write_all(descriptor, contents, size) && fsync(descriptor) == 0;

    if (close(descriptor) == 0 && written && rename(temporary, target) == 0) {
        return true;
    }

    const int error = errno;

    unlink(temporary);
    errno = error;
    return false;
}

/* After a failure, it writes back what it has written over. That needs no more room. */
static bool write_in_place(const char *path, off_t earlier_size, const char *contents, size_t size)
{
    const size_t covered = earlier_size < (off_t)size ? (size_t)earlier_size : size;
    const int descriptor = open(path, covered != 0 ? O_RDWR : O_WRONLY);
    char *const earlier = descriptor >= 0 ? malloc(covered + 1) : NULL;
    const bool saved = earlier != NULL &&
                       (covered == 0 || pread(descriptor, earlier, covered, 0) == (ssize_t)covered);
    const bool written = saved && write_all(descriptor, contents, size) && fsync(descriptor) == 0 &&
                         ftruncate(descriptor, (off_t)size) == 0;
    const int error = errno;

    if (saved && !written && ftruncate(descriptor, earlier_size) == 0 &&
        lseek(descriptor, 0, SEEK_SET) == 0) {
        write_all(descriptor, earlier, covered);
    }
    free(earlier);
    if (descriptor >= 0) {
        close(descriptor);
    }
    errno = error;
    return written;
}

static bool write_to_device(const char *path, const char *contents, size_t size)
{
    const int descriptor = open(path, O_WRONLY | O_NOCTTY);

    if (descriptor < 0) {
        return false;
    }

    const bool written = write_all(descriptor, contents, size);

    return close(descriptor) == 0 && written;
}

/* /dev/stdout and its like name a file that the shell has opened, and may be appending to. */
static int find_descriptor(const char *path)
{
    static const char *const streams[] = {
        [STDOUT_FILENO] = "/dev/stdout", [STDERR_FILENO] = "/dev/stderr"};
    static const char *const folders[] = {"/dev/fd/", "/proc/self/fd/"};

    for (int stream = STDOUT_FILENO; stream <= STDERR_FILENO; stream++) {
        if (strcmp(path, streams[stream]) == 0) {
            return stream;
        }
    }
    for (size_t index = 0; index < sizeof folders / sizeof folders[0]; index++) {
        if (strncmp(path, folders[index], strlen(folders[index])) == 0) {
            const char *const digits = path + strlen(folders[index]);
            char *end = NULL;
            const long number = strtol(digits, &end, 10);

            return end != digits && *end == '\0' && number >= 0 && number <= INT_MAX ? (int)number
                                                                                     : -1;
        }
    }
    return -1;
}

static bool replace(const char *path, const char *contents, size_t size)
{
    const int descriptor = find_descriptor(path);
    struct stat earlier;

    if (descriptor >= 0) {
        return write_all(descriptor, contents, size);
    }
    if (stat(path, &earlier) != 0) {
        return errno == ENOENT && write_and_rename(path, NULL, contents, size);
    }
    if (!S_ISREG(earlier.st_mode)) {
        return write_to_device(path, contents, size);
    }
    if (access(path, W_OK) != 0) {
        return false;
    }
    /* A new file would part from the other links. An empty one has nothing to lose, and whoever
     * made it may be holding it open. */
    if (earlier.st_nlink == 1 && earlier.st_size != 0) {
        if (write_and_rename(path, &earlier, contents, size)) {
            return true;
        }
        /* The folder, the owner or a mount may stand in the way of a new file alone. */
        if (errno != EACCES && errno != EPERM && errno != EBUSY && errno != EROFS) {
            return false;
        }
    }
    return write_in_place(path, earlier.st_size, contents, size);
}

bool replace_file(const char *path, const char *contents, size_t size)
{
    /* Otherwise a limit on file sizes would end the program halfway through. */
    void (*const handler)(int) = signal(SIGXFSZ, SIG_IGN);
    const bool replaced = replace(path, contents, size);
    const int error = errno;

    signal(SIGXFSZ, handler);
    errno = error;
    return replaced;
}

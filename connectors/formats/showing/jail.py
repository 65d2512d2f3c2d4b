"""Starts a program that can open no connection, and no file but the system's and its own.

Run as `python jail.py DIRECTORY SECONDS PROGRAM ARGUMENT...`. It needs Linux with Landlock, and
libseccomp. Where it cannot confine the program, it does not start it.
"""

import ctypes
import errno
import os
import resource
import struct
import sys
from contextlib import suppress

#: The exit status that says so.
NOT_CONFINED = 97

_MEMORY_BYTES = 4 << 30
_LARGEST_FILE = 1 << 30
# Programs, libraries, fonts and their settings. The rest of /etc can hold secrets.
_READABLE = """/usr/bin /usr/lib /usr/lib64 /usr/libexec /usr/share /usr/local/share/fonts /bin /lib
    /lib64 /etc/fonts /etc/libreoffice /etc/ld.so.cache /etc/localtime /etc/nsswitch.conf
    /etc/passwd /var/cache/fontconfig /var/lib/libreoffice /var/spool/libreoffice /dev/urandom
    /proc/cpuinfo /proc/meminfo /sys/devices/system/cpu"""

# Landlock's calls have these numbers on every processor.
_CREATE_RULESET, _ADD_RULE, _RESTRICT_SELF = 444, 445, 446
_EXECUTE, _WRITE_FILE, _READ_FILE, _READ_DIRECTORY = 1, 2, 4, 8
_NO_NEW_PRIVILEGES = 38
_ALLOW, _PRETEND, _REFUSE = 0x7FFF0000, 0x00050000, 0x00050000 | errno.EACCES
_REFUSED_CALLS = "connect sendto sendmsg sendmmsg io_uring_setup ptrace setsid setpgid"
# LibreOffice will not start unless it seems to listen for other copies of itself.
_PRETENDED_CALLS = "bind listen"
# Compares a call's first argument: "is not AF_UNIX".
_NOT_LOCAL = struct.pack("=IIQQ", 0, 1, 1, 0)


def _checked(result: int) -> int:
    if result < 0:
        raise OSError(ctypes.get_errno() or -result, "the kernel refused")
    return result


def _confine_files(own: str, program: str) -> None:
    libc = ctypes.CDLL(None, use_errno=True)
    version = _checked(libc.syscall(_CREATE_RULESET, None, ctypes.c_size_t(0), 1))
    everything = (1 << {1: 13, 2: 14}.get(version, 15)) - 1
    handled = struct.pack("Q", everything)
    rules = _checked(libc.syscall(_CREATE_RULESET, handled, ctypes.c_size_t(len(handled)), 0))
    reading = _EXECUTE | _READ_FILE | _READ_DIRECTORY
    installation = os.path.dirname(os.path.dirname(program))
    rights = dict.fromkeys(_READABLE.split(), reading)
    if os.path.basename(os.path.dirname(program)) == "program":
        rights[installation] = reading
    rights |= {os.devnull: _READ_FILE | _WRITE_FILE, own: everything & ~_EXECUTE}
    for path, allowed in rights.items():
        with suppress(FileNotFoundError, PermissionError):
            place = os.open(path, os.O_PATH)
            allowed &= everything if os.path.isdir(path) else ~_READ_DIRECTORY
            _checked(libc.syscall(_ADD_RULE, rules, 1, struct.pack("=Qi", allowed, place), 0))
    _checked(libc.prctl(_NO_NEW_PRIVILEGES, *map(ctypes.c_ulong, (1, 0, 0, 0))))
    _checked(libc.syscall(_RESTRICT_SELF, rules, 0))


def _confine_calls(seccomp: ctypes.CDLL) -> None:
    seccomp.seccomp_init.restype = ctypes.c_void_p
    rules = ctypes.c_void_p(seccomp.seccomp_init(ctypes.c_uint32(_ALLOW)))
    for names, answer, only_if in (
        (_REFUSED_CALLS, _REFUSE, None),
        (_PRETENDED_CALLS, _PRETEND, None),
        ("socket", _REFUSE, _NOT_LOCAL),
    ):
        for name in names.split():
            call = seccomp.seccomp_syscall_resolve_name(name.encode())
            _checked(seccomp.seccomp_rule_add_array(rules, answer, call, bool(only_if), only_if))
    _checked(seccomp.seccomp_load(rules))


def main(own: str, seconds: str, program: str, *arguments: str) -> None:
    caps = {
        resource.RLIMIT_AS: _MEMORY_BYTES,
        resource.RLIMIT_FSIZE: _LARGEST_FILE,
        resource.RLIMIT_CORE: 0,
        # This one holds even if whoever keeps the time is killed.
        resource.RLIMIT_CPU: 2 * int(seconds) + 10,
    }
    for kind, cap in caps.items():
        with suppress(ValueError, OSError):  # A lower cap is in force.
            resource.setrlimit(kind, (cap, cap))
    try:
        if sys.platform != "linux":
            raise OSError
        seccomp = ctypes.CDLL("libseccomp.so.2")
        _confine_files(own, program)
        _confine_calls(seccomp)
    except OSError:
        sys.exit(NOT_CONFINED)
    os.execv(program, [program, *arguments])


if __name__ == "__main__":
    main(*sys.argv[1:])

"""Stops a run that reaches the world outside through a project's code, which the program's own text does not show."""

import os
import sys
import threading

CALLS = {
    "reads the clock": """time time_ns monotonic monotonic_ns perf_counter perf_counter_ns process_time localtime gmtime
        datetime.now datetime.utcnow datetime.today date.today""",
    "uses random numbers": "urandom getrandom Random.random Random.getrandbits SystemRandom.getrandbits",
    "uses files": "stat access listdir scandir mkdir remove unlink rename",
    "depends on its environment": "getpid getuid getcwd uname cpu_count gethostname system fork fork_exec",
    "reads stdin": "input",
    "depends on an address": "id",
}
DEEDS = {name: deed for deed, names in CALLS.items() for name in names.split()}
STANDARD = os.path.dirname(os.__file__)
# What these do with the clock or the disk is their own bookkeeping.
QUIET = ("asyncio", "concurrent", "doesit_", "linecache", "logging", "queue", "threading", "traceback", "warnings")


def is_standard(file):
    return file.startswith(("<frozen", STANDARD)) and "-packages" not in file


def is_deed_of_the_run(frame):
    """Modules may look around as they load, as nearly all do."""
    is_direct = True
    while frame:
        file, module = frame.f_code.co_filename, frame.f_globals.get("__name__", "")
        if "importlib" in module or (is_direct and module.startswith(QUIET)):
            return False
        is_direct = is_direct and is_standard(file)
        frame = frame.f_back
    return True


def watch(folders, expects_threads, report):
    def stop(kind, deed=""):
        report(kind, message=deed)
        os._exit(1)

    def on_call(frame, event, callee):
        if event == "c_call":
            name = getattr(callee, "__qualname__", "")
            if name in ("start_new_thread", "start_joinable_thread") and not expects_threads:
                stop("threads")
            # The standard library keys its own tables by `id`, and converts given times with the other two.
            is_inner = name in ("id", "localtime", "gmtime") and is_standard(frame.f_code.co_filename)
            deed = None if is_inner else DEEDS.get(name)
        elif event == "call":
            is_lookup = frame.f_code.co_name in ("__getitem__", "__iter__") and frame.f_globals is vars(os)
            deed = "depends on its environment" if is_lookup else None
        else:
            return
        if deed and is_deed_of_the_run(frame):
            stop("outside", deed)

    def on_event(event, arguments):
        if event == "open":
            deed = None if os.path.abspath(str(arguments[0])).startswith((*folders, STANDARD)) else "uses files"
        else:
            deed = "uses the network" if event in ("socket.connect", "socket.bind", "socket.getaddrinfo") else None
        if deed and is_deed_of_the_run(sys._getframe(1)):
            stop("outside", deed)

    sys.addaudithook(on_event)
    threading.setprofile(on_call)
    sys.setprofile(on_call)

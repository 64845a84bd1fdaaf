"""Runs programs as `python3 main.py` would, and reports how each ended.

Each argument is a run, as FILE:MODE:TRAITS. MODE is `compile`, `plain` or the
number of a variation, and TRAITS says what the program uses (see traits.ts).

After `--alone`, the one run takes place in this process. Otherwise each is
forked, which costs a tenth of starting an interpreter, and is written to stdout
as a line of "index status stdout-bytes stderr-bytes" and then those bytes. A
run that is slow or prints much is passed over, to be tried alone.

A report is written to stderr: NUL, "doesit", kind, line, type and message,
with NULs between them, and then a newline and NUL, since warnings may follow as
the interpreter exits. It imports little, since a program can tell what is loaded.
"""

import os
import site
import sys
import time

FILE = "main.py"
FORKED_CPU_SECONDS = 0.5
FORKED_SECONDS = 3
BATCH_SECONDS = 4
FORKED_BYTES = 4096
BATCH_BYTES = 48 * 1024
# A project's folders: those of its own code, and those of the packages that it has installed.
OWN, INSTALLED = ([*filter(None, os.environ.pop(f"DOESIT_{key}", "").split(os.pathsep))] for key in ("OWN", "INSTALLED"))


def report(kind, line=0, name="", message=""):
    fields = ["", "doesit", kind, str(line or 0), name, message[:500].replace("\0", " ")]
    os.write(2, ("\0".join(fields) + "\n\0").encode("utf-8", "backslashreplace"))


def report_raised(error):
    line, trace = 0, error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == FILE:
            line = trace.tb_lineno
        trace = trace.tb_next
    try:
        message = str(error)
    except Exception:
        message = ""
    report("raises", line, type(error).__name__, message)


def depth():
    frame, count = sys._getframe(1), 0
    while frame:
        frame, count = frame.f_back, count + 1
    return count


def run(path, mode, traits):
    """Gives the exit status, unless the program exits by itself."""
    with open(path, "rb") as file:
        source = file.read()
    try:
        code = compile(source, FILE, "exec", dont_inherit=True)
    except (SyntaxError, ValueError) as error:
        message = getattr(error, "msg", str(error))
        report("syntax", getattr(error, "lineno", 1), type(error).__name__, message)
        return 1
    if mode == "compile":
        return 0
    main = type(sys)("__main__")
    main.__dict__.update(__builtins__=sys.modules["builtins"], __file__=FILE, __annotations__={})
    variation = 0 if mode == "plain" else int(mode)
    if "sleeps" in traits and "threads" not in traits:
        __import__("doesit_clock").simulate(variation, "asyncio" in traits, report)
    if variation:
        code = __import__("doesit_vary").vary(source, FILE, main, variation, traits, tuple(OWN), report)
    else:
        sys.setrecursionlimit(sys.getrecursionlimit() + depth())
    sys.modules["doesit_run"], sys.modules["__main__"] = sys.modules["__main__"], main
    sys.argv[:] = [FILE]
    if OWN and variation == 1:
        __import__("doesit_world").watch(OWN + INSTALLED, "threads" in traits, report)
    try:
        exec(code, main.__dict__)
    except SystemExit:
        raise
    except BaseException as error:
        sys.setprofile(None)
        report_raised(error)
        return 1
    return 0


def drained(descriptor):
    data = b""
    while len(data) <= FORKED_BYTES and (chunk := os.read(descriptor, FORKED_BYTES)):
        data += chunk
    os.close(descriptor)
    return data


def preload(traits):
    """Only the varied runs share imports, so the plain run still shows a program that forgot one."""
    for name in ["doesit_vary", *(trait[7:] for trait in traits if trait.startswith("import "))]:
        try:
            __import__(name)
        except ImportError:
            pass


def fork_each(runs):
    """Returns only in a child, with the run that it is to make."""
    import _signal as signal

    deadline, room = time.monotonic() + BATCH_SECONDS, BATCH_BYTES
    for index, (path, mode, traits) in enumerate(runs):
        if time.monotonic() > deadline or room < 0:
            break
        if mode.isdigit():
            preload(traits)
        pipes = os.pipe(), os.pipe()
        child = os.fork()
        if child == 0:
            for stream, (source, sink) in enumerate(pipes, 1):
                os.dup2(sink, stream)
                os.close(source)
                os.close(sink)
            signal.setitimer(signal.ITIMER_PROF, FORKED_CPU_SECONDS)
            signal.setitimer(signal.ITIMER_REAL, FORKED_SECONDS)
            return path, mode, traits
        for _, sink in pipes:
            os.close(sink)
        out, err = (drained(source) for source, _ in pipes)
        status = os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])
        if status >= 0 and max(len(out), len(err)) <= FORKED_BYTES:
            room -= os.write(1, b"%d %d %d %d\n%b%b" % (index, status, len(out), len(err), out, err))
    os._exit(0)


def start(arguments):
    # The interpreter was started without `site`, so that nothing installed on this machine is in reach.
    site.setquit()
    site.setcopyright()
    site.sethelper()
    sys.path += OWN + INSTALLED
    sys.stdout.reconfigure(newline="\n")
    words = [argument.split(":") for argument in arguments if argument != "--alone"]
    runs = [(path, mode, traits.split(",")) for path, mode, traits in words]
    return run(*(runs[0] if "--alone" in arguments else fork_each(runs)))


sys.exit(start(sys.argv[1:]))

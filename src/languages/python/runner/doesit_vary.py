"""Runs a program as another interpreter might, keeping to the language's rules. It must still print the same.

Sets go in another order, hashes and the date are others, errors are worded otherwise, the stack is shallower, and
nothing is finalised for being dropped. `is` between equal numbers, strings or tuples is reported.
"""

import _ast as ast
import atexit
import builtins
import os
import sys
import time

REWORDED = "<doesit: another wording>"
MOST_KEPT = 10_000
LATER_SECONDS = 400 * 86400 + 7 * 3600 + 1234
CACHEABLE = (int, float, complex, str, bytes, tuple, frozenset, range)
SCALARS = (int, float, str, bytes, bool, tuple)

# What the program's calls have made, by id, with the order in which they were made.
kept = {}
operands = {}
descending = False


def rank(item):
    return repr(item) if type(item) in SCALARS else "", kept.get(id(item), (0,))[0]


def reordered(base):
    class Reordered(base):
        __slots__ = ()

        def __iter__(self):
            items = sorted(base.__iter__(self), key=rank, reverse=descending)
            for item in items:
                yield item
                if len(self) != len(items):
                    raise RuntimeError(REWORDED)

        def __repr__(self):
            if not self or type(self) is not Reordered:
                return base.__repr__(self)
            inside = "{" + ", ".join(map(repr, self)) + "}"
            return inside if base is set else f"frozenset({inside})"

        if base is set:

            def pop(self):
                for item in self:
                    self.remove(item)
                    return item
                return base.pop(self)

    Reordered.__name__ = Reordered.__qualname__ = base.__name__
    Reordered.__module__ = "builtins"
    return Reordered


SETS = {set: reordered(set), frozenset: reordered(frozenset)}


def is_own(error):
    """Whether the program, or its project, chose this error's words."""
    trace = error.__traceback__
    if id(error) in kept or not trace:
        return True
    while trace.tb_next:
        trace = trace.tb_next
    code = trace.tb_frame.f_code
    is_library = code.co_filename.startswith((os.path.dirname(os.__file__), "<")) or "-packages" in code.co_filename
    return not is_library and code.co_code[trace.tb_lasti] == __import__("opcode").opmap["RAISE_VARARGS"]


def reword(error, seen=()):
    if error is None or any(error is other for other in seen):
        return
    for other in (error.__cause__, error.__context__, *getattr(error, "exceptions", ())):
        reword(other, (*seen, error))
    words = [word for word in error.args if type(word) is str]
    # These carry a value of the program's, not a message.
    is_value = isinstance(error, StopIteration) or (isinstance(error, KeyError) and "empty" not in "".join(words))
    if words and not is_value and not is_own(error):
        error.args = (REWORDED,)
        for name in ("msg", "strerror", "reason"):
            if type(getattr(error, name, None)) is str:
                setattr(error, name, REWORDED)


def doesit_caught():
    try:
        reword(sys.exc_info()[1])
    except RecursionError:
        pass  # The handler is at the very top of the stack.


def doesit_value(value):
    kind = type(value)
    if kind is set or kind is frozenset:
        return SETS[kind](value)
    for item in value if (kind is list or kind is tuple) and len(value) < 20 else (value,):
        if issubclass(type(item), BaseException):
            reword(item)
    if kind.__hash__ is object.__hash__ and len(kept) < MOST_KEPT:
        kept.setdefault(id(value), (len(kept), value))
    return value


def other_hash(value):
    # What `__hash__` returns has to agree with the hashes that a dict takes for itself.
    return hash(value) if sys._getframe(1).f_code.co_name == "__hash__" else hash(value) ^ 0x5BD1E995


def call(name, place, *arguments):
    where = {key: getattr(place, key) for key in ("lineno", "col_offset", "end_lineno", "end_col_offset")}
    nodes = [each if isinstance(each, ast.AST) else ast.Constant(each, **where) for each in arguments]
    node = ast.Call(ast.Name(name, ast.Load(), **where), nodes, [], **where)
    return ast.Expr(node, **where) if name == "doesit_caught" else node


def watched(node):
    """The tree with a call of ours around each value that could be a set, and at the start of each handler."""
    if isinstance(node, list):
        return [watched(each) for each in node]
    if not isinstance(node, ast.AST) or isinstance(node, ast.pattern):
        return node
    for name in node._fields:
        if name not in ("annotation", "returns"):
            setattr(node, name, watched(getattr(node, name, None)))
    if isinstance(node, ast.ExceptHandler) or getattr(node, "name", None) in ("__exit__", "__aexit__"):
        node.body.insert(0, call("doesit_caught", node))
    elif isinstance(node, ast.Compare) and any(isinstance(op, (ast.Is, ast.IsNot)) for op in node.ops):
        tests = [False, *(isinstance(op, (ast.Is, ast.IsNot)) for op in node.ops)]
        sides = zip([node.left, *node.comparators], tests)
        node.left, *node.comparators = [call("doesit_operand", side, id(node), test, side) for side, test in sides]
    elif isinstance(node, (ast.Call, ast.Await, ast.Set, ast.SetComp, ast.GeneratorExp)) or (
        isinstance(node, ast.BinOp) and isinstance(node.op, (ast.BitAnd, ast.BitOr, ast.BitXor, ast.Sub))
    ):
        return call("doesit_value", node, node)
    return node


def compile_watched(source, file):
    return compile(watched(compile(source, file, "exec", ast.PyCF_ONLY_AST, True)), file, "exec", dont_inherit=True)


def watch_imports(folders, watched_builtins):
    """A project's own modules are varied as the program is."""
    from importlib.machinery import SourceFileLoader

    exec_module = SourceFileLoader.exec_module

    def exec_watched(loader, module):
        if not loader.path.startswith(folders):
            return exec_module(loader, module)
        module.__builtins__ = watched_builtins
        exec(compile_watched(loader.get_data(loader.path), loader.path), vars(module))

    SourceFileLoader.exec_module = exec_watched


def reorder_tasks():
    from asyncio import tasks

    all_tasks = tasks.all_tasks
    tasks.set = SETS[set]
    tasks.all_tasks = lambda loop=None: SETS[set](all_tasks(loop))


def move_clock():
    now = time.time
    time.time = lambda: now() + LATER_SECONDS
    time.time_ns = lambda: int(time.time() * 1e9)


def leave_unfinalised():
    sys.stdout.flush()
    os._exit(0)


def vary(source, file, main, variation, traits, own_folders, report):
    """Prepares this process and the module `main`, and gives the code to run in it."""
    global descending
    descending = variation % 2 == 1

    def doesit_operand(comparison, is_identity_test, value):
        other, operands[comparison] = operands.get(comparison), value
        kind = type(value)
        is_cacheable = kind in CACHEABLE or kind is SETS[frozenset]
        if is_identity_test and is_cacheable and kind is type(other) and value == other:
            report("identity")
            os._exit(1)
        return value

    ours = {function.__name__: function for function in (doesit_caught, doesit_value, doesit_operand)}
    main.__builtins__ = {**vars(builtins), **ours, "set": SETS[set], "frozenset": SETS[frozenset], "hash": other_hash}
    if own_folders:
        watch_imports(own_folders, main.__builtins__)
    if "asyncio" in traits:
        reorder_tasks()
    if "threads" in traits:
        __import__("doesit_threads").reschedule((file, *own_folders), variation)
    if variation > 1 or not own_folders:
        move_clock()  # The first variation of a project watches for the real clock to be read.
    sys.setrecursionlimit(sys.getrecursionlimit() * 9 // 10)
    atexit.register(leave_unfinalised)
    return compile_watched(source, file)

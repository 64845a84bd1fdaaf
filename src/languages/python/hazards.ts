/** What the syntax tree shows of an answer that nobody could know. The varied runs show the rest. */
import type { Hazard } from "../language.ts";
import { field, type SyntaxNode } from "../syntax.ts";
import { freeNames, importedPaths } from "./names.ts";

type Row = [kind: Hazard["kind"], detail: string, names: string];

/** Built-in names, modules, and members of modules. */
const ROWS: Row[] = [
  ["outside", "reads stdin", "input breakpoint help sys.stdin getpass fileinput pdb cmd code"],
  [
    "outside",
    "uses files",
    `open __file__ io.open io.FileIO codecs.open pathlib shutil glob tempfile shelve dbm sqlite3 zipfile tarfile gzip mmap
    linecache filecmp`,
  ],
  [
    "outside",
    "uses the network",
    `socket ssl http urllib.request smtplib ftplib imaplib poplib socketserver xmlrpc webbrowser asyncio.open_connection
    asyncio.start_server`,
  ],
  ["outside", "uses random numbers", "random secrets uuid"],
  ["outside", "reads the clock", "time timeit cProfile profile sched"],
  [
    "outside",
    "depends on its environment",
    `__import__ os sys platform subprocess multiprocessing signal ctypes locale zoneinfo sysconfig site importlib pkgutil
    runpy argparse optparse getopt resource select selectors tkinter turtle curses traceback pydoc doctest antigravity
    pwd grp tracemalloc _thread concurrent.futures.ProcessPoolExecutor asyncio.create_subprocess_exec
    asyncio.create_subprocess_shell`,
  ],
  ["unknowable", "depends on an address, through `id`", "id"],
  ["unknowable", "depends on when an object is freed", "gc weakref sys.getrefcount"],
  ["unknowable", "prints what the interpreter leaves open", "dis sys.getsizeof sys.intern sys.getrecursionlimit"],
  ["unknowable", "writes to stderr, which is not its output", "sys.stderr logging"],
];
const HARMLESS = new Set("time.sleep sys.exit sys.exc_info sys.exception sys.stdout sys.float_info".split(" "));
const HAZARDS = new Map(
  ROWS.flatMap(([kind, detail, names]) => names.split(/\s+/).map((name) => [name, { kind, detail }] as const)),
);
const FREE_NAMES = new Set("input breakpoint help open __file__ __import__ id".split(" "));
/** These are hazards whatever they are members of. */
const MEMBERS = new Map<string, Hazard | undefined>([
  ["utcnow", HAZARDS.get("time")],
  ["__sizeof__", HAZARDS.get("dis")],
  ["co_code", HAZARDS.get("dis")],
  ["co_consts", HAZARDS.get("dis")],
]);
const READS_CLOCK = /^((datetime\.)?(datetime|date)\.(now|today)|.*\bloop(\(\))?\.time)$/;

/** The longest known start of a dotted path decides. */
function hazardAt(path: string): Hazard | undefined {
  if (HARMLESS.has(path)) return undefined;
  return HAZARDS.get(path) ?? (path.includes(".") ? hazardAt(path.slice(0, path.lastIndexOf("."))) : undefined);
}

/** A module's namespace holds whatever the interpreter put there, unless one name is asked for. */
function listsNamespace({ text, parent }: SyntaxNode): boolean {
  if (!["globals", "dir"].includes(text) || field(parent, "arguments")?.namedChildCount !== 0) return false;
  return !["subscript", "comparison_operator", "attribute"].includes(parent?.parent?.type ?? "");
}

export function pythonHazard(root: SyntaxNode): Hazard | undefined {
  const free = freeNames(root);
  const paths = importedPaths(root);
  const attributes = root.descendantsOfType("attribute");
  const definesFinaliser = root
    .descendantsOfType("function_definition")
    .some((each) => field(each, "name")?.text === "__del__");
  const hazards = [
    ...paths.map(hazardAt),
    ...free.map(({ text }) => (FREE_NAMES.has(text) ? HAZARDS.get(text) : undefined)),
    ...attributes.map((each) => MEMBERS.get(field(each, "attribute")?.text ?? "")),
    [...paths, ...attributes.map(({ text }) => text)].some((path) => READS_CLOCK.test(path)) && HAZARDS.get("time"),
    definesFinaliser && HAZARDS.get("gc"),
    free.some(listsNamespace) && HAZARDS.get("dis"),
  ].flatMap((hazard) => hazard || []);
  return hazards.find(({ kind }) => kind === "outside") ?? hazards[0];
}

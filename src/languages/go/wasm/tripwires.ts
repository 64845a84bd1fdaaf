/**
 * Go behaves in WebAssembly as it does on Linux, but for a few places in its runtime and library. Those places are
 * rewritten in the linked module to trap, so a program is refused if it gets there by any route, even under `recover`.
 */
import {
  BinaryReader,
  bytesToString,
  type IFunctionNameEntry,
  type IMemoryType,
  type IOperatorInformation,
} from "wasmparser";
import type { Difference } from "./differences.ts";

/** Functions are named as Go's linker does it, with `_` for every sign but the dot. */
const FUNCTIONS: [name: RegExp, Difference][] = [
  [/^syscall\.preparePath$/, "files"],
  // On x86-64 these are assembly, with other rounding.
  [/^math\.(exp|log|hypot)$/, "rounding"],
];

const OUTSIDE_RUNTIME = /^(?!runtime\.)/;
const CALLS: [caller: RegExp, callee: RegExp, Difference][] = [
  [/^fmt\.__pp_\.fmtPointer$/, /^fmt\..*\.fmt(Integer|0x64)$/, "address"],
  [OUTSIDE_RUNTIME, /^runtime\.print(pointer|slice|eface|iface)$/, "address"],
  // The greatest size is 4 GB here, and 256 TB on Linux.
  [
    /^runtime\.(makeslice|makeslicecopy|growslice|makechan|newarray)$|^internal_bytealg\.MakeNoZero$/,
    /^runtime\.(gopanic|panicmakeslice(len|cap))$/,
    "allocation",
  ],
];

/** The parser's own names for these are `const enum`s, which a bundler can't read. */
const STATE = { error: -1, section: 3, import: 12, memory: 15, names: 19, body: 28, operator: 30, bodyEnd: 31 };
const SECTION = { custom: 0, import: 2, memory: 5, code: 10 };
const FUNCTION_NAMES = 1;
const OPCODE = { unreachable: 0x00, end: 0x0b, call: 0x10, prefix: 0xfc };

/**
 * Go leaves a float that does not fit its integer to the platform. Each saturating conversion becomes one to 32 bits,
 * which traps, and a widening. Within 32 bits every platform agrees, whatever the type converted to.
 */
const TRAPPING_CONVERSIONS = new Map([
  [0xfc04, [0xa8, 0xac]],
  [0xfc05, [0xa9, 0xad]],
  [0xfc06, [0xaa, 0xac]],
  [0xfc07, [0xab, 0xad]],
]);

/** Reads these sections, and stops at each thing in them. */
function* partsOf(module: Uint8Array<ArrayBuffer>, sections: number[]): Generator<BinaryReader> {
  const reader = new BinaryReader();
  reader.setData(module.buffer, 0, module.length);
  while (reader.read()) {
    const state: number = reader.state;
    if (state === STATE.error) throw reader.error;
    if (state === STATE.section && !sections.includes((reader.result as { id: number }).id)) reader.skipSection();
    else yield reader;
  }
}

/** How many pages of memory the module needs before it starts. */
export function initialPages(module: Uint8Array<ArrayBuffer>): number {
  for (const { state, result } of partsOf(module, [SECTION.memory])) {
    if (state === STATE.memory) return (result as IMemoryType).limits.initial;
  }
  return 0;
}

interface Outline {
  imports: number;
  /** By function index, in which the imports come first. */
  names: string[];
  /** Where the instructions of each function that is not imported begin. */
  starts: number[];
}

function outlineOf(module: Uint8Array<ArrayBuffer>): Outline {
  const outline: Outline = { imports: 0, names: [], starts: [] };
  for (const reader of partsOf(module, Object.values(SECTION))) {
    const entry = reader.result as IFunctionNameEntry;
    if (reader.state === STATE.import) outline.imports++;
    else if (reader.state === STATE.body) {
      outline.starts.push(reader.position);
      reader.skipFunctionBody();
    } else if (reader.state === STATE.names && entry.type === FUNCTION_NAMES) {
      for (const { index, name } of entry.names) outline.names[index] = bytesToString(name);
    }
  }
  if (!outline.names.includes("runtime.main")) throw new Error("the module does not name its functions");
  return outline;
}

/** Decoding every instruction takes longer than the run. A body without these bytes has nothing to rewrite. */
function mayNeedRewriting(body: Uint8Array, callees: Set<number>): boolean {
  const numberAt = (at: number, bytes = 5): number => {
    const byte = body[at] ?? 0;
    return byte < 0x80 || bytes === 1 ? byte : byte - 0x80 + 0x80 * numberAt(at + 1, bytes - 1);
  };
  const follows = (opcode: number, isWanted: (operand: number) => boolean): boolean => {
    let at = body.indexOf(opcode);
    while (at >= 0 && !isWanted(numberAt(at + 1))) at = body.indexOf(opcode, at + 1);
    return at >= 0;
  };
  return (
    follows(OPCODE.call, (index) => callees.has(index)) ||
    follows(OPCODE.prefix, (rest) => TRAPPING_CONVERSIONS.has(OPCODE.prefix * 0x100 + rest))
  );
}

/** Rewrites the module in place. Gives what a trap means, by its offset in the module. */
export function layTripwires(module: Uint8Array<ArrayBuffer>): Map<number, Difference> {
  const { imports, names, starts } = outlineOf(module);
  const watched = CALLS.map(([caller, callee, difference]) => {
    const callees = new Set(names.flatMap((name, index) => (callee.test(name) ? index : [])));
    return { caller, callees, difference };
  });
  const tripwires = new Map<number, Difference>();
  let [count, start, converts] = [0, 0, false];
  let entering: Difference | undefined;
  let calls: typeof watched = [];
  for (const reader of partsOf(module, [SECTION.code])) {
    if (reader.state === STATE.body) {
      const name = names[imports + count] ?? "";
      const body = module.subarray(reader.position, starts[++count]);
      entering = FUNCTIONS.find(([pattern]) => pattern.test(name))?.[1];
      calls = watched.filter(({ caller }) => caller.test(name));
      converts = OUTSIDE_RUNTIME.test(name);
      const callees = new Set(calls.flatMap((call) => [...call.callees]));
      if (!entering && !((converts || calls.length > 0) && mayNeedRewriting(body, callees))) reader.skipFunctionBody();
    } else if (reader.state === STATE.operator) {
      const { code, funcIndex = -1 } = reader.result as IOperatorInformation;
      const conversion = converts ? TRAPPING_CONVERSIONS.get(code) : undefined;
      const reached = entering ?? calls.find(({ callees }) => callees.has(funcIndex))?.difference;
      // Whatever follows `unreachable` is valid.
      if (reached) module.fill(OPCODE.unreachable, start, reader.position);
      else if (conversion) module.set(conversion, start);
      if (reached || conversion) tripwires.set(start, reached ?? "conversion");
    } else if (reader.state === STATE.bodyEnd && entering) {
      module[reader.position - 1] = OPCODE.end;
    }
    start = reader.position;
  }
  return tripwires;
}

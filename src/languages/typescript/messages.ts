/** What TypeScript's errors say of a snippet. */
import { OF_BROWSERS } from "../javascript/globals.ts";
import * as node from "../javascript/messages.ts";
import type { ErrorKind, Fault } from "../language.ts";

const UNDEFINED = ["TS2304", "TS2552", "TS2503", "TS18004", "TS2662", "TS2663", "TS2593", "TS2592"];
/** A function or method with no body, or an empty one that should return something. */
const INCOMPLETE = ["TS2391", "TS2390", "TS2355", "TS7010", "TS1108", "TS2300", "TS2393", "TS2451", "TS2669", "TS2664"];
/** Snippets that were written before strict mode, or only to show a type, have these whatever they are about. */
const CARELESS = ["TS2454", "TS2564", "TS7006"];
const NEEDS_LIBRARY = [
  "TS2584",
  "TS2580",
  "TS2591",
  "TS2550",
  "TS2583",
  "TS2307",
  "TS2882",
  "TS2792",
  "TS7016",
  "TS2726",
  "TS2688",
];
/** In the range of the grammar's errors, but each breaks a rule. */
const RULES = ["TS1360", "TS1308", "TS1064", "TS1016", "TS1355", "TS1345", "TS1361", "TS1196"];

export function missingName(fault: Fault): string | undefined {
  return UNDEFINED.includes(fault.code) ? /'([^']+)'/.exec(fault.message)?.[1] : node.missingName(fault);
}

/** An error that `tsc` would not give with the types of a browser, of Node or of a package, as a clause. */
export function lackOfHost(fault: Fault): string | undefined {
  const name = /'([^']+)'/.exec(fault.message)?.[1] ?? "";
  const isGlobal =
    UNDEFINED.includes(fault.code) && (OF_BROWSERS.has(name) || /^HTML\w*Element$/.test(name) || name in globalThis);
  const isConsole = fault.message.includes("on type 'Console'");
  return isGlobal || isConsole || NEEDS_LIBRARY.includes(fault.code)
    ? `needs ${name}, which is not part of the language`
    : undefined;
}

export function kindOfError(fault: Fault): ErrorKind {
  const { code } = fault;
  if (!/^TS\d+$/.test(code)) return node.kindOfError(fault);
  if (UNDEFINED.includes(code)) return "undefined";
  if (INCOMPLETE.includes(code) || CARELESS.includes(code)) return "incomplete";
  return /^TS1\d{3}$/.test(code) && !RULES.includes(code) ? "syntax" : "rule";
}

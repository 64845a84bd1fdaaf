/** What Node's errors say of a snippet. */
import type { ErrorKind, Fault } from "../language.ts";

/** Early errors, which break a rule of the language and not its grammar. */
const EARLY =
  /already been declared|strict mode|Missing initializer|Duplicate |one constructor|Private field|only valid in async|Unary operator used|Invalid (left-hand|destructuring)|Rest (parameter|element) must/;

export function missingName({ message }: Fault): string | undefined {
  return /^ReferenceError: (\S+) is not defined/.exec(message)?.[1];
}

export function kindOfError(fault: Fault): ErrorKind {
  const { code, message } = fault;
  if (missingName(fault)) return "undefined";
  if (/Cannot find (module|package)|does not provide an export/.test(message)) return "unsupported";
  if (code !== "SyntaxError" || /\bJSON\b|BigInt/.test(message) || EARLY.test(message)) return "rule";
  return /Illegal (return|break|continue)|'super' keyword|is not defined in module/.test(message)
    ? "incomplete"
    : "syntax";
}

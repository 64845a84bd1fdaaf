/** Reports the error that ends a program, and rewords those that the engine made, to show whether an answer has its words. */
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { inspect, types } from "node:util";
import { ON_CATCH, report } from "./report.ts";

const ENGINE_TYPES: unknown[] = [
  TypeError,
  RangeError,
  ReferenceError,
  SyntaxError,
  URIError,
  EvalError,
  AggregateError,
];
const { apply, defineProperty } = Reflect;
const RealError = Error;

function isError(value: unknown): value is Error {
  return types.isNativeError(value) || value instanceof RealError;
}

export function reportUncaught(): void {
  process.on("uncaughtExceptionMonitor", (thrown: unknown) => {
    if (!isError(thrown)) return report({ type: "thrown", message: `Uncaught ${inspect(thrown)}` });
    // Node wraps a rejection that is not an error in one of its own.
    if ("code" in thrown && thrown.code === "ERR_UNHANDLED_REJECTION") {
      const reason = /with the reason "(.*)"\.$/s.exec(thrown.message)?.[1] ?? "";
      return report({ type: "thrown", message: `Uncaught (in promise) ${reason}` });
    }
    const errorType = thrown.constructor?.name || thrown.name;
    const message = thrown.message ? `${errorType}: ${thrown.message}` : errorType;
    return report({ type: "thrown", errorType, message, stack: `${thrown.stack}` });
  });
}

/** Whether the code at the top of an error's stack is a call of its constructor. */
function isWrittenOut({ stack = "", constructor: type }: Error): boolean {
  const [, file, line, column] = /^ +at (?:.*\()?(.+):(\d+):(\d+)\)?$/.exec(/^ +at .*/m.exec(stack)?.[0] ?? "") ?? [];
  if (!file || file.startsWith("node:")) return false;
  try {
    const lines = readFileSync(file.startsWith("file:") ? fileURLToPath(file) : file, "utf8").split("\n");
    return new RegExp(`^(new\\s+)?${type.name}\\b`).test(lines[Number(line) - 1]?.slice(Number(column) - 1) ?? "");
  } catch {
    return false;
  }
}

const seen = new WeakSet<object>();

function reword(error: unknown): unknown {
  if (!isError(error) || seen.has(error)) return error;
  seen.add(error);
  if (error instanceof RangeError && error.message.includes("call stack")) report({ type: "overflowed" });
  const isNodes = "code" in error && (`${error.code}`.startsWith("ERR_") || error.constructor.name === "DOMException");
  if (isNodes || (ENGINE_TYPES.includes(error.constructor) && !isWrittenOut(error))) {
    defineProperty(error, "message", { value: "reworded", writable: true, configurable: true });
  }
  defineProperty(error, "stack", { value: "elsewhere", writable: true, configurable: true });
  return error;
}

/** The program's catch clauses have been made to call us. A promise's handlers are found here. */
export function rewordCaught(): void {
  defineProperty(globalThis, ON_CATCH, { value: reword });
  const { then } = Promise.prototype;
  function rewording(this: unknown, onValue: unknown, onError: unknown): unknown {
    const handler = typeof onError === "function" ? (error: unknown): unknown => onError(reword(error)) : onError;
    return apply(then, this, [onValue, handler]);
  }
  defineProperty(Promise.prototype, "then", { value: rewording });
}

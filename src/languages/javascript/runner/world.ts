/** A card's own text is searched for uses of the world. A project's code is caught in the act. */
import { refuse } from "./report.ts";

const OF_THE_WORLD = [
  "fs",
  "fs/promises",
  "child_process",
  "net",
  "dns",
  "dgram",
  "http",
  "https",
  "os",
  "worker_threads",
];
/** Libraries ask these only to choose how much to log or check. */
const HARMLESS_VARIABLE = /^NODE_|DEBUG|COLOR|^(TERM|CI|TZ|LC_ALL)$/;

/** Whether the code that called this function is not Node's own, which reads files to load modules. */
function isCalledFromOutsideNode(callee: (...values: never[]) => unknown): boolean {
  const trace = { stack: "" };
  Error.captureStackTrace(trace, callee);
  const caller = `${trace.stack}`.split("\n").find((line) => /:\d+:\d+\)?$/.test(line)) ?? "";
  return !/[( ]node:|runner\.cjs/.test(caller);
}

function guard(owner: object, label: string, names: RegExp): void {
  for (const name in owner) {
    const real: unknown =
      names.test(name) && Object.getOwnPropertyDescriptor(owner, name)?.get === undefined && Reflect.get(owner, name);
    if (typeof real !== "function") continue;
    const apply = (_: unknown, self: unknown, values: unknown[]): unknown =>
      isCalledFromOutsideNode(apply)
        ? refuse("outside", `reaches ${label}${name} through the project's code`)
        : Reflect.apply(real, self, values);
    Reflect.set(owner, name, new Proxy(real, { apply }));
  }
}

/** With `fillsEnvironment`, every variable seems to be set, which shows whether an answer rests on one. */
export function guardWorld(fillsEnvironment: boolean | undefined): void {
  for (const name of OF_THE_WORLD) guard(require(`node:${name}`), `${name}.`, /^[a-z]/);
  guard(require("node:crypto"), "crypto.", /^(random|generate)/);
  guard(globalThis.crypto, "crypto.", /random/i);
  guard(performance, "performance.", /^now$/);
  guard(process, "process.", /^(hrtime|uptime|cwd|memoryUsage|cpuUsage)$/);
  const { hrtime } = process;
  hrtime.bigint = (): never => refuse("outside", "reaches process.hrtime through the project's code");
  globalThis.fetch = (): never => refuse("outside", "reaches fetch through the project's code");
  const get = (real: NodeJS.ProcessEnv, name: string | symbol): unknown =>
    Reflect.get(real, name) ??
    (typeof name === "string" && !HARMLESS_VARIABLE.test(name) && isCalledFromOutsideNode(get) ? "7" : undefined);
  if (fillsEnvironment) process.env = new Proxy(process.env, { get });
}

/**
 * The process in which a Go program runs as WebAssembly: an `Order` on stdin, and a `Report` on stdout for each run.
 * The program has a thread of its own, so that this one can end it when its processor time is up.
 */
import { readFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { processorNanoseconds } from "./clock.ts";
import { type Order, PAGE_BYTES, type Report, type Stop } from "./order.ts";
import { type Instance, Shim, Stopped } from "./shim.ts";
import { initialPages, layTripwires } from "./tripwires.ts";

/** Node's types leave WebAssembly to the browser's. */
declare const WebAssembly: {
  Module: { new (bytes: Uint8Array): object; imports(module: object): { module: string; name: string }[] };
  Instance: new (module: object, imports: object) => Instance;
  validate(bytes: Uint8Array): boolean;
  RuntimeError: ErrorConstructor;
};

/** Go's calls nest on this stack too. It holds about a hundred thousand of them. */
const STACK_MB = 8;
const CHECK_EVERY_MS = 50;

function runAll({ module: path, worlds, limits }: Order, send: (message: Report | "ready") => void): void {
  const bytes = new Uint8Array(readFileSync(path));
  // What the linker made is invalid only if it passes one of V8's limits, such as that on the size of a function.
  if (initialPages(bytes) * PAGE_BYTES > limits.memory || !WebAssembly.validate(bytes)) {
    send({ difference: "size" });
    return;
  }
  const tripwires = layTripwires(bytes);
  const module = new WebAssembly.Module(bytes);
  const stopOf = (error: unknown): Stop => {
    if (error instanceof Stopped) return error.stop;
    if (error instanceof RangeError && /call stack/.test(error.message)) return { difference: "stack" };
    if (!(error instanceof WebAssembly.RuntimeError)) throw error;
    const offset = Number(/wasm-function\[\d+\]:(0x[0-9a-f]+)/.exec(error.stack ?? "")?.[1]);
    return { difference: tripwires.get(offset) ?? "trap" };
  };
  send("ready");
  for (const world of worlds) {
    const shim = new Shim(world, limits);
    const instance = new WebAssembly.Instance(module, shim.imports(WebAssembly.Module.imports(module)));
    try {
      send(shim.run(instance));
    } catch (error) {
      const stop = stopOf(error);
      send(stop);
      if ("exceeded" in stop || stop.difference === "stack") return;
    }
  }
}

function supervise(order: Order): void {
  const worker = new Worker(process.argv[1] ?? "", { workerData: order, resourceLimits: { stackSizeMb: STACK_MB } });
  let busyAtStart: bigint | undefined;
  const say = (report: Report): boolean => process.stdout.write(`${JSON.stringify(report)}\n`);
  const watch = setInterval(() => {
    if (busyAtStart === undefined || processorNanoseconds() - busyAtStart <= order.limits.cpu * 1e9) return;
    clearInterval(watch);
    void worker.removeAllListeners("message").terminate();
    say({ exceeded: "time" });
  }, CHECK_EVERY_MS).unref();
  worker.on("message", (message: Report | "ready") => {
    busyAtStart = processorNanoseconds();
    if (message !== "ready") say(message);
  });
  worker.on("error", (error) => {
    process.stderr.write(error.message);
    process.exitCode = 1;
  });
}

if (isMainThread) void text(process.stdin).then((order) => supervise(JSON.parse(order)));
else runAll(workerData, (message) => parentPort?.postMessage(message));

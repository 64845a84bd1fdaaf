/**
 * All that a program can reach. WebAssembly has no instruction for the world outside, only these functions, and none
 * of them touches a file, a socket or the real environment.
 */
import { createHash } from "node:crypto";
import { ConsoleStdout, WASI, wasi } from "@bjorn3/browser_wasi_shim";
import { Clock } from "./clock.ts";
import type { Limits, Report, Stop, World } from "./order.ts";

type Imports = Record<string, unknown>;
export type Instance = Parameters<WASI["start"]>[0];

/** Unwinds the program. Go can't recover from it. */
export class Stopped extends Error {
  constructor(readonly stop: Stop) {
    super("the program was stopped");
  }
}

/** What Go's runtime and `os` need to start, print and exit. */
const BORROWED = [
  "args_get",
  "args_sizes_get",
  "environ_get",
  "environ_sizes_get",
  "fd_fdstat_get",
  "fd_prestat_get",
  "fd_write",
  "proc_exit",
];

function refuse(): never {
  throw new Stopped({ difference: "files" });
}

/** The system of one run. */
export class Shim {
  private readonly library: WASI;
  private readonly clock: Clock;
  private readonly output: Uint8Array[] = [];
  private written = 0;
  private draws = 0;

  constructor(
    private readonly world: World,
    private readonly limits: Limits,
  ) {
    const env = Object.entries(world.env).map(([name, value]) => `${name}=${value}`);
    const printed = new ConsoleStdout((bytes) => this.print(bytes));
    this.library = new WASI(world.args, env, [new ConsoleStdout(refuse), printed, printed], { debug: false });
    this.clock = new Clock(world);
  }

  /** Any other function, of any module, stops the program. */
  imports(wanted: { module: string; name: string }[]): Record<string, Imports> {
    const given = new Map<string, unknown>([
      ...BORROWED.map((name) => [name, this.library.wasiImport[name]] as const),
      ["clock_time_get", this.readClock.bind(this)],
      ["poll_oneoff", this.sleep.bind(this)],
      ["random_get", this.draw.bind(this)],
      ["sched_yield", (): number => wasi.ERRNO_SUCCESS],
      ["fd_fdstat_set_flags", (): number => wasi.ERRNO_NOTSUP],
    ]);
    const imports: Record<string, Imports> = Object.create(null);
    for (const { module, name } of wanted) imports[module] = { ...imports[module], [name]: given.get(name) ?? refuse };
    return imports;
  }

  run(instance: Instance): Report {
    const status = this.library.start(instance) & 0xff;
    return { status, output: Buffer.concat(this.output).toString("base64") };
  }

  private memory(): DataView {
    return new DataView(this.library.inst.exports.memory.buffer);
  }

  private print(bytes: Uint8Array): void {
    this.written += bytes.length;
    if (this.written > this.limits.outputBytes) throw new Stopped({ exceeded: "output" });
    this.output.push(bytes);
  }

  private readClock(id: number, _precision: bigint, result: number): number {
    const time = id === wasi.CLOCKID_REALTIME ? this.clock.timeOfDay() : this.clock.elapsed();
    this.memory().setBigUint64(result, time, true);
    return wasi.ERRNO_SUCCESS;
  }

  private sleep(subscriptions: number, events: number, count: number, eventCount: number): number {
    const { eventtype, timeout, userdata } = wasi.Subscription.read_bytes(this.memory(), subscriptions);
    if (count !== 1 || eventtype !== wasi.EVENTTYPE_CLOCK) refuse();
    this.clock.sleep(timeout);
    if (this.clock.slept > this.limits.seconds * 1e9) throw new Stopped({ exceeded: "time" });
    new wasi.Event(userdata, wasi.ERRNO_SUCCESS, eventtype).write_bytes(this.memory(), events);
    this.memory().setUint32(eventCount, 1, true);
    return wasi.ERRNO_SUCCESS;
  }

  private draw(start: number, length: number): number {
    const target = new Uint8Array(this.memory().buffer, start, length);
    target.set(
      createHash("shake256", { outputLength: length })
        .update(`${this.world.seed} ${this.draws++}`)
        .digest(),
    );
    return wasi.ERRNO_SUCCESS;
  }
}

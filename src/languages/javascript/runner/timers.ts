/**
 * Timers that take no real time. Real ones race when their deadlines are close, so each is timed on several imagined
 * machines at once, and a program is refused as soon as two of them would run its callbacks in another order.
 */
import timers from "node:timers";
import promises from "node:timers/promises";
import { promisify } from "node:util";
import { refuse } from "./report.ts";

/** The milliseconds that a step takes on each machine, before the first callback and from then on. */
const PACES = [
  { first: 0.001, later: 0.001 },
  { first: 3, later: 0.001 },
  { first: 0.001, later: 3 },
];
const MOST_CALLBACKS = 20_000;
const LONGEST_DELAY = 2 ** 31 - 1;

type Callback = (...values: unknown[]) => void;

const realImmediate = timers.setImmediate;
const { apply } = Reflect;
const waiting = new Set<Timeout>();
let times = PACES.map(() => 0);
let [made, called, isTurning] = [0, 0, false];

function step(): void {
  times = PACES.map(({ first, later }, index) => (times[index] ?? 0) + (called > 0 ? later : first));
}

class Timeout {
  readonly id = ++made;
  deadlines: number[] = [];
  private isHeld = true;

  constructor(
    readonly run: (self: Timeout) => void,
    /** Undefined for an immediate. */
    readonly delay: number | undefined,
    public repeats: boolean,
  ) {
    this.refresh();
  }

  refresh(): this {
    this.deadlines = times.map((time) => time + (this.delay ?? 0));
    step();
    waiting.add(this);
    keepTurning();
    return this;
  }

  ref(): this {
    this.isHeld = true;
    keepTurning();
    return this;
  }

  unref(): this {
    this.isHeld = false;
    return this;
  }

  hasRef(): boolean {
    return this.isHeld;
  }

  [Symbol.toPrimitive](): never {
    return refuse("unstable", "uses a timer's id as a number, which every host picks in its own way");
  }
}

function nextOn(machine: number): Timeout | undefined {
  const deadlineOf = (each: Timeout): number => each.deadlines[machine] ?? 0;
  let [timer, immediate]: (Timeout | undefined)[] = [];
  for (const each of waiting) {
    if (each.delay === undefined) immediate ??= each;
    else if (!timer || deadlineOf(each) < deadlineOf(timer)) timer = each;
  }
  return timer && (!immediate || deadlineOf(timer) <= (times[machine] ?? 0)) ? timer : immediate;
}

function keepTurning(): void {
  if (!isTurning) realImmediate(turn);
  isTurning = true;
}

/** Runs one callback. Node empties its queues of ticks and promises before the next. */
function turn(): void {
  isTurning = false;
  const all = PACES.map((_, machine) => nextOn(machine));
  const [next] = all;
  if (!next || ![...waiting].some((each) => each.hasRef())) return;
  if (all.some((each) => each !== next)) {
    const isImmediate = all.some((each) => each?.delay === undefined);
    refuse(
      "unstable",
      isImmediate ? "races a timer against setImmediate" : "races timers that are due too close together",
    );
  }
  if (process.getActiveResourcesInfo().some((name) => /Req/.test(name)))
    refuse("unstable", "races a timer against I/O");
  if (++called > MOST_CALLBACKS) refuse("endless", "has timers that never stop");
  const started = PACES.map(({ later }, machine) =>
    Math.max(times[machine] ?? 0, (next.deadlines[machine] ?? 0) + later),
  );
  times = started;
  waiting.delete(next);
  keepTurning();
  next.run(next);
  if (next.repeats) {
    next.deadlines = started.map((time) => time + (next.delay ?? 0));
    waiting.add(next);
  }
  step();
}

function start(callback: Callback, values: unknown[], delay: number | undefined, repeats: boolean): Timeout {
  if (typeof callback !== "function") {
    refuse("outside", "gives a timer something that is not a function, which Node refuses and browsers accept");
  }
  return new Timeout((self) => apply(callback, self, values), delay, repeats);
}

function delayOf(wanted: unknown): number {
  const delay = Number(wanted);
  return delay >= 1 && delay <= LONGEST_DELAY ? Math.trunc(delay) : 1;
}

function clear(timer: unknown): void {
  if (!(timer instanceof Timeout)) return;
  timer.repeats = false;
  waiting.delete(timer);
}

/** How long the program has been running, on the quickest machine. */
export function elapsed(): number {
  return times[0] ?? 0;
}

export function passTime(milliseconds: number): void {
  times = times.map((time) => time + milliseconds);
}

export function replaceTimers(): void {
  const unsupported = (): never => refuse("unsupported", "uses a kind of timer that doesit can't keep steady");
  const promised = (delay: number | undefined, value: unknown, options: unknown): Promise<unknown> =>
    options ? unsupported() : new Promise((resolve) => start(resolve, [value], delay, false));
  const ofPromises = {
    setTimeout: (delay: unknown, value: unknown, options: unknown): unknown => promised(delayOf(delay), value, options),
    setImmediate: (value: unknown, options: unknown): unknown => promised(undefined, value, options),
    setInterval: unsupported,
    scheduler: { wait: unsupported, yield: unsupported },
  };
  const ofCallbacks = {
    setTimeout: (run: Callback, delay: unknown, ...values: unknown[]): Timeout =>
      start(run, values, delayOf(delay), false),
    setInterval: (run: Callback, delay: unknown, ...values: unknown[]): Timeout =>
      start(run, values, delayOf(delay), true),
    setImmediate: (run: Callback, ...values: unknown[]): Timeout => start(run, values, undefined, false),
    clearTimeout: clear,
    clearInterval: clear,
    clearImmediate: clear,
  };
  for (const name of ["setTimeout", "setImmediate"] as const) {
    Object.defineProperty(ofCallbacks[name], promisify.custom, { value: ofPromises[name] });
  }
  Object.assign(globalThis, ofCallbacks);
  Object.assign(timers, ofCallbacks);
  Object.assign(promises, ofPromises);
}

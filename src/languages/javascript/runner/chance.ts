/** The clock and random numbers, as a run's settings have them. */
import type { Settings } from "./report.ts";
import { elapsed, passTime } from "./timers.ts";

export function replaceClock({ epoch, tick }: Settings): void {
  const now = (): number => {
    passTime(tick);
    return Math.floor(epoch + elapsed());
  };
  const Real = Date;
  Real.now = now;
  globalThis.Date = new Proxy(Real, {
    apply: (): string => new Real(now()).toString(),
    construct: (_, values, target): object => Reflect.construct(Real, values.length > 0 ? values : [now()], target),
  });
  Real.prototype.constructor = Date;
}

/** The fractional part of the golden ratio, whose multiples spread evenly and never repeat. */
const STRIDE = 0.6180339887498949;

export function replaceRandom({ random: [least, most] }: Settings): void {
  let drawn = 0;
  Math.random = (): number => least + (most - least) * ((++drawn * STRIDE) % 1);
}

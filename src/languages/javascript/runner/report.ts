/** What the runner is told, and what it tells. It shares its realm with a program that may have changed any built-in. */
import { writeSync } from "node:fs";
import type { NoOutcome } from "../../language.ts";

export const SETTINGS_VARIABLE = "DOESIT_RUN";
/** Starts each line of stderr that is the runner's. */
export const REPORT_MARK = "\u0001doesit ";
/** The function to which a varied run passes every error that it catches. */
export const ON_CATCH = "__caught";

export interface Settings {
  /** When the program starts, in milliseconds since 1970. */
  epoch: number;
  /** How far the clock moves each time that it is read. */
  tick: number;
  /** The range that random numbers come from. */
  random: [least: number, most: number];
  /** The default locale that the environment should have set. */
  locale?: string;
  /** Give the engine's errors other messages, once they are caught. */
  rewords?: boolean;
  /** It imports a project, whose code has not been searched for uses of the world. */
  guardsWorld?: boolean;
  /** Make every environment variable seem to be set. */
  fillsEnvironment?: boolean;
}

export type Report =
  | { type: "refused"; reason: NoOutcome["reason"]; detail: string }
  | { type: "thrown"; errorType?: string; message: string; stack?: string }
  | { type: "overflowed" };

const { stringify } = JSON;
const { setPrototypeOf } = Object;
const { exit } = process;

export function report(what: Report): void {
  writeSync(2, `\n${REPORT_MARK}${stringify(setPrototypeOf(what, null))}\n`);
}

/** Ends the run, which has no answer. `detail` is a clause that follows "this program". */
export function refuse(reason: NoOutcome["reason"], detail: string): never {
  report({ type: "refused", reason, detail });
  return exit(0);
}

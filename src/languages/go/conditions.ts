/** Which of the things that a program must not depend on could reach it, and the runs that vary them. */
import type { Ending } from "../language.ts";
import { field, type Parse, type SyntaxNode } from "../syntax.ts";
import type { Layout } from "./packages.ts";
import { CONDITION_VARIABLE, FIRST_PROJECT_SITE, PROJECT_SITES } from "./varied-library.ts";

export interface Exposure {
  /** To map order, the clock, the zone or addresses. */
  toWorld: boolean;
  toTimers: boolean;
  toGoroutines: boolean;
  /** A project's code has steps too. */
  throughProject?: boolean;
}

/** One run of a program that was built with the varied library. */
export interface Condition {
  /** What it changes, as a clause that follows "when". */
  change: string;
  env: Record<string, string>;
}

/** Packages that read no clock, start no goroutine and hand out no map. Any other, known or not, is suspected. */
const CALM =
  /^(bufio|bytes|cmp|container\/\w+|encoding\/(binary|hex|base\d+|json)|errors|fmt|io|math(\/(big|bits|cmplx))?|os|reflect|slices|sort|strconv|strings|sync(\/atomic)?|unicode(\/\w+)?)$/;
/** The members of calm packages that are not calm themselves. */
const RESTLESS_MEMBER = /^(Map\w*|Seq2?|Pool|Pointer|Unsafe\w+|Stat)$/;
const STARTS_GOROUTINE = /^(Go|AfterFunc|SetFinalizer|AddCleanup)$/;
const BASIC_KEY = /^(string|bool|byte|rune|u?int\d*)$/;

/** fmt sorts keys of other types by their addresses or those of their types, and leaves NaNs in the map's order. */
export function hasOddKeys(root: SyntaxNode): boolean {
  return root.descendantsOfType("map_type").some((map) => !BASIC_KEY.test(field(map, "key")?.text ?? ""));
}

export function exposureOf({ packages, standardImports, projectImports }: Layout, parse: Parse): Exposure {
  const some = (test: (root: SyntaxNode) => boolean): boolean =>
    packages.some(({ files }) => files.some(({ text }) => parse(text, test)));
  const has = (type: string): boolean => some((root) => root.descendantsOfType(type).length > 0);
  const names = (pattern: RegExp): boolean =>
    some((root) =>
      root
        .descendantsOfType(["selector_expression", "qualified_type"])
        .some(({ lastNamedChild }) => pattern.test(lastNamedChild?.text ?? "")),
    );
  const toGoroutines = has("go") || names(STARTS_GOROUTINE);
  const toTimers = standardImports.includes("time") || names(/^With(Timeout|Deadline)/);
  const mayWalkMap = (has("map") && has("range")) || some(hasOddKeys);
  const isCalm =
    !projectImports && standardImports.every((path) => CALM.test(path)) && !names(RESTLESS_MEMBER) && !has("dot");
  return { toWorld: !isCalm || mayWalkMap || has("select") || toGoroutines, toTimers, toGoroutines };
}

/** An address that stays the same on every run, such as a function's, shows only in another executable. */
export function mayShowAddress(ending: Ending, code: string): boolean {
  const shown = `${"output" in ending ? ending.output : ""} ${"message" in ending ? ending.message : ""}`;
  const numbers = shown.match(/[\da-f]{6,}/gi) ?? [];
  return /%[^%a-zA-Z]*p/.test(code) || numbers.some((number) => /\d/.test(number) && !code.includes(number));
}

/** A small map is walked from one of eight places. */
const MAP_STARTS = 8;
const MOST_STALLED_SITES = 96;
const LATE_STARTS = 6;
const SHUFFLES = 16;
/** Longer than any sleep that a program has time for, so that sleeping never passes for waiting. */
const STALL_MILLIS = 10_000;
/** With one goroutine, only a timer that a busy machine could really outlast is suspected. */
const LONE_STALL_MILLIS = 500;

interface Schedule {
  /** At each step, the goroutine gives way once in so many times. */
  yieldOdds?: number;
  /** The first goroutine to reach this step stalls there. */
  stallSite?: number;
  stallOdds?: number;
  /** The goroutine with this number stalls before it starts. */
  lateStart?: number;
}

function count<T>(length: number, make: (number: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index + 1));
}

function schedulesFor({ toGoroutines, throughProject }: Exposure, sites: number): Schedule[] {
  const stalled = Math.min(sites, MOST_STALLED_SITES);
  const stalls = count(stalled, (n): Schedule => ({ stallSite: Math.ceil((n * sites) / stalled) }));
  if (throughProject) stalls.push(...count(PROJECT_SITES, (n) => ({ stallSite: FIRST_PROJECT_SITE + n })));
  if (!toGoroutines) return stalls;
  return [
    { yieldOdds: 1 },
    ...stalls,
    ...count(LATE_STARTS, (lateStart) => ({ lateStart })),
    ...count(SHUFFLES, (n) => ({ yieldOdds: 2 + (n % 3), stallOdds: n % 2 ? 0 : 2 * n })),
  ];
}

/** The same for the same program. `sites` counts its steps. */
export function conditionsFor(exposure: Exposure, sites: number): Condition[] {
  const millis = exposure.toGoroutines ? STALL_MILLIS : LONE_STALL_MILLIS;
  // Every start of a map, first the same for each walk and then changing from one walk to the next.
  const worlds = count(exposure.toWorld ? 2 * MAP_STARTS : 1, (): Schedule => ({}));
  return [...worlds, ...schedulesFor(exposure, sites)].map((schedule, index) => {
    const { yieldOdds = 0, stallSite = 0, stallOdds = 0, lateStart = 0 } = schedule;
    const mapStride = Math.floor(index / MAP_STARTS) % 2;
    const fields = [index + 1, index % MAP_STARTS, mapStride, yieldOdds, stallSite, stallOdds, lateStart, millis];
    const timing = "goroutines and timers run earlier or later";
    const world = `the clock, the time zone, map order${sites > 0 ? ", the schedule" : ""} or addresses change`;
    return {
      change: index < worlds.length ? world : timing,
      env: { [CONDITION_VARIABLE]: fields.join(), GOMAXPROCS: "1" },
    };
  });
}

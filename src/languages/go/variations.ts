/** Keeps an ending only if it stays the same when what a program must not depend on is varied. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Sandbox } from "../job.ts";
import { type Ending, noOutcome } from "../language.ts";
import type { Parse } from "../syntax.ts";
import { Compiler } from "./compiler.ts";
import { conditionsFor, type Exposure, exposureOf, mayShowAddress } from "./conditions.ts";
import { type Compiled, Executables, type Source } from "./executables.ts";
import { isUnclearCrash, readEnding } from "./messages.ts";
import { StandardLibrary } from "./standard-library.ts";
import { withSteps } from "./steps.ts";
import { variedOverlay } from "./varied-library.ts";

/** A program that compiled. */
export interface Subject extends Source {
  code: string;
  /** With the real library. */
  compiled: Compiled;
}

/** A second run shows an address on the heap, or anything random. */
const PLAIN_RUNS = 2;
/** Varied runs have one processor. These show what only true parallelism can. */
const PARALLEL_RUNS = 8;

function isSame(a: Ending, b: Ending): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Equal wherever in the text a panic is taken to start. */
function isSameText(a: Ending, b: Ending): boolean {
  return a.type === "panics" && b.type === "panics" ? a.output + a.message === b.output + b.message : isSame(a, b);
}

export class Variations {
  private varied: Executables | undefined;

  constructor(
    private readonly real: Executables,
    private readonly sandbox: Sandbox,
  ) {}

  async endingOf(subject: Subject, parse: Parse): Promise<Ending> {
    const exposure = exposureOf(subject.layout, parse);
    const runs = exposure.toGoroutines && !exposure.toTimers ? PARALLEL_RUNS : PLAIN_RUNS;
    const exits = await subject.compiled.run(Array(runs).fill({}));
    if (!Array.isArray(exits)) return exits;
    const endings = exits.map(readEnding);
    const [real = noOutcome("exit", "did not start")] = endings;
    const failure = endings.find(
      (ending) => ending.type === "no-outcome" && (ending === real || ending.mayPass || ending.reason === "platform"),
    );
    if (failure) return failure;
    if (!endings.every((ending) => isSame(ending, real))) {
      return noOutcome("unstable", "prints something different on each run");
    }
    const mayFeignCrash = real.type === "panics" && subject.layout.standardImports.includes("os");
    const isInDoubt = mayShowAddress(real, subject.code) || mayFeignCrash || exits.some(isUnclearCrash);
    return exposure.toWorld || isInDoubt ? this.vary(subject, exposure, real, parse) : real;
  }

  private async vary(subject: Subject, exposure: Exposure, real: Ending, parse: Parse): Promise<Ending> {
    const varied = this.variedExecutables();
    const cantVary = "may depend on timing, the clock or map order, which doesit can't vary";
    if (!varied) return noOutcome("unstable", `${cantVary} under ${this.real.compiler.library.go.GOVERSION}`);
    const hasSteps = exposure.toGoroutines || exposure.toTimers;
    const { layout, sites } = hasSteps
      ? withSteps(subject.layout, subject.version, parse)
      : { layout: subject.layout, sites: 0 };
    const folder = join(subject.folder, ".varied");
    mkdirSync(folder);
    const compiled = await varied.compile({ ...subject, layout, folder });
    if (compiled.type === "no-outcome") return compiled;
    if (compiled.type === "compile-error") return noOutcome("unstable", `${cantVary} in it`);
    const conditions = conditionsFor(exposure, sites);
    const exits = await compiled.run(conditions);
    if (!Array.isArray(exits)) return exits;
    const endings = exits.map(readEnding);
    const [first = real] = endings;
    const odd = conditions.findIndex(
      (_, run) => !endings[run] || !isSame(endings[run], first) || !isSameText(first, real),
    );
    // Only the varied runtime marks where a panic's own words start.
    if (odd < 0) return first;
    const ending = endings[odd];
    if (ending?.type === "no-outcome" && (ending.mayPass || ending.reason === "platform")) return ending;
    return noOutcome("unstable", `prints something different when ${conditions[odd]?.change}`);
  }

  private variedExecutables(): Executables | undefined {
    const { go, target } = this.real.compiler.library;
    const overlay = this.varied ? undefined : variedOverlay(go.GOROOT);
    const library = overlay && new StandardLibrary(go, target, overlay);
    if (library) this.varied = new Executables(new Compiler(library, this.sandbox), this.real.runner);
    return this.varied;
  }
}

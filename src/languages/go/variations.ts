/** Keeps an ending only if it stays the same when what a program must not depend on is varied. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import type { Sandbox } from "../job.ts";
import { type Ending, noOutcome } from "../language.ts";
import type { Exit } from "../process.ts";
import type { Parse } from "../syntax.ts";
import { Compiler } from "./compiler.ts";
import { conditionsFor, type Exposure, exposureOf, mayShowAddress } from "./conditions.ts";
import { isUnclearCrash, readEnding } from "./messages.ts";
import type { Layout } from "./packages.ts";
import type { Runner } from "./runner.ts";
import { StandardLibrary } from "./standard-library.ts";
import { withSteps } from "./steps.ts";
import { variedOverlay } from "./varied-library.ts";

/** A program that compiled. */
export interface Subject {
  code: string;
  layout: Layout;
  version: string;
  /** Its GODEBUG defaults. */
  settings: string;
  folder: string;
  /** Runs it as built with the real library. */
  run(runs: number): Promise<Exit[]>;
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
  private compiler: Compiler | undefined;

  constructor(
    private readonly library: StandardLibrary,
    private readonly sandbox: Sandbox,
    private readonly runner: Runner,
  ) {}

  async endingOf(subject: Subject, parse: Parse): Promise<Ending> {
    const exposure = exposureOf(subject.layout, parse);
    const exits = await subject.run(exposure.toGoroutines && !exposure.toTimers ? PARALLEL_RUNS : PLAIN_RUNS);
    const endings = exits.map(readEnding);
    const [real = noOutcome("exit", "did not start")] = endings;
    const failure = endings.find((ending) => ending.type === "no-outcome" && (ending === real || ending.mayPass));
    if (failure) return failure;
    if (!endings.every((ending) => isSame(ending, real))) {
      return noOutcome("unstable", "prints something different on each run");
    }
    const mayFeignCrash = real.type === "panics" && subject.layout.standardImports.includes("os");
    const isInDoubt = mayShowAddress(real, subject.code) || mayFeignCrash || exits.some(isUnclearCrash);
    return exposure.toWorld || isInDoubt ? this.vary(subject, exposure, real, parse) : real;
  }

  private async vary(subject: Subject, exposure: Exposure, real: Ending, parse: Parse): Promise<Ending> {
    const { version, settings } = subject;
    const compiler = this.variedCompiler();
    const cantVary = `may depend on timing, the clock or map order, which doesit can't vary`;
    if (!compiler) return noOutcome("unstable", `${cantVary} under ${this.library.go.GOVERSION}`);
    const hasSteps = exposure.toGoroutines || exposure.toTimers;
    const { layout, sites } = hasSteps ? withSteps(subject.layout, parse) : { layout: subject.layout, sites: 0 };
    const folder = join(subject.folder, ".varied");
    mkdirSync(folder);
    const failure =
      (await compiler.compile(layout, version, folder)) ?? (await compiler.link(layout, settings, folder));
    if (failure) return failure.type === "no-outcome" ? failure : noOutcome("unstable", `${cantVary} in it`);
    const conditions = conditionsFor(exposure, sites);
    const endings = (await this.runner(folder, conditions)).map(readEnding);
    const [first = real] = endings;
    const odd = conditions.findIndex(
      (_, run) => !endings[run] || !isSame(endings[run], first) || !isSameText(first, real),
    );
    // Only the varied runtime marks where a panic's own words start.
    if (odd < 0) return first;
    const ending = endings[odd];
    if (ending?.type === "no-outcome" && ending.mayPass) return ending;
    return noOutcome("unstable", `prints something different when ${conditions[odd]?.change}`);
  }

  private variedCompiler(): Compiler | undefined {
    const { go, target } = this.library;
    const overlay = this.compiler ? undefined : variedOverlay(go.GOROOT);
    if (overlay) this.compiler = new Compiler(new StandardLibrary(go, target, overlay), this.sandbox);
    return this.compiler;
  }
}

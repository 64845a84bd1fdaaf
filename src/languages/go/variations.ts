/** Keeps an ending only if it stays the same when what a program must not depend on is varied. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { onlyNatively } from "../ending.ts";
import type { Sandbox } from "../job.ts";
import { type Ending, type NoOutcome, noOutcome } from "../language.ts";
import type { Parse } from "../syntax.ts";
import { Compiler } from "./compiler.ts";
import { conditionsFor, type Exposure, exposureOf, mayShowAddress } from "./conditions.ts";
import { type Compiled, Executables, type Source } from "./executables.ts";
import { isUnclearCrash, readEnding } from "./messages.ts";
import { ProjectArchives } from "./project/archives.ts";
import { readThatMatters } from "./project/start-up.ts";
import { apartFromStartUp, OWN_FOLDER, type StartUpRead, sightingIn, watchedRuns } from "./project/watches.ts";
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

const UNSEEN_RACE = "starts goroutines, and one thread can't show every race inside a project";

function isSame(a: Ending, b: Ending): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

/** Equal wherever in the text a panic is taken to start. */
function isSameText(a: Ending, b: Ending): boolean {
  return a.type === "panics" && b.type === "panics" ? a.output + a.message === b.output + b.message : isSame(a, b);
}

export class Variations {
  private library: StandardLibrary | undefined;
  /** By whether a project's code has steps. */
  private readonly varied = new Map<boolean, Executables>();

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
    const hasSteps = exposure.toGoroutines || exposure.toTimers;
    const isWatched = subject.layout.projectImports !== undefined;
    const throughProject = isWatched && hasSteps;
    if (isWatched && exposure.toGoroutines && this.sandbox.inWebAssembly) return onlyNatively(UNSEEN_RACE);
    const varied = this.variedExecutables(throughProject);
    const cantVary = "may depend on timing, the clock or map order, which doesit can't vary";
    if (!varied) return noOutcome("unstable", `${cantVary} under ${this.real.compiler.library.go.GOVERSION}`);
    const { layout, sites } = hasSteps
      ? withSteps(subject.layout, subject.version, parse)
      : { layout: subject.layout, sites: 0 };
    const folder = join(subject.folder, ".varied");
    mkdirSync(folder, { recursive: true });
    const compiled = await varied.compile({ ...subject, layout, folder });
    if (compiled.type === "no-outcome") return compiled;
    if (compiled.type === "compile-error") return noOutcome("unstable", `${cantVary} in it`);
    const conditions = conditionsFor({ ...exposure, throughProject }, sites);
    const runs = await compiled.run(isWatched ? watchedRuns(conditions, exposure) : conditions);
    if (!Array.isArray(runs)) return runs;
    const { exits, reads } = isWatched ? apartFromStartUp(runs) : { exits: runs, reads: [] };
    const sighting = isWatched ? ((await this.spoiledBy(reads, subject, parse)) ?? sightingIn(exits, real)) : undefined;
    if (typeof sighting === "string") return this.vary(subject, { ...exposure, [sighting]: true }, real, parse);
    if (sighting) return sighting;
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

  private async spoiledBy(reads: StartUpRead[], { layout }: Subject, parse: Parse): Promise<NoOutcome | undefined> {
    if (reads.length === 0) return undefined;
    const closure = await this.real.compiler.project?.packages.closureOf(layout.projectImports ?? []);
    const read = readThatMatters(reads, layout, Array.isArray(closure) ? closure : [], parse);
    return read && noOutcome("outside", `${read.deed}, at ${read.file.replace(OWN_FOLDER, "")}:${read.line}`);
  }

  private variedExecutables(hasSteps: boolean): Executables | undefined {
    const { library: real, project } = this.real.compiler;
    const overlay = this.library ? undefined : variedOverlay(real.go.GOROOT);
    if (overlay) this.library = new StandardLibrary(real.go, real.target, overlay);
    const { library, sandbox } = this;
    if (library && !this.varied.has(hasSteps)) {
      const archives = project && new ProjectArchives(project.packages, library, sandbox, hasSteps);
      this.varied.set(hasSteps, new Executables(new Compiler(library, sandbox, archives), this.real.runner));
    }
    return this.varied.get(hasSteps);
  }
}

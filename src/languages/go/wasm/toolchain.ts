/**
 * Go where there is no bubblewrap. Whether a program compiles is asked for Linux, which any Go can compile for. Only
 * running it takes WebAssembly, and then a program is refused if its answer could be another than Linux's.
 */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { splitTxtar } from "../../../text/txtar.ts";
import { onlyNatively } from "../../ending.ts";
import { type Build, type Ending, type NoOutcome, noOutcome, type Refusal, type Toolchain } from "../../language.ts";
import { type Parse, parserFor, type SyntaxNode } from "../../syntax.ts";
import { exposureOf } from "../conditions.ts";
import { type Layout, layOut } from "../packages.ts";
import { withNewOfExpression } from "../sketch.ts";
import { platformTieIn, unportableName } from "./portability.ts";
import { type BothTargets, projectTieOf } from "./project-ties.ts";
import { unseenRaceIn } from "./races.ts";

const PREEMPTION = "starts goroutines and does not finish, as when one must be preempted for another to run";

function tieOf({ packages, standardImports }: Layout, hasGoroutines: boolean, parse: Parse): string | undefined {
  const tieIn = (root: SyntaxNode): string | undefined =>
    platformTieIn(root, standardImports) ?? (hasGoroutines ? unseenRaceIn(root, standardImports) : undefined);
  return packages.flatMap(({ files }) => files.map(({ text }) => parse(text, tieIn))).find(Boolean);
}

/** Each of the two toolchains compiles for its own target. Nothing that `linux` builds is run. */
export function inWebAssembly(linux: Toolchain, wasm: Toolchain, goroot: string, project?: BothTargets): Toolchain {
  const build: Toolchain["build"] = async (program, folder): Promise<Build | Refusal | NoOutcome> => {
    const odd = unportableName(splitTxtar(program.code, "main.go").map(({ name }) => name));
    if (odd) return noOutcome("unsupported", `has a file that can't be built on every platform: ${odd}`);
    const onLinux = await linux.build(program, folder, false);
    if (onLinux.type !== "built") return onLinux;
    const run = async (start: (build: Build) => Promise<Ending[]>): Promise<Ending[]> => {
      const parse = withNewOfExpression(await parserFor("go"));
      const layout = layOut(program.code, goroot, parse, project !== undefined);
      if (layout.type === "no-outcome") return [layout];
      const { toGoroutines } = exposureOf(layout, parse);
      const tie = tieOf(layout, toGoroutines, parse) ?? (project && (await projectTieOf(layout, project, parse)));
      if (tie) return [onlyNatively(tie)];
      mkdirSync(join(folder, ".wasm"), { recursive: true });
      const built = await wasm.build(program, join(folder, ".wasm"), true);
      if (built.type === "no-outcome") return [built];
      if (built.type !== "built") return [onlyNatively(`does not compile for it (${built.message})`)];
      const isStuck = (ending: Ending): boolean => ending.type === "no-outcome" && ending.reason === "endless";
      return (await start(built)).map((ending) =>
        toGoroutines && isStuck(ending) ? onlyNatively(PREEMPTION) : ending,
      );
    };
    return {
      type: "built",
      run: (runs) => run((built) => built.run(runs)),
      runVaried: async (): Promise<Ending> => {
        const [ending] = await run(async (built) => (built.runVaried ? [await built.runVaried()] : []));
        return ending ?? noOutcome("exit", "did not start");
      },
    };
  };
  return {
    name: linux.name,
    languageVersion: linux.languageVersion,
    olderVersions: (languageVersion) => linux.olderVersions(languageVersion),
    ownVersion: (code) => linux.ownVersion?.(code),
    format: (program, folder) => linux.format(program, folder),
    build,
  };
}

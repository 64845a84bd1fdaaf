import { UserError } from "../../system/errors.ts";
import { failedBuild } from "../ending.ts";
import type { Sandbox } from "../job.ts";
import {
  type Build,
  type Ending,
  type NoOutcome,
  noOutcome,
  type Program,
  type Refusal,
  type Toolchain,
} from "../language.ts";
import type { Exit } from "../process.ts";
import { type Parse, parserFor } from "../syntax.ts";
import { agreed, endingOf, refusalIn, startsThreads } from "./endings.ts";
import { formatPython } from "./formatter.ts";
import { pythonHazard } from "./hazards.ts";
import { findPython, findVersion, type Installation, OLDEST_MINOR } from "./installation.ts";
import { Interpreter } from "./interpreter.ts";
import { traitsOf } from "./traits.ts";

function minorOf(languageVersion: string): number {
  return Number(languageVersion.split(".")[1]);
}

/** Gives the interpreter of a language version, if there is one. */
type Finder = (languageVersion: string) => Promise<Interpreter | undefined>;

class PythonToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;

  constructor(
    own: Installation,
    private readonly older: string[],
    private readonly interpreterFor: Finder,
    private readonly parse: Parse,
  ) {
    this.name = own.name;
    this.languageVersion = own.languageVersion;
  }

  olderVersions(languageVersion: string): string[] {
    return [this.languageVersion, ...this.older].filter((version) => minorOf(version) < minorOf(languageVersion));
  }

  async lacks(languageVersion: string): Promise<boolean> {
    return (await this.interpreterFor(languageVersion)) === undefined;
  }

  async format({ code }: Program): Promise<string | undefined> {
    return formatPython(code, this.parse);
  }

  async build(
    { code, languageVersion }: Program,
    folder: string,
    willRun?: boolean,
  ): Promise<Build | Refusal | NoOutcome> {
    const interpreter = await this.interpreterFor(languageVersion);
    if (!interpreter) {
      throw new UserError(
        `A program is marked as Python ${languageVersion}, and this is ${this.name}. Put a working \`python${languageVersion}\` (3.${OLDEST_MINOR} or later) on the PATH, or change the mark.`,
      );
    }
    const runAll = async (hasThreads = false): Promise<{ exits: Exit[]; traits: string[] }> => {
      const project = interpreter.libraries && { startsThreads: hasThreads };
      const { traits, variations } = this.parse(code, (root) => traitsOf(root, project));
      const exits = await interpreter.run({ code, folder, modes: ["plain", ...variations], traits });
      return !hasThreads && exits.some(startsThreads) ? runAll(true) : { exits, traits };
    };
    const hazard = this.parse(code, pythonHazard);
    // Compiling is the first step of a run, so a program that will be run needs no start for that alone.
    const runs = willRun && !hazard ? await runAll() : undefined;
    const [first] = runs?.exits ?? (await interpreter.run({ code, folder, modes: ["compile"], traits: [] }));
    const refusal = first && refusalIn(first);
    if (refusal) return refusal;
    if (first && !runs && (first.status !== 0 || first.exceeded)) return failedBuild(first);
    const runVaried = async (): Promise<Ending> => {
      if (hazard) return noOutcome("unstable", hazard.detail);
      const { exits, traits } = runs ?? (await runAll());
      return agreed(exits.map(endingOf), traits);
    };
    return { type: "built", runVaried, run: async (): Promise<Ending[]> => [await runVaried()] };
  }
}

/** A project's packages are installed for one version, so it has no other. */
export function projectToolchain(interpreter: Interpreter, parse: Parse): Toolchain {
  const { installation } = interpreter;
  const only: Finder = async (version) => (version === installation.languageVersion ? interpreter : undefined);
  return new PythonToolchain(installation, [], only, parse);
}

/** Other versions are those that the PATH has under their own names, as `python3.10`. */
export async function openPythonToolchain(sandbox: Sandbox): Promise<Toolchain> {
  const [own, parse] = await Promise.all([findPython(), parserFor("python")]);
  const known = new Map<string, ReturnType<Finder>>([
    [own.languageVersion, Promise.resolve(new Interpreter(own, sandbox))],
  ]);
  const interpreterFor: Finder = (version) => {
    const interpreter =
      known.get(version) ?? findVersion(version).then((found) => found && new Interpreter(found, sandbox));
    known.set(version, interpreter);
    return interpreter;
  };
  const newest = minorOf(own.languageVersion) - 1;
  const versions = Array.from({ length: newest - OLDEST_MINOR + 1 }, (_, index) => `3.${newest - index}`);
  const older = (await Promise.all(versions.map(interpreterFor))).flatMap(
    (each) => each?.installation.languageVersion ?? [],
  );
  return new PythonToolchain(own, older, interpreterFor, parse);
}

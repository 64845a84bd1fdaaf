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
import { agreed, endingOf, refusalIn } from "./endings.ts";
import { formatPython } from "./formatter.ts";
import { pythonHazard } from "./hazards.ts";
import { findPython, findVersion, type Installation, OLDEST_MINOR } from "./installation.ts";
import { Interpreter, type Mode } from "./interpreter.ts";
import { traitsOf } from "./traits.ts";

function minorOf(languageVersion: string): number {
  return Number(languageVersion.split(".")[1]);
}

class PythonToolchain implements Toolchain {
  readonly name: string;
  readonly languageVersion: string;
  private readonly interpreters = new Map<string, Promise<Interpreter | undefined>>();

  constructor(
    own: Interpreter,
    private readonly older: Installation[],
    private readonly sandbox: Sandbox,
    private readonly parse: Parse,
  ) {
    this.name = own.installation.name;
    this.languageVersion = own.installation.languageVersion;
    for (const each of [own, ...older.map((installation) => new Interpreter(installation, sandbox))]) {
      this.interpreters.set(each.installation.languageVersion, Promise.resolve(each));
    }
  }

  olderVersions(languageVersion: string): string[] {
    const versions = [this, ...this.older].map((each) => each.languageVersion);
    return versions.filter((version) => minorOf(version) < minorOf(languageVersion));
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
    const { hazard, traits, variations } = this.parse(code, (root) => ({
      hazard: pythonHazard(root),
      ...traitsOf(root),
    }));
    const runIn = (modes: Mode[]): Promise<Exit[]> => interpreter.run({ code, folder, modes, traits });
    // Compiling is the first step of a run, so a program that will be run needs no start for that alone.
    const isRunNow = willRun === true && !hazard;
    const exits = await runIn(isRunNow ? ["plain", ...variations] : ["compile"]);
    const [first] = exits;
    const refusal = first && refusalIn(first);
    if (refusal) return refusal;
    if (first && !isRunNow && (first.status !== 0 || first.exceeded)) return failedBuild(first);
    const runVaried = async (): Promise<Ending> => {
      if (hazard) return noOutcome("unstable", hazard.detail);
      return agreed((isRunNow ? exits : await runIn(["plain", ...variations])).map(endingOf), traits);
    };
    return { type: "built", runVaried, run: async (): Promise<Ending[]> => [await runVaried()] };
  }

  private interpreterFor(languageVersion: string): Promise<Interpreter | undefined> {
    const interpreter =
      this.interpreters.get(languageVersion) ??
      findVersion(languageVersion).then((found) => found && new Interpreter(found, this.sandbox));
    this.interpreters.set(languageVersion, interpreter);
    return interpreter;
  }
}

export async function openPythonToolchain(sandbox: Sandbox): Promise<Toolchain> {
  const [installation, parse] = await Promise.all([findPython(), parserFor("python")]);
  const newest = minorOf(installation.languageVersion) - 1;
  const versions = Array.from({ length: newest - OLDEST_MINOR + 1 }, (_, index) => `3.${newest - index}`);
  const older = (await Promise.all(versions.map(findVersion))).flatMap((found) => found ?? []);
  return new PythonToolchain(new Interpreter(installation, sandbox), older, sandbox, parse);
}

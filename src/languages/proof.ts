/** Before a toolchain's word is taken, it must get two known programs right. */
import type { LanguageName } from "../deck/schema.ts";
import type { Diagnosis, NoOutcome, Toolchain } from "./language.ts";
import { faultOfFolder, machineFault } from "./machine.ts";

/** A program that prints a value, on its third line. */
const PRINTERS: Record<LanguageName, (value: string) => string> = {
  go: (value) => `package main\nimport "fmt"\nfunc main() { var n int = ${value}; fmt.Print(n) }\n`,
  rust: (value) => `\n\nfn main() { let n: i32 = ${value}; print!("{}", n); }\n`,
};

type InFolder = <T>(work: (folder: string) => Promise<T>) => Promise<T>;

function described(result: Diagnosis | NoOutcome | undefined): string {
  if (!result) return "was not run";
  if (result.type === "no-outcome") return result.detail;
  if (result.type === "prints") return `prints ${JSON.stringify(result.output)}`;
  return result.type === "compiles" ? "compiles" : `fails with "${result.message}"`;
}

/** Throws a UserError that names the cause. */
export async function prove(
  language: LanguageName,
  toolchain: Toolchain,
  inFolder: InFolder,
  makesExecutables: boolean,
): Promise<void> {
  const { name, languageVersion } = toolchain;
  const expect = (value: string, isRight: (result: Diagnosis | NoOutcome) => boolean): Promise<void> =>
    inFolder(async (folder) => {
      const fault = faultOfFolder(folder, makesExecutables);
      if (fault) throw fault;
      const build = await toolchain.build({ language, languageVersion, code: PRINTERS[language](value) }, folder);
      const [result] = build.type === "built" ? await build.run(1) : [build];
      if (result && isRight(result)) return;
      throw machineFault(`${name} does not work here. A known program ${described(result)}. Check its installation.`);
    });
  await Promise.all([
    expect("6 * 7", (result) => result.type === "prints" && result.output === "42"),
    expect('"text"', (result) => result.type === "compile-error" && result.line === 3),
  ]);
}

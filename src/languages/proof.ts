/** Before a toolchain's word is taken, it must get two known programs right. */
import type { LanguageName } from "../deck/schema.ts";
import { LANGUAGES } from "./index.ts";
import type { Diagnosis, NoOutcome, Toolchain } from "./language.ts";
import { faultOfFolder, machineFault } from "./machine.ts";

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
  const { printing, failing } = LANGUAGES[language].knownPrograms;
  const expect = (code: string, isRight: (result: Diagnosis | NoOutcome) => boolean): Promise<void> =>
    inFolder(async (folder) => {
      const fault = faultOfFolder(folder, makesExecutables);
      if (fault) throw fault;
      const build = await toolchain.build({ language, languageVersion, code }, folder);
      const [result] = build.type === "built" ? await build.run(1) : [build];
      if (result && isRight(result)) return;
      throw machineFault(`${name} does not work here. A known program ${described(result)}. Check its installation.`);
    });
  await Promise.all([
    expect(printing, (result) => result.type === "prints" && result.output.trim() === "42"),
    expect(failing, (result) => result.type === "compile-error" && result.line === 3),
  ]);
}

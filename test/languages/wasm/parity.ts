/** Judges built-in Go programs both natively and as WebAssembly. Run as a script, it takes them all, or with N, one in N. */
import { realpathSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { readDeck } from "../../../src/deck/file.ts";
import { wasmSandbox } from "../../../src/languages/go/wasm/sandbox.ts";
import { Judge } from "../../../src/languages/judge.ts";
import { findSandbox } from "../../../src/languages/sandbox.ts";
import { namesIn } from "../../../src/system/files.ts";
import { packagePath } from "../../../src/system/folders.ts";

const MOST_REFUSED = 0.05;

/** Each distinct program, under every version that a card speaks of. */
export function builtInGoPrograms() {
  const files = namesIn(packagePath("decks")).filter((name) => name.endsWith(".deck.json"));
  const cards = files.flatMap((name) => readDeck(packagePath("decks", name)).cards);
  const all = cards.flatMap(({ id, kind, variants }) =>
    variants
      .filter(({ language }) => language === "go")
      .flatMap(({ language, code, languageVersion, older }) =>
        [languageVersion, ...(older ? [older.languageVersion] : [])].map((languageVersion) => ({
          id,
          kind,
          program: { language, languageVersion, code },
        })),
      ),
  );
  return [...new Map(all.map((each) => [JSON.stringify([each.kind, each.program]), each])).values()];
}

/** The whole verdict must be the same, down to a panic's words and the compiler's. */
export async function compareWays(programs) {
  const sandbox = await findSandbox();
  if ("missing" in sandbox) throw new Error(sandbox.missing);
  const judges = [new Judge(sandbox), new Judge(wasmSandbox)];
  try {
    const results = await Promise.all(
      programs.map(async ({ id, kind, program }) => {
        const [native, wasm] = await Promise.all(judges.map((judge) => judge.verdict(program, kind)));
        return { id, native, wasm };
      }),
    );
    const refused = results.filter(({ wasm }) => wasm.type === "no-outcome");
    const answered = results.filter((result) => !refused.includes(result));
    const differing = answered.filter(({ native, wasm }) => !isDeepStrictEqual(native, wasm));
    return { refused, differing };
  } finally {
    for (const judge of judges) judge.close();
  }
}

if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  const stride = Number(process.argv[2] ?? 1);
  const programs = builtInGoPrograms().filter((_, index) => index % stride === 0);
  const { refused, differing } = await compareWays(programs);
  for (const { id, wasm } of refused) console.log(`refused: ${id} ${wasm.detail}`);
  for (const result of differing) console.log(`differs: ${JSON.stringify(result)}`);
  const same = programs.length - refused.length - differing.length;
  console.log(
    `${programs.length} Go programs: ${same} the same, ${refused.length} refused, ${differing.length} differ`,
  );
  if (same === 0 || differing.length > 0 || refused.length > MOST_REFUSED * programs.length) process.exitCode = 1;
}

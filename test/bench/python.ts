import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fenced } from "../../src/text/prose.ts";
import { BIN, folder, row, timed } from "./measure.ts";

/** One plain run, which must end as the card says. A shim would slow it, so it goes straight to the interpreter. */
function plainRun(python, { code, outcome }, cwd) {
  writeFileSync(join(cwd, "main.py"), code);
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(python, ["main.py"], { cwd, encoding: "utf8" });
  const took = performance.now() - start;
  const error = outcome.type === "compile-error" ? "SyntaxError" : outcome.errorType;
  const holds = error ? status !== 0 && stderr.includes(error) : outcome.type === "compiles" || status === 0;
  if (!holds || stdout !== (outcome.output ?? stdout))
    throw new Error(`plain Python gives another answer for\n${code}`);
  return took;
}

export function benchPython() {
  const deck = join(import.meta.dirname, "../../decks/python.deck.json");
  const programs = JSON.parse(readFileSync(deck, "utf8")).cards.flatMap(({ kind, variants }) =>
    // A plain run really sleeps and doesit's does not, which would flatter the ratio.
    variants.filter(({ code }) => !code.includes("sleep(")).map((variant) => ({ ...variant, kind })),
  );
  const python = `${spawnSync("python3", ["-c", "import sys; print(sys.executable)"]).stdout}`.trim();
  const [lessons, scratch, home] = [folder(), folder(), folder()];
  const sections = programs.map(
    ({ code, kind }, index) => `## Card\n\n- id: card-${index}\n- kind: ${kind}\n\n${fenced(code, "python")}\n`,
  );
  writeFileSync(join(lessons, "lesson.md"), sections.join("\n"));
  const baseline = programs.reduce((sum, program) => sum + plainRun(python, program, scratch), 0);
  const out = join(home, "bench.deck.json");
  const generated = timed([process.execPath, BIN, "generate", lessons, "--out", out], { home });
  const checked = timed([process.execPath, BIN, "check", "--fresh", out], { home: folder() });
  const what = `Judging ${programs.length} Python programs with \`check\`, against one plain run of each in turn`;
  row(what, checked, baseline);
  row("The same with `generate`, which also formats", generated, baseline);
}

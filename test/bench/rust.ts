import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fenced } from "../../src/text/prose.ts";
import { BIN, folder, row, timed } from "./measure.ts";

const variants = JSON.parse(
  readFileSync(join(import.meta.dirname, "../../decks/rust.deck.json"), "utf8"),
).cards.flatMap(({ kind, variants = [] }) => variants.map((variant) => ({ ...variant, kind })));

/** `rustc`, and then the program if it is asked what it prints. */
function inTurn({ code, languageVersion, outcome }, cwd) {
  writeFileSync(join(cwd, "main.rs"), code);
  const compiles = outcome.type !== "compile-error";
  const build = timed(["sh", "-c", `${compiles ? "" : "!"} rustc --edition ${languageVersion} main.rs`], { cwd });
  if (!("output" in outcome)) return build;
  return build + timed(outcome.type === "prints" ? ["./main"] : ["sh", "-c", "! ./main"], { cwd });
}

function benchJudging(what, programs) {
  const [lessons, scratch, home] = [folder(), folder(), folder()];
  const sections = programs.map(
    ({ code, kind, languageVersion }, index) =>
      `## Card\n\n- id: card-${index}\n- kind: ${kind}\n\n${fenced(code, `rust ${languageVersion}`)}\n`,
  );
  writeFileSync(join(lessons, "lesson.md"), sections.join("\n"));
  const baseline = programs.reduce((sum, program) => sum + inTurn(program, scratch), 0);
  const out = join(home, "bench.deck.json");
  const generated = timed([process.execPath, BIN, "generate", lessons, "--out", out], { home });
  const judged = JSON.parse(readFileSync(out, "utf8")).cards.length;
  if (judged !== programs.length) throw new Error(`judged ${judged} programs, not ${programs.length}`);
  const checked = timed([process.execPath, BIN, "check", "--fresh", out], { home: folder() });
  row(`Judging ${judged} ${what} with \`check\`, against \`rustc\` and a run in turn`, checked, baseline);
  row("The same with `generate`, which also formats and tries older editions", generated, baseline);
}

export function benchRust() {
  benchJudging(
    "Rust programs that print",
    variants.filter(({ outcome }) => outcome.type === "prints"),
  );
  benchJudging("Rust programs, a third of which don't compile,", variants);
}

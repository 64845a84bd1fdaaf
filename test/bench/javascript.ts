import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fenced } from "../../src/text/prose.ts";
import { BIN, folder, row, timed } from "./measure.ts";

const ROOT = resolve(import.meta.dirname, "../..");
const TSC = join(ROOT, "node_modules/@typescript/typescript6/bin/tsc6");
const TSC_FLAGS = ["--strict", "--target", "es2022", "--lib", "es2025,dom", "--moduleDetection", "force"];
/** `tsc` takes seconds for each file. */
const MOST = { javascript: 60, typescript: 12 };

function programsOf(language) {
  const { cards } = JSON.parse(readFileSync(join(ROOT, `decks/${language}.deck.json`), "utf8"));
  const all = cards.flatMap(({ kind, variants }) => variants.map((variant) => ({ ...variant, kind })));
  // A plain run really waits for its timers, which would flatter the ratio.
  const fair = all.filter(({ code }) => !/^-- |set(Timeout|Interval)\([\s\S]*, \d{2,}/m.test(code));
  const stride = Math.ceil(fair.length / MOST[language]);
  return fair.filter((_, index) => index % stride === 0);
}

/** The plain tools, which must also agree with the deck. */
function inTurn({ language, languageVersion, code, outcome, kind }, cwd) {
  const node = (...args) => spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  const isTyped = language === "typescript";
  const file = isTyped ? "main.mts" : languageVersion === "script" ? "main.cjs" : "main.mjs";
  writeFileSync(join(cwd, file), code);
  const start = performance.now();
  const built = isTyped ? node(TSC, ...TSC_FLAGS, file) : kind === "compiles" ? node("--check", file) : undefined;
  const last = built && (built.status !== 0 || kind === "compiles") ? built : node(isTyped ? "main.mjs" : file);
  const elapsed = performance.now() - start;
  const agrees = (last.status === 0) === !("message" in outcome) && (outcome.output ?? last.stdout) === last.stdout;
  if (!agrees) throw new Error(`the plain tools disagree on\n${code}\n${last.stdout}${last.stderr}`);
  return elapsed;
}

function benchJudging(language, baselineName) {
  const programs = programsOf(language);
  const [lessons, scratch, home] = [folder(), folder(), folder()];
  const sections = programs.map(
    ({ code, kind, languageVersion }, index) =>
      `## Card\n\n- id: card-${index}\n- kind: ${kind}\n\n${fenced(code, `${language} ${languageVersion}`)}\n`,
  );
  writeFileSync(join(lessons, "lesson.md"), sections.join("\n"));
  const baseline = programs.reduce((sum, program) => sum + inTurn(program, scratch), 0);
  const out = join(home, "bench.deck.json");
  const generated = timed([process.execPath, BIN, "generate", lessons, "--out", out], { home });
  const checked = timed([process.execPath, BIN, "check", "--fresh", out], { home: folder() });
  row(
    `Judging ${programs.length} ${language} programs with \`check\`, against ${baselineName} in turn`,
    checked,
    baseline,
  );
  row(
    `The same with \`generate\`, which also formats${language === "javascript" ? " and tries the other mode" : ""}`,
    generated,
    baseline,
  );
}

export function benchJavaScript() {
  benchJudging("javascript", "one run of `node`");
  benchJudging("typescript", "`tsc` 6 and `node`");
}

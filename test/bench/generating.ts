import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fenced } from "../../src/text/prose.ts";
import { BIN, folder, row, timed } from "./measure.ts";

const PROGRAMS = 200;
const THREADS = 20;

const cards = ["go", "go-interview"].flatMap(
  (name) => JSON.parse(readFileSync(join(import.meta.dirname, `../../decks/${name}.deck.json`), "utf8")).cards,
);
let serial = Date.now();

/** The same program, but one that no cache has seen. */
function unseen({ code }) {
  // It is inside main, since a found failure loses the declarations that it does not use.
  return code.replace("func main() {", `func main() {\nconst serial = ${serial++};`);
}

function isOrdinary({ code, older, languageVersion }) {
  return !older && !code.includes("\n-- ") && languageVersion === cards[0].variants[0].languageVersion;
}

function generate(documents, home) {
  const [out, peakFile] = [join(home, "bench.deck.json"), join(home, "peak")];
  const argv = [
    process.execPath,
    "--require",
    join(import.meta.dirname, "peak.cjs"),
    BIN,
    "generate",
    documents,
    "--out",
    out,
  ];
  const ms = timed(argv, { home, env: { PEAK_FILE: peakFile } });
  const programs = JSON.parse(readFileSync(out, "utf8")).cards.flatMap(({ variants }) => variants).length;
  return { ms, out, programs, peak: Number(readFileSync(peakFile, "utf8")) };
}

function benchJudging() {
  const variants = cards
    .flatMap((card) => card.variants)
    .filter((variant) => variant.outcome.type === "prints" && isOrdinary(variant));
  const programs = variants.slice(0, PROGRAMS).map(unseen);
  const [lessons, module, home] = [folder(), folder(), folder()];
  const sections = programs.map(
    (code, index) => `## Card\n\n- id: card-${index}\n- kind: prints\n\n${fenced(code, "go")}\n`,
  );
  writeFileSync(join(lessons, "lesson.md"), sections.join("\n"));
  writeFileSync(join(module, "go.mod"), `module bench\n\ngo ${variants[0].languageVersion}\n`);
  const goRun = (code) => {
    writeFileSync(join(module, "main.go"), code);
    return timed(["go", "run", "."], { cwd: module });
  };
  // The standard library is compiled once for both sides, outside the timing.
  const imports = [...new Set(programs.flatMap((code) => code.match(/(?<=^(?:import |\t)")[\w/]+(?="$)/gm) ?? []))];
  for (const CGO_ENABLED of ["0", "1"]) timed(["go", "build", ...imports], { cwd: module, env: { CGO_ENABLED } });
  const baseline = programs.map(goRun).reduce((sum, ms) => sum + ms);
  const generated = generate(lessons, home);
  if (generated.programs !== PROGRAMS) throw new Error(`judged ${generated.programs} programs, not ${PROGRAMS}`);
  const checked = timed([process.execPath, BIN, "check", generated.out], { home });
  row(`Judging ${PROGRAMS} Go programs with \`check\`, against \`go run\` on each`, checked, baseline);
  row("The same with `generate`, which also formats and tries older versions", generated.ms, baseline);
}

/** Questions that fail to compile, each with an answer that mends it. */
function threads(copies) {
  const documents = folder();
  const pairs = cards
    .map(({ explanation, variants }) => [
      explanation,
      ...["compile-error", "compiles"].map((type) =>
        variants.find((each) => each.outcome.type === type && isOrdinary(each)),
      ),
    ])
    .filter((pair) => pair.every(Boolean))
    .slice(0, THREADS);
  for (let copy = 0; copy < copies; copy++) {
    const texts = pairs.map(([explanation, failing, passing]) =>
      [
        `## Thread ${serial}`,
        "Question: Why does this not compile?",
        fenced(unseen(failing), "go"),
        `Answer: ${explanation}`,
        fenced(unseen(passing), "go"),
      ].join("\n\n"),
    );
    writeFileSync(join(documents, `${copy}.md`), texts.join("\n\n"));
  }
  return documents;
}

export function benchGenerating() {
  benchJudging();
  const once = generate(threads(1), folder());
  const [documents, home] = [threads(10), folder()];
  const tenfold = generate(documents, home);
  // All are judged, but a deck takes only a few cards that rest on one rule's twin alone.
  if (tenfold.programs < 9.5 * once.programs)
    throw new Error(`${tenfold.programs} programs are not about ten times ${once.programs}`);
  row(`Generating from ${10 * THREADS} threads, against ${THREADS}`, tenfold.ms, once.ms);
  row("Its peak memory", tenfold.peak, once.peak, "MB");
  row("Generating again from unchanged documents, against the first run", generate(documents, home).ms, tenfold.ms);
}

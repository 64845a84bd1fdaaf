/** `npm run bench [PART]` prints each figure beside its baseline, measured in the same run. */
import { availableParallelism, cpus } from "node:os";
import { benchGenerating } from "./generating.ts";
import { benchImporting } from "./importing.ts";
import { benchJavaScript } from "./javascript.ts";
import { benchPlanning } from "./planning.ts";
import { benchPython } from "./python.ts";
import { benchRust } from "./rust.ts";
import { benchStudying } from "./studying.ts";

/** Planning prints a table of its own, so it comes last. */
const PARTS = {
  studying: benchStudying,
  generating: benchGenerating,
  rust: benchRust,
  python: benchPython,
  javascript: benchJavaScript,
  importing: benchImporting,
  planning: benchPlanning,
};

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
if (process.argv[2] !== "planning") console.log("| What | Measured | Baseline | Ratio |\n| --- | --- | --- | --- |");
for (const [name, bench] of Object.entries(PARTS)) if (name === (process.argv[2] ?? name)) await bench();

/** `npm run bench [studying|generating|rust|importing]` prints each figure beside its baseline, measured in the same run. */
import { availableParallelism, cpus } from "node:os";
import { benchGenerating } from "./generating.ts";
import { benchImporting } from "./importing.ts";
import { benchRust } from "./rust.ts";
import { benchStudying } from "./studying.ts";

const PARTS = { studying: benchStudying, generating: benchGenerating, rust: benchRust, importing: benchImporting };

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}\n`);
console.log("| What | Measured | Baseline | Ratio | Target |\n| --- | --- | --- | --- | --- |");
for (const [name, bench] of Object.entries(PARTS)) if (name === (process.argv[2] ?? name)) await bench();

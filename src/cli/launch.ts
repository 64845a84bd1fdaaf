/** Runs bundles from dist/ with V8's code cache, which Node 20 offers only to scripts. */
import { isAscii } from "node:buffer";
import { fstatSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import { openCodeCache } from "./code-cache.ts";
import type { Run } from "./program.ts";

interface Host {
  require: NodeJS.Require;
  load: typeof load;
  url: string;
  run?: Run;
}

/** The screens and the plain mode run different code, so each has a cache of its own. */
function mode(): string {
  try {
    if (fstatSync(0).isCharacterDevice() && fstatSync(1).isCharacterDevice() && !process.argv.includes("--plain"))
      return "screen";
  } catch {}
  return "plain";
}

async function load(name: string): Promise<Run> {
  const filename = join(__dirname, `${name}.js`);
  const bytes = readFileSync(filename);
  const source = bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  // A bundle's first line is its digest.
  const stamp = source.slice(0, source.indexOf("\n")).padEnd(24);
  const { cachedData, keep } = await openCodeCache(__dirname, `${name}.${mode()}.${process.version}.v8`, stamp);
  const script = new Script(source, { filename, cachedData });
  await keep(script);
  const host: Host = { require, load, url: pathToFileURL(filename).href };
  await script.runInThisContext()(host);
  return host.run as Run;
}

void load("program").then((run) => run(process.argv, load));

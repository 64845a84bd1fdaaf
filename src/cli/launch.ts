/** Runs bundles from dist/ with V8's code cache, which Node 20 offers only to scripts. */
import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Script } from "node:vm";
import type { Run } from "./program.ts";

interface Host {
  require: NodeJS.Require;
  url: string;
  run?: Run;
}

/** A cache starts with its bundle's first line, a digest: V8 itself compares only the source's length. */
function readCodeCache(path: string, stamp: string): Buffer | undefined {
  try {
    const bytes = readFileSync(path);
    return bytes.toString("latin1", 0, stamp.length) === stamp ? bytes.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

function writeCodeCache(path: string, stamp: string, script: Script): void {
  const draft = `${path}.${process.pid}.v8`;
  try {
    writeFileSync(draft, stamp);
    writeFileSync(draft, script.createCachedData(), { flag: "a", flush: true });
    renameSync(draft, path);
  } catch {
    // A read-only installation only starts more slowly.
    try {
      rmSync(draft, { force: true });
    } catch {}
  }
}

async function load(name: string): Promise<Run> {
  const filename = join(__dirname, `${name}.js`);
  const source = readFileSync(filename, "utf8");
  const stamp = source.slice(0, source.indexOf("\n")).padEnd(24);
  const cachePath = join(__dirname, `${name}.${process.version}.v8`);
  const cachedData = readCodeCache(cachePath, stamp);
  const script = new Script(source, { filename, cachedData });
  // Written on exit, the cache also holds the functions that were compiled lazily.
  if (!cachedData || script.cachedDataRejected) process.once("exit", () => writeCodeCache(cachePath, stamp, script));
  const host: Host = { require, url: pathToFileURL(filename).href };
  await script.runInThisContext()(host);
  return host.run as Run;
}

void load("program").then((run) => run(process.argv, load));

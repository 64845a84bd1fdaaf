/** Finds Go, and calls the go command in a way that none of the user's settings can change an answer. */
import { existsSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, isAbsolute, join } from "node:path";
import { reasonFor, UserError } from "../../system/errors.ts";
import { complaintOf } from "../machine.ts";
import { type Exit, runProcess } from "../process.ts";

const FACTS = ["GOVERSION", "GOROOT", "GOTOOLDIR", "GOCACHE", "GOMODCACHE", "GOHOSTOS", "GOHOSTARCH"] as const;
export type Installation = Record<(typeof FACTS)[number], string>;

/** What programs are compiled for. */
export type Target = { GOOS: string; GOARCH: string };

/** Go 1.21 is the first whose `go list` gives the GODEBUG defaults of a language version. */
const OLDEST_TOOLCHAIN = 21;
const LIMITS = { seconds: 600, outputBytes: 1 << 24 };
export const GO_EXECUTABLE = process.platform === "win32" ? "go.exe" : "go";
/** Keeps the go command out of the user's workspace and off the network. */
export const FIXED = {
  GOFLAGS: "-buildvcs=false",
  GOWORK: "off",
  GOPROXY: "off",
  GO111MODULE: "on",
  GOTOOLCHAIN: "local",
  CGO_ENABLED: "0",
};
/** Go's own variables. Those of version managers, such as GOENV_ROOT, have an underscore. */
const SETTING = /^(GO[A-Z0-9]+|GO_\w+|CGO_\w+)$/;
const PLACES = ["GOROOT", "GOCACHE", "GOMODCACHE", "GOPATH", "GOENV"];

export function minorOf(version: string): number {
  return Number(/1\.(\d+)/.exec(version)?.[1] ?? 0);
}

export function hostOf({ GOHOSTOS, GOHOSTARCH }: Installation): Target {
  return { GOOS: GOHOSTOS, GOARCH: GOHOSTARCH };
}

/** Blanks every setting in the environment, known or not, except those that say where things are. */
export function withoutSettings(): Record<string, string> {
  const names = Object.keys(process.env).filter((name) => SETTING.test(name) && !PLACES.includes(name));
  return Object.fromEntries(names.map((name) => [name, ""]));
}

/** Runs the go command outside the sandbox, so it must be given no document's code. */
export function askGo(go: Installation, target: Target, args: string[], cwd: string): Promise<Exit> {
  const { GOROOT, GOCACHE } = go;
  // A version manager's shim might choose another Go in this folder.
  const real = join(GOROOT, "bin", GO_EXECUTABLE);
  // No module is ever fetched, and Go allows no overlay on a toolchain that lies in the module cache.
  const places = { GOROOT, GOCACHE, GOENV: "off", GOMODCACHE: join(cwd, ".modules") };
  const env = { ...process.env, ...withoutSettings(), ...FIXED, ...target, ...places };
  return runProcess({ ...LIMITS, argv: [existsSync(real) ? real : "go", ...args], cwd, env });
}

/** The installation, or what `go` said instead. */
async function askWhere(cwd: string): Promise<Installation | string> {
  const env = { ...process.env, ...withoutSettings(), ...FIXED };
  try {
    const exit = await runProcess({ ...LIMITS, argv: ["go", "env", "-json", ...FACTS], cwd, env });
    const text = exit.stdout.toString();
    // A shim may say something first.
    return exit.status === 0 && text.includes("{") ? JSON.parse(text.slice(text.indexOf("{"))) : complaintOf(exit);
  } catch (error) {
    return reasonFor(error);
  }
}

function whyNoGo(reason: string): string {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const path = folders.map((folder) => join(folder, GO_EXECUTABLE)).find((candidate) => existsSync(candidate));
  if (!path) return "there is no `go` on the PATH. Install it from https://go.dev/dl";
  return /[/\\]shims[/\\]/.test(path)
    ? `${path} is a version manager's shim that runs no Go here (${reason}). Choose a version with that manager.`
    : `\`${path} env\` failed (${reason}). Mend that and try again.`;
}

export async function findGo(): Promise<Installation> {
  const needs = `Judging Go needs Go 1.${OLDEST_TOOLCHAIN} or later, and`;
  // A version manager may know a version only for the user's project. This also gives a passing failure a second try.
  const anywhere = await askWhere(tmpdir());
  const go = typeof anywhere === "string" ? await askWhere(process.cwd()) : anywhere;
  if (typeof go === "string") throw new UserError(`${needs} ${whyNoGo(go)}`);
  if (minorOf(go.GOVERSION) < OLDEST_TOOLCHAIN) {
    throw new UserError(`${needs} ${go.GOVERSION} is too old. Install it from https://go.dev/dl`);
  }
  if (isAbsolute(go.GOCACHE)) return go;
  throw new UserError(
    `Judging Go needs Go's build cache, and GOCACHE is "${go.GOCACHE}". Set it to a folder's full path.`,
  );
}

/** Has cargo build the copy of a project, offline and in the sandbox, and finds the crates that its code may name. */
import { appendFileSync, existsSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { UserError } from "../../../system/errors.ts";
import { PROJECT_BUILD } from "../../job.ts";
import { complaintOf } from "../../machine.ts";
import type { Exit } from "../../process.ts";
import type { ProjectSite } from "../../project.ts";
import { isWithin } from "../../project-files.ts";
import { findCargo, type Installation } from "../installation.ts";
import type { Crates } from "../rustc.ts";
import { crateNameOf, MANIFEST } from "./manifests.ts";
import type { Workspace } from "./workspace.ts";

interface Target {
  name: string;
  kind: string[];
  src_path: string;
}

/** As `cargo metadata` gives it. */
export interface Member {
  name: string;
  edition: string;
  manifest_path: string;
  targets: Target[];
  dependencies: { name: string; rename: string | null; kind: string | null }[];
}

interface Message {
  reason: string;
  manifest_path?: string;
  target?: Target;
  filenames?: string[];
  linked_paths?: string[];
  message?: { level: string; message: string; spans: { file_name: string; line_start: number }[] };
}

export interface Built extends Crates {
  /** The names that a program may use. */
  names: string[];
  /** The root file of each crate that went into them, by its name. */
  roots: Map<string, string>;
}

/** An example that is added to each package. Building it builds the dev-dependencies, which doctests may use. */
const EXAMPLE = "doesit_example";
const NOT_DOWNLOADED = /offline|failed to download|no matching package|failed to select a version/i;
const EXTERN = /--extern ['"]?(\w+)=.*?[/\\]((?:lib)?\w+(?:-[0-9a-f]{16})?)\.(rmeta|rlib|so|dylib|dll)\b/g;

export function libraryOf({ targets }: Member): Target | undefined {
  return targets.find(({ kind }) => kind.some((each) => /^(lib|rlib|proc-macro)$/.test(each)));
}

export class Cargo {
  private readonly builds = new Map<boolean, Promise<Built>>();
  members: Member[] = [];

  constructor(
    private readonly rust: Installation,
    private readonly site: ProjectSite,
    private readonly workspace: Workspace,
  ) {}

  /** Finds the packages: the one that was named, or all if that is the top of a workspace. No code of theirs runs. */
  async open(): Promise<void> {
    const exit = await this.run(["metadata", "--no-deps", "--format-version=1"]);
    const { packages, workspace_root: top } = JSON.parse(exit.stdout.toString());
    const isNamed = (folder: string): boolean => relative(folder, this.workspace.mirror.copyOf(this.site.root)) === "";
    const all = (packages as Member[]).filter(({ manifest_path }) => isNamed(top) || isNamed(dirname(manifest_path)));
    this.members = all.toSorted((a, b) => a.manifest_path.length - b.manifest_path.length);
    for (const { manifest_path } of this.members) {
      this.inCopy(manifest_path);
      writeFileSync(join(dirname(manifest_path), `${EXAMPLE}.rs`), "fn main() {}\n");
      appendFileSync(manifest_path, `\n[[example]]\nname = "${EXAMPLE}"\npath = "${EXAMPLE}.rs"\n`);
    }
  }

  /** The real path of a file that cargo named. A manifest, or a link that a build script made, may point anywhere. */
  inCopy(file: string): string {
    const real = existsSync(file) ? realpathSync(file) : undefined;
    if (real && isWithin(this.workspace.folder, real)) return real;
    const [where, named] = [relative(".", join(this.site.root, MANIFEST)), this.workspace.mirror.inOwnPaths(file)];
    throw new UserError(`${where}: ${named} is missing, hidden or outside the project, so it is not read. Mend that.`);
  }

  get libraries(): Target[] {
    return this.members.flatMap((member) => libraryOf(member) ?? []);
  }

  /** What code calls the dependencies, unless one names its library otherwise. */
  get dependencies(): string[] {
    const all = this.members.flatMap(({ dependencies }) => dependencies).filter(({ kind }) => kind !== "build");
    return all.map(({ name, rename }) => crateNameOf(rename ?? name));
  }

  /** Dev-dependencies often take longer than all the rest, so they are built only for a program that names one. */
  async builtFor(isNamed: (crate: string) => boolean): Promise<Built> {
    const plain = this.libraries.length > 0 ? await this.built(false) : undefined;
    const isEnough = plain && this.dependencies.every((name) => plain.names.includes(name) || !isNamed(name));
    return isEnough ? plain : this.built(true);
  }

  private built(withExample: boolean): Promise<Built> {
    const built = this.builds.get(withExample) ?? this.build(withExample);
    this.builds.set(withExample, built);
    return built;
  }

  private async build(withExample: boolean): Promise<Built> {
    const members = withExample ? this.members : this.members.filter(libraryOf);
    const packages = members.flatMap(({ manifest_path, name }) => [
      "-p",
      `${pathToFileURL(dirname(manifest_path))}#${name}`,
    ]);
    const targets = withExample ? ["--example", EXAMPLE] : ["--lib"];
    // One build must not replace the files of the other, which programs may be using.
    const folder = join(this.site.folder, withExample ? "target-dev" : "target");
    mkdirSync(folder);
    const options = ["--verbose", "--message-format=json", "--target-dir", folder];
    const exit = await this.run(["build", ...options, ...packages, ...targets], folder);
    const messages = messagesIn(exit);
    const compiled = join(folder, "debug", "deps");
    const externs = new Map<string, string>();
    const asLibrary = (file: string): string => file.replace(/\.rmeta$/, ".rlib");
    // Only the command that compiles a crate says which build of which version of each dependency it gets.
    const own = withExample ? [EXAMPLE] : this.libraries.map(({ name }) => crateNameOf(name));
    const commands = exit.stderr
      .toString()
      .split("\n")
      .filter((line) => own.some((name) => line.includes(` --crate-name ${name} `)));
    for (const [, name = "", stem, extension] of commands.sort().flatMap((line) => [...line.matchAll(EXTERN)])) {
      externs.set(name, asLibrary(join(compiled, `${stem}.${extension}`)));
    }
    const roots = new Map<string, string>();
    for (const { target, filenames = [] } of messages.filter(({ reason }) => reason === "compiler-artifact")) {
      if (!target || target.kind.includes("custom-build") || target.name === EXAMPLE) continue;
      roots.set(crateNameOf(target.name), target.src_path);
      const file =
        filenames.find((name) => name.endsWith(".rmeta")) ??
        filenames.find((name) => name.endsWith(".rlib")) ??
        filenames[0];
      if (file && this.libraries.some(({ src_path }) => src_path === target.src_path))
        externs.set(crateNameOf(target.name), asLibrary(file));
    }
    for (const { name, rename } of this.members.flatMap(({ dependencies }) => dependencies)) {
      const root = roots.get(crateNameOf(name));
      if (rename && root) roots.set(crateNameOf(rename), root);
    }
    const searched = [`dependency=${compiled}`, ...messages.flatMap(({ linked_paths = [] }) => linked_paths)];
    const flags = [
      ...searched.flatMap((path) => ["-L", path]),
      ...[...externs].flatMap((each) => ["--extern", each.join("=")]),
    ];
    return { folder, flags, names: [...externs.keys()], roots };
  }

  /** The real cargo and rustc are called, not rustup's proxies, so no toolchain file is obeyed. */
  private async run(args: string[], outputFolder?: string): Promise<Exit> {
    const { site, rust, workspace } = this;
    const cargo = findCargo(rust);
    const settings = Object.keys(process.env).filter((name) => /^(CARGO|RUST)/.test(name));
    const env = {
      ...Object.fromEntries(settings.map((name) => [name, undefined])),
      LD_LIBRARY_PATH: process.env.LD_LIBRARY_PATH,
      RUSTC: rust.rustc,
      CARGO_HOME: workspace.home,
      CARGO_ENCODED_RUSTFLAGS: "--cap-lints=allow",
      CARGO_INCREMENTAL: "0",
      CARGO_PROFILE_DEV_DEBUG: "false",
      CARGO_PROFILE_DEV_PANIC: "unwind",
      CARGO_CACHE_AUTO_CLEAN_FREQUENCY: "never",
    } as Record<string, string>;
    const exit = await site.sandbox.runTool({
      argv: [cargo, "--offline", "--color=never", ...args],
      folder: workspace.folder,
      outputFolder,
      startIn: workspace.mirror.copyOf(site.root),
      env,
      toolFolders: [...rust.paths, cargo, ...workspace.downloads],
      limits: PROJECT_BUILD,
    });
    if (exit.status === 0) return exit;
    throw this.fault(exit);
  }

  private fault(exit: Exit): UserError {
    const where = relative(".", join(this.site.root, MANIFEST));
    const error = messagesIn(exit).find(({ message }) => message?.level === "error")?.message;
    const [span] = error?.spans ?? [];
    const said = exit.stderr
      .toString()
      .replace(/^[\s\S]*?^error: /m, "")
      .replace(/^\s*(Caused by:|process didn't exit.*|cargo::?\w.*|--- std\w+|As a reminder.*|(note|help): .*)$/gm, "");
    const blamed = error && `${span ? `${span.file_name}:${span.line_start}: ` : ""}${error.message}`;
    const stderr = Buffer.from(this.workspace.mirror.inOwnPaths(blamed ?? said).replace(/\n\s*\n/g, "\n"));
    const words = complaintOf({ ...exit, stderr });
    return !error && NOT_DOWNLOADED.test(said)
      ? new UserError(
          `${where}: a dependency is missing (${words}). doesit fetches nothing: run \`cargo fetch\` in its folder.`,
        )
      : new UserError(`${where}: the project does not build (${words}). Mend that and try again.`);
  }
}

function messagesIn({ stdout }: Exit): Message[] {
  const lines = stdout.toString().split("\n");
  return lines.filter((line) => line.startsWith('{"reason":') && line.endsWith("}")).map((line) => JSON.parse(line));
}

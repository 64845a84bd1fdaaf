import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import pLimit from "p-limit";
import { UserError } from "../../system/errors.ts";
import { askTool } from "../process.ts";

/** Keeps the user's settings and workspace from changing an answer, and the go command off the network. */
export const GO_ENV = {
  GOFLAGS: "-buildvcs=false",
  GOWORK: "off",
  GOPROXY: "off",
  GO111MODULE: "on",
  GOTOOLCHAIN: "local",
  CGO_ENABLED: "0",
  GOOS: "",
  GOARCH: "",
};

/** The compiled standard library, which the go command builds into its usual cache. No document's code is involved. */
export class StandardLibrary {
  private readonly archives = new Map<string, string>();
  private readonly settings = new Map<string, Promise<string>>();
  private readonly inTurn = pLimit(1);

  /** The lines of an import configuration that cover these packages and all that they import. */
  async importConfig(paths: string[], folder: string): Promise<string> {
    const missing = (): string[] => ["runtime", ...paths].filter((path) => !this.archives.has(path));
    const list = async (): Promise<void> => {
      if (missing().length === 0) return;
      const template = "{{.ImportPath}}={{.Export}}";
      const listing = await this.go(["list", "-e", "-export", "-deps", "-f", template, ...missing()], folder);
      for (const [, path = "", archive = ""] of listing.matchAll(/^([^=\n]+)=(.*)$/gm)) {
        this.archives.set(path, archive);
      }
    };
    if (missing().length > 0) await this.inTurn(list);
    return [...this.archives].map(([path, archive]) => (archive ? `packagefile ${path}=${archive}\n` : "")).join("");
  }

  /** The GODEBUG defaults that go.mod's go line implies, such as `panicnil=1` before 1.21. */
  defaultSettings(languageVersion: string, folder: string): Promise<string> {
    const ask = async (): Promise<string> => {
      const module = join(folder, ".settings");
      mkdirSync(module);
      writeFileSync(join(module, "go.mod"), `module settings\n\ngo ${languageVersion}\n`);
      writeFileSync(join(module, "main.go"), "package main\n");
      return (await this.go(["list", "-f", "{{.DefaultGODEBUG}}", "."], module)).trim();
    };
    const settings = this.settings.get(languageVersion) ?? ask();
    this.settings.set(languageVersion, settings);
    return settings;
  }

  private async go(args: string[], cwd: string): Promise<string> {
    const exit = await askTool(["go", ...args], { cwd, env: { ...process.env, ...GO_ENV } });
    if (exit?.status === 0) return exit.stdout.toString();
    throw new UserError(`\`go list\` failed: ${exit?.stderr.toString().trim()}. Check your Go installation.`);
  }
}

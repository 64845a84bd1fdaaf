import { SourceMap } from "node:module";
import { UserError } from "../../system/errors.ts";
import type { ArchiveFile } from "../../text/txtar.ts";
import { filesOf } from "../javascript/files.ts";
import { formatted } from "../javascript/format.ts";
import { NODE_NAME, NodeRunner, type Packages } from "../javascript/node.ts";
import type { Sandbox } from "../job.ts";
import {
  type Build,
  type NoOutcome,
  noOutcome,
  type Program,
  type Refusal,
  refusalOf,
  type Toolchain,
} from "../language.ts";
import { type Parse, parserFor } from "../syntax.ts";
import { compile, compilerVersion } from "./compiler.ts";
import { lackOfHost } from "./messages.ts";

class TypeScriptToolchain implements Toolchain {
  private readonly version = compilerVersion();
  readonly name = `TypeScript ${this.version}, ${NODE_NAME}`;
  readonly languageVersion = this.version.split(".").slice(0, 2).join(".");

  constructor(
    private readonly node: NodeRunner,
    private readonly parse: Parse,
    private readonly packages?: Packages,
  ) {}

  olderVersions(): string[] {
    return [];
  }

  format({ code }: Program): Promise<string | undefined> {
    return formatted(code, "ts", this.parse);
  }

  async build({ code, languageVersion }: Program, folder: string): Promise<Build | Refusal | NoOutcome> {
    if (!(Number.parseFloat(languageVersion) <= Number.parseFloat(this.languageVersion))) {
      throw new UserError(`This doesit has TypeScript ${this.version}, not ${languageVersion}. Upgrade doesit.`);
    }
    const sources = filesOf(code, "ts");
    if (!Array.isArray(sources)) return sources;
    const compiled = await compile({ files: sources, packages: this.packages?.folder });
    if ("type" in compiled) return compiled;
    const { faults, emitted } = compiled;
    const lack = faults.map(lackOfHost).find(Boolean);
    if (lack) return noOutcome("unsupported", lack);
    const files = sources.flatMap(({ name: source, offset }) => {
      const name = source.replace(/ts$/, "js");
      const text = emitted[name];
      return text === undefined ? [] : { name, text, offset };
    });
    const lineOf = ({ name, offset }: ArchiveFile, line: number, column: number): number => {
      const entry = new SourceMap(JSON.parse(emitted[`${name}.map`] ?? "")).findEntry(line - 1, column - 1);
      return offset + ("originalLine" in entry ? entry.originalLine + 1 : line);
    };
    return refusalOf(faults) ?? this.node.built({ files, isScript: false, lineOf }, folder);
  }
}

export async function openTypeScriptToolchain(sandbox: Sandbox, packages?: Packages): Promise<Toolchain> {
  const parse = await parserFor("typescript");
  return new TypeScriptToolchain(new NodeRunner(sandbox, parse, packages), parse, packages);
}

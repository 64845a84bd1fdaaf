import { posix } from "node:path";
import { Script } from "node:vm";
import { UserError } from "../../system/errors.ts";
import type { ArchiveFile } from "../../text/txtar.ts";
import { failedBuild } from "../ending.ts";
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
import { filesOf } from "./files.ts";
import { formatted } from "./format.ts";
import { specifiersIn, usesModuleSyntax } from "./hazards.ts";
import { ignoresMode } from "./modes.ts";
import { NODE_NAME, NodeRunner, type Packages } from "./node.ts";

/**
 * Spares most programs a process for `node --check`. It compiles and runs nothing more. A class's static block is
 * strict and forbids `await` and `return`, and a block within it forbids two functions of one name, as a module does.
 */
function isSurelyValid(code: string, isScript: boolean): boolean {
  const forms = isScript
    ? [code, `(function (require, module, exports) {${code}\n})`]
    : [code, `(class { static {{${code}\n}}})`];
  try {
    for (const form of forms) new Script(form);
    return !/<!--|-->/.test(code);
  } catch {
    return false;
  }
}

class JavaScriptToolchain implements Toolchain {
  readonly name = NODE_NAME;
  readonly languageVersion = "module";

  constructor(
    private readonly node: NodeRunner,
    private readonly parse: Parse,
  ) {}

  /** Neither is older, but the card tells when the other has another answer. */
  olderVersions(mode: string): string[] {
    return [mode === "module" ? "script" : "module"];
  }

  format({ code }: Program): Promise<string | undefined> {
    return formatted(code, "js", this.parse);
  }

  async build({ code, languageVersion: mode }: Program, folder: string): Promise<Build | Refusal | NoOutcome> {
    if (mode !== "module" && mode !== "script") {
      throw new UserError(`JavaScript is judged as a module or as a script, not as "${mode}". Correct it.`);
    }
    const files = filesOf(code, "js");
    if (!Array.isArray(files)) return files;
    const isAbsent = (name: string): boolean =>
      name.startsWith(".") && !files.some((file) => posix.basename(file.name).startsWith(posix.basename(name)));
    const absent = files.flatMap(({ text }) => this.parse(text, specifiersIn)).find(isAbsent);
    if (absent) return noOutcome("unsupported", `imports ${absent}, which is not among its files`);
    for (const file of files) {
      const isScript = file.name.endsWith(".cjs") || (mode === "script" && !file.name.endsWith(".mjs"));
      const failure = !isSurelyValid(file.text, isScript) && (await this.syntaxError(file, isScript, folder));
      if (failure) return failure;
    }
    const fingerprint = files.length === 1 && this.parse(code, ignoresMode) ? `javascript ${code}` : undefined;
    const build = this.node.built(
      { files, isScript: mode === "script", lineOf: ({ offset }, line) => offset + line },
      folder,
    );
    return { ...build, fingerprint };
  }

  private async syntaxError(
    { text, offset }: ArchiveFile,
    isScript: boolean,
    folder: string,
  ): Promise<Refusal | NoOutcome | undefined> {
    if (isScript && this.parse(text, usesModuleSyntax)) {
      return noOutcome("unsupported", "uses import, export or a top-level await, which only a module can");
    }
    const exit = await this.node.checkSyntax(text, isScript, folder);
    if (!exit || exit.status === 0) return undefined;
    const [, line, message] = /check\.[cm]js:(\d+)\n[\s\S]*?^(SyntaxError: .*)/m.exec(`${exit.stderr}`) ?? [];
    if (!message) return failedBuild(exit);
    if (/^\s*(await )?using \w+ =/.test(text.split("\n")[Number(line) - 1] ?? "")) {
      return noOutcome("unsupported", `has a using declaration, which is newer than ${NODE_NAME}`);
    }
    const last = text.trimEnd().split("\n").length;
    return refusalOf([
      { line: offset + Math.min(Number(line), last), message: message.trimEnd(), code: "SyntaxError" },
    ]);
  }
}

export async function openJavaScriptToolchain(sandbox: Sandbox, packages?: Packages): Promise<Toolchain> {
  const parse = await parserFor("typescript");
  return new JavaScriptToolchain(new NodeRunner(sandbox, parse, packages), parse);
}

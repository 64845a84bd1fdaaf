/** The thread in which TypeScript compiles. It reads only its own libraries and a project's copy, and runs no program. */
import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { join, posix } from "node:path";
import { parentPort } from "node:worker_threads";
import type TypeScript from "@typescript/typescript6";
import type { Compiled, Description, Request } from "./compiler.ts";
import { describeUses } from "./describing.ts";

const ts: typeof TypeScript = createRequire(__filename)("./typescript.cjs");

const OPTIONS: TypeScript.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  lib: ["lib.es2025.d.ts"],
  types: [],
  skipLibCheck: true,
  sourceMap: true,
  newLine: ts.NewLineKind.LineFeed,
};

/** What every host has beyond the language, typed as `tsc` types it by default. */
const HOST = `interface Console {
  ${["log", "info", "debug", "warn", "error"].map((name) => `${name}(...data: any[]): void;`).join("\n")}
  assert(condition?: boolean, ...data: any[]): void;
}
declare var console: Console;
declare function setTimeout(handler: string | Function, timeout?: number, ...values: any[]): number;
declare function setInterval(handler: string | Function, timeout?: number, ...values: any[]): number;
declare function clearTimeout(id: number | undefined): void;
declare function clearInterval(id: number | undefined): void;
declare function queueMicrotask(callback: () => void): void;
declare function structuredClone<T = any>(value: T): T;`;

const LIBRARY = { languageVersion: ts.ScriptTarget.ES2022, jsDocParsingMode: ts.JSDocParsingMode.ParseNone };

/** Libraries and a project's files are parsed once. */
const parsed = new Map<string, TypeScript.SourceFile>();

function hostFor({ files, packages }: Request): TypeScript.CompilerHost {
  const own = new Map(files.map(({ name, text }) => [`/program/${name}`, text]));
  const fixed = new Map([
    ["/program/package.json", '{"type":"module"}'],
    ["/lib/host.d.ts", HOST],
  ]);
  const onDisk = (path: string): string | undefined => {
    const [, top, rest = ""] = /^\/(lib|node_modules)(?:\/(.*))?$/.exec(posix.normalize(path)) ?? [];
    const folder = top === "lib" ? __dirname : top && packages;
    return folder && existsSync(join(folder, rest)) ? join(folder, rest) : undefined;
  };
  const isOnDisk = (path: string): boolean => {
    const real = onDisk(path);
    return real !== undefined && statSync(real).isFile();
  };
  const readFile = (path: string): string | undefined =>
    own.get(path) ?? fixed.get(path) ?? (isOnDisk(path) ? readFileSync(onDisk(path) ?? "", "utf8") : undefined);
  return {
    readFile,
    fileExists: (path) => own.has(path) || fixed.has(path) || isOnDisk(path),
    getSourceFile(path, options): TypeScript.SourceFile | undefined {
      const key = `${path.startsWith("/lib/") ? "" : packages} ${path}`;
      if (parsed.has(key)) return parsed.get(key);
      const text = readFile(path);
      const file =
        text === undefined ? undefined : ts.createSourceFile(path, text, path.startsWith("/lib/") ? LIBRARY : options);
      if (file && !own.has(path)) parsed.set(key, file);
      return file;
    },
    getDefaultLibFileName: () => "/lib/lib.es2025.d.ts",
    getCurrentDirectory: () => "/program",
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: (): void => {},
  };
}

function compile(request: Request): Compiled {
  const paths = request.files.map(({ name }) => `/program/${name}`);
  const program = ts.createProgram([...paths, "/lib/host.d.ts"], OPTIONS, hostFor(request));
  const sources = paths.flatMap((path) => program.getSourceFile(path) ?? []);
  // Like tsc, it checks types only once the syntax is right.
  const syntactic = sources.flatMap((file) => program.getSyntacticDiagnostics(file));
  const diagnostics =
    syntactic.length > 0 ? syntactic : sources.flatMap((file) => program.getSemanticDiagnostics(file));
  const lineOf = ({ file, start = 0 }: TypeScript.DiagnosticRelatedInformation): number | undefined => {
    const offset = request.files[paths.indexOf(file?.fileName ?? "")]?.offset;
    return file && offset !== undefined ? offset + file.getLineAndCharacterOfPosition(start).line + 1 : undefined;
  };
  const textOf = ({ messageText }: TypeScript.DiagnosticRelatedInformation): string =>
    ts.flattenDiagnosticMessageText(messageText, "\n").replace(/\/(program|node_modules)\//g, "");
  const faults = diagnostics.map((each) => ({
    line: lineOf(each) ?? 1,
    code: `TS${each.code}`,
    message: `TS${each.code}: ${textOf(each)}`,
    labels: (each.relatedInformation ?? []).flatMap((related) => {
      const line = lineOf(related);
      return line && line !== lineOf(each) ? { line, message: textOf(related) } : [];
    }),
  }));
  const emitted: Compiled["emitted"] = {};
  for (const file of faults.length === 0 ? sources : []) {
    program.emit(file, (path, text) => {
      emitted[path.replace("/program/", "")] = text.replace(/\/\/# sourceMappingURL=.*$/, "");
    });
  }
  return { faults, emitted };
}

/** A package with no types of its own is read as JavaScript. */
function describe(request: Request, packages: string[]): Description {
  const paths = request.files.map(({ name }) => `/program/${name}`);
  const program = ts.createProgram(paths, { ...OPTIONS, allowJs: true, maxNodeModuleJsDepth: 4 }, hostFor(request));
  return describeUses(
    ts,
    program,
    paths.flatMap((path) => program.getSourceFile(path) ?? []),
    packages,
  );
}

parentPort?.on("message", (request: Request) =>
  parentPort?.postMessage(request.describes ? describe(request, request.describes) : compile(request)),
);

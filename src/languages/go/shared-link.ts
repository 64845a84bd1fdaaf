/**
 * Linking takes most of the time that judging a small program does, and nearly all of it goes on the standard library.
 * So plain programs are linked many to one executable, each as a package of its own, and run in processes of their own.
 * Only the package's path differs from a real build. A program that could notice is linked alone.
 */
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../system/digest.ts";
import { Batches } from "../batches.ts";
import type { Exit } from "../process.ts";
import type { SyntaxNode } from "../syntax.ts";
import { archiveOf, type Compiler } from "./compiler.ts";
import { hasOddKeys } from "./conditions.ts";
import { importedPaths } from "./imports.ts";
import { minorOf } from "./installation.ts";
import { readEnding } from "./messages.ts";
import type { Layout } from "./packages.ts";
import type { Run, Runner } from "./runner.ts";

const PATH_PREFIX = "doesit_shared_";
/** One executable's programs run in turn, so more would leave the other processors waiting. */
const MOST_MEMBERS = 40;

/** Packages whose initialisation can't be observed, since the others' imports are initialised too. */
const INERT =
  /^(bufio|bytes|cmp|context|encoding\/(binary|json)|errors|fmt|io|iter|log|maps|math|reflect|slices|sort|strconv|strings|sync(\/atomic)?|unicode(\/utf8)?)$/;
/** All that a variable's declaration may hold, if initialising it can neither fail nor be seen. */
const INERT_SYNTAX = /^(var_\w+|expression_list|\w*identifier|\w*_type|\w*literal\w*|keyed_element|true|false|nil)$/;

function isInert(node: SyntaxNode): boolean {
  if (node.type === "call_expression") return /^new\(\w+\)$/.test(node.text);
  return node.type !== "func_literal" && INERT_SYNTAX.test(node.type) && node.namedChildren.every(isInert);
}

/** Whether a program must behave the same whatever its package's path, and wherever its types lie in memory. */
export function canShare(root: SyntaxNode): boolean {
  const code = root.text;
  // Variables and init functions would be initialised along with every other program.
  const initialises = root.namedChildren.some(
    (node) => (node.type === "var_declaration" && !isInert(node)) || /^func\s+init\b/.test(node.text),
  );
  // The name of an instantiated type, or of a method in a panic, holds the path.
  const declaresTypes = /\btype\b/.test(code);
  const instantiates = root.descendantsOfType("type_parameter_list").length > 0 || /\b(maps|slices)\./.test(code);
  const readsNames = /%[^%a-zA-Z]*T|%[^%a-zA-Z]*#|\breflect\./.test(code);
  const seesPath =
    /\bPkgPath\b/.test(code) || (declaresTypes && (/\brecover\b/.test(code) || (instantiates && readsNames)));
  return !initialises && !seesPath && !hasOddKeys(root) && importedPaths(root).every((path) => INERT.test(path));
}

/** A program of one file as a package that can be imported. Its path is the same under every language version. */
export function asMember(layout: Layout): Layout {
  const packages = layout.packages.map(({ files, imports }) => ({
    path: PATH_PREFIX + digest(JSON.stringify(files)).replace(/\W/g, "").slice(0, 16),
    files: files.map((file) => ({ ...file, text: `${file.text}\nfunc Doesit_main() { main() }\n` })),
    imports,
  }));
  return { ...layout, packages };
}

/** Only a run that came to its own end, and shows no sign of the shared executable, is believed. */
function isBelievable(exit: Exit): boolean {
  const ending = readEnding(exit);
  return ending.type !== "no-outcome" && !JSON.stringify(ending).includes(PATH_PREFIX);
}

export interface Member {
  /** From `asMember`, and compiled in the folder. */
  layout: Layout;
  /** Its GODEBUG defaults, which it gets through the environment. */
  settings: string;
  folder: string;
  runs: Run[];
}

function pathOf({ layout }: Member): string {
  return layout.packages[0]?.path ?? "";
}

function runsOf(member: Member): Run[] {
  const settings = member.settings ? { GODEBUG: member.settings } : undefined;
  return member.runs.map(({ env }) => ({ args: [pathOf(member)], env: { ...env, ...settings } }));
}

function dispatcher(members: Member[]): Layout {
  const paths = members.map(pathOf);
  const imports = paths.map((path) => `import ${path} "${path}"\n`).join("");
  const cases = paths.map((path) => `case "${path}": ${path}.Doesit_main()\n`).join("");
  const text = `package main\nimport "os"\n${imports}func main() {\nswitch os.Args[1] {\n${cases}default: os.Exit(1)\n}\n}\n`;
  return {
    type: "layout",
    packages: [{ path: "main", files: [{ name: "main.go", text, offset: 0 }], imports: paths }],
    standardImports: ["os", ...members.flatMap(({ layout }) => layout.standardImports)],
  };
}

export class SharedLinker {
  private readonly batches = new Batches<Member, Exit[]>(MOST_MEMBERS, (members) => this.runAll(members));
  private readonly inHand = new Set<string>();

  constructor(
    private readonly compiler: Compiler,
    private readonly runner: Runner,
  ) {}

  /** Each run. Undefined if the program has to be linked alone after all. */
  async run(member: Member): Promise<Exit[] | undefined> {
    // One program under two language versions has one path, and may have two meanings.
    const path = pathOf(member);
    if (this.inHand.has(path)) return undefined;
    this.inHand.add(path);
    const exits = await this.batches.add(member).finally(() => this.inHand.delete(path));
    return exits?.length === member.runs.length && exits.every(isBelievable) ? exits : undefined;
  }

  private async runAll(members: Member[]): Promise<Exit[][]> {
    const folder = join(members[0]?.folder ?? "", ".shared");
    mkdirSync(folder, { recursive: true });
    const archives = members.map((member): [string, string] => [pathOf(member), `${pathOf(member)}.a`]);
    for (const member of members) copyFileSync(join(member.folder, archiveOf(0)), join(folder, `${pathOf(member)}.a`));
    const layout = dispatcher(members);
    const version = `1.${minorOf(this.compiler.library.go.GOVERSION)}`;
    if (await this.compiler.compile(layout, version, folder, archives)) return [];
    if (await this.compiler.link(layout, "", folder)) return [];
    const exits = await this.runner(folder, members.flatMap(runsOf));
    return members.map(({ runs }) => exits.splice(0, runs.length));
  }
}

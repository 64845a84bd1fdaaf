/**
 * Linking takes most of the time that judging a small program does, and nearly all of it goes on the standard library.
 * So plain programs are linked many to one executable, each as a package of its own, and run in processes of their own.
 * Only the package's path differs from a real build. A program that could notice is linked alone.
 */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Batches } from "../batches.ts";
import { repeated } from "../job.ts";
import type { Ending } from "../language.ts";
import type { Exit } from "../process.ts";
import type { SyntaxNode } from "../syntax.ts";
import { importedPaths } from "./imports.ts";

const SHARED_FOLDER = ".shared";
const SHARED_EXECUTABLE = "shared.exe";
const PATH_PREFIX = "doesit_shared_";
/** One executable's programs compile in turn, so more would leave the other processors waiting. */
const MOST_MEMBERS = 20;

/** Packages whose initialisation can't be observed, since the others' imports are initialised too. */
const INERT = /^(bytes|cmp|context|errors|fmt|io|maps|math|reflect|slices|sort|strconv|strings|sync|unicode(\/utf8)?)$/;
const BASIC_KEY = /^(string|bool|byte|rune|u?int\d*)$/;

/** Whether a program must behave the same whatever its package's path, and wherever its types lie in memory. */
export function canShare(root: SyntaxNode): boolean {
  const code = root.text;
  // Variables and init functions would be initialised along with every other program.
  const initialises = root.namedChildren.some(
    ({ type, text }) => type === "var_declaration" || /^func\s+init\b/.test(text),
  );
  // The name of an instantiated type, or of a method in a panic, holds the path.
  const declaresTypes = /\btype\b/.test(code);
  const instantiates = root.descendantsOfType("type_parameter_list").length > 0 || /\b(maps|slices)\./.test(code);
  const readsNames = /%[^%a-zA-Z]*T|%[^%a-zA-Z]*#|\breflect\./.test(code);
  const seesPath =
    /\bPkgPath\b/.test(code) || (declaresTypes && (/\brecover\b/.test(code) || (instantiates && readsNames)));
  // fmt sorts keys of different types by where the linker put those types.
  const hasOddKeys = root
    .descendantsOfType("map_type")
    .some((map) => !BASIC_KEY.test(map.childForFieldName("key")?.text ?? ""));
  return !initialises && !seesPath && !hasOddKeys && importedPaths(root).every((path) => INERT.test(path));
}

/** Only a clean run that shows no sign of the shared executable is believed. */
function isBelievable(verdict: Ending): boolean {
  return verdict.type === "prints" && !verdict.output.includes(PATH_PREFIX);
}

export interface Member {
  code: string;
  folder: string;
  imports: string[];
  runs: number;
}

export interface Tools {
  compile: string;
  link: string;
  importConfig(imports: string[], folder: string): Promise<string>;
  build(argv: string[], folder: string): Promise<Exit>;
  run(commands: string[][], folder: string): Promise<Ending[]>;
}

const SCRIPT = `compile=$1 link=$2; shift 2
flags="-complete -dwarf=false -pack -importcfg import.cfg"
for path; do "$compile" $flags -p "$path" -o "$path.a" "$path.go" || exit; done
"$compile" $flags -p main -o main.a main.go && "$link" -s -w -importcfg import.cfg -o ${SHARED_EXECUTABLE} main.a`;

function dispatcher(paths: string[]): string {
  const imports = paths.map((path) => `import ${path} "${path}"\n`).join("");
  const cases = paths.map((path) => `case "${path}": ${path}.Doesit_main()\n`).join("");
  return `package main\nimport "os"\n${imports}func main() {\nswitch os.Args[1] {\n${cases}default: os.Exit(1)\n}\n}\n`;
}

export class SharedLinker {
  private readonly batches = new Batches<Member, Ending[]>(MOST_MEMBERS, (members) => this.runAll(members));

  constructor(private readonly tools: Tools) {}

  /** The verdict of each run. Undefined if the program has to be linked alone after all. */
  async run(member: Member): Promise<Ending[] | undefined> {
    const verdicts = await this.batches.add(member);
    return verdicts?.length === member.runs && verdicts.every(isBelievable) ? verdicts : undefined;
  }

  private async runAll(members: Member[]): Promise<Ending[][]> {
    const host = members[0]?.folder ?? "";
    if (!(await this.link(members, join(host, SHARED_FOLDER)))) return [];
    const commands = members.flatMap(({ runs }, index) =>
      repeated([`${SHARED_FOLDER}/${SHARED_EXECUTABLE}`, PATH_PREFIX + index], runs),
    );
    const verdicts = await this.tools.run(commands, host);
    return members.map(({ runs }) => verdicts.splice(0, runs));
  }

  private async link(members: Member[], folder: string): Promise<boolean> {
    const { compile, link, importConfig, build } = this.tools;
    const paths = members.map((_, index) => PATH_PREFIX + index);
    mkdirSync(folder);
    const standard = await importConfig(["os", ...members.flatMap(({ imports }) => imports)], folder);
    writeFileSync(
      join(folder, "import.cfg"),
      standard + paths.map((path) => `packagefile ${path}=${path}.a\n`).join(""),
    );
    writeFileSync(join(folder, "main.go"), dispatcher(paths));
    for (const [index, { code }] of members.entries()) {
      writeFileSync(join(folder, `${paths[index]}.go`), `${code}\nfunc Doesit_main() { main() }\n`);
    }
    return (await build(["sh", "-c", SCRIPT, "sh", compile, link, ...paths], folder)).status === 0;
  }
}

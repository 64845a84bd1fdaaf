/** Starting rustc and linking cost several times what a small program does, so plain programs share a crate. */
import { copyFileSync, linkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Batches } from "../batches.ts";
import type { Sandbox } from "../job.ts";
import type { Exit } from "../process.ts";
import { field, type SyntaxNode } from "../syntax.ts";
import { blamedFiles } from "./messages.ts";
import type { Rustc } from "./rustc.ts";
import { mainOf, tokensOf, wordsOf } from "./words.ts";

const MOST_IN_CRATE = 24;
/** rustc stops after the first stage that has errors: syntax, names, types and borrows, then lints. */
const MOST_ATTEMPTS = 4;
const MODULE = "doesit_program_";

/** Words by which a program could reach past its module, or learn where it is. */
const AWARE = [
  ...["super", "extern", "unsafe", "env", "process", "thread", "backtrace", "Location", "set_hook", "take_hook"],
  ...["file", "line", "column", "module_path", "include", "include_str", "include_bytes", "option_env", "global_asm"],
  ...["type_name", "type_name_of_val", "TypeId", "type_id", "PhantomData", "catch_unwind", "resume_unwind"],
];
const LOCAL_ATTRIBUTES = ["derive", "default", "allow", "repr", "inline", "must_use", "non_exhaustive"];

function baseName(type: SyntaxNode | undefined): string | undefined {
  const inner = type && ["generic_type", "reference_type"].includes(type.type) ? field(type, "type") : undefined;
  return inner ? baseName(inner) : type?.text;
}

/** An `impl` of a standard trait for a standard type would take part in the other programs' type inference. */
function keepsImplsToItself(root: SyntaxNode): boolean {
  const items = root.descendantsOfType(["struct_item", "enum_item", "trait_item"]);
  const own = new Set(items.map((item) => field(item, "name")?.text ?? ""));
  return root.descendantsOfType("impl_item").every((item) => {
    const parts = [field(item, "type"), field(item, "trait")];
    return !field(item, "trait") || parts.some((part) => own.has(baseName(part) ?? ""));
  });
}

function staysInModule(token: SyntaxNode, next: SyntaxNode | undefined): boolean {
  switch (token.text) {
    case "#":
      return LOCAL_ATTRIBUTES.includes(token.parent?.type === "attribute_item" ? attributeName(token.parent) : "");
    case "mod":
      return token.parent?.type === "mod_item" && field(token.parent, "body") !== undefined;
    case "impl":
      return ["impl_item", "abstract_type"].includes(token.parent?.type ?? "");
    case "crate":
      return token.parent?.type === "visibility_modifier" && next?.text === ")";
    default:
      return token.text !== "$crate";
  }
}

function attributeName(item: SyntaxNode): string {
  return item.firstNamedChild?.firstNamedChild?.text ?? "";
}

/** Whether a program reads no file as it compiles, and means the same as a module as it does as a crate. */
export function canShare(root: SyntaxNode): boolean {
  const main = mainOf(root);
  const isPlainMain = main?.children.map((part) => part?.type).join() === "fn,identifier,parameters,block";
  if (root.hasError || !isPlainMain || wordsOf(root)(AWARE) || !keepsImplsToItself(root)) return false;
  return tokensOf(root).every((token, index, tokens) => staysInModule(token, tokens[index + 1]));
}

interface Member {
  code: string;
  folder: string;
}

/** Runs a member several times. Undefined if it has to be built alone after all. */
export type SharedRun = (runs: number) => Promise<Exit[] | undefined>;

/** Only success is believed here: a program that is blamed for anything is judged alone. */
export class SharedCrates {
  private readonly batches: Batches<Member, SharedRun | undefined>;

  constructor(
    private readonly edition: string,
    private readonly rustc: Rustc,
    private readonly sandbox: Sandbox,
  ) {
    this.batches = new Batches(MOST_IN_CRATE, (members) => this.buildAll(members));
  }

  /** Undefined if the program has to be built alone. */
  build(member: Member): Promise<SharedRun | undefined> {
    return this.batches.add(member);
  }

  private async buildAll(members: Member[]): Promise<(SharedRun | undefined)[]> {
    const folder = members[0]?.folder ?? "";
    for (const [index, { code }] of members.entries()) {
      // It comes first, since at the end it would mend a dangling attribute or doc comment.
      writeFileSync(join(folder, `${MODULE}${index}.rs`), `pub fn doesit_start() { main() } ${code}`);
    }
    let left = [...members.keys()];
    for (let attempt = 0; attempt < MOST_ATTEMPTS && left.length > 1; attempt++) {
      const exit = await this.rustc.compile({
        code: crateOf(left),
        edition: this.edition,
        folder,
        name: "together",
        flags: ["-Awarnings"],
      });
      if (exit.status === 0) return this.handOut(members, left, folder);
      const blamed = blamedFiles(exit.stderr.toString());
      const rest = left.filter((index) => !blamed.has(`${MODULE}${index}.rs`));
      if (rest.length === left.length) break;
      left = rest;
    }
    return [];
  }

  private handOut(members: Member[], built: number[], home: string): (SharedRun | undefined)[] {
    const series = new Batches<{ commands: string[][]; folder: string }, Exit[]>(MOST_IN_CRATE, async (jobs) => {
      const commands = jobs.flatMap((job) => job.commands);
      const exits = await this.sandbox.runProgram({ commands, folder: jobs[0]?.folder ?? "" });
      return jobs.map((job) => exits.splice(0, job.commands.length));
    });
    return members.map(({ folder }, index) => {
      if (!built.includes(index)) return undefined;
      // A member's folder goes as soon as it is judged, so each needs the executable in its own.
      linkOrCopy(join(home, "together.exe"), join(folder, "shared.exe"));
      return async (runs): ReturnType<SharedRun> => {
        const job = { commands: Array.from({ length: runs }, () => ["./shared.exe", `${index}`]), folder };
        const together = await series.add(job);
        const exits = together?.length === runs ? together : await this.sandbox.runProgram(job);
        return exits.some(({ stdout, stderr }) => `${stdout}${stderr}`.includes("doesit_")) ? undefined : exits;
      };
    });
  }
}

function crateOf(members: number[]): string {
  const modules = members.map((index) => `mod ${MODULE}${index};\n`).join("");
  const arms = members.map((index) => `b"${index}" => ${MODULE}${index}::doesit_start(),\n`).join("");
  return `${modules}fn main() { match std::env::args().nth(1).unwrap_or_default().as_bytes() {\n${arms}_ => panic!("${MODULE}missing") } }\n`;
}

function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(from, to);
  } catch {
    copyFileSync(from, to);
  }
}

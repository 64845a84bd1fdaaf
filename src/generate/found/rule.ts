import { blamedLines } from "../../deck/outcome.ts";
import { paragraphs } from "../../text/prose.ts";
import { wordsOf } from "../similarity.ts";
import { type Finding, failsToCompile, shapesOf, squeezed } from "./finding.ts";

function firstMatch(rules: [RegExp, string][], text: string): string | undefined {
  return rules.find(([pattern]) => pattern.test(text))?.[1];
}

function brokenRule({ block, outcome }: Finding): string | undefined {
  return outcome.type === "compile-error" ? firstMatch(block.language.rules.errors, outcome.message) : undefined;
}

/** The name that a line declares, if it opens a function or sets a variable. */
function declaredBy(line: string): string | undefined {
  return /^\s*(?:func |fn |var |let (?:mut )?|(?=\w+ :=))(\w+)/.exec(line)?.[1];
}

/** What a failing twin has that this program lacks: its blamed line, after another form of a name that the line rests on. */
function differenceFrom({ program }: Finding, twin: Finding): string[] {
  const own = new Set(squeezed(program.code));
  const isNew = (line: string): boolean => !own.has(squeezed(line).join());
  const lines = twin.program.code.split("\n");
  const at = (blamedLines(twin.outcome)[0] ?? 1) - 1;
  const blamed = lines[at] ?? "";
  const names = wordsOf(
    `${blamed} ${declaredBy(lines.slice(0, at).findLast((line) => /^(func|fn) /.test(line)) ?? "")}`,
  );
  const redeclared = new Set(program.code.split("\n").map(declaredBy));
  const cause = lines.slice(0, at).findLast((line) => {
    const name = declaredBy(line);
    return name !== undefined && isNew(line) && redeclared.has(name) && names.has(name.toLowerCase());
  });
  // Where this program has the blamed line too, the fault lies in whatever else the twin has.
  const shapes = new Set(shapesOf(program.code));
  const others = lines.filter((line) => shapesOf(line).some((shape) => !shapes.has(shape)));
  const quoted = !cause && others.length === 1 ? others : [cause ?? [], blamed].flat();
  return quoted.map((line) => line.trim().replace(/ \{$/, "").replace(/\s+/g, " "));
}

/** A rule that fits a program's failing twin as well is not what tells the two apart. */
function tellingRule(
  kind: "permissions" | "behaviours",
  { block, program }: Finding,
  twin?: Finding,
): string | undefined {
  const telling = block.language.rules[kind].filter(([pattern]) => !twin || !pattern.test(twin.program.code));
  return firstMatch(telling, program.code);
}

/** Why a program compiles, if that is in doubt. */
export function permissionOf(finding: Finding, twin?: Finding): string | undefined {
  return tellingRule("permissions", finding, twin);
}

/** The rule that a program's own outcome rests on. */
export function ownRule(finding: Finding, twin?: Finding): string | undefined {
  if (failsToCompile(finding)) return brokenRule(finding);
  // Within one block, the twin lacks nothing that this program has.
  const other = twin?.block === finding.block ? undefined : twin;
  const behaviour = finding.outcome.type === "compiles" ? undefined : tellingRule("behaviours", finding, other);
  return behaviour ?? permissionOf(finding, other);
}

/** The language's rules behind a program's outcome. A fix is also told which rule its twin breaks, and with what lines. */
export function ruleNote(finding: Finding, twin: Finding | undefined): string {
  const own = ownRule(finding, twin);
  const broken = twin && brokenRule(twin);
  const lines = twin ? differenceFrom(finding, twin).map((line) => `\`${line}\``) : [];
  const twinHas = `${lines.length > 1 ? "lines" : "line"} ${lines.join(" and ")}`;
  return paragraphs(own && `Rule: ${own}`, broken && `A twin with the ${twinHas} doesn't compile. ${broken}`);
}

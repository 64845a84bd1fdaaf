import { hasKeyword } from "../../../javascript/lookups/calls.ts";
import { oneWay } from "../../../javascript/lookups/edits.ts";
import { isNeverSet } from "../../../javascript/lookups/values.ts";
import { quoted, sentences } from "../../../javascript/lookups/wording.ts";
import { isWritten } from "../../../javascript/names.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { absenceIn, declarationOf, declaredName, isUnderCheck } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function sides(object: SyntaxNode, what: string): [plain: string, optional: string] {
  const declaration = declarationOf(object);
  const fact = hasKeyword(declaration, "?")
    ? `${quoted(declaredName(declaration))} is optional, so by its type ${quoted(object)} may be ${what}.`
    : `By its type ${quoted(object)} may be ${what}.`;
  const check = isUnderCheck(object) ? "No check that the compiler can rely on at that line" : "Nothing";
  return [
    `${fact} ${check} rules that out, so its members can't be used.`,
    sentences(
      `${fact} \`?.\` allows for that, by giving \`undefined\` in place of reading on.`,
      isNeverSet(object) &&
        `That is what happens here, as ${quoted(field(object, "object"))} has no ${quoted(field(object, "property"))}.`,
    ),
  ];
}

function toOptional(node: SyntaxNode, { fault, names: [name] }: Complaint): Change | undefined {
  const object = field(node, "object");
  const dot = object?.nextSibling;
  if (!object || dot?.text !== "." || isWritten(node) || (fault.code.startsWith("TS18") && object.text !== name))
    return undefined;
  const [before, after] = sides(object, fault.message.replace(/.*possibly |\.$/g, "").replaceAll("'", "`"));
  return { replacements: [replace(dot, "?.")], before, after };
}

function toPlain(node: SyntaxNode): Change | undefined {
  const object = field(node, "object");
  const mark = object?.nextSibling;
  if (!object || mark?.text !== "?.") return undefined;
  const [after, before] = sides(object, absenceIn(object));
  return { replacements: [replace(mark, ".")], before, after };
}

function asOperand(node: SyntaxNode, { names: [name] }: Complaint): Change | undefined {
  const operand = node.namedChildren.find(({ text }) => text === name);
  if (!operand) return undefined;
  return {
    replacements: [replace(operand, `(${operand.text} ?? 0)`)],
    before: `At that line ${quoted(operand)} may still be ${absenceIn(operand)}, as no check that the compiler can rely on there rules that out. So it can't be used as a number.`,
    after: `${quoted(operand)} may be ${absenceIn(operand)}, but \`??\` puts 0 in its place, so the operand is always a number.`,
  };
}

function withoutCheck(node: SyntaxNode): Change | undefined {
  const test = field(node, "condition")?.firstNamedChild;
  const name = /^([\w.]+)(?: !==? (?:null|undefined))?$/.exec(test?.text ?? "")?.[1];
  const body = field(node, "consequence");
  if (!test || !name || !body?.text.includes(`${name}.`) || field(node, "alternative")) return undefined;
  return {
    replacements: [replace(node, body.type === "statement_block" ? body.text.slice(1, -1) : body.text)],
    before: `The check ${quoted(test)} narrows ${quoted(name)}, so inside the \`if\` it is known to hold a value, and its members can be used.`,
    after: `By its type ${quoted(name)} may be ${absenceIn(field(test, "left") ?? test)}, and nothing rules that out before its members are used.`,
  };
}

export const rule: Rule = {
  title: "`null` and `undefined` must be ruled out first",
  text: "In strict mode a value that may be `null` or `undefined`, as an optional property or parameter may, has to be narrowed before its members are used.",
  link: handbook("2/everyday-types.html#strictnullchecks-on"),
  terms: ["undefined", "null", "optional"],
  error: { codes: ["TS18047", "TS18048", "TS18049", "TS2531", "TS2532", "TS2533"] },
  edits: [
    mending("binary_expression", asOperand, ["const twice = (n?: number) => n * 2;", "?? 0"]),
    mending("member_expression", toOptional, ["const size = (word?: string) => word.length;", "word?.length"]),
    oneWay("member_expression", "fails", toPlain, ["const size = (word?: string) => word?.length;", "word.length"]),
    oneWay("if_statement", "fails", withoutCheck, [
      "function size(word?: string) {\n  if (word) return word.length;\n}",
      "{\n  return",
    ]),
  ],
};

import { isBlamed, oneWay } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { absenceIn } from "../../lookups/declarations.ts";
import { handbook } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const value = node.firstNamedChild;
  if (!value || field(node.parent, "object")?.id !== node.id) return undefined;
  return {
    replacements: [replace(node, value.text)],
    before: `${quoted(value)} may be ${absenceIn(value)}, but the \`!\` tells the compiler that it is not, so it compiles. It checks nothing when the program runs.`,
    after: `By its type ${quoted(value)} may be ${absenceIn(value)}, and nothing rules that out before its members are used.`,
  };
}

function toOptional(node: SyntaxNode, subject: Subject): Change | undefined {
  const [value, mark] = [node.firstNamedChild, node.lastChild];
  if (!value || !mark || node.nextSibling?.text !== "." || !isBlamed(node, subject)) return undefined;
  const what = quoted(/of (null|undefined)/.exec(subject.faults[0]?.message ?? "")?.[1]);
  return {
    replacements: [replace(mark, "?")],
    before: `The \`!\` only quiets the compiler. ${quoted(value)} really is ${what} when the program runs, so reading from it throws.`,
    after: `${quoted(value)} is ${what}, and \`?.\` really checks for that, so the chain gives \`undefined\`.`,
  };
}

const CODE = "const size = (word?: string) => word!.length;\nconsole.log(size());";

export const rule: Rule = {
  title: "`!` is a promise, not a check",
  text: "The non-null assertion `!` changes only a value's type. If the value is `null` or `undefined` after all, using its members throws.",
  link: handbook("2/everyday-types.html#non-null-assertion-operator-postfix-"),
  terms: ["non-null"],
  error: { codes: ["TS18047", "TS18048", "TS18049", "TS2531", "TS2532", "TS2533"] },
  panic: /Cannot read properties of (undefined|null)/,
  sharesPanic: true,
  edits: [
    oneWay("non_null_expression", "fails", change, [CODE, "word.length"]),
    oneWay("non_null_expression", "runs", toOptional, [CODE, "word?.length"]),
  ],
};

import { callAround } from "../../../javascript/lookups/calls.ts";
import { wrap } from "../../../javascript/lookups/edits.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf } from "../../../javascript/names.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isUnderCheck, statementAround, targetOf } from "../../lookups/declarations.ts";
import { type Complaint, handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode, { names: [given = "", wanted = "", misfit = ""] }: Complaint): Change | undefined {
  const statement = statementAround(node);
  const isValue = callAround(node) !== undefined || targetOf(node) !== undefined;
  const isMissing = /^(undefined|null)$/.test(misfit);
  if (
    !isValue ||
    isUnderCheck(node) ||
    !bindingOf(node) ||
    !given.includes("|") ||
    !(isMissing || /^(string|number|boolean)$/.test(wanted))
  )
    return undefined;
  const test = isMissing ? `${node.text} !== ${misfit}` : `typeof ${node.text} === "${wanted}"`;
  return {
    replacements: wrap(statement, `if (${test}) {\n`, "\n}"),
    before: `At that line ${quoted(node)} has the type ${quoted(given)}. It may be ${quoted(misfit)}, which does not fit ${quoted(wanted)}.`,
    after: `${quoted(test)} narrows ${quoted(node)}, so inside the \`if\` it can't be ${quoted(misfit)}, and fits ${quoted(wanted)}.`,
  };
}

export const rule: Rule = {
  title: "A union fits only where all its members do",
  text: "A value of a union type can be passed or assigned only if every member fits, unless a check has narrowed it.",
  link: handbook("2/narrowing.html"),
  terms: ["narrow", "union"],
  error: { codes: ["TS2322", "TS2345"], message: /^TS\d+: (Argument of t|T)ype '[^'{(]* \| [^']*' is not .*\n/ },
  edits: [
    mending("identifier", change, [
      'function pad(width: string | number) {\n  console.log(" ".repeat(width));\n}',
      "typeof width",
    ]),
  ],
};

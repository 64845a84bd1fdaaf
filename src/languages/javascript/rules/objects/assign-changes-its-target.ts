import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, isDiscarded } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";

function change(node: SyntaxNode): Change | undefined {
  const [target, source] = calleeOf(node) === "Object.assign" ? argumentsOf(node) : [];
  if (target?.type !== "identifier" || !source || isDiscarded(node)) return undefined;
  return {
    replacements: [insertBefore(target, "{}, ")],
    before: `\`Object.assign\` writes the properties of ${quoted(source)} into ${quoted(target)} itself, and returns that same object.`,
    after: `\`Object.assign\` writes into its first argument, which is a new \`{}\`, so ${quoted(target)} is left as it was.`,
  };
}

export const rule: Rule = {
  title: "`Object.assign` changes its first argument",
  text: "`Object.assign` copies properties into its first argument and returns it. It makes no new object.",
  link: mdn("Global_Objects/Object/assign"),
  terms: ["Object.assign"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "const base = { n: 1 };\nconst next = Object.assign(base, { n: 2 });\nconsole.log(base.n);",
      "{}, base",
    ]),
  ],
};

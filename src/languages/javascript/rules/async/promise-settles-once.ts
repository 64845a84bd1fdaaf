import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeOf, parametersOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { statementsOf } from "../../sketch.ts";

function change(node: SyntaxNode): Change | undefined {
  const [executor] = calleeOf(node) === "Promise" ? argumentsOf(node) : [];
  const names = parametersOf(executor).map(({ text }) => text);
  const [first, second] = statementsOf(field(executor, "body")).filter((each) =>
    names.includes(calleeOf(each.firstNamedChild)),
  );
  if (!first || !second) return undefined;
  const told = (winner: SyntaxNode, loser: SyntaxNode): string =>
    `${quoted(winner)} settles the promise for good, so the later ${quoted(loser)} does nothing.`;
  return { replacements: swap(first, second), before: told(first, second), after: told(second, first) };
}

export const rule: Rule = {
  title: "A promise settles once",
  text: "The first call of `resolve` or `reject` decides a promise. Later calls are ignored, with no error.",
  link: mdn("Global_Objects/Promise/Promise#description"),
  terms: ["settle", "once"],
  edits: [
    oneWay("new_expression", "other-output", change, [
      "new Promise((done) => { done(1); done(2); }).then(console.log);",
      "done(2);\n  done(1)",
    ]),
  ],
};

import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isDiscarded, methodCall } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(root: SyntaxNode): Change | undefined {
  const [first, second] = nodesOf(root, "call_expression").flatMap((call) => methodCall(call, "next") ?? []);
  const waiting = nodesOf(root, "yield_expression").find((each) => !isDiscarded(each));
  const [one, other] = [field(first?.call, "arguments"), field(second?.call, "arguments")];
  if (
    !waiting ||
    !one ||
    !other ||
    first?.receiver.text !== second?.receiver.text ||
    nodesOf(root, "yield_expression")[0]?.id !== waiting.id
  )
    return undefined;
  const told = (given: SyntaxNode): string =>
    `The first \`next\` only runs the generator as far as ${quoted(waiting)}, and any argument to it is lost. The second resumes it, and its argument, ${quoted(given.firstNamedChild ?? "undefined")}, becomes the value of that \`yield\`.`;
  return { replacements: swap(one, other), before: told(other), after: told(one) };
}

export const rule: Rule = {
  title: "The value of `yield` comes from the next `next`",
  text: "`next(value)` makes the paused `yield` give `value`. At the first call nothing is paused yet.",
  link: mdn("Global_Objects/Generator/next#sending_values_to_the_generator"),
  terms: ["next(", "yield"],
  edits: [
    oneWay("program", "other-output", change, [
      "function* ask() { console.log(yield); }\nconst run = ask();\nrun.next(1);\nrun.next(2);",
      "next(2);\nrun.next(1)",
    ]),
  ],
};

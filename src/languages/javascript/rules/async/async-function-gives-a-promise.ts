import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { PRINTING } from "../../hazards.ts";
import { hasKeyword, isDiscarded, methodCall, usesOfValue } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const callee = field(node, "function");
  const keyword = callee && hasKeyword(originOf(callee), "async");
  const body = field(keyword?.parent, "body");
  if (
    !keyword ||
    !body ||
    isDiscarded(node) ||
    nodesOf(body, "await_expression").length > 0 ||
    PRINTING.test(body.text)
  )
    return undefined;
  const uses = usesOfValue(node);
  // Where the promise is waited for, dropping `async` changes only the order of events.
  const isLookedAt = (use: SyntaxNode): boolean =>
    /^(member|subscript|binary|unary)_expression$|^template_substitution$/.test(use.parent?.type ?? "") &&
    !methodCall(use.parent?.parent, "then", "catch", "finally");
  const use = uses.find(isLookedAt);
  if (!use) return undefined;
  const key = field(use.parent, "property");
  return {
    replacements: [remove(keyword)],
    before: `${quoted(callee)} is async, so ${quoted(node)} is a promise, and not the value that the function returns. ${key ? `So ${quoted(key)} is looked up on the promise.` : `So ${quoted(use.parent)} works on the promise itself.`}`,
    after: `${quoted(callee)} is not async, so ${quoted(node)} is the returned value itself.`,
  };
}

export const rule: Rule = {
  title: "An async function always returns a promise",
  text: "Whatever an async function returns is wrapped in a promise, even if it awaits nothing. `await` or `then` gets the value out.",
  link: mdn("Statements/async_function#description"),
  terms: ["async"],
  edits: [
    oneWay("call_expression", "other-output", change, [
      "const load = async () => [1];\nconsole.log(load().length);",
      "= () =>",
    ]),
  ],
};

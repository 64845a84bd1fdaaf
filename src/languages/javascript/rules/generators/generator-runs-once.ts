import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { callAround, calleeOf, hasKeyword } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingOf, usesOf } from "../../names.ts";

function change(node: SyntaxNode): Change | undefined {
  const [binding, value] = [bindingOf(field(node, "name")), field(node, "value")];
  const callee = field(value, "function");
  const uses = binding && callee && hasKeyword(originOf(callee), "*") ? usesOf(binding) : [];
  const last = uses.at(-1);
  const isDrained = (use: SyntaxNode): boolean =>
    /^(spread_element|for_in_statement)$/.test(use.parent?.type ?? "") || calleeOf(callAround(use)) === "Array.from";
  if (!value || !last || uses.length < 2 || !uses.some(isDrained)) return undefined;
  return {
    replacements: [replace(last, value.text)],
    before: `${quoted(last)} is one run of the generator, and each use goes on from where the last one stopped. Once it has ended, or a loop has left it early, it gives nothing more.`,
    after: `Calling ${quoted(value)} again starts a new run from the top, whatever became of ${quoted(last)}.`,
  };
}

export const rule: Rule = {
  title: "A generator object runs once",
  text: "Each call of a generator function makes one iterator, which can't be rewound.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Iterators_and_generators#iterables",
  terms: ["exhaust", "generator", "iterator"],
  edits: [
    oneWay("variable_declarator", "other-output", change, [
      "function* laps() { yield 4; }\nconst run = laps();\nconsole.log([...run], [...run]);",
      "[...laps()]",
    ]),
  ],
};

import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { FUNCTIONS, nodesOf } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [value, home] = [node.firstNamedChild, enclosing(node, ...FUNCTIONS)];
  if (!value || !hasKeyword(home, "*") || node.nextNamedSibling) return undefined;
  // An early return also cuts the run short, and `yield*` has a use for the returned value.
  if (
    node.parent?.id !== field(home, "body")?.id ||
    nodesOf(root, "yield_expression").some((each) => hasKeyword(each, "*"))
  )
    return undefined;
  const isStepped = /\.next\(/.test(root.text);
  return {
    replacements: [replace(node, `yield ${value.text};`)],
    before: `${quoted(node)} ends the generator, so its value comes with \`done: true\`. ${isStepped ? "Any `next` after that gives `undefined`." : "Spreading and `for...of` stop there, and drop that value."}`,
    after: `${quoted(`yield ${value.text}`)} gives its value with \`done: false\`, like any other \`yield\`. The generator ends only when it is resumed after that.`,
  };
}

export const rule: Rule = {
  title: "A generator's `return` is not one of its values",
  text: "The value that a generator returns comes with `done: true`. A call of `next` shows it, while spreading and `for...of` drop it.",
  link: mdn("Statements/function*"),
  terms: ["generator", "done"],
  edits: [
    oneWay("return_statement", "other-output", change, [
      "function* laps() { yield 4; return 5; }\nconsole.log([...laps()]);",
      "yield 5",
    ]),
  ],
};

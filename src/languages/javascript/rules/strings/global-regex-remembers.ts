import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { methodCall, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [flags, name] = [field(node, "flags"), nameOf(node)];
  const tests = nodesOf(root, "call_expression").filter(
    (call) => methodCall(call, "test", "exec")?.receiver.text === name,
  );
  if (!name || !flags?.text.includes("g") || tests.length === 0 || enclosing(tests[0], "while_statement"))
    return undefined;
  return {
    replacements: [replace(flags, flags.text.replace("g", ""))],
    before: `With the \`g\` flag, ${quoted(name)} remembers in \`lastIndex\` where its last match ended, and the next search starts there. A search that fails sets it back to 0.`,
    after: `Without the \`g\` flag, ${quoted(name)} starts every search from the beginning.`,
  };
}

export const rule: Rule = {
  title: "A global regular expression remembers its place",
  text: "With `g` or `y`, `test` and `exec` go on from `lastIndex`, even when they are given another string.",
  link: mdn("Global_Objects/RegExp/lastIndex"),
  terms: ["lastIndex", "global flag"],
  edits: [
    oneWay("regex", "other-output", change, [
      'const digit = /\\d/g;\nconsole.log(digit.test("4"), digit.test("4"));',
      "/\\d/;",
    ]),
  ],
};

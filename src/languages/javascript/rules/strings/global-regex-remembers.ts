import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { methodCall, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { FUNCTIONS, isWritten, nodesOf } from "../../names.ts";

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const [flags, name] = [field(node, "flags"), nameOf(node)];
  const tests = nodesOf(root, "call_expression").filter(
    (call) => methodCall(call, "test", "exec")?.receiver.text === name,
  );
  if (!name || !flags?.text.includes("g") || tests.length === 0 || enclosing(tests[0], "while_statement"))
    return undefined;
  const positions = nodesOf(root, "member_expression").filter((each) => field(each, "property")?.text === "lastIndex");
  // A position that is set by hand, or a row of patterns, takes more explaining than the flag.
  if (positions.some(isWritten) || flags.text.includes("y") || nodesOf(root, "regex").length > 2) return undefined;
  const resets = tests.length > 2 || enclosing(tests[0], ...FUNCTIONS, "for_statement", "for_in_statement");
  return {
    replacements: [replace(flags, flags.text.replace("g", ""))],
    before: `With the \`g\` flag, ${quoted(name)} remembers in \`lastIndex\` where its last match ended, and the next search starts there.${resets ? " A search that fails sets it back to 0." : ""}`,
    after: `Without the \`g\` flag, ${quoted(name)} starts every search from the beginning${positions.length > 0 ? ", and its `lastIndex` stays 0" : ""}.`,
  };
}

export const rule: Rule = {
  title: "A global regular expression remembers its place",
  text: "A regular expression with the `g` or `y` flag keeps a position in `lastIndex`. `test` and `exec` go on from there, even when they are given another string.",
  link: mdn("Global_Objects/RegExp/lastIndex"),
  terms: ["lastIndex", "global flag"],
  edits: [
    oneWay("regex", "other-output", change, [
      'const digit = /\\d/g;\nconsole.log(digit.test("4"), digit.test("4"));',
      "/\\d/;",
    ]),
  ],
};

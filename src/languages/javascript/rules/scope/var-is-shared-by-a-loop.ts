import type { Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, tellingAll, twoWays, wordAt } from "../../lookups/edits.ts";
import { lastValue } from "../../lookups/loops.ts";
import { quoted } from "../../lookups/wording.ts";
import { bindingOf, FUNCTIONS, nodesOf, usesOf } from "../../names.ts";

function sidesAt(loop: SyntaxNode): Sides | undefined {
  const keyword = field(loop, "kind") ?? field(loop, "initializer")?.firstChild;
  const name = field(loop, "left") ?? field(nodesOf(field(loop, "initializer"), "variable_declarator")[0], "name");
  const spot = wordAt(keyword, "var", keyword?.text === "const" ? "const" : "let");
  const binding = bindingOf(name);
  const isCaptured = (use: SyntaxNode): boolean =>
    contains(loop, enclosing(use, ...FUNCTIONS) ?? loop.tree.rootNode) && enclosing(use, ...FUNCTIONS) !== undefined;
  if (!spot || !binding || !usesOf(binding).some(isCaptured)) return undefined;
  return {
    ...spot,
    first: `\`var\` makes one ${quoted(name)} for the whole loop. The functions made in the loop all share it, and they run only after the loop has left it at ${lastValue(loop, binding)}.`,
    second: `${quoted(spot.isFirst ? "let" : keyword)} makes a new ${quoted(name)} for each pass, so each function made in the loop keeps the value of its own pass, however late it runs.`,
  };
}

export const rule: Rule = {
  title: "A loop's `var` is one variable, and its `let` is one per pass",
  text: "A function keeps a variable, not the value that it had. `var` gives a whole loop one variable, while `let` and `const` give each pass its own.",
  link: "https://developer.mozilla.org/en-US/docs/Web/JavaScript/Guide/Closures#creating_closures_in_loops_a_common_mistake",
  terms: ["closure", "loop", "iteration"],
  edits: [
    ...twoWays("for_statement", "other-output", tellingAll(sidesAt), [
      "for (var n = 0; n < 2; n++) setTimeout(() => console.log(n));",
      "var n",
      "let n",
    ]),
    ...twoWays("for_in_statement", "other-output", tellingAll(sidesAt), [
      "for (var n of [4, 5]) setTimeout(() => console.log(n));",
      "var n",
      "let n",
    ]),
  ],
};

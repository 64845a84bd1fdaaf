import type { Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { lastValue } from "../../lookups/loops.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { bindingOf, bindingsOf, FUNCTIONS, mentionsIn } from "../../names.ts";

function sidesAt(declarator: SyntaxNode, hasOuter: boolean): Sides | undefined {
  const [keyword, name] = [declarator.parent?.firstChild, field(declarator, "name")];
  const spot = wordAt(keyword, "var", keyword?.text === "const" ? "const" : "let");
  const block = declarator.parent?.parent;
  if (
    !spot ||
    !name ||
    !block ||
    block.type === "program" ||
    (FUNCTIONS.includes(block.parent?.type ?? "") && block.type === "statement_block")
  )
    return undefined;
  const home = enclosing(block, ...FUNCTIONS) ?? block.tree.rootNode;
  const isUsedLater = mentionsIn(home).some((use) => use.text === name.text && use.startIndex >= block.endIndex);
  const outer = bindingsOf(name).some(
    (each) => each.name.text === name.text && !contains(block, each.name) && each.scope.id === home.id,
  );
  if (!isUsedLater || outer !== hasOuter) return undefined;
  const binding = bindingOf(name);
  const where = block.type === "for_statement" ? "loop" : "block";
  const own = quoted(`${spot.isFirst ? "let" : keyword?.text} ${name.text}`);
  return {
    ...spot,
    first: `\`var\` takes no notice of the ${where}, so ${hasOuter ? `the ${quoted(name)} inside it is the outer one, and the new value stays` : `${quoted(name)} is still there afterwards, ${block.parent?.type === "if_statement" || block.parent?.type === "else_clause" ? "holding its value if the block ran, and `undefined` if not" : `holding ${binding ? lastValue(block, binding) : "its last value"}`}`}.`,
    second: `${own} belongs to the ${where} alone, so ${hasOuter ? `the outer ${quoted(name)} is another variable, and keeps its value` : `afterwards there is no ${quoted(name)}, and using it throws`}.`,
  };
}

export const rule: Rule = {
  title: "`var` ignores blocks",
  text: "A `var` belongs to its whole function, or to the whole program. A `let` or a `const` belongs to the nearest block or loop.",
  link: mdn("Statements/var"),
  terms: ["block scope", "block-scope", "function scope", "function-scope"],
  panic: /ReferenceError: \S+ is not defined/,
  sharesPanic: true,
  edits: [
    ...twoWays("variable_declarator", "panics", (node) => sidesAt(node, false), [
      "for (var row = 0; row < 2; row++) {}\nconsole.log(row);",
      "var row",
      "let row",
    ]),
    ...twoWays("variable_declarator", "other-output", (node) => sidesAt(node, true), [
      "var size = 1;\n{\n  var size = 2;\n}\nconsole.log(size);",
      "var size = 2",
      "let size = 2",
    ]),
  ],
};

import type { Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword } from "../../lookups/calls.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { bindingOf, bindingsOf, FUNCTIONS, isWritten, mentionsIn, nodesOf, usesOf } from "../../names.ts";

/** The first use of a variable, in its own function, that comes before its declaration. */
function earlyUse(declarator: SyntaxNode): SyntaxNode | undefined {
  const binding = bindingOf(field(declarator, "name"));
  const home = enclosing(declarator, ...FUNCTIONS);
  return (binding ? usesOf(binding) : []).find(
    (use) => use.startIndex < declarator.startIndex && enclosing(use, ...FUNCTIONS)?.id === home?.id,
  );
}

/** Such programs often set a `var` beside a `let`. */
function otherHoisted(declarator: SyntaxNode): string {
  const other = nodesOf(declarator.tree.rootNode, "variable_declarator").find((each) => {
    const use = each.id !== declarator.id && each.parent?.type === "variable_declaration" && earlyUse(each);
    return use && !isWritten(use);
  });
  return other
    ? ` ${quoted(field(other, "name"))} is a \`var\`, which reads as \`undefined\` above its declaration.`
    : "";
}

function sidesAt(declarator: SyntaxNode): Sides | undefined {
  const [keyword, name] = [declarator.parent?.firstChild, field(declarator, "name")];
  const spot = wordAt(keyword, "var", keyword?.text === "const" ? "const" : "let");
  const binding = bindingOf(name);
  const home = enclosing(declarator, ...FUNCTIONS);
  const early = earlyUse(declarator);
  const namesakes = bindingsOf(declarator).filter((each) => each.name.text === name?.text && each.name.id !== name.id);
  if (!spot || !binding || !early || namesakes.some(({ scope }) => scope.id === binding.scope.id)) return undefined;
  const hides = namesakes.some(({ scope }) => contains(scope, declarator))
    ? `, and hides the outer ${quoted(name)} all that time`
    : "";
  const start = isWritten(early)
    ? "so it can be assigned before its declaration"
    : "and it holds `undefined` until a value is assigned to it";
  const isTypeof = hasKeyword(early.parent, "typeof") !== undefined;
  const block = declarator.parent?.parent;
  const outlives =
    block?.type === "statement_block" &&
    !FUNCTIONS.includes(block.parent?.type ?? "") &&
    mentionsIn(home ?? declarator.tree.rootNode).some(
      ({ text, startIndex }) => text === name?.text && startIndex >= block.endIndex,
    );
  const afterwards = outlives ? " A `var` takes no notice of the block, so it is still there after it." : "";
  const thrower = isTypeof
    ? `even ${quoted(early.parent)} throws, though \`typeof\` is safe on a name that is not declared at all`
    : "the earlier use throws";
  return {
    ...spot,
    first: `${quoted(`var ${name?.text}`)} exists from the top of ${home ? "its function" : "the program"}${hides}. Only the declaration is hoisted, ${start}.${afterwards}${otherHoisted(declarator)}`,
    second: `${quoted(`${spot.isFirst ? "let" : keyword?.text} ${name?.text}`)} covers its whole block${hides}. But it can't be used until its declaration has run, so ${thrower}.${otherHoisted(declarator)}`,
  };
}

export const rule: Rule = {
  title: "Before its declaration, a `var` is `undefined` and a `let` throws",
  text: "A declaration covers its whole scope, the lines above it too. There a `var` holds `undefined`, while a `let` or a `const` is in its temporal dead zone, and using it throws a `ReferenceError`.",
  link: mdn("Statements/let#temporal_dead_zone_tdz"),
  terms: ["hoist", "temporal dead", "TDZ"],
  panic: /Cannot access '.*' before initialization/,
  sharesPanic: true,
  edits: twoWays("variable_declarator", "panics", sidesAt, [
    "console.log(fare);\nvar fare = 3;",
    "var fare",
    "let fare",
  ]),
};

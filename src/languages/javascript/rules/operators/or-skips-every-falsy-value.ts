import type { Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { shown, toldSides, worked } from "../../lookups/coercion.ts";
import { type Sides, twoWays, wordAt } from "../../lookups/edits.ts";
import { inWords, mdn, quoted } from "../../lookups/wording.ts";
import { nodesOf } from "../../names.ts";

function sidesAt(node: SyntaxNode): Sides | undefined {
  const spot = wordAt(field(node, "operator"), "||", "??");
  const [left, right] = [field(node, "left"), field(node, "right")];
  if (
    !spot ||
    node.parent?.type === "binary_expression" ||
    left?.type === "binary_expression" ||
    enclosing(node, "parenthesized_expression")?.parent?.type === "if_statement"
  )
    return undefined;
  const known = worked(left);
  if (known && known.steps.length > 0) return toldSides(node, "||", "??");
  const given = nodesOf(node.tree.rootNode, "number", "string", "false").filter(
    ({ text, parent }) =>
      /^(0|""|false)$/.test(text) && /^(arguments|pair|array|variable_declarator)$/.test(parent?.type ?? ""),
  );
  const what = known ? shown(known.value) : inWords([...new Set(given.map(quoted))]) || "any other falsy value";
  return {
    ...spot,
    first: `\`||\` falls back to ${quoted(right)} whenever ${quoted(left)} is falsy: not only for \`null\` and \`undefined\`, but for ${what} too.`,
    second: `\`??\` falls back to ${quoted(right)} only if ${quoted(left)} is \`null\` or \`undefined\`, so it keeps ${what}.`,
  };
}

export const rule: Rule = {
  title: "`||` passes over every falsy value, and `??` only `null` and `undefined`",
  text: '`a || b` gives `b` whenever `a` is falsy, which includes `0`, `""` and `false`. `a ?? b` gives `b` only if `a` is `null` or `undefined`.',
  link: mdn("Operators/Nullish_coalescing"),
  terms: ["??", "||", "nullish"],
  edits: twoWays("binary_expression", "other-output", sidesAt, [
    "const volume = 0;\nconsole.log(volume || 5);",
    "||",
    "??",
  ]),
};

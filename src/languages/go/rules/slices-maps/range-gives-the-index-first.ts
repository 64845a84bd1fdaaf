import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { RANGE_LOOP, valueVariable } from "../../lookups/range-loops.ts";
import { isSequence } from "../../lookups/value-kinds.ts";
import { mentionsOf, writesTo } from "../../lookups/variable-uses.ts";

function hasFixedVerb(use: SyntaxNode): boolean {
  const call = callTaking(use);
  return isCallTo(call, "fmt.Printf", "fmt.Sprintf") && /%[-+#. \d]*[sqcfgt]/.test(argumentsOf(call)[0]?.text ?? "");
}

function toOtherVariables({ variables, key, operand }: Captures, fromPair: boolean): Change | undefined {
  if (!variables || !key || !operand || !isSequence(operand)) return undefined;
  const name = fromPair ? key.text === "_" && valueVariable(variables) : variables.namedChildCount === 1 && key;
  // A name such as `i`, or a use as an index, shows that nobody takes it for the element.
  if (!name || ["i", "j", "idx", "index"].includes(name.text) || writesTo(name).length > 0) return undefined;
  if (mentionsOf(name).some(({ parent }) => parent?.type === "index_expression")) return undefined;
  // With a verb that suits only the elements, an index would print as a complaint.
  if (mentionsOf(name).some(hasFixedVerb)) return undefined;
  const index = `\`${name.text}\` is the loop's only variable, so it takes the indexes, starting at 0, and not the elements.`;
  const element = `\`${name.text}\` is the loop's second variable, so it takes the elements, while \`_\` discards the indexes.`;
  return fromPair
    ? { replacements: [replace(variables, name.text)], before: element, after: index }
    : { replacements: [insertBefore(name, "_, ")], before: index, after: element };
}

function listed(variables: string): string {
  return `for ${variables} := range []int{5, 6} {\nfmt.Println(n)\n}`;
}

export const rule: Rule = {
  title: "range gives the index first",
  text: "Over a slice or an array, the first variable of `range` is the index and the second is the element. A lone variable is therefore the index.",
  link: "https://go.dev/ref/spec#For_range",
  terms: ["range clause", "range loop", "for-range", "for range", "index and value"],
  everyday: true,
  edits: [
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: (captures) => toOtherVariables(captures, true),
      example: { code: listed("_, n"), becomes: "for n :=" },
    },
    {
      query: RANGE_LOOP,
      expects: "other-output",
      change: (captures) => toOtherVariables(captures, false),
      example: { code: listed("n"), becomes: "_, n" },
    },
  ],
};

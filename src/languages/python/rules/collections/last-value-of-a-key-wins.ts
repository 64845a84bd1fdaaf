import { swap } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A repeated key keeps its last value",
  text: "A dict that is written out may repeat a key without complaint. The key keeps its first place and its last value.",
  link: "https://docs.python.org/3/reference/expressions.html#dictionary-displays",
  terms: ["duplicate", "unique"],
  edits: [
    edit("other-output", "(dictionary) @it", ['print({"a": 1, "a": 2})', '{"a": 2, "a": 1}'], ({ it }) => {
      const keyOf = (pair: SyntaxNode): string | undefined => field(pair, "key")?.text;
      const pairs = it.namedChildren.filter((pair) => pair.type === "pair");
      const [first, last, third] = pairs.filter((pair) =>
        pairs.some((other) => other.id !== pair.id && keyOf(other) === keyOf(pair)),
      );
      if (!first || !last || third) return undefined;
      const told = (early: SyntaxNode, late: SyntaxNode): string =>
        `${q(keyOf(first))} is written twice, so it is one key, and the later ${q(field(late, "value"))} replaces ${q(field(early, "value"))}.`;
      return { replacements: swap(first, last), before: told(first, last), after: told(last, first) };
    }),
  ],
};

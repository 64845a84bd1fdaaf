import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, matchesOf, type SyntaxNode } from "../../../syntax.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";
import { numberOf, originOf } from "../../lookups/values.ts";

function numericKey(key: SyntaxNode): number | undefined {
  return key.type === "true" ? 1 : key.type === "false" ? 0 : key.type === "identifier" ? undefined : numberOf(key);
}

/** The dict or the set that a key goes into. */
function holderOf({ parent }: SyntaxNode): number | undefined {
  if (parent?.type === "subscript") return originOf(field(parent, "value"))?.id;
  return (parent?.type === "pair" ? parent.parent : parent)?.id;
}

export const rule: Rule = {
  title: "Equal keys are one key",
  text: "Keys that compare equal are the same key, whatever their types, so `1`, `1.0` and `True` are one. The key that came first stays, with the value that came last.",
  link: "https://docs.python.org/3/library/stdtypes.html#mapping-types-dict",
  terms: ["hash", "equal", "key"],
  edits: [
    edit(
      "other-output",
      "[(pair key: (_) @it) (set (_) @it) (assignment left: (subscript subscript: (_) @it))]",
      ['d = {1: "a", True: "b"}\nprint(d[1])', '"True": "b"'],
      ({ it, root }) => {
        const keys = matchesOf(
          root,
          "[(pair key: (_) @key) (set (_) @key) (assignment left: (subscript subscript: (_) @key))]",
        ).flatMap(({ key }) => key ?? []);
        const equals = keys.filter(
          (key) =>
            numericKey(key) !== undefined && numericKey(key) === numericKey(it) && holderOf(key) === holderOf(it),
        );
        const [first] = equals;
        if (!first || equals.at(-1)?.id !== it.id || first.text === it.text) return undefined;
        const all = equals.map((key) => q(key)).join(" and ");
        const rest =
          equals.length > 2
            ? ` ${equals
                .slice(0, -1)
                .map((key) => q(key))
                .join(" and ")} are equal, so they still are one.`
            : "";
        const stays =
          it.parent?.type === "set"
            ? "one item of the set"
            : `one key. ${q(first)} stays as the key, and the last value stored replaces the earlier`;
        return avoiding([replace(it, `"${it.text}"`)], {
          trapped: `${all} are equal and hash alike, so they are ${stays}.`,
          safe: `The string ${q(`"${it.text}"`)} equals no number, so it is kept apart from ${q(first)}.${rest}`,
        });
      },
    ),
  ],
};

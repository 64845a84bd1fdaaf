import { insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { fieldsOf } from "../../lookups/members.ts";
import { mending, quoted } from "../../lookups/two-sides.ts";

function addKeys({ type, body }: Captures, { root }: Subject): Change | undefined {
  const [fields, elements] = [fieldsOf(root, type?.text), body?.namedChildren ?? []];
  const keyed = elements.find((each) => each.type === "keyed_element");
  const bare = elements.filter((each) => each.type === "literal_element");
  if (!keyed || bare.length === 0 || elements.length > fields.length) return undefined;
  return mending(
    bare.map((each) => insertBefore(each, `${fields[elements.indexOf(each)]?.name}: `)),
    {
      sound: `Every value in the literal of ${quoted(type)} has its field's name as a key.`,
      broken: `The literal of ${quoted(type)} has a key in ${quoted(keyed)}, but none for ${quoted(bare[0])}.`,
    },
  );
}

export const rule: Rule = {
  title: "A struct literal has keys on all values or on none",
  text: "If any value in a struct literal has a field name as its key, every value must have one.",
  link: "https://go.dev/ref/spec#Composite_literals",
  terms: ["mixture", "keyed", "positional"],
  error: { codes: ["MixedStructLit"] },
  example: "type size struct{ w, h int }\nfmt.Println(size{w: 1, 2})",
  edits: [
    {
      query: "(composite_literal type: (_) @type body: (_) @body)",
      expects: "compiles",
      change: addKeys,
      example: { code: "type size struct{ w, h int }\nfmt.Println(size{w: 1, 2})", becomes: "h: 2" },
    },
  ],
};

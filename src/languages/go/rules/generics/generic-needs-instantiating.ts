import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures } from "../../../syntax.ts";
import { breaking, quoted } from "../../lookups/two-sides.ts";

function dropTypeArguments({ type, name, body }: Captures): Change | undefined {
  // Only values in the literal could make inference look possible.
  if (!type || !name || !body?.namedChildCount) return undefined;
  return breaking([replace(type, name.text)], {
    sound: `The literal writes out its type argument, so ${quoted(type)} is a complete type.`,
    broken: `${quoted(name)} is generic, and its type argument is not inferred from the values in a literal.`,
  });
}

export const rule: Rule = {
  title: "A generic type needs its type arguments",
  text: "A generic type can be used only with its type arguments written out: they are never inferred. A generic function needs them too, unless it is called or given a known function type.",
  link: "https://go.dev/ref/spec#Instantiations",
  terms: ["instantiat", "infer", "type argument"],
  everyday: true,
  error: { codes: ["WrongTypeArgCount"], message: /without instantiation/ },
  edits: [
    {
      query: "(composite_literal type: (generic_type type: (_) @name) @type body: (_) @body)",
      expects: "fails",
      change: dropTypeArguments,
      example: { code: "type box[T any] struct{ item T }\nfmt.Println(box[int]{1})", becomes: "box{1}" },
    },
  ],
};

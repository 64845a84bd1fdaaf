import { insertAfter, remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import {
  declaringLifetime,
  lifetimeOf,
  lifetimeParametersOf,
  marking,
  referencesIn,
  unlisting,
} from "../../lookups/lifetime-marks.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { implsOf } from "../../names.ts";

function sentences(name: SyntaxNode, lifetime: string): Sentences {
  return {
    before: `${quoted(name)} declares ${quoted(lifetime)} and names it on the reference that it holds, so no lifetime is left to be inferred.`,
    after: `${quoted(name)} holds a reference, but names no lifetime for it.`,
  };
}

const TYPE = "[(struct_item name: (_) @name body: (_) @body) (enum_item name: (_) @name body: (_) @body)] @item";

export const rule: Rule = {
  title: "A reference in a field names its lifetime",
  text: "Lifetimes are not elided in the fields of a struct or enum. A field that borrows must name a lifetime: a parameter that the type declares, or `'static`.",
  link: "https://doc.rust-lang.org/error_codes/E0106.html",
  terms: ["lifetime", "E0106"],
  everyday: true,
  error: { codes: ["E0106"], where: (root, fault) => writtenAt(root, fault, "struct_item", "enum_item").length > 0 },
  edits: [
    {
      query: TYPE,
      expects: "fails",
      change({ item, name, body }): Change | undefined {
        const [declared, ...others] = lifetimeParametersOf(item);
        const marks = referencesIn(body).flatMap((each) => lifetimeOf(each) ?? []);
        if (!name || !declared || others.length > 0 || marks.length === 0) return undefined;
        return { replacements: [unlisting(declared), ...marks.map(remove)], ...sentences(name, declared.text) };
      },
      example: { code: "struct Note<'a> { text: &'a str }", becomes: "text: &str" },
    },
    {
      query: TYPE,
      expects: "compiles",
      change({ item, name, body }, { root }): Change | undefined {
        const bare = referencesIn(body).filter((each) => !lifetimeOf(each));
        if (!item || !name || bare.length === 0) return undefined;
        const [declared] = lifetimeParametersOf(item);
        const lifetime = declared?.text ?? "'a";
        const headers = implsOf(root, name.text).flatMap((impl) => field(impl, "type") ?? []);
        return {
          replacements: [
            ...bare.map((reference) => marking(reference, lifetime)),
            ...(declared ? [] : [declaringLifetime(item), ...headers.map((type) => insertAfter(type, "<'_>"))]),
          ],
          ...reversed(sentences(name, lifetime)),
        };
      },
      example: { code: "struct Note { text: &str }", becomes: "text: &'a str" },
    },
  ],
};

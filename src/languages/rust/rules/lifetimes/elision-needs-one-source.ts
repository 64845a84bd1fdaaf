import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import {
  declaringLifetime,
  inputLifetimesAt,
  lifetimeOf,
  lifetimeParametersOf,
  marking,
  referencesIn,
  resultLifetimeOf,
  unlisting,
} from "../../lookups/lifetime-marks.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(callee: SyntaxNode, lifetime: string): Sentences {
  return {
    before: `${quoted(callee)} names ${quoted(lifetime)} in its result, which says what the result may borrow from.`,
    after: `${quoted(callee)} takes more than one reference, and its signature does not say which one the result borrows from.`,
  };
}

const FUNCTION = "(function_item name: (_) @callee parameters: (_) @parameters return_type: (_) @result) @item";

export const rule: Rule = {
  title: "Elision needs a single source",
  text: "A result may leave out its lifetime only if the parameters have exactly one, or `self` is taken by reference. The compiler goes by the signature and does not look at the body.",
  link: "https://doc.rust-lang.org/reference/lifetime-elision.html",
  terms: ["elision", "elide", "lifetime", "E0106"],
  error: { codes: ["E0106"], where: (root, fault) => (inputLifetimesAt(root, fault) ?? 0) > 1 },
  edits: [
    {
      query: FUNCTION,
      expects: "fails",
      change({ item, callee, parameters, result }): Change | undefined {
        const [declared, ...others] = lifetimeParametersOf(item);
        if (!callee || !declared || others.length > 0 || resultLifetimeOf(item) !== declared.text) return undefined;
        if (referencesIn(parameters).length < 2) return undefined;
        const marks = [...referencesIn(parameters), ...referencesIn(result)].flatMap((each) => lifetimeOf(each) ?? []);
        return { replacements: [unlisting(declared), ...marks.map(remove)], ...sentences(callee, declared.text) };
      },
      example: { code: "fn pick<'a>(one: &'a str, other: &str) -> &'a str { one }", becomes: "fn pick(one: &str" },
    },
    {
      query: FUNCTION,
      expects: "compiles",
      change({ item, callee, parameters, result }): Change | undefined {
        if (!item || !callee || lifetimeParametersOf(item).length > 0 || referencesIn(result).length === 0)
          return undefined;
        const bare = [...referencesIn(parameters), ...referencesIn(result)].filter((each) => !lifetimeOf(each));
        return {
          replacements: [declaringLifetime(item), ...bare.map((reference) => marking(reference, "'a"))],
          ...reversed(sentences(callee, "'a")),
        };
      },
      example: { code: "fn pick(one: &str, other: &str) -> &str { one }", becomes: "-> &'a str" },
    },
  ],
};

import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { PARAMETER } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import {
  lifetimeOf,
  lifetimeParametersOf,
  marking,
  referencesIn,
  resultLifetimeOf,
  unlisting,
} from "../../lookups/lifetime-marks.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(callee: SyntaxNode, name: SyntaxNode, lifetime: string): Sentences {
  return {
    before: `${quoted(name)} is declared with ${quoted(lifetime)}, the lifetime of the result, so ${quoted(callee)} may return a borrow from it.`,
    after: `${quoted(callee)} needs ${quoted(name)} to last for ${quoted(lifetime)}, the lifetime of its result, but the signature does not promise that.`,
  };
}

export const rule: Rule = {
  title: "A body gets only the lifetimes its signature promises",
  text: "Separate lifetimes, named or elided, are unrelated unless a bound links them. A reference can't be returned or stored where another lifetime is required, whatever the callers happen to pass.",
  link: "https://doc.rust-lang.org/error_codes/E0621.html",
  terms: ["lifetime", "outliv", "E0621"],
  error: { codes: ["E0621", ""], message: /explicit lifetime required|^lifetime may not live long enough/ },
  edits: [
    {
      query: PARAMETER,
      expects: "fails",
      change({ callee, name, type }): Change | undefined {
        const lifetime = lifetimeOf(type);
        if (!callee || !name || !lifetime || lifetime.text !== resultLifetimeOf(callee.parent ?? undefined))
          return undefined;
        if (referencesIn(field(callee.parent, "parameters")).length < 2) return undefined;
        const { before, after } = sentences(callee, name, lifetime.text);
        // Its declaration, this parameter and the result.
        const isOnlySource = callee.parent?.descendantsOfType("lifetime").length === 3;
        const rest = isOnlySource ? " No other argument stays borrowed by the result." : "";
        return { replacements: [remove(lifetime)], before: before + rest, after };
      },
      example: { code: "fn pick<'a>(one: &'a str, other: &'a str) -> &'a str { other }", becomes: "other: &str" },
    },
    {
      query: PARAMETER,
      expects: "compiles",
      change({ callee, name, type }): Change | undefined {
        const item = callee?.parent ?? undefined;
        const [lifetime, old] = [resultLifetimeOf(item), lifetimeOf(type)];
        if (!callee || !name || !lifetime || type?.type !== "reference_type" || old?.text === lifetime)
          return undefined;
        // A lifetime that only this parameter used goes with it.
        const mentions = item?.descendantsOfType("lifetime").filter(({ text }) => text === old?.text) ?? [];
        const idle = lifetimeParametersOf(item).filter(({ text }) => text === old?.text && mentions.length === 2);
        return {
          replacements: [marking(type, lifetime), ...idle.map(unlisting)],
          ...reversed(sentences(callee, name, lifetime)),
        };
      },
      example: { code: "fn pick<'a, 'b>(one: &'a str, other: &'b str) -> &'a str { other }", becomes: "pick<'a>(" },
    },
  ],
};

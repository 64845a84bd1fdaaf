import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { isBlamed } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { isUsedAgain, variableOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function ofField(place: SyntaxNode, whole: SyntaxNode): Sentences {
  return {
    before: `${quoted(place)} is only borrowed, so ${quoted(whole)} stays whole and can be used afterwards.`,
    after: `${quoted(place)} is moved out of ${quoted(whole)}, and a later use needs that part.`,
  };
}

function ofPattern(whole: SyntaxNode): Sentences {
  return {
    before: `The pattern is matched against ${quoted(`&${whole.text}`)}, so its names borrow and ${quoted(whole)} stays whole.`,
    after: `The pattern binds part of ${quoted(whole)} by value, which moves that part out, and a later use needs it.`,
  };
}

function matched(value: string): string {
  return `[(match_expression value: ${value}) (let_condition value: ${value})
    (let_declaration pattern: [(tuple_pattern) (struct_pattern) (tuple_struct_pattern)] value: ${value})]`;
}

const PAIR = 'let pair = (String::new(), 1);\nlet name = pair.0;\nprintln!("{name} {pair:?}");';
const CITY =
  'let city = Some(String::new());\nif let Some(name) = city {\nprintln!("{name}");\n}\nprintln!("{city:?}");';

export const rule: Rule = {
  title: "Moving a part leaves the whole unusable",
  text: "Taking a field that is not `Copy` by value, directly, in a pattern or in a closure, moves it out. The other fields can still be used, but not that field or the value as a whole.",
  link: "https://doc.rust-lang.org/rust-by-example/scope/move/partial_move.html",
  terms: ["partial", "move", "ownership"],
  error: { codes: ["E0382"], message: /partially moved value|of moved value: `\w+\.\w/ },
  edits: [
    {
      query:
        "(let_declaration pattern: (identifier) !type value: (reference_expression value: (field_expression) @place) @borrow)",
      expects: "fails",
      change({ place, borrow }): Change | undefined {
        const whole = variableOf(place);
        if (!place || !borrow || !whole || isMutable(borrow) || !isUsedAgain(whole)) return undefined;
        return { replacements: [replace(borrow, place.text)], ...ofField(place, whole) };
      },
      example: { code: PAIR.replace("pair.0", "&pair.0"), becomes: "= pair.0" },
    },
    {
      query: "(let_declaration pattern: (identifier) !type value: (field_expression) @place)",
      expects: "compiles",
      change({ place }, { faults }): Change | undefined {
        const whole = variableOf(place);
        if (!place || !whole || !isBlamed(whole, faults) || !isUsedAgain(whole)) return undefined;
        return { replacements: [insertBefore(place, "&")], ...reversed(ofField(place, whole)) };
      },
      example: { code: PAIR, becomes: "&pair.0" },
    },
    {
      query: matched("(reference_expression value: (identifier) @whole) @borrow"),
      expects: "fails",
      change: ({ whole, borrow }) =>
        whole && borrow && !isMutable(borrow) && isUsedAgain(whole)
          ? { replacements: [replace(borrow, whole.text)], ...ofPattern(whole) }
          : undefined,
      example: { code: CITY.replace("= city", "= &city"), becomes: "= city {" },
    },
    {
      query: matched("(identifier) @whole"),
      expects: "compiles",
      change: ({ whole }, { faults }) =>
        whole && isBlamed(whole, faults) && isUsedAgain(whole)
          ? { replacements: [insertBefore(whole, "&")], ...reversed(ofPattern(whole)) }
          : undefined,
      example: { code: CITY, becomes: "&city" },
    },
    {
      query: "(field_initializer value: (field_expression) @place)",
      expects: "compiles",
      change({ place }, { faults }): Change | undefined {
        const whole = variableOf(place);
        if (!place || !whole || !isBlamed(whole, faults) || !isUsedAgain(whole)) return undefined;
        return {
          replacements: [insertAfter(place, ".clone()")],
          before: ofField(place, whole).after,
          after: `${quoted(place)} is cloned, not moved, so ${quoted(whole)} still has that part afterwards.`,
        };
      },
      example: {
        code: 'struct Tag { name: String }\nlet pair = (String::new(), 1);\nlet tag = Tag { name: pair.0 };\nprintln!("{pair:?}");',
        becomes: "pair.0.clone()",
      },
    },
  ],
};

import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { bareCallOn, isHandedOver } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

function sentences(element: SyntaxNode): Sentences {
  return {
    before: `${quoted(`&${element.text}`)} borrows the element where it is, so nothing is moved out.`,
    after: `${quoted(element)} is not \`Copy\`, so binding it by value would move it out of its collection.`,
  };
}

function cloning(element: SyntaxNode): Sentences {
  return {
    before: `${quoted(`${element.text}.clone()`)} makes a new value, and leaves the element where it is.`,
    after: `${quoted(element)} is not \`Copy\`, so taking it by value would move it out of its collection.`,
  };
}

function first(value: string): string {
  return `fn first(names: &[String]) -> Option<String> { Some(${value}) }`;
}

export const rule: Rule = {
  title: "Indexing can't move an element out",
  text: "An element that is not `Copy` can't be moved out by index or out of a slice, as that would leave a hole in the collection. Borrow it, clone it or swap it out.",
  link: "https://doc.rust-lang.org/error_codes/E0507.html",
  terms: ["move out", "moving out", "ownership", "E0507", "E0508"],
  error: { codes: ["E0507", "E0508"], message: /out of index of|a non-copy (array|slice)/ },
  edits: [
    {
      query:
        "(let_declaration pattern: (identifier) !type value: (reference_expression value: (index_expression) @element) @borrow)",
      expects: "fails",
      change: ({ element, borrow }) =>
        element && borrow && !isMutable(borrow) && element.lastNamedChild?.type !== "range_expression"
          ? { replacements: [replace(borrow, element.text)], ...sentences(element) }
          : undefined,
      example: { code: "let names = vec![String::new()];\nlet first = &names[0];", becomes: "= names[0]" },
    },
    {
      query: "(let_declaration pattern: (identifier) !type value: (index_expression) @element)",
      expects: "compiles",
      change: ({ element }) =>
        element && { replacements: [insertBefore(element, "&")], ...reversed(sentences(element)) },
      example: { code: "let names = vec![String::new()];\nlet first = names[0];", becomes: "&names[0]" },
    },
    {
      query: "(index_expression) @element",
      expects: "fails",
      change({ element }): Change | undefined {
        const call = element ? bareCallOn(element, "clone") : [];
        return element && call.length > 0 ? { replacements: call.map(remove), ...cloning(element) } : undefined;
      },
      example: { code: first("names[0].clone()"), becomes: "Some(names[0])" },
    },
    {
      query: "(index_expression) @element",
      expects: "compiles",
      change: ({ element }, { faults }) =>
        element && isHandedOver(element) && faultAt(element, faults)
          ? { replacements: [insertAfter(element, ".clone()")], ...reversed(cloning(element)) }
          : undefined,
      example: { code: first("names[0]"), becomes: "names[0].clone()" },
    },
  ],
};

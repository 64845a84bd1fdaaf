import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { isFloat, SOME_FLOAT, SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { atMethod } from "../../lookups/method-calls.ts";
import { bindingOf, usesOf } from "../../names.ts";

const LITERALS =
  "(let_declaration pattern: (identifier) @name value: [(integer_literal) (float_literal) (unary_expression)] @value) @declaration";

function unknown(name: SyntaxNode): string {
  return `Nothing has fixed which number type ${quoted(name)} has by the time that a method is called on it.`;
}

function known(name: SyntaxNode, type: string): string {
  return `${quoted(name)} is declared as \`${type}\`, so that type's methods are found.`;
}

export const rule: Rule = {
  title: "A number's method needs its exact type",
  text: "A literal falls back to `i32` or `f64` only when inference ends. A method such as `pow` or `sqrt` must be looked up before that, so it needs a suffix or an annotation.",
  link: "https://doc.rust-lang.org/error_codes/E0689.html",
  terms: ["ambiguous numeric", "suffix", "E0689"],
  error: { codes: ["E0689"] },
  edits: [
    {
      query: LITERALS,
      expects: "fails",
      change({ declaration, name }): Change | undefined {
        const [type, binding] = [field(declaration, "type"), bindingOf(name)];
        if (!name || !type || !binding || !usesOf(binding).some((use) => use.nextSibling?.type === "."))
          return undefined;
        return {
          replacements: [{ from: name.endIndex, to: type.endIndex, text: "" }],
          before: known(name, type.text),
          after: unknown(name),
        };
      },
      example: { code: "let area: f64 = 9.0;\nlet side = area.sqrt();", becomes: "area = 9.0" },
    },
    {
      query: LITERALS,
      expects: "compiles",
      change({ declaration, name, value }): Change | undefined {
        if (!name || field(declaration, "type")) return undefined;
        const type = isFloat(typeOf(value)) ? "f64" : "i32";
        return { replacements: [insertAfter(name, `: ${type}`)], before: unknown(name), after: known(name, type) };
      },
      example: { code: "let side = 3;\nlet area = side.pow(2);", becomes: "side: i32" },
    },
    atMethod([], {
      expects: "compiles",
      change({ receiver, method }, { faults }): Change | undefined {
        const type = typeOf(receiver);
        if (
          !receiver.type.endsWith("_literal") ||
          (type !== SOME_INTEGER && type !== SOME_FLOAT) ||
          !faultAt(receiver, faults)
        )
          return undefined;
        const suffix = isFloat(type) ? "f64" : "i32";
        return {
          replacements: [insertAfter(receiver, `_${suffix}`)],
          before: `${quoted(receiver)} has no suffix, so nothing says which number type's ${quoted(method)} is meant.`,
          after: `The suffix makes ${quoted(receiver)} an \`${suffix}\`, so that type's ${quoted(method)} is found.`,
        };
      },
      example: { code: "let area = 3.pow(2);", becomes: "3_i32.pow" },
    }),
  ],
};

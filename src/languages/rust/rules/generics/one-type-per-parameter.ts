import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { SOME_INTEGER, typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { mixingAt, slotsOf } from "../../lookups/mixed-arguments.ts";

const GENERICS = `[(function_item name: (_) @name type_parameters: (_) @parameters)
  (struct_item name: (_) @name type_parameters: (_) @parameters)] @item`;

function shared(name: SyntaxNode | undefined, one: string): string {
  return `${quoted(name)} is given values of two types for \`${one}\`, which can be only one type at a time.`;
}

function separate(name: SyntaxNode | undefined, one: string, other: string): string {
  return `\`${one}\` and \`${other}\` are separate type parameters of ${quoted(name)}, so the two values may differ in type.`;
}

export const rule: Rule = {
  title: "A type parameter is one type at a time",
  text: "In one call or one value, a type parameter stands for the same type everywhere that it appears. Values of two types need two parameters.",
  link: "https://doc.rust-lang.org/book/ch10-01-syntax.html",
  terms: ["same type", "different types", "type parameter"],
  error: {
    codes: ["E0308"],
    where: (root, fault) => mixingAt(root, fault) !== undefined,
  },
  edits: [
    {
      query: GENERICS,
      expects: "fails",
      change({ item, name, parameters }): Change | undefined {
        const [one, other, ...more] = parameters?.namedChildren ?? [];
        const [kept, gone] = [field(one, "name")?.text, field(other, "name")?.text];
        if (!item || !parameters || !one || !kept || !gone || more.length > 0) return undefined;
        if (field(one, "bounds")?.text !== field(other, "bounds")?.text) return undefined;
        const uses = item
          .descendantsOfType("type_identifier")
          .filter((use) => use.text === gone && !contains(parameters, use));
        return {
          replacements: [replace(parameters, `<${one.text}>`), ...uses.map((use) => replace(use, kept))],
          before: separate(name, kept, gone),
          after: shared(name, kept),
        };
      },
      example: { code: "fn both<A, B>(a: A, b: B) {}\nboth(1, 'x');", becomes: "b: A" },
    },
    {
      query: GENERICS,
      expects: "compiles",
      change({ item, name, parameters }): Change | undefined {
        const one = parameters?.namedChildCount === 1 ? parameters.firstNamedChild : null;
        const kept = field(one, "name")?.text;
        const [, second] = slotsOf(item)
          .flatMap((slot) => field(slot, "type") ?? [])
          .filter(({ text }) => text === kept);
        if (!one || !kept || kept === "U" || !second) return undefined;
        return {
          replacements: [insertAfter(one, `, U${field(one, "bounds")?.text ?? ""}`), replace(second, "U")],
          before: shared(name, kept),
          after: separate(name, kept, "U"),
        };
      },
      example: { code: "struct Span<T> { from: T, to: T }\nlet span = Span { from: 1, to: 2.5 };", becomes: "to: U" },
    },
    {
      query: "(integer_literal) @at",
      expects: "compiles",
      change({ at }, { root, faults: [fault] }): Change | undefined {
        const mixing = fault && mixingAt(root, fault);
        if (!at || !mixing || typeOf(at) !== SOME_INTEGER) return undefined;
        const use = enclosing(at, "call_expression", "struct_expression");
        if (!faultAt(use, [fault])) return undefined;
        const [item, parameter] = [quoted(mixing.item), quoted(mixing.parameter)];
        return {
          replacements: [insertAfter(at, ".0")],
          before: `${item} is given both the integer ${quoted(at)} and a float for ${parameter}, which can be only one type at a time.`,
          after: `The values that ${item} is given for ${parameter} must share one type, and they do: \`${at.text}.0\` is a float too.`,
        };
      },
      example: {
        code: "struct Span<T> { from: T, to: T }\nlet span = Span { from: 1, to: 2.5 };",
        becomes: "from: 1.0",
      },
    },
  ],
};

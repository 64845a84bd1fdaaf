import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { resultsOf } from "../../lookups/block-values.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, nodesAt, typesIn } from "../../lookups/fault-details.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";

function mixed(name: SyntaxNode | undefined, trait: string): string {
  return `${quoted(name)} returns values of different types, but ${quoted(`impl ${trait}`)} must stand for just one.`;
}

function boxed(name: SyntaxNode | undefined, trait: string): string {
  return `The values that ${quoted(name)} returns differ in type, but each is boxed as the one type ${quoted(`Box<dyn ${trait}>`)}.`;
}

export const rule: Rule = {
  title: "A returned `impl Trait` is one type",
  text: "`impl Trait` as a result hides a single concrete type, so every path must return that same type. To choose between types at run time, return `Box<dyn Trait>`.",
  link: "https://doc.rust-lang.org/reference/types/impl-trait.html#abstract-return-types",
  terms: ["impl Trait", "opaque", "Box<dyn"],
  error: {
    codes: ["E0308"],
    message: /^(?![\s\S]*`\(\)`)/,
    where(root, fault): boolean {
      const fn = nodesAt(root, fault, "function_item").at(-1);
      const results = fn && field(fn, "return_type")?.type === "abstract_type" ? resultsOf(fn) : [];
      const isBlamed = (result: SyntaxNode): boolean =>
        isOnLine(result, fault.line) &&
        (/incompatible types|different closure/.test(fault.message) || typeOf(result) === (typesIn(fault)[1] ?? ""));
      return results.length > 1 && results.some(isBlamed);
    },
  },
  edits: [
    {
      query: `(function_item name: (_) @name return_type: (generic_type type: (_) @box (#eq? @box "Box")
      type_arguments: (type_arguments (dynamic_type trait: (_) @trait))) @result) @fn`,
      expects: "fails",
      change({ fn, name, result, trait }): Change | undefined {
        const results = fn ? resultsOf(fn) : [];
        if (!result || !trait || results.length < 2) return undefined;
        const unboxed = results.map((each) => replace(each, (wrappedBy(each, "Box::new") ?? each).text));
        return {
          replacements: [replace(result, `impl ${trait.text}`), ...unboxed],
          before: boxed(name, trait.text),
          after: mixed(name, trait.text),
        };
      },
      example: {
        code: "fn pick(big: bool) -> Box<dyn Debug> {\nif big { Box::new(1) } else { Box::new('a') }\n}",
        becomes: "impl Debug",
      },
    },
    {
      query: "(function_item name: (_) @name return_type: (abstract_type trait: (_) @trait) @result) @fn",
      expects: "compiles",
      change({ fn, name, result, trait }, { faults }): Change | undefined {
        if (!fn || !result || !trait || !faultAt(fn, faults)) return undefined;
        const boxes = resultsOf(fn).map((each) => replace(each, `Box::new(${each.text})`));
        return {
          replacements: [replace(result, `Box<dyn ${trait.text}>`), ...boxes],
          before: mixed(name, trait.text),
          after: boxed(name, trait.text),
        };
      },
      example: { code: "fn pick(big: bool) -> impl Debug {\nif big { 1 } else { 'a' }\n}", becomes: "Box::new('a')" },
    },
  ],
};

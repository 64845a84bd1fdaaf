import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding, isBlamed } from "../../lookups/blame.ts";
import { parameterTaking } from "../../lookups/call-sites.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { referencesIn } from "../../lookups/lifetime-marks.ts";
import { mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";

/** Whether a parameter's type, or a bound on it, says `'static`. */
function demandsStatic(parameter: SyntaxNode | null | undefined): boolean {
  const [type, item] = [field(parameter, "type"), enclosing(parameter, "function_item")];
  const bounds = (item?.descendantsOfType("trait_bounds") ?? []).filter(
    ({ previousSibling }) => previousSibling?.text === type?.text,
  );
  return [type, ...bounds].some((node) => node?.descendantsOfType("lifetime").some(({ text }) => text === "'static"));
}

function sentences(callee: SyntaxNode, given: SyntaxNode): Sentences {
  return {
    before: `${quoted(given)} is passed by value and holds no borrow of a local, so it meets the \`'static\` bound of ${quoted(callee)}.`,
    after: `${quoted(callee)} demands \`'static\`, but ${quoted(`&${given.text}`)} borrows a variable that is dropped at the end of its block.`,
  };
}

function keeping(argument: string): string {
  return `fn keep<T: 'static>(item: T) {}\nfn main() {\nlet city = String::new();\nkeep(${argument});\n}`;
}

export const rule: Rule = {
  title: "'static rules out borrows of locals",
  text: "A borrow of a local is never `'static`, even in `main`. A `'static` bound does not ask a value to live for ever, only to hold no shorter borrow, so owned data meets it.",
  link: "https://doc.rust-lang.org/rust-by-example/scope/lifetime/static_lifetime.html",
  terms: ["'static", "static lifetime", "static bound"],
  error: {
    codes: ["E0597"],
    where: (root, fault) =>
      mentionsOf(blamedBinding(root, fault)?.name)
        .filter((use) => isOnLine(use, fault.line))
        .some((use) => demandsStatic(parameterTaking(use) ?? enclosing(use, "let_declaration"))),
  },
  edits: [
    {
      query: "(arguments (identifier) @given)",
      expects: "fails",
      change({ given }): Change | undefined {
        const parameter = given && parameterTaking(given);
        const callee = field(enclosing(parameter, "function_item"), "name");
        if (!given || !callee || !demandsStatic(parameter) || referencesIn(parameter).length > 0) return undefined;
        return { replacements: [insertBefore(given, "&")], ...sentences(callee, given) };
      },
      example: { code: keeping("city"), becomes: "keep(&city)" },
    },
    {
      query: "(arguments (reference_expression value: (identifier) @given) @borrow)",
      expects: "compiles",
      change({ given, borrow }, { faults }): Change | undefined {
        const callee = field(enclosing(given && parameterTaking(given), "function_item"), "name");
        if (!given || !borrow || !callee || !isBlamed(given, faults)) return undefined;
        return { replacements: [replace(borrow, given.text)], ...reversed(sentences(callee, given)) };
      },
      example: { code: keeping("&city"), becomes: "keep(city)" },
    },
    {
      query: `[(parameter pattern: (identifier) @name type: (reference_type (lifetime) @lifetime))
        (let_declaration pattern: (identifier) @name type: (reference_type (lifetime) @lifetime))]`,
      expects: "compiles",
      change: ({ name, lifetime }) =>
        name && lifetime?.text === "'static"
          ? {
              replacements: [remove(lifetime)],
              before: `${quoted(name)} must be a \`'static\` reference, but is given a borrow of a local variable.`,
              after: `The type of ${quoted(name)} does not say \`'static\`, so a borrow of a local variable will do.`,
            }
          : undefined,
      example: { code: "let city = String::new();\nlet view: &'static str = &city;", becomes: "view: &str" },
    },
  ],
};

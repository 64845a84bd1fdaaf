import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { nodesAt } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { methodCall, wrappedBy } from "../../lookups/method-calls.ts";

const SUM = '(binary_expression left: (_) @left operator: "+" @at right: (_) @right)';
const PROGRAM = 'let start = String::from("a");\nlet end = String::from("b");';

function allowed(left: string, right: string): string {
  return `${quoted(left)} is a \`String\` and ${quoted(right)} serves as a \`&str\`, which is what \`+\` takes.`;
}

function ownedRight(right: SyntaxNode): string {
  return `${quoted(right)} is a \`String\`, but the right side of \`+\` must be a \`&str\`.`;
}

function borrowedLeft(left: SyntaxNode): string {
  return `${quoted(left)} is a borrowed string, but the left side of \`+\` must be a \`String\`.`;
}

export const rule: Rule = {
  title: "`+` joins a `String` and a `&str`",
  text: "`+` appends to the buffer of its left side, so that must be an owned `String`, and the right side a `&str`. Two `&str`s or two `String`s can't be added.",
  link: "https://doc.rust-lang.org/std/string/struct.String.html#impl-Add%3C%26str%3E-for-String",
  terms: ["concatenat"],
  error: {
    codes: ["E0308", "E0369"],
    message: /cannot add `&(str|String)` to `&(str|String)`|expected `&str`, found `String`/,
    where: (root, fault) =>
      fault.code === "E0369" || nodesAt(root, fault, "+", "+=").some((plus) => typeOf(plus.nextSibling) === "String"),
  },
  edits: [
    alsoInMacros('"+"', {
      query: SUM,
      expects: "fails",
      change({ left, right }): Change | undefined {
        if (!left || !right) return undefined;
        const before = allowed(left.text, right.text);
        const lent = right.type === "reference_expression" ? field(right, "value") : undefined;
        if (lent) return { replacements: [replace(right, lent.text)], before, after: ownedRight(lent) };
        const source = methodCall(left)?.receiver ?? wrappedBy(left, "String::from");
        return source && typeOf(source) === "&str" && typeOf(left) === "String"
          ? { replacements: [replace(left, source.text)], before, after: borrowedLeft(source) }
          : undefined;
      },
      example: { code: `${PROGRAM}\nlet both = start + &end;`, becomes: "start + end" },
    }),
    alsoInMacros('"+"', {
      query: SUM,
      expects: "compiles",
      change({ left, right }): Change | undefined {
        if (!left || !right) return undefined;
        if (typeOf(right) === "String")
          return {
            replacements: [insertBefore(right, "&")],
            before: ownedRight(right),
            after: allowed(left.text, `&${right.text}`),
          };
        if (typeOf(left) !== "&str") return undefined;
        return {
          replacements: [insertAfter(left, ".to_string()")],
          before: borrowedLeft(left),
          after: allowed(`${left.text}.to_string()`, right.text),
        };
      },
      example: { code: 'println!("{}", "a" + "b");', becomes: '"a".to_string() + "b"' },
    }),
  ],
};

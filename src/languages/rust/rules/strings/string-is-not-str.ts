import { insertAfter, insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { neededBy } from "../../lookups/demands.ts";
import { typeOf } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { typesIn } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { methodCall, wrappedBy } from "../../lookups/method-calls.ts";

const OWNING = ["to_string", "to_owned"];
const NEEDS_A_TYPE = `[(arguments (_) @value) (field_initializer value: (_) @value) (let_declaration type: (_) value: (_) @value)
  (function_item return_type: (_) body: (block (_) @value .))]`;

function borrowed(literal: SyntaxNode, value = literal): string {
  return `${quoted(literal)} is a \`&str\`, and nothing turns it into the \`String\` that ${neededBy(value)}.`;
}

function owned(text: string, value: SyntaxNode): string {
  return `The literal is only a \`&str\`, and ${quoted(text)} turns it into the \`String\` that ${neededBy(value)}.`;
}

function unlent(name: SyntaxNode): string {
  return `${quoted(name)} is a \`String\`, and it is not borrowed automatically where a \`&str\` is needed.`;
}

function lent(name: SyntaxNode): string {
  return `\`&${name.text}\` is a \`&String\`, which coerces to the \`&str\` that is needed.`;
}

export const rule: Rule = {
  title: "`String` and `&str` are different types",
  text: "A string literal is a `&str`, and becomes a `String` only by a call such as `to_string`. A `String` serves as a `&str` only when it is borrowed, by `&` or `as_str`.",
  link: "https://doc.rust-lang.org/std/string/struct.String.html#deref",
  terms: ["&str", "to_string", "string literal", "string slice", "deref coercion"],
  everyday: true,
  error: {
    codes: ["E0308"],
    message: /mismatched types\n\texpected (`&?String`, found `&str`|`&str`, found `String`)/,
  },
  edits: [
    {
      query: NEEDS_A_TYPE,
      expects: "fails",
      change({ value }): Change | undefined {
        const call = methodCall(value);
        const literal = call && OWNING.includes(call.method.text) ? call.receiver : wrappedBy(value, "String::from");
        if (!value || literal?.type !== "string_literal") return undefined;
        return {
          replacements: [replace(value, literal.text)],
          before: owned(value.text, value),
          after: borrowed(literal, value),
        };
      },
      example: { code: 'let city: String = "Oslo".to_string();', becomes: '"Oslo";' },
    },
    alsoInMacros('"&"', {
      query: '(arguments (reference_expression "&" @at . value: (identifier) @name))',
      expects: "fails",
      change: ({ at, name }) =>
        at && name && typeOf(name) === "String"
          ? { replacements: [remove(at)], before: lent(name), after: unlent(name) }
          : undefined,
      example: { code: "fn greet(_: &str) {}\nlet city = String::new();\ngreet(&city);", becomes: "greet(city)" },
    }),
    {
      query: NEEDS_A_TYPE,
      expects: "compiles",
      change({ value }, { faults }): Change | undefined {
        const [expected] = faults.filter(({ line }) => value && isOnLine(value, line)).flatMap(typesIn);
        if (value?.type === "string_literal" && expected === "String") {
          return {
            replacements: [insertAfter(value, ".to_string()")],
            before: borrowed(value),
            after: owned(`${value.text}.to_string()`, value),
          };
        }
        return value?.type === "identifier" && expected === "&str"
          ? { replacements: [insertBefore(value, "&")], before: unlent(value), after: lent(value) }
          : undefined;
      },
      example: { code: 'fn keep(_: String) {}\nkeep("Oslo");', becomes: ".to_string()" },
    },
  ],
};

import { insertAfter, insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { SyntaxNode } from "../../../syntax.ts";
import { quoted, withoutParentheses } from "../../lookups/expression-text.ts";
import { atMethod, type MethodCall } from "../../lookups/method-calls.ts";

function callFirst({ method }: MethodCall, number: SyntaxNode): string {
  return `${quoted(method)} is called on ${quoted(number)}, and the minus applies to its result.`;
}

function minusFirst({ method }: MethodCall, number: SyntaxNode): string {
  return `The parentheses apply the minus first, so ${quoted(method)} is called on ${quoted(`-${number.text}`)}.`;
}

export const rule: Rule = {
  title: "A method call binds more tightly than a minus",
  text: "`-x.abs()` means `-(x.abs())`. That holds for a literal too, since the minus is an operator and no part of it.",
  link: "https://doc.rust-lang.org/reference/expressions.html#expression-precedence",
  terms: ["precedence", "unary", "negat"],
  edits: [
    atMethod([], {
      expects: "other-output",
      change(call): Change | undefined {
        const minus = call.call.previousSibling;
        if (minus?.type !== "-" || minus.parent?.type !== "unary_expression") return undefined;
        return {
          replacements: [insertBefore(minus, "("), insertAfter(call.receiver, ")")],
          before: callFirst(call, call.receiver),
          after: minusFirst(call, call.receiver),
        };
      },
      example: { code: 'println!("{}", -3i32.pow(2));', becomes: "(-3i32).pow" },
    }),
    atMethod([], {
      expects: "other-output",
      change(call): Change | undefined {
        const negation = withoutParentheses(call.receiver);
        const number =
          negation.type === "unary_expression" && negation.firstChild?.type === "-" ? negation.firstNamedChild : null;
        if (!number || call.call.parent?.type === "field_expression") return undefined;
        return {
          replacements: [replace(call.receiver, negation.text)],
          before: minusFirst(call, number),
          after: callFirst(call, number),
        };
      },
      example: { code: 'println!("{}", (-3i32).abs());', becomes: "-3i32.abs()" },
    }),
  ],
};

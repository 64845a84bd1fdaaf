import { insertAfter } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { type MethodCall, methodCall } from "../../lookups/method-calls.ts";
import { bindingOf, usesOf } from "../../names.ts";

const OPEN_ENDED = ["collect", "parse", "sum", "product"];

/** The call in a chain whose result may be of many types. */
function openEnded(value: SyntaxNode | null | undefined): MethodCall | undefined {
  const call = methodCall(value?.type === "try_expression" ? value.firstNamedChild : value);
  if (!call || OPEN_ENDED.includes(call.method.text)) return call;
  return ["unwrap", "expect"].includes(call.method.text) ? openEnded(call.receiver) : undefined;
}

/** Where nothing uses the variable, the lines that would tell its type may have been left out. */
function isUntold(declaration: SyntaxNode): boolean {
  const [call, binding] = [openEnded(field(declaration, "value")), bindingOf(field(declaration, "pattern"))];
  return (
    call !== undefined &&
    !call.turbofish &&
    !field(declaration, "type") &&
    binding !== undefined &&
    usesOf(binding).length > 0
  );
}

function untold({ method }: MethodCall): string {
  return `${quoted(method)} can give many types, and nothing says in time which one is wanted.`;
}

function told({ method }: MethodCall, hint: string): string {
  return `${quoted(hint)} tells ${quoted(method)} which type to give.`;
}

export const rule: Rule = {
  title: "`collect`, `parse` and `sum` must be told their type",
  text: "`collect`, `parse`, `sum` and `product` are generic over their result, which the input does not decide. It must come from an annotation, a turbofish or a use that needs one type.",
  link: "https://doc.rust-lang.org/std/iter/trait.Iterator.html#method.collect",
  terms: ["annotation", "turbofish", "infer"],
  everyday: true,
  error: {
    codes: ["E0282", "E0283", "E0284"],
    where: (root, fault) =>
      root.descendantsOfType("let_declaration").some((node) => isOnLine(node, fault.line) && isUntold(node)),
  },
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @name value: (_) @value) @declaration",
      expects: "fails",
      change({ declaration, name, value }): Change | undefined {
        const [call, type] = [openEnded(value), field(declaration, "type")];
        const hint = type ?? call?.turbofish;
        const start = type ? name : call?.method;
        if (!call || !hint || !start) return undefined;
        return {
          replacements: [{ from: start.endIndex, to: hint.endIndex, text: "" }],
          before: told(call, type ? `${name?.text}: ${type.text}` : `::${hint.text}`),
          after: untold(call),
        };
      },
      example: { code: 'let total: u8 = [1, 2].iter().sum();\nprintln!("{total}");', becomes: "let total =" },
    },
    {
      query: "(let_declaration pattern: (identifier) @name !type value: (_) @value)",
      expects: "compiles",
      change({ name, value }): Change | undefined {
        const call = openEnded(value);
        if (!name || !call || call.method.text === "parse") return undefined;
        const type = call.method.text === "collect" ? "Vec<_>" : "i32";
        return {
          replacements: [insertAfter(name, `: ${type}`)],
          before: untold(call),
          after: told(call, `${name.text}: ${type}`),
        };
      },
      example: { code: 'let sizes = (1..3).collect();\nprintln!("{sizes:?}");', becomes: "sizes: Vec<_>" },
    },
  ],
};

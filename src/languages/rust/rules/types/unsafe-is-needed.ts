import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { argumentListOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf, itemCalled } from "../../names.ts";

/** Names that the standard library gives only to unsafe functions. */
const UNSAFE_CALLS = /^(\w+_unchecked(_mut)?|from_raw|transmute|assume_init|drop_in_place)$/;

const PROGRAM = "let n = 1;\nlet pointer = &n as *const i32;";

function operationNamedBy(fault: Fault | undefined): string | undefined {
  const [name] = fault ? namesIn(fault) : [];
  if (name && fault?.message.includes("call to unsafe function"))
    return `calls the unsafe function \`${name.split("::").at(-1)}\``;
  if (fault?.message.includes("dereference of raw pointer")) return "dereferences a raw pointer";
  return undefined;
}

/** What is unsafe about some code, as far as the syntax shows. */
function operationIn(code: SyntaxNode): string {
  const names = code.descendantsOfType("identifier");
  if (names.some(({ text, nextSibling }) => text === "asm" && nextSibling?.text === "!")) return "is inline assembly";
  for (const name of names) {
    const binding = bindingOf(name);
    const item = binding || name.previousSibling?.text === "." ? undefined : itemCalled(code.tree.rootNode, name.text);
    const modifiers = item?.children.find(({ type }) => type === "function_modifiers");
    if (item?.type === "static_item" && isMutable(item)) return `uses ${quoted(name)}, a \`static mut\``;
    if (modifiers?.text.includes("unsafe") && argumentListOf(name)) return `calls the unsafe function ${quoted(name)}`;
    const type = binding?.type ?? field(binding?.value, "type");
    if (type?.type === "pointer_type" && name.previousSibling?.text === "*")
      return `dereferences the raw pointer ${quoted(name)}`;
  }
  const called = code.descendantsOfType(["identifier", "field_identifier"]).find(({ text }) => UNSAFE_CALLS.test(text));
  return called && !itemCalled(code.tree.rootNode, called.text)
    ? `calls the unsafe function ${quoted(called)}`
    : "involves an unsafe operation";
}

function sentences(code: SyntaxNode, fault?: Fault): Sentences {
  const deed = `${quoted(code)} ${operationNamedBy(fault) ?? operationIn(code)}`;
  return {
    before: `${deed}, which the \`unsafe\` block around it permits.`,
    after: `${deed}, and is not inside an \`unsafe\` block.`,
  };
}

export const rule: Rule = {
  title: "An unsafe operation needs `unsafe`",
  text: "Dereferencing a raw pointer, calling an unsafe function, using a `static mut` or an `extern` static, reading a union's field and inline assembly all need an `unsafe` block, however harmless the case. An `unsafe fn` counts as one, unless the `unsafe_op_in_unsafe_fn` lint is denied.",
  link: "https://doc.rust-lang.org/error_codes/E0133.html",
  terms: ["unsafe", "raw pointer", "static mut"],
  error: { codes: ["E0133"] },
  edits: [
    alsoInMacros('"unsafe"', {
      query: '(unsafe_block "unsafe" @at (block) @block) @whole',
      expects: "fails",
      change({ whole, block }): Change | undefined {
        const code = block?.namedChildCount === 1 ? block.firstNamedChild : null;
        return whole && code && !code.text.includes("\n")
          ? { replacements: [replace(whole, code.text)], ...sentences(code) }
          : undefined;
      },
      example: { code: `${PROGRAM}\nprintln!("{}", unsafe { *pointer });`, becomes: ", *pointer)" },
    }),
    {
      query: '[(let_declaration value: (_) @code) (expression_statement (_) @code ";") @statement]',
      expects: "compiles",
      change: ({ code, statement = code }, { faults }) =>
        code &&
        statement &&
        faultAt(code, faults) && {
          replacements: [replace(statement, `unsafe { ${statement.text} }`)],
          ...reversed(sentences(code, faultAt(code, faults))),
        },
      example: { code: `${PROGRAM}\nlet seen = *pointer;`, becomes: "unsafe { *pointer }" },
    },
  ],
};

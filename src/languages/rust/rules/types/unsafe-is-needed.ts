import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { hasRawPointers } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt, namesIn } from "../../lookups/fault-details.ts";
import { alsoInMacros } from "../../lookups/macro-arguments.ts";
import { isMutable } from "../../lookups/mutability.ts";
import { argumentListOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf, itemCalled } from "../../names.ts";

/** Names that the standard library gives only to unsafe functions. */
const UNSAFE_CALLS =
  /^(\w+_unchecked(_mut)?|from_raw(_parts(_mut)?)?|transmute|assume_init|drop_in_place|set_len|zeroed)$/;
/** Those that are unsafe in `std::ptr`, or on a raw pointer. */
const POINTER_CALLS = /^((read|write|copy)(_\w+)?|add|sub|offset|swap|replace)$/;
const POINTER_MAKERS = ["as_ptr", "as_mut_ptr", "into_raw", "null", "null_mut"];

const PROGRAM = "let n = 1;\nlet pointer = &n as *const i32;";

function operationNamedBy(fault: Fault | undefined): string | undefined {
  const [name] = fault ? namesIn(fault) : [];
  if (name && fault?.message.includes("call to unsafe function"))
    return `calls the unsafe function \`${name.split("::").at(-1)}\``;
  if (fault?.message.includes("dereference of raw pointer")) return "dereferences a raw pointer";
  return undefined;
}

function isRawPointer(name: SyntaxNode): boolean {
  const binding = bindingOf(name);
  const type = binding?.type ?? field(binding?.value, "type");
  const maker = field(binding?.value, "function");
  return (
    type?.type === "pointer_type" ||
    POINTER_MAKERS.includes((field(maker, "field") ?? field(maker, "name"))?.text ?? "")
  );
}

function isUnsafeCall({ text, parent }: SyntaxNode): boolean {
  const path = field(parent, "path")?.text.split("::").at(-1);
  const receiver = field(parent, "value");
  const isOfPointer = path === "ptr" || (receiver !== undefined && isRawPointer(receiver));
  return UNSAFE_CALLS.test(text) || (isOfPointer && POINTER_CALLS.test(text));
}

/** What is unsafe about some code, as far as the syntax shows. */
function operationIn(code: SyntaxNode): string | undefined {
  const names = code.descendantsOfType("identifier");
  if (names.some(({ text, nextSibling }) => text === "asm" && nextSibling?.text === "!")) return "is inline assembly";
  for (const name of names) {
    const binding = bindingOf(name);
    const item = binding || name.previousSibling?.text === "." ? undefined : itemCalled(code.tree.rootNode, name.text);
    const modifiers = item?.children.find(({ type }) => type === "function_modifiers");
    if (item?.type === "static_item" && isMutable(item)) return `uses ${quoted(name)}, a \`static mut\``;
    if (modifiers?.text.includes("unsafe") && argumentListOf(name)) return `calls the unsafe function ${quoted(name)}`;
    if (isRawPointer(name) && name.previousSibling?.text === "*") return `dereferences the raw pointer ${quoted(name)}`;
    const isForeign = code.tree.rootNode
      .descendantsOfType("foreign_mod_item")
      .some((block) => field(block, "body")?.namedChildren.some((each) => field(each, "name")?.text === name.text));
    if (isForeign && !binding) return `uses ${quoted(name)}, which an \`extern\` block declares`;
  }
  const called = code
    .descendantsOfType(["identifier", "field_identifier"])
    .find((name) => isUnsafeCall(name) && !itemCalled(code.tree.rootNode, name.text));
  if (called) return `calls the unsafe function ${quoted(called)}`;
  const unions = code.tree.rootNode
    .descendantsOfType("union_item")
    .flatMap((union) => union.descendantsOfType("field_identifier"));
  const member = code
    .descendantsOfType(["identifier", "field_identifier"])
    .find(({ text, previousSibling }) => previousSibling?.text === "." && unions.some((each) => each.text === text));
  if (member) return `reads the union's field ${quoted(member)}`;
  const isDereference = code.descendantsOfType("unary_expression").some(({ firstChild }) => firstChild?.type === "*");
  return isDereference && hasRawPointers(code) ? "dereferences a raw pointer" : undefined;
}

/** Undefined if there is no telling what is unsafe about the code. */
function sentences(code: SyntaxNode, fault?: Fault): Sentences | undefined {
  const operation = operationNamedBy(fault) ?? operationIn(code);
  if (!operation) return undefined;
  const deed = `${quoted(code.text.replace(/;$/, ""))} ${operation}`;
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
        const words = code && !code.text.includes("\n") ? sentences(code) : undefined;
        return whole && code && words ? { replacements: [replace(whole, code.text)], ...words } : undefined;
      },
      example: { code: `${PROGRAM}\nprintln!("{}", unsafe { *pointer });`, becomes: ", *pointer)" },
    }),
    {
      query: '[(let_declaration value: (_) @code) (expression_statement (_) @code ";") @statement]',
      expects: "compiles",
      change({ code, statement = code }, { faults }): Change | undefined {
        const fault = faultAt(code, faults);
        const words = code && fault && sentences(code, fault);
        return (
          statement &&
          words && { replacements: [replace(statement, `unsafe { ${statement.text} }`)], ...reversed(words) }
        );
      },
      example: { code: `${PROGRAM}\nlet seen = *pointer;`, becomes: "unsafe { *pointer }" },
    },
  ],
};

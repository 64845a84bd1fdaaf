import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { isFirstArgumentOf } from "../../lookups/call-parts.ts";
import { isBlamed } from "../../lookups/error-lines.ts";

function refused(pointer: SyntaxNode): string {
  return `\`${pointer.text}\` is a pointer, and is used as if it were the collection that it points to.`;
}

function accepted(pointer: SyntaxNode): string {
  return `\`*${pointer.text}\` is the collection that \`${pointer.text}\` points to, so the operation applies to that and not to the pointer.`;
}

function dereference({ root }: Captures, { faults }: Subject): Change | undefined {
  const pointers = (root?.descendantsOfType("identifier") ?? []).filter((name) => {
    const own = faults.filter(({ message }) => message.includes(` ${name.text} (variable of type *`));
    const isOperand = /^(index_expression|slice_expression|range_clause)$/.test(name.parent?.type ?? "");
    return isBlamed(name, own) && (isOperand || isFirstArgumentOf(name, "len", "cap"));
  });
  const replacements = pointers.map((name) => {
    const { parent, text } = name;
    if (!parent?.type.endsWith("_expression")) return replace(name, `*${text}`);
    // In `*p[i]` the star was meant for the pointer.
    const from =
      parent.previousSibling?.type === "*" && parent.parent?.type === "unary_expression"
        ? parent.parent.startIndex
        : name.startIndex;
    return { from, to: name.endIndex, text: `(*${text})` };
  });
  return pointers[0] && { replacements, before: refused(pointers[0]), after: accepted(pointers[0]) };
}

function dropStar({ target, pointer }: Captures): Change | undefined {
  if (!target || !pointer) return undefined;
  return { replacements: [replace(target, pointer.text)], before: accepted(pointer), after: refused(pointer) };
}

function indexed(operand: string): string {
  return `p := &[]int{1}\nfmt.Println(${operand}[0])`;
}

export const rule: Rule = {
  title: "A pointer to a slice is not dereferenced for you",
  text: "Indexing, slicing, `range` and `len` see through a pointer to an array, but not one to a slice or a map. Write `(*p)[i]` or `range *p`; `*p[i]` means `*(p[i])`.",
  link: "https://go.dev/ref/spec#Index_expressions",
  terms: ["pointer to a slice", "pointer to slice", "dereferenc"],
  error: {
    codes: ["NonSliceableOperand", "InvalidRangeExpr", "InvalidLen", "InvalidCap"],
    message: /\((variable|value) of type \*(\[\]|map\[)/,
  },
  edits: [
    {
      query: "(source_file) @root",
      expects: "compiles",
      change: dereference,
      example: { code: indexed("p"), becomes: "(*p)[0]" },
    },
    {
      query: `[
        (index_expression operand: (parenthesized_expression (unary_expression "*" operand: (identifier) @pointer)) @target)
        (range_clause right: (unary_expression "*" operand: (identifier) @pointer) @target)
      ]`,
      expects: "fails",
      change: dropStar,
      example: { code: indexed("(*p)"), becomes: "(p[0])" },
    },
  ],
};

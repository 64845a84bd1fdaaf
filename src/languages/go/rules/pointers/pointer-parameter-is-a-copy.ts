import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { addressed } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf } from "../../names.ts";

function isPointerParameter(name: SyntaxNode): boolean {
  const { node, type } = declarationOf(name) ?? {};
  return node?.type === "parameter_declaration" && type?.type === "pointer_type";
}

function repointed(name: SyntaxNode): string {
  return `${quoted(name)} is the function's own copy of the pointer, so pointing it elsewhere changes nothing for the caller.`;
}

function writtenThrough(name: SyntaxNode): string {
  return `Assigning to ${quoted(`*${name.text}`)} overwrites the caller's variable, and leaves the pointer as it is.`;
}

function writeThrough({ name, value }: Captures): Change | undefined {
  const target = addressed(value);
  if (!name || !value || !target || !isPointerParameter(name)) return undefined;
  return {
    replacements: [insertBefore(name, "*"), replace(value, target.text)],
    before: repointed(name),
    after: writtenThrough(name),
  };
}

function repoint({ place, name, value }: Captures): Change | undefined {
  if (!place || !name || !value || !isPointerParameter(name)) return undefined;
  return {
    replacements: [replace(place, name.text), insertBefore(value, "&")],
    before: writtenThrough(name),
    after: repointed(name),
  };
}

function reset(statement: string): string {
  return `type box struct{ n int }\nfunc reset(b *box) { ${statement} }\nb := box{1}\nreset(&b)\nfmt.Println(b.n)`;
}

export const rule: Rule = {
  title: "A pointer parameter is a copy too",
  text: "A function gets its own copy of a pointer. Assigning to `p` only points that copy somewhere else, while assigning to `*p` changes the variable that both copies lead to.",
  link: "https://go.dev/doc/faq#pass_by_value",
  terms: ["reassign", "copy of the pointer", "dereferenc", "by value"],
  edits: [
    {
      query: `(assignment_statement left: (expression_list . (identifier) @name .) operator: "=" right: (expression_list (unary_expression) @value))`,
      expects: "other-output",
      change: writeThrough,
      example: { code: reset("b = &box{}"), becomes: "*b = box{}" },
    },
    {
      query: `(assignment_statement
        left: (expression_list . (unary_expression operand: (identifier) @name) @place .)
        operator: "="
        right: (expression_list [(composite_literal) (identifier)] @value))`,
      expects: "other-output",
      change: repoint,
      example: { code: reset("*b = box{}"), becomes: "b = &box{}" },
    },
  ],
};

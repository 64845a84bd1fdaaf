import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { field } from "../../../syntax.ts";
import { callTaking, isCallTo } from "../../lookups/call-parts.ts";
import { blamed } from "../../lookups/mismatches.ts";
import type { Mend, Sides } from "../../lookups/two-sides.ts";
import { breaking, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

function sides(pointer: SyntaxNode): Sides {
  const { value } = declarationOf(pointer) ?? {};
  const origin = isCallTo(value, "new") ? `${quoted(value)} gives a pointer, so ` : "";
  return {
    sound: `${origin}${quoted(pointer)} points to a slice, and ${quoted(`*${pointer.text}`)} is that slice, which \`append\` takes.`,
    broken: `${origin}${quoted(pointer)} is a pointer to a slice, not a slice, and \`append\` does not follow it.`,
  };
}

function follow(fault: Fault, root: SyntaxNode): Mend | undefined {
  const name = /have (\w+) \(variable of type \*/.exec(fault.message)?.[1];
  const pointer = blamed(root, fault, name);
  const call = pointer && callTaking(pointer);
  if (!pointer || !call) return undefined;
  const holder = call.parent?.parent?.type === "assignment_statement" ? holderOf(call) : undefined;
  const stars = holder && holder.text === name ? [holder, pointer] : [pointer];
  return { replacements: stars.map((each) => insertBefore(each, "*")), ...sides(pointer) };
}

function dropStars({ statement, target, pointer }: Captures): Change | undefined {
  const place = field(statement, "left");
  if (!place || !target || !pointer || place.text !== target.text) return undefined;
  return breaking([replace(place, pointer.text), replace(target, pointer.text)], sides(pointer));
}

function grown(slice: string): string {
  return `ids := new([]int)\n${slice} = append(${slice}, 1)\nfmt.Println(*ids)`;
}

export const rule: Rule = {
  title: "append needs a slice",
  text: "The first argument of `append` must itself have a slice type. Nothing is dereferenced or converted to make it one.",
  link: "https://go.dev/ref/spec#Appending_and_copying_slices",
  terms: ["append"],
  error: { codes: ["InvalidAppend"], message: /must be a slice; have (?!.* of type \[\d+\])/ },
  example: "fmt.Println(append(nil, 2))",
  edits: [
    mendingEdit({ code: grown("ids"), becomes: "*ids = append(*ids" }, follow),
    {
      query: `((assignment_statement right: (expression_list (call_expression function: (identifier) @callee
        arguments: (argument_list . (unary_expression "*" operand: (identifier) @pointer) @target)))) @statement
        (#eq? @callee "append"))`,
      expects: "fails",
      change: dropStars,
      example: { code: grown("*ids"), becomes: "append(ids" },
    },
  ],
};

import { insertBefore, type Replacement, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, contains, field, type SyntaxNode } from "../../../syntax.ts";
import { isWritten, usedAsPointer, usedAsValue } from "../../lookups/indirection.ts";
import { argumentsOf, callsOf, parametersOf } from "../../lookups/signatures.ts";
import { addressed } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";
import { declarationOf, rootName } from "../../names.ts";

function passed(argument: SyntaxNode | undefined, fromPointer: boolean): Replacement | undefined {
  if (!argument) return undefined;
  if (fromPointer) return replace(argument, addressed(argument)?.text ?? `*${argument.text}`);
  return rootName(argument) ? insertBefore(argument, "&") : undefined;
}

function toOtherParameter({ func, group, type }: Captures, fromPointer: boolean): Change | undefined {
  if (!func || !group || !type || fromPointer !== (type.type === "pointer_type")) return undefined;
  const shape = shapeOf(func.tree.rootNode, type.text.replace(/^\*/, ""));
  if (shape !== "struct" && shape !== "basic" && shape !== "array") return undefined;
  const calls = callsOf(func);
  // A deferred call copies its arguments early, which would be another reason for other output.
  if (calls.some(({ parent }) => parent?.type === "defer_statement" || parent?.type === "go_statement"))
    return undefined;
  const replacements = [replace(type, fromPointer ? type.text.slice(1) : `*${type.text}`)];
  let written: SyntaxNode | undefined;
  for (const [position, { name }] of parametersOf(func).entries()) {
    const parameter = name && contains(group, name) ? declarationOf(name) : undefined;
    if (!parameter) continue;
    const uses = fromPointer ? usedAsValue(parameter) : usedAsPointer(parameter);
    const sites = calls.flatMap((call) => passed(argumentsOf(call)[position], fromPointer) ?? []);
    if (!uses || sites.length < calls.length) return undefined;
    replacements.push(...uses, ...sites);
    if (isWritten(parameter)) written ??= name;
  }
  if (!written || calls.length === 0) return undefined;
  const callee = quoted(field(func, "name"));
  const byPointer = `${quoted(written)} is a pointer, so what ${callee} writes through it reaches the caller's variable.`;
  const byValue = `${quoted(written)} is a copy of the argument, so what ${callee} assigns to it never reaches the caller's variable.`;
  return { replacements, before: fromPointer ? byPointer : byValue, after: fromPointer ? byValue : byPointer };
}

const PARAMETER = "parameters: (parameter_list (parameter_declaration type: (_) @type) @group)";
const query = `[(function_declaration ${PARAMETER}) (method_declaration ${PARAMETER})] @func`;

export const rule: Rule = {
  title: "An argument is a copy",
  text: "Go copies every argument, so assigning to a parameter changes nothing for the caller. A copied pointer still leads to the caller's variable, so a write through it is seen there.",
  link: "https://go.dev/doc/faq#pass_by_value",
  terms: ["by value", "by-value", "by reference", "pointer parameter", "pass a pointer"],
  edits: [
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherParameter(captures, true),
      example: {
        code: "func bump(n *int) { *n++ }\ncount := 1\nbump(&count)\nfmt.Println(count)",
        becomes: "bump(count)",
      },
    },
    {
      query,
      expects: "other-output",
      change: (captures) => toOtherParameter(captures, false),
      example: {
        code: "func bump(n int) { n++ }\ncount := 1\nbump(count)\nfmt.Println(count)",
        becomes: "bump(&count)",
      },
    },
  ],
};

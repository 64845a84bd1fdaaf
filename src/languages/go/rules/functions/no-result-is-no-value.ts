import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { calleeName } from "../../lookups/signatures.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { statementOf } from "../../names.ts";

function blamedCall(root: SyntaxNode, fault: Fault): SyntaxNode | undefined {
  return blamed(root, fault, /^(.+) \(no value\)/.exec(fault.message)?.[1]);
}

/** `f(x) (2)` is a book's numbered note beside the code, not a use of the result. */
function isNoNote(root: SyntaxNode, fault: Fault): boolean {
  const outer = blamedCall(root, fault)?.parent;
  return outer?.type !== "call_expression" || field(outer, "arguments")?.firstNamedChild?.type !== "int_literal";
}

function standAlone(fault: Fault, root: SyntaxNode): Mend | undefined {
  const call = blamedCall(root, fault);
  const statement = statementOf(call);
  const holder = call && holderOf(call);
  if (!call || !holder || !statement || call.parent?.parent?.id !== statement.id) return undefined;
  return {
    replacements: [replace(statement, call.text)],
    sound: `${quoted(calleeName(call))} has no result, and its call stands alone as a statement, which needs none.`,
    broken: `${quoted(calleeName(call))} has no result, so there is nothing to assign to ${quoted(holder)}.`,
  };
}

export const rule: Rule = {
  title: "A call with no result is not a value",
  text: "A function without results gives nothing, not even nil. Its call is a statement, and can't be assigned, passed, returned or used as an operand.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["used as value", "no value", "void"],
  error: { codes: ["TooManyValues"], message: /\(no value\) used as value/, where: isNoNote },
  example: "sizes := []int{2, 1}\nfmt.Println(sort.Ints(sizes))",
  edits: [
    mendingEdit(
      { code: "sizes := []int{2, 1}\nsizes = sort.Ints(sizes)\nfmt.Println(sizes)", becomes: "\tsort.Ints" },
      standAlone,
    ),
  ],
};

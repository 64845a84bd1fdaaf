import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding } from "../../lookups/blame.ts";
import { receiverOf } from "../../lookups/call-sites.ts";
import { callsOf, holderOf } from "../../lookups/closure-captures.ts";
import { hasRawPointers } from "../../lookups/evident-types.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { methodCall } from "../../lookups/method-calls.ts";
import { declaringMut, MUT_VARIABLE, NOT_MUT } from "../../lookups/mutability.ts";
import { isAssigned, mentionsOf, methodCalledOn, placeFrom } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf } from "../../names.ts";

/** What is done to a variable that takes `mut`, as far as the syntax shows. */
function changeTo(name: SyntaxNode): string {
  const uses = mentionsOf(name);
  const binding = bindingOf(name);
  const startsEmpty = binding?.node.type === "let_declaration" && !binding.value;
  if (!startsEmpty && uses.some(isAssigned)) return "is assigned a new value";
  if (uses.some((use) => use.previousSibling?.text === "mut" && use.nextSibling?.text !== "."))
    return "is borrowed with `&mut`";
  if (uses.some((use) => placeFrom(use).previousSibling?.text === "mut")) return "has a part borrowed with `&mut`";
  if (uses.some((use) => placeFrom(use).id !== use.id && isAssigned(placeFrom(use)))) return "is changed in part";
  if (uses.some(({ parent }) => parent?.type === "unary_expression" && isAssigned(parent)))
    return "has its contents changed through `*`";
  const method = uses
    .map((use) => methodCalledOn(use))
    .find((each) => (receiverOf(each) ?? (CHANGING.test(each?.text ?? "") ? "&mut self" : "")) === "&mut self");
  const called = new Set(uses.flatMap((use) => methodCalledOn(use)?.text ?? []));
  const borrower =
    method?.text ??
    (called.size === 1 && uses.every((use) => methodCalledOn(use) || use.parent?.type === "token_tree")
      ? [...called][0]
      : undefined);
  return borrower ? `is borrowed mutably by ${quoted(borrower)}` : "is changed or borrowed mutably";
}

const CHANGING =
  /^(push(_\w+)?|pop(_\w+)?|insert|remove|clear|sort\w*|extend|entry|next|retain|truncate|(iter|get)_mut)$/;

/** Tells a variable from others of its name. */
function subjectOf(name: SyntaxNode): string {
  const declaration = bindingOf(name)?.node;
  if (declaration?.type !== "let_declaration") return quoted(name);
  if (bindingOf(declaration, name.text)) return `The ${quoted(name)} that shadows an earlier one`;
  const isHidden = declaration.parent
    ?.descendantsOfType("let_declaration")
    .some((each) => each.startIndex > declaration.startIndex && field(each, "pattern")?.text === name.text);
  return isHidden ? `The first ${quoted(name)}` : quoted(name);
}

/** Why a guard needs `mut`, though what it guards is shared. */
function guardNote(name: SyntaxNode): string {
  const call = methodCall(bindingOf(name)?.value);
  const source = call?.method.text === "unwrap" ? methodCall(call.receiver) : call;
  return ["lock", "borrow_mut"].includes(source?.method.text ?? "")
    ? " Changing a value through its guard borrows the guard mutably."
    : "";
}

function sentences(name: SyntaxNode): Sentences {
  const change = `${subjectOf(name)} ${changeTo(name)}`;
  return {
    before: `${change}, which is allowed because it is declared \`mut\`.${guardNote(name)}`,
    after: `${change}, but is not declared \`mut\`.${guardNote(name)}`,
  };
}

function isChangedAfterCapture(name: SyntaxNode): boolean {
  const uses = mentionsOf(name);
  const closure = uses
    .map((use) => enclosing(use, "closure_expression"))
    .find((each) => each && !contains(each, name) && holderOf(each));
  return uses.some(
    (use) => closure && use.startIndex >= closure.endIndex && (isAssigned(use) || use.previousSibling?.text === "mut"),
  );
}

export const rule: Rule = {
  title: "Changing a variable needs mut",
  text: "A variable that is not declared `mut` gets one value. It can't be assigned again, changed in part or borrowed mutably, as a call to a `&mut self` method does.",
  link: "https://doc.rust-lang.org/book/ch03-01-variables-and-mutability.html",
  terms: ["immutab", "mutability", "mutable variable", "E0384", "E0596"],
  everyday: true,
  error: { codes: ["E0384", "E0594", "E0596"], message: NOT_MUT },
  edits: [
    {
      query: MUT_VARIABLE,
      expects: "fails",
      change: ({ keyword, name }) =>
        // Beside raw pointers or a closure's borrow, the doubt is about those.
        keyword && name && callsOf(name).length === 0 && !hasRawPointers(name) && !isChangedAfterCapture(name)
          ? { replacements: [remove(keyword)], ...sentences(name) }
          : undefined,
      example: { code: "let mut ids = vec![1];\nids.push(2);", becomes: "let ids" },
    },
    {
      query: "(source_file) @file",
      expects: "compiles",
      change(_, { root, faults }): Change | undefined {
        const name = blamedBinding(root, faults[0])?.name;
        if (!name || callsOf(name).length > 0) return undefined;
        return { replacements: declaringMut(name), ...reversed(sentences(name)) };
      },
      example: { code: "let total = 1;\ntotal += 2;", becomes: "let mut total" },
    },
  ],
};

/** Reads, writes and erases the lifetimes in a declaration. */

import type { Fault } from "../../language.ts";
import { insertAfter, type Replacement, replace } from "../../rules/replacements.ts";
import { field, isOnLine, type SyntaxNode } from "../../syntax.ts";
import { itemCalled } from "../names.ts";
import { writtenAt } from "./blame.ts";

export function lifetimeParametersOf(item: SyntaxNode | undefined): SyntaxNode[] {
  const parameters = field(item, "type_parameters")?.namedChildren ?? [];
  return parameters.filter(({ firstNamedChild, type }) => type === "lifetime" || firstNamedChild?.type === "lifetime");
}

export function lifetimeOf(reference: SyntaxNode | undefined): SyntaxNode | undefined {
  return reference?.children.find(({ type }) => type === "lifetime");
}

export function referencesIn(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.descendantsOfType("reference_type") ?? [];
}

/** The one named lifetime in a function's result, unless that is `'static`. */
export function resultLifetimeOf(item: SyntaxNode | undefined): string | undefined {
  const names = new Set(
    field(item, "return_type")
      ?.descendantsOfType("lifetime")
      .map(({ text }) => text),
  );
  const [name] = names;
  return names.size === 1 && name !== "'static" && name !== "'_" ? name : undefined;
}

/** How many lifetimes the parameters have, if an error is in a function's result. */
export function inputLifetimesAt(root: SyntaxNode, fault: Fault): number | undefined {
  const item = writtenAt(root, fault, "function_item", "function_signature_item").at(-1);
  const [parameters, result] = [field(item, "parameters"), field(item, "return_type")];
  if (!parameters || !result || !isOnLine(result, fault.line)) return undefined;
  const hidden = parameters
    .descendantsOfType("type_identifier")
    .filter(({ parent }) => parent?.type !== "generic_type")
    .flatMap(({ text }) => lifetimeParametersOf(itemCalled(root, text)));
  const elided = referencesIn(parameters).filter((reference) => !lifetimeOf(reference));
  return hidden.length + elided.length + parameters.descendantsOfType("lifetime").length;
}

/** Gives a reference a lifetime, in place of any that it has. */
export function marking(reference: SyntaxNode, lifetime: string): Replacement {
  const old = lifetimeOf(reference);
  return old ? replace(old, lifetime) : insertAfter(reference.firstChild ?? reference, `${lifetime} `);
}

/** Declares `'a` on a function or a type. */
export function declaringLifetime(item: SyntaxNode): Replacement {
  const opening = field(item, "type_parameters")?.firstChild;
  return opening ? insertAfter(opening, "'a, ") : insertAfter(field(item, "name") ?? item, "<'a>");
}

/** Takes one entry out of angle brackets, and the brackets too if it is alone. */
export function unlisting(entry: SyntaxNode): Replacement {
  const others = entry.parent?.namedChildren.filter(({ id }) => id !== entry.id).map(({ text }) => text) ?? [];
  return replace(entry.parent ?? entry, others.length > 0 ? `<${others.join(", ")}>` : "");
}

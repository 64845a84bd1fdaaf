/** Mends a function that returns a borrow of its own variable. */

import { replace } from "../../rules/replacements.ts";
import type { Change } from "../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf } from "../names.ts";
import { ownedFormOf } from "./call-sites.ts";
import { quoted } from "./expression-text.ts";
import { lifetimeParametersOf, unlisting } from "./lifetime-marks.ts";

export const RETURNED_BORROW = "(function_item name: (_) @callee return_type: (reference_type) @result) @item";

function lenderOf(borrow: SyntaxNode | undefined): SyntaxNode | undefined {
  if (borrow?.type === "reference_expression") return field(borrow, "value");
  const callee = field(borrow, "function");
  return ["as_str", "as_slice"].includes(field(callee, "field")?.text ?? "") ? field(callee, "value") : undefined;
}

/** Returns the variable itself, from the captures of `RETURNED_BORROW`. */
export function returningOwned({ item, callee, result }: Captures): Change | undefined {
  const last = field(item, "body")?.lastNamedChild ?? undefined;
  const borrow = last?.firstChild?.type === "return_expression" ? (last.firstChild.firstNamedChild ?? undefined) : last;
  const name = lenderOf(borrow);
  if (!callee || !result || !borrow || name?.type !== "identifier" || !bindingOf(name)) return undefined;
  const idle = lifetimeParametersOf(item).filter(({ text }) => !field(item, "parameters")?.text.includes(text));
  return {
    replacements: [replace(result, ownedFormOf(result)), replace(borrow, name.text), ...idle.map(unlisting)],
    before: `${quoted(callee)} returns a reference to its own ${quoted(name)}, which is dropped when it returns.`,
    after: `${quoted(callee)} returns ${quoted(name)} itself, so the value passes to the caller and nothing is borrowed.`,
  };
}

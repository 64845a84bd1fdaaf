import type { Fault } from "../../../language.ts";
import { insertAfter, insertBefore } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { writtenAt } from "../../lookups/blame.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { faultAt } from "../../lookups/fault-details.ts";
import { referencesIn } from "../../lookups/lifetime-marks.ts";
import { UNSIZED, unsizedIn } from "../../lookups/unsized-types.ts";
import { itemCalled } from "../../names.ts";

function isBlamedArgument(type: SyntaxNode, fault: Fault | undefined): boolean {
  return type.parent?.parent?.type === "generic_function" && type.text === unsizedIn(fault);
}

/** The type parameters, not marked `?Sized`, that a function called on an error's line takes behind a reference. */
function borrowedParametersAt(root: SyntaxNode, fault: Fault): SyntaxNode[] {
  return writtenAt(root, fault, "call_expression").flatMap((call) => {
    const item = itemCalled(root, field(call, "function")?.text);
    const targets = referencesIn(field(item, "parameters")).map((reference) => field(reference, "type")?.text);
    if (!item || item.descendantsOfType("removed_trait_bound").length > 0) return [];
    return (field(item, "type_parameters")?.namedChildren ?? []).filter((each) =>
      targets.includes(field(each, "name")?.text),
    );
  });
}

export const rule: Rule = {
  title: "A type parameter is `Sized` unless it says otherwise",
  text: "Every type parameter has an unwritten `Sized` bound, unless it is declared `?Sized`. `str`, `[T]` and `dyn Trait` have no size known at compile time, so they don't meet it, though references to them do.",
  link: "https://doc.rust-lang.org/reference/special-types-and-traits.html#sized",
  terms: ["Sized", "unsized", "dynamically sized", "DST"],
  error: {
    codes: ["E0277"],
    message: UNSIZED,
    where: (root, fault) =>
      borrowedParametersAt(root, fault).length > 0 ||
      writtenAt(root, fault, "type_arguments").some((list) =>
        list.namedChildren.some((type) => isBlamedArgument(type, fault)),
      ),
  },
  edits: [
    {
      query: "(generic_function function: (_) @callee type_arguments: (type_arguments (_) @type))",
      expects: "compiles",
      change: ({ callee, type }, { faults }) =>
        type && isBlamedArgument(type, faultAt(type, faults))
          ? {
              replacements: [insertBefore(type, "&")],
              before: `The type parameter of ${quoted(callee)} must be \`Sized\`, and ${quoted(type)} is not.`,
              after: `${quoted(`&${type.text}`)} is a reference, which has a known size though ${quoted(type)} has none, so it can be the type argument of ${quoted(callee)}.`,
            }
          : undefined,
      example: { code: "let bytes = size_of::<[u8]>();", becomes: "<&[u8]>" },
    },
    {
      query:
        "(function_item name: (_) @callee type_parameters: (type_parameters (type_parameter name: (_) @name) @parameter))",
      expects: "compiles",
      change({ callee, name, parameter }, { root, faults }): Change | undefined {
        const type = unsizedIn(
          faults.find((fault) => borrowedParametersAt(root, fault).some(({ id }) => id === parameter?.id)),
        );
        if (!name || !parameter || !type) return undefined;
        const match = `${quoted(callee)} takes a reference to ${quoted(name)}, so the call makes ${quoted(name)} the unsized ${quoted(type)}`;
        return {
          replacements: [insertAfter(parameter, `${field(parameter, "bounds") ? " +" : ":"} ?Sized`)],
          before: `${match}, but ${quoted(name)} is not declared \`?Sized\`.`,
          after: `${match}, which \`?Sized\` allows.`,
        };
      },
      example: { code: 'fn look<T>(item: &T) {}\nlook("Oslo");', becomes: "T: ?Sized" },
    },
  ],
};

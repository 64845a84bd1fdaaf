/** Edits that take away or add the `as` between two number types. */

import type { Fault } from "../../language.ts";
import { replace } from "../../rules/replacements.ts";
import type { Change, Edit } from "../../rules/rule.ts";
import type { SyntaxNode } from "../../syntax.ts";
import { bindingOf } from "../names.ts";
import { SOME_FLOAT, SOME_INTEGER, typeOf } from "./evident-types.ts";
import { asReceiver, quoted } from "./expression-text.ts";
import { faultAt } from "./fault-details.ts";
import { alsoInMacros } from "./macro-arguments.ts";

/** Takes away each cast that `suits`, along with parentheses that only it needed. */
export function castRemoval(
  suits: (from: string | undefined, to: string, cast: SyntaxNode) => boolean,
  example: Edit["example"],
): Edit {
  return atCast({ expects: "fails", example }, (cast, value, type) => {
    if (!suits(typeOf(value), type, cast)) return undefined;
    const whole =
      cast.parent?.type === "parenthesized_expression" && asReceiver(value) === value.text ? cast.parent : cast;
    return {
      replacements: [replace(whole, value.text)],
      before: converted(value, type),
      after: unconverted(value, type),
    };
  });
}

/** Casts a variable on the line of an error to the type that `target` gives for it. */
export function castAddition(
  target: (name: SyntaxNode, fault: Fault) => string | undefined,
  example: Edit["example"],
): Edit {
  return alsoInMacros("(identifier)", {
    query: "(identifier) @at",
    expects: "compiles",
    change({ at }, { faults }): Change | undefined {
      const fault = faultAt(at, faults);
      const type = at && fault && bindingOf(at)?.name.id !== at.id ? target(at, fault) : undefined;
      if (!at || !type || at.parent?.type === "type_cast_expression") return undefined;
      // A `<` after a type would open its arguments.
      const text = at.nextSibling?.type === "<" ? `(${at.text} as ${type})` : `${at.text} as ${type}`;
      return { replacements: [replace(at, text)], before: unconverted(at, type), after: converted(at, type) };
    },
    example,
  });
}

/** An edit of each cast to a primitive type. */
export function atCast(
  edit: Pick<Edit, "expects" | "example">,
  change: (cast: SyntaxNode, value: SyntaxNode, type: string) => Change | undefined,
): Edit {
  return alsoInMacros('"as"', {
    ...edit,
    query: '(type_cast_expression value: (_) @value "as" @at type: (primitive_type) @type) @cast',
    change: ({ cast, value, type }) => cast && value && type && change(cast, value, type.text),
  });
}

/** A loop's counter has the type of its range's end. */
function numberTypeOf(value: SyntaxNode): string | undefined {
  const binding = value.type === "identifier" ? bindingOf(value) : undefined;
  const range =
    binding?.node.type === "for_expression" && binding.value?.type === "range_expression" ? binding.value : undefined;
  return typeOf(range?.lastNamedChild ?? value);
}

function converted(value: SyntaxNode, type: string): string {
  const own = numberTypeOf(value);
  const from = own && own !== SOME_INTEGER && own !== SOME_FLOAT ? quoted(own) : "number";
  return `${quoted(`${value.text} as ${type}`)} explicitly converts the ${from} to the \`${type}\` that is needed.`;
}

function unconverted(value: SyntaxNode, type: string): string {
  const own = numberTypeOf(value);
  const kind =
    own === SOME_INTEGER
      ? "is an integer"
      : own === SOME_FLOAT
        ? "is a float"
        : `has ${own ? `the type \`${own}\`` : "another number type"}`;
  return `${quoted(value)} ${kind} where \`${type}\` is needed, and nothing converts it.`;
}

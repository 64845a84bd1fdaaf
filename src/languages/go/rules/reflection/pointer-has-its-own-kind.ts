import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, calleeName, calleeOf, callTaking, parametersOf } from "../../lookups/signatures.ts";
import { addressed, shapeOfValue } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { declarationOf, usesOf } from "../../names.ts";

/** Whether all that is done with an argument is to ask for its kind. */
function isOnlyAskedItsKind(argument: SyntaxNode): boolean {
  const call = callTaking(argument);
  if (/^reflect\.(Type|Value)Of$/.test(calleeName(call))) return field(call?.parent, "field")?.text === "Kind";
  const position = argumentsOf(call).findIndex(({ id }) => id === argument.id);
  const parameter = declarationOf(parametersOf(calleeOf(call))[position]?.name);
  const uses = parameter ? usesOf(parameter) : [];
  return (
    uses.length > 0 &&
    uses.every((use) => calleeName(callTaking(use)).startsWith("reflect.") && isOnlyAskedItsKind(use))
  );
}

function toOtherArgument({ argument }: Captures): Change | undefined {
  const value = addressed(argument) ?? argument;
  if (!argument || !value || shapeOfValue(value) !== "struct" || !isOnlyAskedItsKind(argument)) return undefined;
  const isPointer = value.id !== argument.id;
  const pointer = `${quoted(`&${value.text}`)} is a pointer, so its kind is \`reflect.Pointer\`, whatever it points to.`;
  const struct = `The underlying type of ${quoted(value)} is a struct, so its kind is \`reflect.Struct\`.`;
  return {
    replacements: [replace(argument, isPointer ? value.text : `&${value.text}`)],
    before: isPointer ? pointer : struct,
    after: isPointer ? struct : pointer,
  };
}

export const rule: Rule = {
  title: "A pointer to a struct is not of kind Struct",
  text: "`Kind` describes the underlying type of the value itself, and does not look through a pointer. `Elem` or `reflect.Indirect` reaches what a pointer leads to.",
  link: "https://pkg.go.dev/reflect#Kind",
  terms: ["Kind", "reflect.Struct", "Elem"],
  edits: [
    {
      query: "(argument_list (_) @argument)",
      expects: "other-output",
      change: toOtherArgument,
      example: { code: "type box struct{}\nfmt.Println(reflect.TypeOf(box{}).Kind())", becomes: "&box{}" },
    },
  ],
};

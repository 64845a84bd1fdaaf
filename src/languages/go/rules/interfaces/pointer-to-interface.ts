import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { argumentsOf, callsOf, parametersOf } from "../../lookups/signatures.ts";
import { addressed, shapeOfValue, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isSameType, shapeOf } from "../../lookups/type-definitions.ts";

function sides(type: string): Sides {
  return {
    sound: ["any", "interface{}"].includes(type)
      ? `${quoted(type)} asks for no methods, so a value of any type satisfies it.`
      : `${quoted(type)} is the interface itself, so it offers its methods, and holds a value of any type that has them.`,
    broken: `${quoted(`*${type}`)} is a pointer to an interface variable, not an interface, so it has no methods, and holds nothing but the address of a variable of type ${quoted(type)}.`,
  };
}

function addStar({ func, type }: Captures): Change | undefined {
  if (!func || !type || shapeOf(func.tree.rootNode, type.text) !== "interface" || type.text === "any") return undefined;
  const position = parametersOf(func).findIndex((each) => each.type.id === type.id);
  // The mistake tempts only where a pointer is passed.
  const takesPointer = callsOf(func).some((call) => shapeOfValue(argumentsOf(call)[position]) === "pointer");
  return takesPointer ? breaking([insertBefore(type, "*")], sides(type.text)) : undefined;
}

function dropStars({ message }: Fault, root: SyntaxNode): Mend | undefined {
  const type = /\(type \*([^()]+) is pointer to interface/.exec(message)?.[1];
  const pointers = root.descendantsOfType("pointer_type").filter(({ text }) => isSameType(text, `*${type}`));
  const addresses = root
    .descendantsOfType("unary_expression")
    .filter((node) => isSameType(staticType(addressed(node)), type));
  const replacements = [...pointers, ...addresses].map((node) => replace(node, node.text.slice(1)));
  return type ? { replacements, ...sides(type) } : undefined;
}

function shower(type: string): string {
  return `func show(s ${type}) { fmt.Println(s) }\nshow(&strings.Builder{})`;
}

export const rule: Rule = {
  title: "A pointer to an interface is not an interface",
  text: "A pointer to an interface has no methods, and can point only to a variable of exactly that interface type. Use the interface itself, which can hold a pointer.",
  link: "https://go.dev/doc/faq#pointer_to_interface",
  terms: ["pointer to interface", "pointer to an interface", "pointers to interface"],
  error: {
    codes: ["InvalidIfaceAssign", "MissingFieldOrMethod", "IncompatibleAssign", "ImpossibleAssert"],
    message: /is pointer to interface/,
  },
  edits: [
    {
      query: "(function_declaration parameters: (parameter_list (parameter_declaration type: (_) @type))) @func",
      expects: "fails",
      change: addStar,
      example: { code: shower("fmt.Stringer"), becomes: "*fmt.Stringer" },
    },
    mendingEdit({ code: shower("*fmt.Stringer"), becomes: "(s fmt.Stringer)" }, dropStars),
  ],
};

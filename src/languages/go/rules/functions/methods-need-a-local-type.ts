import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { definitionOf } from "../../lookups/type-definitions.ts";

function defineOwn({ message, line }: Fault, root: SyntaxNode): Mend | undefined {
  const type = /^cannot define new methods on non-local type ([\w.]+)$/.exec(message)?.[1];
  const method = root.descendantsOfType("method_declaration").find((each) => isOnLine(each, line));
  const written = field(method, "receiver")
    ?.descendantsOfType(["qualified_type", "type_identifier"])
    .find(({ text }) => text === type);
  const name = type?.split(".").at(-1);
  if (!method || !written || !name) return undefined;
  const own = `my${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return {
    replacements: [insertBefore(method, `type ${own} ${type}\n\n`), replace(written, own)],
    sound: `${quoted(own)} is a new type defined in this package, so it may have methods, though it is made from ${quoted(type)}.`,
    broken: `${quoted(type)} is not defined in this package, so this package can't give it the method ${quoted(field(method, "name"))}.`,
  };
}

function dropPointer({ message }: Fault, root: SyntaxNode): Mend | undefined {
  const name = /^invalid receiver type (\w+)/.exec(message)?.[1];
  const type = field(definitionOf(root, name), "type");
  const base = type?.type === "pointer_type" ? type.firstNamedChild : undefined;
  if (!type || !base) return undefined;
  return {
    replacements: [replace(type, base.text)],
    sound: `${quoted(name)} is defined in this package, from ${quoted(base)}, which is no pointer, so it may have methods.`,
    broken: `${quoted(name)} is defined from the pointer type ${quoted(type)}, so it can't have methods, though it belongs to this package.`,
  };
}

export const rule: Rule = {
  title: "Methods need a type of your own",
  text: "A receiver must be `T` or `*T`, where `T` is a type defined in the same package, and not itself a pointer or an interface. An alias defines no type, so define one: `type T int`.",
  link: "https://go.dev/ref/spec#Method_declarations",
  terms: ["non-local", "receiver type", "same package", "extension method"],
  error: { codes: ["InvalidRecv"], message: /^(cannot define new methods on|invalid receiver type)/ },
  example: "func (n int) double() int { return n * 2 }",
  edits: [
    mendingEdit(
      { code: "func (d time.Duration) isLong() bool { return d > 9 }", becomes: "(d myDuration)" },
      defineOwn,
    ),
    mendingEdit({ code: "type handle *string\nfunc (handle) open() {}", becomes: "handle string" }, dropPointer),
  ],
};

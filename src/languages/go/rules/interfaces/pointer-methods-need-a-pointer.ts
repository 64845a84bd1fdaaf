import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isWritten, receiverOf, withOtherReceiver } from "../../lookups/indirection.ts";
import { hasPointerReceiver, isInterfaceMethod, methodNamed, receiverType } from "../../lookups/members.ts";
import { blamed, mismatchOf } from "../../lookups/mismatches.ts";
import { addressed, staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { isSameType } from "../../lookups/type-definitions.ts";
import { wantedInterface } from "../../lookups/wanted-type.ts";

function dropAddress({ address }: Captures): Change | undefined {
  const value = addressed(address);
  const wanted = address && wantedInterface(address);
  const type = staticType(value);
  if (!address || !value || !wanted || !type || isSameType(wanted, "any")) return undefined;
  return breaking([replace(address, value.text)], {
    sound: `${quoted(address)} has type ${quoted(`*${type}`)}, whose method set includes the pointer methods, so it implements ${quoted(wanted)}.`,
    broken: `${quoted(value)} is a plain ${quoted(type)}, and ${quoted(wanted)} asks for a method that only ${quoted(`*${type}`)} has.`,
  });
}

function byReceiver(method: SyntaxNode | undefined): Sides {
  const name = quoted(field(method, "name"));
  const type = receiverType(method)?.text.replace("*", "");
  return {
    sound: `${name} has a value receiver, so a plain ${quoted(type)} has it, and needs no pointer to implement the interface.`,
    broken: `${name} has a pointer receiver, so ${quoted(`*${type}`)} implements the interface and a plain ${quoted(type)} does not.`,
  };
}

function toPointerReceiver({ method, name }: Captures): Change | undefined {
  const replacements = withOtherReceiver(method);
  if (!name || !replacements || hasPointerReceiver(method)) return undefined;
  return isInterfaceMethod(name.tree.rootNode, name.text) ? breaking(replacements, byReceiver(method)) : undefined;
}

function methodIn({ message }: Fault): string {
  return /method (\w+) has pointer receiver/.exec(message)?.[1] ?? "";
}

function addAddress(fault: Fault, root: SyntaxNode): Mend | undefined {
  const { expression, has, wants } = mismatchOf(fault) ?? {};
  const value = blamed(root, fault, expression, wants);
  return (
    value && {
      replacements: [insertBefore(value, "&")],
      sound: `${quoted(`&${value.text}`)} has type ${quoted(`*${has}`)}, which has the pointer method ${quoted(methodIn(fault))} and so implements ${quoted(wants)}.`,
      broken: `${quoted(value)} is a plain ${quoted(has)}, and only ${quoted(`*${has}`)} has the method ${quoted(methodIn(fault))} that ${quoted(wants)} asks for.`,
    }
  );
}

function toValueReceiver(fault: Fault, root: SyntaxNode): Mend | undefined {
  const method = methodNamed(root, /(\w+)\)? does not (?:implement|satisfy)/.exec(fault.message)?.[1], methodIn(fault));
  const receiver = receiverOf(method);
  const replacements = withOtherReceiver(method);
  return replacements && !(receiver && isWritten(receiver)) ? { replacements, ...byReceiver(method) } : undefined;
}

function saver(receiver: string, value: string): string {
  return `type saver interface{ save() }\ntype note struct{}\nfunc (n ${receiver}) save() {}\nvar s saver = ${value}\ns.save()`;
}

export const rule: Rule = {
  title: "Pointer methods are not in a value's method set",
  text: "A method with a pointer receiver is in the method set of `*T` and not of `T`, because an interface holds a copy with no address. Value methods are in both.",
  link: "https://go.dev/doc/faq#different_method_sets",
  terms: ["method set", "pointer receiver", "receiver"],
  error: {
    codes: ["InvalidIfaceAssign", "InvalidConversion", "InvalidTypeArg", "CannotInferTypeArgs", "ImpossibleAssert"],
    message: /method \w+ has pointer receiver/,
  },
  edits: [
    {
      query: "(unary_expression) @address",
      expects: "fails",
      change: dropAddress,
      example: { code: saver("*note", "&note{}"), becomes: "= note{}" },
    },
    {
      query: "(method_declaration name: (_) @name) @method",
      expects: "fails",
      change: toPointerReceiver,
      example: { code: saver("note", "note{}"), becomes: "(n *note)" },
    },
    mendingEdit({ code: saver("*note", "note{}"), becomes: "&note{}" }, addAddress),
    mendingEdit({ code: saver("*note", "note{}"), becomes: "(n note)" }, toValueReceiver),
  ],
};

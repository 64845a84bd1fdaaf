/** Which traits and `impl` blocks give a type a method. */

import type { Change, Edit } from "../../rules/rule.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { implsOf, itemCalled } from "../names.ts";
import { bareName, typeOf } from "./evident-types.ts";
import { alsoInMacros } from "./macro-arguments.ts";
import { argumentsOf, type MethodCall } from "./method-calls.ts";

export interface Provider {
  /** Undefined for the type's own method. */
  trait?: string;
  /** As written: `self`, `&self` or `&mut self`. */
  receiver: string;
}

/** The function of this name in a trait or an `impl`. */
export function memberOf(owner: SyntaxNode | undefined, name: string | undefined): SyntaxNode | undefined {
  return field(owner, "body")?.namedChildren.find((member) => name && field(member, "name")?.text === name);
}

/** The program's own trait that an `impl` is of. */
export function traitOf(impl: SyntaxNode | undefined): SyntaxNode | undefined {
  return impl && itemCalled(impl.tree.rootNode, bareName(field(impl, "trait")?.text));
}

/** The methods of this name that a value has. None unless they all take `self` alike, as lookup then turns on that. */
export function providersOf(value: SyntaxNode, method: string): Provider[] {
  const type = typeOf(value);
  const providers = (type ? implsOf(value.tree.rootNode, type) : []).flatMap((impl) => {
    const first = field(memberOf(impl, method) ?? memberOf(traitOf(impl), method), "parameters")?.firstNamedChild;
    return first?.type === "self_parameter" ? [{ trait: field(impl, "trait")?.text, receiver: first.text }] : [];
  });
  return providers.every(({ receiver }) => receiver === providers[0]?.receiver) ? providers : [];
}

/** `Trait::method(&value, ..)` for `value.method(..)`. */
export function throughTrait({ receiver, method, args }: MethodCall, provider: Provider): string {
  const first = provider.receiver.replace("self", receiver.text);
  return `${provider.trait}::${method.text}(${[first, ...args.map(({ text }) => text)].join(", ")})`;
}

export interface QualifiedCall {
  call: SyntaxNode;
  trait: string;
  method: string;
  value: SyntaxNode;
  providers: Provider[];
  /** The same call as `value.method(..)`. */
  dotted: string;
}

/** An edit of each call such as `Trait::method(&value)` that has other methods of that name to choose from. */
export function atQualifiedCall(
  edit: Pick<Edit, "expects" | "example">,
  change: (call: QualifiedCall) => Change | undefined,
): Edit {
  return alsoInMacros('"::"', {
    ...edit,
    query: '(call_expression function: (scoped_identifier path: (identifier) @path "::" @at name: (_) @name)) @call',
    change({ call, path, name }): Change | undefined {
      const [first, ...rest] = argumentsOf(call);
      const value = first?.type === "reference_expression" ? field(first, "value") : first;
      if (!call || !path || !name || !value) return undefined;
      const providers = providersOf(value, name.text);
      if (providers.length < 2 || !providers.some(({ trait }) => trait === path.text)) return undefined;
      const dotted = `${value.text}.${name.text}(${rest.map(({ text }) => text).join(", ")})`;
      return change({ call, trait: path.text, method: name.text, value, providers, dotted });
    },
  });
}

/** Calls of methods, inside a macro's arguments or not. */

import type { Replacement } from "../../rules/replacements.ts";
import type { Change, Edit, Subject } from "../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { alsoInMacros } from "./macro-arguments.ts";

export interface MethodCall {
  call: SyntaxNode;
  receiver: SyntaxNode;
  method: SyntaxNode;
  args: SyntaxNode[];
  turbofish?: SyntaxNode;
}

export function methodCall(call: SyntaxNode | null | undefined): MethodCall | undefined {
  const callee = call?.type === "call_expression" ? field(call, "function") : undefined;
  const access = callee?.type === "generic_function" ? field(callee, "function") : callee;
  const [receiver, method] = [field(access, "value"), field(access, "field")];
  if (!call || !receiver || !method) return undefined;
  return { call, receiver, method, args: argumentsOf(call), turbofish: field(callee, "type_arguments") };
}

export function argumentsOf(call: SyntaxNode | undefined): SyntaxNode[] {
  return field(call, "arguments")?.namedChildren ?? [];
}

/** What a call of this function is given: the `x` of `Box::new(x)`. */
export function wrappedBy(node: SyntaxNode | undefined, ...callees: string[]): SyntaxNode | undefined {
  const isCall = node?.type === "call_expression" && callees.includes(field(node, "function")?.text ?? "");
  return isCall ? argumentsOf(node)[0] : undefined;
}

/** Puts other text in the place of `.method(..)`. */
export function replaceMethod({ call, receiver }: MethodCall, text: string): Replacement {
  return { from: receiver.endIndex, to: call.endIndex, text };
}

interface MethodEdit extends Pick<Edit, "expects" | "example"> {
  change(call: MethodCall, subject: Subject): Change | undefined;
}

/** An edit of each call of these methods, or of any method if none is named. */
export function atMethod(names: string[], edit: MethodEdit): Edit {
  const only = names.length > 0 ? `(#any-of? @name ${names.map((name) => `"${name}"`).join(" ")})` : "";
  return alsoInMacros(`([(field_identifier) (identifier)] @name ${only})`, {
    ...edit,
    query: "(field_expression field: (field_identifier) @at)",
    change({ at }, subject): Change | undefined {
      const call = methodCall(enclosing(at, "call_expression"));
      return call && call.method.id === at?.id ? edit.change(call, subject) : undefined;
    },
  });
}

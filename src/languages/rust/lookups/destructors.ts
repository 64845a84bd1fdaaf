/** Which values show when they are dropped. */
import { contains, enclosing, field, type SyntaxNode } from "../../syntax.ts";
import { bindingOf, implsOf, itemCalled } from "../names.ts";
import { receiverOf } from "./call-sites.ts";
import { isAssigned, mentionsOf, methodCalledOn, placeFrom } from "./variable-flow.ts";

const PRINTING = ["print", "println"];

function printsIn(node: SyntaxNode): boolean {
  return node.descendantsOfType("macro_invocation").some((call) => PRINTING.includes(field(call, "macro")?.text ?? ""));
}

/** Captures an `impl` of `Drop`, and the name of its `type`. */
export const DROP_IMPL = `(impl_item trait: (_) @trait (#eq? @trait "Drop")
  type: [(type_identifier) @type (generic_type type: (_) @type)]) @impl`;

/** A rule's example: a `main` with this body, beside a type `Loud` that prints its number when it is dropped. */
export function withNoisyType(body: string): string {
  return `struct Loud(u8);\nimpl Drop for Loud {\nfn drop(&mut self) { println!("{}", self.0); }\n}\nfn main() {\n${body}\n}`;
}

export function hasDestructor(root: SyntaxNode): boolean {
  return root.descendantsOfType("impl_item").some((impl) => field(impl, "trait")?.text === "Drop");
}

export function printsWhenDropped(root: SyntaxNode, typeName: string | undefined): boolean {
  return typeName !== undefined && implsOf(root, typeName, "Drop").some((impl) => printsIn(impl));
}

/** The name of the program's own struct or enum that an expression makes a new value of. */
export function typeMadeBy(value: SyntaxNode | undefined): string | undefined {
  const path = field(value, "function") ?? (value?.type === "struct_expression" ? field(value, "name") : value);
  if (!value || !path) return undefined;
  const { rootNode } = value.tree;
  const maker = itemCalled(rootNode, (field(path, "name") ?? path).text);
  const result = maker?.type === "function_item" ? (field(maker, "return_type")?.text ?? "()") : "Self";
  const name = result === "Self" ? (field(path, "path") ?? path).text : result;
  return ["struct_item", "enum_item"].includes(itemCalled(rootNode, name)?.type ?? "") ? name : undefined;
}

/** Whether an expression makes a value, or names a variable given one, whose destructor prints. */
export function isNoisy(value: SyntaxNode | undefined): boolean {
  const made = typeMadeBy(value) ?? (value?.type === "identifier" ? typeMadeBy(bindingOf(value)?.value) : undefined);
  return value !== undefined && printsWhenDropped(value.tree.rootNode, made);
}

function onlyLooks(use: SyntaxNode): boolean {
  if (enclosing(use, "closure_expression") || isAssigned(placeFrom(use))) return false;
  const method = methodCalledOn(use);
  if (method) return receiverOf(method)?.startsWith("&") === true;
  const isShown = PRINTING.includes(field(use.parent?.parent, "macro")?.text ?? "");
  return isShown || use.nextSibling?.text === "." || ["&", "mut"].includes(use.previousSibling?.text ?? "");
}

/** Whether a variable keeps its value to the end of its block, but for what happens in `apart`. */
export function keepsItsValue(name: SyntaxNode, apart?: SyntaxNode): boolean {
  return mentionsOf(name).every((use) => (apart && contains(apart, use)) || onlyLooks(use));
}

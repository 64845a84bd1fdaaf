/** Finds a type parameter that is given values of two types at once. */

import type { Fault } from "../../language.ts";
import { field, type SyntaxNode } from "../../syntax.ts";
import { itemCalled } from "../names.ts";
import { typeOf } from "./evident-types.ts";
import { nodesAt, typesIn } from "./fault-details.ts";
import { argumentsOf } from "./method-calls.ts";

/** A function's parameters, or a struct's fields. */
export function slotsOf(item: SyntaxNode | undefined): SyntaxNode[] {
  return (field(item, "parameters") ?? field(item, "body"))?.namedChildren ?? [];
}

/** The type parameter to which a call or a struct literal gives values of the two types. */
function mixedBy(use: SyntaxNode, types: string[]): string | undefined {
  const item = itemCalled(use.tree.rootNode, (field(use, "function") ?? field(use, "name"))?.text);
  const inits = field(use, "body")?.namedChildren;
  const given = slotsOf(item).map((slot, index) => {
    const init = inits?.find((each) => field(each, "field")?.text === field(slot, "name")?.text);
    return `${field(slot, "type")?.text}=${typeOf(inits ? field(init, "value") : argumentsOf(use)[index])}`;
  });
  const names = field(item, "type_parameters")?.namedChildren.map((each) => field(each, "name")?.text) ?? [];
  return names.find((name) => types.length > 0 && types.every((type) => given.includes(`${name}=${type}`)));
}

/** The function or struct that an error is about, and its type parameter. */
export function mixingAt(root: SyntaxNode, fault: Fault): { item?: SyntaxNode; parameter: string } | undefined {
  return nodesAt(root, fault, "call_expression", "struct_expression").flatMap((use) => {
    const parameter = mixedBy(use, typesIn(fault));
    return parameter ? [{ item: field(use, "function") ?? field(use, "name"), parameter }] : [];
  })[0];
}

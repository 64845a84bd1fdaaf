import type { Fault } from "../../../language.ts";
import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { soleUse, VARIABLES } from "../../lookups/indirection.ts";
import { blamed } from "../../lookups/mismatches.ts";
import { addressed, isLiteral } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, mendingEdit, quoted } from "../../lookups/two-sides.ts";
import { isFreeIn } from "../../lookups/variable-uses.ts";
import { declarationOf, statementOf } from "../../names.ts";

function unaddressable(value: SyntaxNode): string {
  return `${quoted(value)} is only a value, not a variable, so \`&\` has no address to take.`;
}

function inline({ name }: Captures): Change | undefined {
  const variable = declarationOf(name);
  const { use, removal } = soleUse(variable) ?? {};
  const value = variable?.value;
  if (!use || !removal || !value || !addressed(use.parent)) return undefined;
  // Of `return &x`, the doubt is whether the variable outlives the call, which this rule does not answer.
  if (statementOf(use)?.type === "return_statement") return undefined;
  if (value.type !== "call_expression" && !isLiteral(value)) return undefined;
  return breaking([removal, replace(use, asOperand(value))], {
    sound: `${quoted(value)} is stored in the variable ${quoted(use)} first, and a variable has an address.`,
    broken: unaddressable(value),
  });
}

function allocate(fault: Fault, root: SyntaxNode): Mend | undefined {
  const spelling = /cannot take address of (.+?) \((?:value|constant|untyped)/.exec(fault.message)?.[1];
  const address = blamed(root, fault, `&${spelling}`);
  const value = addressed(address);
  if (!address || !value || value.type === "index_expression") return undefined;
  return {
    replacements: [replace(address, `new(${value.text})`)],
    sound: `From Go 1.26, ${quoted(`new(${value.text})`)} stores the value in a new variable and gives that variable's address.`,
    broken: unaddressable(value),
  };
}

function inMap(element: SyntaxNode): string {
  return `${quoted(element)} is an element of a map. A map may move its elements as it grows, so \`&\` can't take the address of one.`;
}

function copyOut(fault: Fault, root: SyntaxNode): Mend | undefined {
  const spelling = /cannot take address of (.+?) \(map index expression/.exec(fault.message)?.[1];
  const element = addressed(blamed(root, fault, `&${spelling}`));
  const statement = statementOf(element);
  if (!element || !statement || !isFreeIn(root, "entry")) return undefined;
  return {
    replacements: [insertBefore(statement, `entry := ${element.text}\n`), replace(element, "entry")],
    sound: `${quoted(element)} is copied into the variable \`entry\`, so \`&entry\` is the address of that copy, not of the map's element.`,
    broken: inMap(element),
  };
}

function toMap({ element, name }: Captures): Change | undefined {
  const { type, value } = declarationOf(name) ?? {};
  const slice = value?.type === "composite_literal" && !type ? field(value, "type") : undefined;
  const items = field(value, "body")?.namedChildren ?? [];
  if (!element || slice?.type !== "slice_type") return undefined;
  if (items.length > 4 || items.some((item) => item.type === "keyed_element")) return undefined;
  const keys = items.map((item, index) => insertBefore(item, `${index}: `));
  return breaking([replace(slice, `map[int]${field(slice, "element")?.text}`), ...keys], {
    sound: `${quoted(element)} is an element of a slice, which is a variable in the array behind it, so \`&\` can take its address.`,
    broken: inMap(element),
  });
}

export const rule: Rule = {
  title: "Only a variable has an address",
  text: "`&` takes something addressable, such as a variable or a slice element, or a whole composite literal. A constant, the result of a call or conversion, a map element, a string's byte and a part of a struct or array literal have no address.",
  link: "https://go.dev/ref/spec#Address_operators",
  terms: ["addressab", "address of", "take the address"],
  error: { codes: ["UnaddressableOperand"] },
  edits: [
    {
      query: VARIABLES,
      expects: "fails",
      change: inline,
      example: { code: 'size := len("abc")\np := &size\nfmt.Println(*p)', becomes: '&len("abc")' },
    },
    mendingEdit({ code: "p := &int64(3)\nfmt.Println(*p)", becomes: "new(int64(3))" }, allocate),
    mendingEdit({ code: 'm := map[string]int{"a": 1}\np := &m["a"]\nfmt.Println(*p)', becomes: "&entry" }, copyOut),
    {
      query: `(unary_expression operator: "&" operand: (index_expression operand: (identifier) @name) @element)`,
      expects: "fails",
      change: toMap,
      example: { code: "cells := []int{4, 5}\np := &cells[1]\nfmt.Println(*p)", becomes: "map[int]int{0: 4, 1: 5}" },
    },
  ],
};

import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import type { Captures, SyntaxNode } from "../../../syntax.ts";
import { mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { argumentsOf, callsOf, parametersOf } from "../../lookups/signatures.ts";
import { conversionOf, staticType } from "../../lookups/static-types.ts";
import { breaking, quoted, type Sides } from "../../lookups/two-sides.ts";
import { definitionOf, differOnlyInName, isSameType, shapeOf, structureOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

function isNamedPair(root: SyntaxNode, has: string, wants: string): boolean {
  return shapeOf(root, has) !== "basic" && differOnlyInName(root, has, wants);
}

function bothNamed(has: string, wants: string): string {
  return `${quoted(has)} and ${quoted(wants)} are both named types, so one is not assignable to the other, though their underlying types match.`;
}

function nameParameter({ func, name, type }: Captures, { root }: Subject): Change | undefined {
  if (!func || !name || !type) return undefined;
  const position = parametersOf(func).findIndex((each) => each.name?.id === name.id);
  const has = callsOf(func)
    .map((call) => staticType(argumentsOf(call)[position]))
    .find((each) => isSameType(structureOf(root, each)?.text, type.text));
  if (!has || definitionOf(root, "Input")) return undefined;
  return breaking([insertBefore(func, `type Input ${type.text}\n\n`), replace(type, "Input")], {
    sound: `${quoted(has)} has the underlying type ${quoted(type)}, and the type of ${quoted(name)} has no name, so no conversion is needed.`,
    broken: bothNamed(has, "Input"),
  });
}

function converted(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${quoted(value)} is converted from ${quoted(has)} to ${quoted(wants)}, which their identical underlying types allow.`,
    broken: bothNamed(has, wants),
  };
}

function dropConversion({ call }: Captures, { root }: Subject): Change | undefined {
  const { type, operand } = conversionOf(call) ?? {};
  const has = staticType(operand);
  if (!call || !type || !operand || !has || !isNamedPair(root, has, type) || wantedType(call) !== type)
    return undefined;
  return breaking([replace(call, operand.text)], converted(operand, has, type));
}

const LISTS = "type row []int\ntype column []int\nvar r row\n";

export const rule: Rule = {
  title: "The same underlying type is enough only if one side is unnamed",
  text: "Two types with identical underlying types are assignable only if one of them has no name, as `[]int` or `func()` has none. Between two named types, convert.",
  link: "https://go.dev/ref/spec#Assignability",
  terms: ["unnamed", "named type", "underlying type", "assignab"],
  error: { codes: ["IncompatibleAssign"], where: whereTypes(isNamedPair) },
  edits: [
    {
      query: `(function_declaration parameters: (parameter_list
        (parameter_declaration name: (_) @name type: [(slice_type) (map_type) (function_type)] @type))) @func`,
      expects: "fails",
      change: nameParameter,
      example: { code: "type row []int\nfunc show(cells []int) {}\nshow(row{1})", becomes: "cells Input" },
    },
    {
      query: "(call_expression) @call",
      expects: "fails",
      change: dropConversion,
      example: { code: `${LISTS}var c column = column(r)\nfmt.Println(c)`, becomes: "column = r" },
    },
    mismatchEdit(
      { code: `${LISTS}var c column = r\nfmt.Println(c)`, becomes: "column(r)" },
      (node, { has, wants }) => ({
        replacements: [replace(node, `${wants}(${node.text})`)],
        ...converted(node, has, wants),
      }),
    ),
  ],
};

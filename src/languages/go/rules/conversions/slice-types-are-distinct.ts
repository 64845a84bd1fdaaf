import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { elementType, isSameType, shapeOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";
import { declarationOf, usesOf } from "../../names.ts";

function isContainerPair(root: SyntaxNode, has: string, wants: string): boolean {
  const shape = shapeOf(root, has);
  if ((shape !== "slice" && shape !== "map") || shape !== shapeOf(root, wants)) return false;
  const element = elementType(root, has);
  return !isSameType(element, elementType(root, wants)) && !isSameType(element, wants);
}

function distinct(value: SyntaxNode, has: string, wants: string): string {
  const subject = value.type === "composite_literal" ? "The literal" : quoted(value);
  return `${subject} has type ${quoted(has)}, which is not ${quoted(wants)}, even though each element would fit by itself.`;
}

function built(value: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `The literal is built with the type ${quoted(wants)} from the start, so only each element has to be assignable.`,
    broken: distinct(value, has, wants),
  };
}

function literalBehind(node: SyntaxNode): SyntaxNode | undefined {
  const value = node.type === "identifier" ? declarationOf(node)?.value : node;
  return value?.type === "composite_literal" ? value : undefined;
}

function widen(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const root = node.tree.rootNode;
  const type = field(literalBehind(node), "type");
  if (!type || shapeOf(root, elementType(root, wants)) !== "interface") return undefined;
  return { replacements: [replace(type, wants)], ...built(node, has, wants) };
}

function narrow({ value }: Captures, { root }: Subject): Change | undefined {
  const literal = value && literalBehind(value);
  const type = field(literal, "type");
  if (!value || type?.type !== "slice_type" || !isSameType(wantedType(value), type.text)) return undefined;
  const [element, another] = new Set(
    field(literal, "body")?.namedChildren.map((each) => staticType(each.firstNamedChild) ?? ""),
  );
  if (!element || another !== undefined || shapeOf(root, elementType(root, type.text)) !== "interface")
    return undefined;
  return breaking([replace(type, `[]${element}`)], built(value, `[]${element}`, type.text));
}

function skipLoop({ made, name, type, loop, source, target }: Captures, { root }: Subject): Change | undefined {
  const has = staticType(source);
  if (!made || !name || !type || !loop || !source || !has || target?.text !== name.text) return undefined;
  if (shapeOf(root, elementType(root, type.text)) !== "interface") return undefined;
  const variable = declarationOf(name);
  const isUsedLater = variable && usesOf(variable).some((use) => use.startIndex > loop.endIndex);
  const text = `var ${name.text} ${type.text} = ${source.text}${isUsedLater ? "" : `\n_ = ${name.text}`}`;
  return breaking([{ from: made.startIndex, to: loop.endIndex, text }], {
    sound: `${quoted(name)} is a new ${quoted(type)}, filled one element at a time, and each element of ${quoted(source)} is assignable by itself.`,
    broken: distinct(source, has, type.text),
  });
}

const SHOW = "func show(items []any) {}\n";

export const rule: Rule = {
  title: "A []T is not a []any",
  text: "Slice or map types whose element types differ by more than struct tags are neither assignable nor convertible to each other, even if the elements are, or have the same underlying type. Fill a new one element by element.",
  link: "https://go.dev/doc/faq#convert_slice_of_interface",
  terms: ["[]interface", "[]any", "slice of interface", "covarian", "memory layout"],
  error: { codes: ["IncompatibleAssign", "InvalidConversion"], where: whereTypes(isContainerPair) },
  edits: [
    mismatchEdit({ code: `${SHOW}sizes := []int{1}\nshow(sizes)`, becomes: "[]any{1}" }, widen),
    {
      query: "(argument_list [(identifier) (composite_literal)] @value)",
      expects: "fails",
      change: narrow,
      example: { code: `${SHOW}sizes := []any{1}\nshow(sizes)`, becomes: "[]int{1}" },
    },
    {
      query: `(statement_list
        (short_var_declaration
          left: (expression_list (identifier) @name)
          right: (expression_list (call_expression arguments: (argument_list . (slice_type) @type)))) @made
        .
        (for_statement
          (range_clause right: (_) @source)
          body: (block (statement_list . (assignment_statement
            left: (expression_list (index_expression operand: (_) @target))
            right: (expression_list [(identifier) (index_expression)])) .))) @loop)`,
      expects: "fails",
      change: skipLoop,
      example: {
        code: "sizes := []int{1}\nitems := make([]any, len(sizes))\nfor i, size := range sizes {\nitems[i] = size\n}",
        becomes: "[]any = sizes",
      },
    },
  ],
};

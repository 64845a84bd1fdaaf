import type { Fault } from "../../../language.ts";
import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { blamed, mismatchOf } from "../../lookups/mismatches.ts";
import { calleeName, callTaking } from "../../lookups/signatures.ts";
import { heldType, staticType } from "../../lookups/static-types.ts";
import { asOperand, breaking, type Mend, mendingEdit, quoted, type Sides } from "../../lookups/two-sides.ts";
import { shapeOf } from "../../lookups/type-definitions.ts";
import { wantedType } from "../../lookups/wanted-type.ts";

const BLAMED =
  /(?:have|argument:|index|slice|call|indirect|over|defined on) (.+?) \([\w ,]+ of (?:interface type|type interface ?\{)/;
const OPERATIONS = ["binary_expression", "index_expression", "slice_expression", "range_clause"];

function operationOn(operand: SyntaxNode): string {
  const use = operand.parent?.type === "type_assertion_expression" ? operand.parent : operand;
  const owner = use.parent?.type === "expression_list" ? use.parent.parent : use.parent;
  const named = field(owner, "operator")?.text ?? calleeName(callTaking(use));
  if (named) return quoted(named);
  const kinds: Record<string, string> = {
    index_expression: "indexing",
    slice_expression: "slicing",
    range_clause: "`range`",
    call_expression: "a call",
    inc_statement: "`++`",
    dec_statement: "`--`",
  };
  return kinds[owner?.type ?? ""] ?? "this operation";
}

function sides(operand: SyntaxNode, type: string): Sides {
  return {
    sound: `${quoted(`${asOperand(operand)}.(${type})`)} has the static type ${quoted(type)}, so the compiler allows what that type allows.`,
    broken: `${quoted(operand)} has an interface type, which does not allow ${operationOn(operand)}, whatever it holds.`,
  };
}

function dropAssertion({ assertion, operand, type }: Captures): Change | undefined {
  if (!assertion || !operand || !type) return undefined;
  const isBuiltIn = ["len", "cap", "append"].includes(calleeName(callTaking(assertion)));
  if (!isBuiltIn && !OPERATIONS.includes(assertion.parent?.type ?? "")) return undefined;
  return breaking([replace(assertion, operand.text)], sides(operand, type.text));
}

function blamedOperand(fault: Fault, root: SyntaxNode): SyntaxNode | undefined {
  const mismatch = mismatchOf(fault);
  if (!mismatch) return blamed(root, fault, BLAMED.exec(fault.message)?.[1]);
  return field(
    blamed(root, fault, mismatch.expression),
    shapeOf(root, mismatch.has) === "interface" ? "left" : "right",
  );
}

/** For an operand that is indexed, sliced or ranged over, the one type of map or slice that the program builds. */
function soleContainer(operand: SyntaxNode): string | undefined {
  const isIndexed = ["index_expression", "slice_expression"].includes(operand.parent?.type ?? "");
  if (isIndexed ? field(operand.parent, "operand")?.id !== operand.id : operand.parent?.type !== "range_clause")
    return undefined;
  const root = operand.tree.rootNode;
  const types = root.descendantsOfType("composite_literal").map(staticType);
  const [type, another] = new Set(types.filter((each) => ["map", "slice"].includes(shapeOf(root, each) ?? "")));
  return another ? undefined : type;
}

/** What the operand holds, or what the operation implies. */
function likelyType(operand: SyntaxNode): string | undefined {
  const call = callTaking(operand);
  const sibling =
    operand.parent?.type === "binary_expression" && (operand.nextNamedSibling ?? operand.previousNamedSibling);
  const appended = call && calleeName(call) === "append" ? wantedType(call) : undefined;
  return appended ?? heldType(operand) ?? staticType(sibling || undefined) ?? soleContainer(operand);
}

function assert(fault: Fault, root: SyntaxNode): Mend | undefined {
  const operand = blamedOperand(fault, root);
  const type = operand && likelyType(operand);
  if (!operand || !type) return undefined;
  return { replacements: [replace(operand, `${asOperand(operand)}.(${type})`)], ...sides(operand, type) };
}

function isOnInterface(root: SyntaxNode, fault: Fault): boolean {
  const { expression = "", has, wants } = mismatchOf(fault) ?? {};
  const stepped = /non-numeric type (.+)\)$/.exec(fault.message)?.[1];
  const types = /[=!]=/.test(expression) ? [] : [has, wants, stepped];
  return BLAMED.test(fault.message) || types.some((type) => shapeOf(root, type) === "interface");
}

export const rule: Rule = {
  title: "An interface hides its value's operations",
  text: "Operations are checked against the static type. An interface type allows no operator but `==` and `!=`, and no indexing, `range`, call, `len` or `append`. Assert it to the concrete type first.",
  link: "https://go.dev/ref/spec#Type_assertions",
  terms: ["assert", "interface{}", "empty interface"],
  error: {
    codes: [
      "InvalidAppend",
      "InvalidLen",
      "InvalidCap",
      "NonSliceableOperand",
      "InvalidCall",
      "InvalidIndirection",
      "InvalidRangeExpr",
      "UndefinedOp",
      "MismatchedTypes",
      "NonNumericIncDec",
    ],
    where: isOnInterface,
  },
  edits: [
    {
      query: "(type_assertion_expression operand: (_) @operand type: (_) @type) @assertion",
      expects: "fails",
      change: dropAssertion,
      example: { code: "var held any = 1\nfmt.Println(held.(int) + 1)", becomes: "held + 1" },
    },
    mendingEdit({ code: "var held any = []int{1}\nfmt.Println(len(held))", becomes: "held.([]int)" }, assert),
  ],
};

import { insertBefore, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { isWritten, receiverOf } from "../../lookups/indirection.ts";
import { argumentsOf, calleeName, calleeOf, parametersOf, resultsOf } from "../../lookups/signatures.ts";
import { keepsItsValue, staticType } from "../../lookups/static-types.ts";
import { quoted } from "../../lookups/two-sides.ts";
import { isSameType, shapeOf } from "../../lookups/type-definitions.ts";
import { elementWritesTo, writesTo } from "../../lookups/variable-uses.ts";
import { declarationOf } from "../../names.ts";

/** Whether a call looks as if it changed its operands in place. */
function seemsInPlace(call: SyntaxNode): boolean {
  const callee = calleeOf(call);
  if (!callee) return /^slices\.(Delete|Insert|Compact)/.test(calleeName(call));
  const inputs = [receiverOf(callee), ...parametersOf(callee).map(({ name }) => declarationOf(name))];
  const results = resultsOf(callee);
  const givesSlice = results.some(({ text }) => shapeOf(call.tree.rootNode, text) === "slice");
  return givesSlice || results.length > 1 || inputs.some((input) => input && isWritten(input));
}

function operandsOf(call: SyntaxNode): SyntaxNode[] {
  const operands = [field(field(call, "function"), "operand"), ...argumentsOf(call)];
  return operands.flatMap((operand) => (operand?.type === "identifier" && declarationOf(operand) ? [operand] : []));
}

/** The slice whose elements the callee changes, which the caller sees whatever becomes of the result. */
function writtenThrough(call: SyntaxNode): SyntaxNode | undefined {
  if (/^slices\.(Delete|Compact)/.test(calleeName(call))) return argumentsOf(call)[0];
  const index = parametersOf(calleeOf(call)).findIndex(({ name, type, isVariadic }) => {
    const parameter = declarationOf(name);
    if (!parameter || isVariadic || shapeOf(call.tree.rootNode, type.text) !== "slice") return false;
    return keepsItsValue(parameter) && elementWritesTo(name).length > 0;
  });
  return argumentsOf(call)[index];
}

/** The receiver or parameter, holding no reference, that the callee assigns to. */
function writtenCopy(call: SyntaxNode): SyntaxNode | undefined {
  const callee = calleeOf(call);
  const inputs = [receiverOf(callee), ...parametersOf(callee).map(({ name }) => declarationOf(name))];
  return inputs.find((input) => {
    const writes = writesTo(input?.name);
    const isPlain = ["basic", "struct"].includes(shapeOf(call.tree.rootNode, input?.type?.text) ?? "");
    const isDirect = (place: SyntaxNode): boolean =>
      (field(place, "operand") ?? place).type === "identifier" && !place.text.includes("[");
    return isPlain && writes.length > 0 && writes.every(isDirect);
  })?.name;
}

function sentences(call: SyntaxNode, names: string): { dropped: string; kept: string } {
  const shared = writtenThrough(call);
  if (shared?.text === names) {
    const inPlace = `${quoted(calleeName(call))} shares the array of ${quoted(shared)}, so its writes to the elements reach the caller.`;
    return {
      dropped: `${inPlace} But what it returns is thrown away, so ${quoted(shared)} keeps its length.`,
      kept: `${inPlace} The slice that it returns is assigned back, so ${quoted(shared)} takes that slice's length.`,
    };
  }
  const copy = writtenCopy(call);
  const start = copy ? `${quoted(copy)} is a copy, so the caller does not see what is assigned to it. ` : "";
  return {
    dropped: `${start}What ${quoted(calleeName(call))} returns is thrown away, and the call by itself assigns nothing to ${quoted(names)}.`,
    kept: `${start}What ${quoted(calleeName(call))} returns is assigned back to ${quoted(names)}.`,
  };
}

function dropResult({ statement, left, call }: Captures): Change | undefined {
  if (!statement || !left || !call || !seemsInPlace(call)) return undefined;
  if (!left.namedChildren.every(({ text }) => operandsOf(call).some((operand) => operand.text === text)))
    return undefined;
  const { dropped, kept } = sentences(call, left.text);
  return { replacements: [replace(statement, call.text)], before: kept, after: dropped };
}

function keepResult({ call }: Captures): Change | undefined {
  if (!call || !seemsInPlace(call)) return undefined;
  const results = resultsOf(calleeOf(call));
  const operands = operandsOf(call).slice(0, results.length || 1);
  if (
    calleeOf(call) &&
    (results.length === 0 || !results.every(({ text }, index) => isSameType(text, staticType(operands[index]))))
  )
    return undefined;
  const names = operands.map(({ text }) => text).join(", ");
  const { dropped, kept } = sentences(call, names);
  return names ? { replacements: [insertBefore(call, `${names} = `)], before: dropped, after: kept } : undefined;
}

function bump(statement: string): string {
  return `func bump(n int) int {\nn++\nreturn n\n}\ncount := 1\n${statement}\nfmt.Println(count)`;
}

export const rule: Rule = {
  title: "A result is lost unless it is assigned",
  text: "Arguments and value receivers are copies, though a copied slice shares its elements. For a new value, or a slice's new length, the caller must assign what is returned, and Go lets that be dropped silently.",
  link: "https://go.dev/ref/spec#Calls",
  terms: ["by value", "by-value", "return value", "reassign", "assign the result"],
  edits: [
    {
      query: `(assignment_statement left: (_) @left operator: "=" right: (expression_list . (call_expression) @call .)) @statement`,
      expects: "other-output",
      change: dropResult,
      example: { code: bump("count = bump(count)"), becomes: "\tbump(count)" },
    },
    {
      query: "(expression_statement (call_expression) @call)",
      expects: "other-output",
      change: keepResult,
      example: { code: bump("bump(count)"), becomes: "count = bump" },
    },
  ],
};

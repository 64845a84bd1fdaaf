import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { type Mismatch, mismatchEdit, whereTypes } from "../../lookups/mismatches.ts";
import { parametersOf } from "../../lookups/signatures.ts";
import { staticType } from "../../lookups/static-types.ts";
import { breaking, type Mend, quoted, type Sides } from "../../lookups/two-sides.ts";
import { genericFunction } from "../../lookups/type-arguments.ts";
import { differOnlyInName, isSameType, shapeOf, spelledOut } from "../../lookups/type-definitions.ts";
import { holderOf } from "../../lookups/variable-uses.ts";
import { wantedType } from "../../lookups/wanted-type.ts";
import { declarationOf } from "../../names.ts";

function isFunctionPair(root: SyntaxNode, has: string, wants: string): boolean {
  return [has, wants].every((type) => shapeOf(root, type) === "func") && !differOnlyInName(root, has, wants);
}

/** What follows the parameters, where none of those is a function. */
function resultIn(root: SyntaxNode, type: string): string | undefined {
  return /^func\([^()]*\) (.+)/.exec(spelledOut(root, type))?.[1];
}

function functionBehind(node: SyntaxNode): SyntaxNode | undefined {
  const declaration = node.type === "identifier" ? declarationOf(node) : undefined;
  return [node, declaration?.node, declaration?.value, declaration?.type].find((each) => field(each, "parameters"));
}

function nameOf(node: SyntaxNode): string {
  return node.type === "func_literal" ? "The function literal" : quoted(node);
}

function differs(node: SyntaxNode, has: string, wants: string): string {
  return `${nameOf(node)} returns ${quoted(has)}, not ${quoted(wants)}, so it does not have the function type that is needed.`;
}

function wrapped(node: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `The function literal has exactly the signature that is needed, and inside it the result of ${quoted(node)} only has to be assignable to ${quoted(wants)}.`,
    broken: differs(node, has, wants),
  };
}

function declared(node: SyntaxNode, has: string, wants: string): Sides {
  return {
    sound: `${nameOf(node)} is declared to return ${quoted(wants)}, so its type matches, whatever concrete value it returns.`,
    broken: differs(node, has, wants),
  };
}

function wrap(node: SyntaxNode, { wants }: Mismatch): Mend | undefined {
  const func = functionBehind(node);
  const [has, wanted] = [field(func, "result"), resultIn(node.tree.rootNode, wants)];
  if (node.type !== "identifier" || !has || !wanted) return undefined;
  const call = `${node.text}(${parametersOf(func)
    .map(({ name }) => name?.text)
    .join(", ")})`;
  return {
    replacements: [replace(node, `func${field(func, "parameters")?.text} ${wanted} { return ${call} }`)],
    ...wrapped(node, has.text, wanted),
  };
}

function widenResult(node: SyntaxNode, { wants }: Mismatch): Mend | undefined {
  const func = functionBehind(node);
  const [has, wanted] = [field(func, "result"), resultIn(node.tree.rootNode, wants)];
  return has && wanted && field(func, "body")
    ? { replacements: [replace(has, wanted)], ...declared(node, has.text, wanted) }
    : undefined;
}

function unwrap({ literal, result, callee }: Captures): Change | undefined {
  const has = callee && field(functionBehind(callee), "result");
  if (!literal || !result || !callee || !has || isSameType(has.text, result.text)) return undefined;
  if (parametersOf(literal).length !== parametersOf(functionBehind(callee)).length) return undefined;
  return breaking([replace(literal, callee.text)], wrapped(callee, has.text, result.text));
}

function narrowResult({ value }: Captures, { root }: Subject): Change | undefined {
  const func = value && functionBehind(value);
  const result = field(func, "result");
  if (
    !value ||
    !func ||
    !result ||
    shapeOf(root, result.text) !== "interface" ||
    shapeOf(root, wantedType(value)) !== "func"
  )
    return undefined;
  const returned = func
    .descendantsOfType("return_statement")
    .map((each) => staticType(each.firstNamedChild?.firstNamedChild) ?? "");
  const [type, another] = new Set(returned);
  if (!type || another !== undefined || shapeOf(root, type) === "interface") return undefined;
  return breaking([replace(result, type)], declared(value, type, result.text));
}

function instantiateWithAny({ callee, argument }: Captures, { root }: Subject): Change | undefined {
  const generic = genericFunction(root, callee?.text);
  const has = argument && field(functionBehind(argument), "result");
  if (!generic || !callee || !argument || !has) return undefined;
  const [parameter] = parametersOf(generic);
  if (!parameter || shapeOf(root, field(parameter.type, "result")?.text) !== "parameter") return undefined;
  return breaking([insertAfter(callee, "[any]")], {
    sound: `The type argument of ${quoted(callee)} is inferred as ${quoted(has)}, so ${quoted(argument)} has exactly the function type that is needed.`,
    broken: differs(argument, has.text, "any"),
  });
}

function run(result: string, argument: string): string {
  return `func one() ${result} { return 1 }\nfunc run(f func() any) {}\nrun(${argument})`;
}

/** Where the numbers of parameters differ, a literal of the right type can still call the function. */
function adapt(node: SyntaxNode, { has, wants }: Mismatch): Mend | undefined {
  const holder = declarationOf(holderOf(node));
  const [own, model] = [node, holder?.value].map((each) => each && functionBehind(each));
  const [needed, given] = [parametersOf(own), parametersOf(model)];
  const names = needed.map(({ type }) => given.find((each) => each.type.text === type.text)?.name?.text);
  const result = field(model, "result");
  if (!holder || node.type !== "identifier" || !own || !model || needed.length === given.length) return undefined;
  if (names.includes(undefined) || result?.text !== field(own, "result")?.text) return undefined;
  const body = `${result ? "return " : ""}${node.text}(${names.join(", ")})`;
  return {
    replacements: [replace(node, `func${field(model, "parameters")?.text} ${result?.text ?? ""} { ${body} }`)],
    sound: `The function literal has exactly the type of ${quoted(holder.name)}, and gives ${quoted(node)} the arguments that it needs.`,
    broken: `${quoted(holder.name)} has the type ${quoted(wants)} for good, and ${quoted(node)} is a ${quoted(has)}, with another number of parameters.`,
  };
}

export const rule: Rule = {
  title: "Function types must be identical",
  text: "Function types match only if their parameter and result types are identical, even where one could be assigned to the other. Wrap the call in a function literal, or change the signature.",
  link: "https://go.dev/ref/spec#Type_identity",
  terms: ["signature", "covarian", "function type", "return type"],
  error: { codes: ["IncompatibleAssign", "InvalidConversion"], where: whereTypes(isFunctionPair) },
  edits: [
    mismatchEdit({ code: run("int", "one"), becomes: "return one()" }, wrap),
    mismatchEdit({ code: run("int", "one"), becomes: "one() any" }, widenResult),
    {
      query: `(func_literal
        result: (_) @result
        body: (block (statement_list . (return_statement (expression_list . (call_expression function: (identifier) @callee) .)) .))) @literal`,
      expects: "fails",
      change: unwrap,
      example: { code: run("int", "func() any { return one() }"), becomes: "run(one)" },
    },
    {
      query: "[(identifier) (func_literal)] @value",
      expects: "fails",
      change: narrowResult,
      example: { code: run("any", "one"), becomes: "one() int" },
    },
    {
      query: "(call_expression function: (identifier) @callee arguments: (argument_list . (identifier) @argument .))",
      expects: "fails",
      change: instantiateWithAny,
      example: {
        code: "func one() int { return 1 }\nfunc run[T any](f func() T) {}\nrun(one)",
        becomes: "run[any](one)",
      },
    },
    mismatchEdit(
      { code: "func one(a int) {}\nfunc two(a, b int) {}\nf := one\nf = two\nf(1)", becomes: "two(a, a)" },
      adapt,
    ),
  ],
};

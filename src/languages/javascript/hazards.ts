/** What in a program's text may keep a learner from knowing its output. The runner finds the rest as it runs. */
import { isBuiltin } from "node:module";
import type { Hazard } from "../language.ts";
import { enclosing, field, type SyntaxNode } from "../syntax.ts";
import { OF_BROWSERS, OF_THE_WORLD, PURE_MODULES } from "./globals.ts";
import { bindingOf, FUNCTIONS, freeNamesIn, mentionsIn, nodesOf } from "./names.ts";

export const PRINTING: RegExp = /\bconsole\s*\.\s*(log|info|debug)\b|\bprocess\.stdout\.write\b/;
const HARMLESS_IN_PROCESS = /^process\.(nextTick|stdout\.write)\b/;
const ISO_DATE = /^.\d{4}-\d\d(-\d\d)?(T[\d:.]+(Z|[+-][\d:]+)?)?.$/;

export function usesModuleSyntax(root: SyntaxNode): boolean {
  const awaits = [
    ...nodesOf(root, "await_expression"),
    ...nodesOf(root, "for_in_statement").filter((loop) => loop.child(1)?.type === "await"),
  ];
  const isMeta = nodesOf(root, "meta_property").some(({ text }) => text.startsWith("import"));
  return (
    isMeta ||
    nodesOf(root, "import_statement", "export_statement").length > 0 ||
    awaits.some((each) => !enclosing(each, ...FUNCTIONS))
  );
}

/** What a program imports or requires. One that it works out as it runs is empty. */
export function specifiersIn(root: SyntaxNode): string[] {
  const loads = nodesOf(root, "call_expression").filter((call) => {
    const callee = field(call, "function");
    return callee?.type === "import" || (callee?.text === "require" && !bindingOf(callee));
  });
  const sources = [
    ...nodesOf(root, "import_statement", "export_statement").flatMap((each) => field(each, "source") ?? []),
    ...loads.map((call) => field(call, "arguments")?.firstNamedChild),
  ];
  return sources.map((source) => (source?.type === "string" ? source.text.slice(1, -1) : ""));
}

function outsideIn(root: SyntaxNode): string | undefined {
  const module = specifiersIn(root).find(
    (name) => !name || (isBuiltin(name) && !PURE_MODULES.has(name.replace("node:", ""))),
  );
  if (module !== undefined)
    return module ? `uses ${module}, which reaches outside it` : "loads a module that it picks as it runs";
  const free = freeNamesIn(root).filter(({ type }) => type !== "type_identifier");
  const throughGlobal = free.flatMap(
    ({ text, parent }) => (/^global(This)?$/.test(text) && field(parent, "property")) || [],
  );
  for (const name of [...free, ...throughGlobal]) {
    const { text, parent } = name;
    if (OF_BROWSERS.has(text)) return `uses ${text}, which only browsers have`;
    if (OF_THE_WORLD.has(text)) return `uses ${text}, which depends on the machine`;
    if (
      text === "process" &&
      !HARMLESS_IN_PROCESS.test(parent?.parent?.text ?? "") &&
      !HARMLESS_IN_PROCESS.test(parent?.text ?? "")
    ) {
      return "uses process, which depends on the machine";
    }
  }
  if (nodesOf(root, "meta_property").some(({ text }) => text.startsWith("import")))
    return "uses import.meta, which tells where it is";
  const isTrace = (name: SyntaxNode): boolean =>
    name.text === "stack" &&
    /^(e|ex|err\w*|\w+Error|new \w*Error\b.*)$/s.test(field(name.parent, "object")?.text ?? "");
  return nodesOf(root, "property_identifier").some(isTrace)
    ? "reads an error's stack, which each engine writes in its own way"
    : undefined;
}

/** The standard leaves the order to the engine unless the comparator is consistent, and never says which pairs it gets. */
function hasOddComparator(call: SyntaxNode): boolean {
  const comparator = field(call, "arguments")?.firstNamedChild;
  if (!/^(sort|toSorted)$/.test(field(field(call, "function"), "property")?.text ?? "") || !comparator) return false;
  const body = field(comparator, "body");
  const results =
    body?.type === "statement_block" ? nodesOf(body, "return_statement").map((each) => each.firstNamedChild) : [body];
  const isTruth = results.some((result) => /^[<>]=?$/.test(field(result, "operator")?.text ?? ""));
  return isTruth || PRINTING.test(comparator.text) || (body !== undefined && mentionsIn(body).length === 0);
}

function parsesLooseDate(call: SyntaxNode): boolean {
  const text = field(call, "arguments")?.firstNamedChild;
  const isParsing = field(call, "constructor")?.text === "Date" || field(call, "function")?.text === "Date.parse";
  return isParsing && text?.type === "string" && !ISO_DATE.test(text.text);
}

function unknowableIn(root: SyntaxNode): string | undefined {
  const calls = nodesOf(root, "call_expression", "new_expression");
  if (calls.some((call) => field(call, "function")?.text === "Math.random")) return "uses random numbers";
  if (calls.some(hasOddComparator)) return "sorts in an order that the engine chooses";
  if (calls.some(parsesLooseDate)) return "parses a date in a form that the standard leaves to the engine";
  if (calls.some(({ text }) => /^console\.log\(\s*\)$/.test(text))) return "leaves what it prints to be filled in";
  if (nodesOf(root, "this").some((each) => !enclosing(each, ...FUNCTIONS, "class_body"))) {
    return "uses `this` outside any function, where each host has its own";
  }
  const ambient = nodesOf(root, "ambient_declaration").length > 0;
  return ambient ? "only declares something, which is not there when it runs" : undefined;
}

export function hazardIn(root: SyntaxNode): Hazard | undefined {
  const outside = outsideIn(root);
  if (outside) return { kind: "outside", detail: outside };
  const unknowable = unknowableIn(root);
  return unknowable ? { kind: "unknowable", detail: unknowable } : undefined;
}

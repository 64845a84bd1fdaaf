import { argumentsOf, calleeOf } from "../../../javascript/lookups/calls.ts";
import { quoted } from "../../../javascript/lookups/wording.ts";
import { bindingOf, nodesOf, usesOf } from "../../../javascript/names.ts";
import { insertAfter, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { annotationOf, parametersFor, SAMPLES } from "../../lookups/declarations.ts";
import { handbook, mending } from "../../lookups/errors.ts";

function change(node: SyntaxNode): Change | undefined {
  const [parameters, values] = [parametersFor(node), argumentsOf(node)];
  const [missing, extra, list] = [parameters[values.length], values[parameters.length], field(node, "arguments")];
  const name = field(missing, "pattern");
  const callee = quoted(calleeOf(node));
  if (
    !bindingOf(field(node, "function") ?? field(node, "constructor")) ||
    nodesOf(node.tree.rootNode, "function_signature").length > 0
  )
    return undefined;
  if (name && parameters.length === values.length + 1) {
    const result = "Unlike JavaScript, TypeScript does not fill it in with `undefined`.";
    const type = annotationOf(missing);
    const binding = bindingOf(name);
    // A body that uses the parameter could seldom do with `undefined`.
    const sample = binding && usesOf(binding).length > 0 ? SAMPLES[type?.text ?? ""] : undefined;
    return {
      replacements: [type && sample ? insertAfter(type, ` = ${sample}`) : insertAfter(name, "?")],
      before: `${callee} requires ${quoted(name)}, and ${quoted(node)} leaves it out. ${result}`,
      after: `${quoted(name)} ${sample ? "has a default" : "is optional"}, so ${quoted(node)} may leave it out, and it is then ${quoted(sample ?? "undefined")}.`,
    };
  }
  if (!extra || !list || parameters.length === 0) return undefined;
  return {
    replacements: [replace(list, `(${values.slice(0, parameters.length).map(({ text }) => text)})`)],
    before: `${callee} has no parameter for ${quoted(extra)}. JavaScript would ignore the extra argument, but TypeScript refuses it.`,
    after: `The call passes one argument for each parameter of ${callee}, with none left over.`,
  };
}

export const rule: Rule = {
  title: "A call must match the number of parameters",
  text: "Every parameter needs an argument unless it is optional or has a default. No argument may be left over, unless a rest parameter takes it.",
  link: handbook("2/functions.html#optional-parameters"),
  terms: ["optional param", "argument"],
  error: { codes: ["TS2554"] },
  edits: [mending("call_expression", change, ['function pad(word: string, width: number) {}\npad("a");', "width?"])],
};

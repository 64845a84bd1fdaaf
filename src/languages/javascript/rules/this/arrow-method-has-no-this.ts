import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { hasKeyword, nameOf, thisIn } from "../../lookups/calls.ts";
import { oneWay, unlessCaught } from "../../lookups/edits.ts";
import { emptyResult, missedProperty } from "../../lookups/receivers.ts";
import { mdn, quoted, sentences } from "../../lookups/wording.ts";
import { FUNCTIONS, nodesOf } from "../../names.ts";

function asMethod(name: string, use: SyntaxNode): string {
  return `${quoted(name)} is an ordinary function, so its \`this\` is the object before the dot in the call, and ${quoted(use)} is that object's property.`;
}

function asArrow(name: string, use: SyntaxNode): string {
  return `${quoted(name)} is an arrow function, so its \`this\` is that of the code around the object literal, and never the object. ${missedProperty(use)}`;
}

function isOnlyCalledOnObjects(name: string, root: SyntaxNode): boolean {
  const reads = nodesOf(root, "member_expression").filter((each) => field(each, "property")?.text === name);
  return reads.length > 0 && reads.every((each) => field(each.parent, "function")?.id === each.id);
}

function change(node: SyntaxNode, { root }: Subject): Change | undefined {
  const callee = node.type === "pair" ? field(node, "value") : node;
  const [name = "", use, body] = [nameOf(callee), thisIn(callee), field(callee, "body")];
  const isPlain = !["get", "set", "*", "async"].some((keyword) => hasKeyword(callee, keyword));
  if (
    !use ||
    use.type === "this" ||
    !body ||
    node.parent?.type !== "object" ||
    !FUNCTIONS.includes(callee?.type ?? "") ||
    !isPlain
  )
    return undefined;
  if (
    !isOnlyCalledOnObjects(name, root) ||
    enclosing(use, ...FUNCTIONS)?.id !== callee?.id ||
    enclosing(node, ...FUNCTIONS)
  )
    return undefined;
  const aside = emptyResult(callee);
  const parameters = field(callee, "parameters")?.text;
  if (callee?.type !== "arrow_function") {
    return {
      replacements: [replace(node, `${name}: ${parameters} => ${body.text}`)],
      before: sentences(asMethod(name, use), aside),
      after: sentences(asArrow(name, use), aside),
    };
  }
  const block = body.type === "statement_block" ? body.text : `{ return ${body.text}; }`;
  return {
    replacements: [replace(node, `${name}${parameters} ${block}`)],
    before: sentences(asArrow(name, use), aside),
    after: sentences(asMethod(name, use), aside),
  };
}

export const rule: Rule = {
  title: "An arrow function has no `this` of its own",
  text: "A method's `this` is the object that it is called on. An arrow function uses the `this` of the code around it, and an object literal gives it none.",
  link: mdn("Functions/Arrow_functions#cannot_be_used_as_methods"),
  terms: ["arrow"],
  edits: unlessCaught([
    oneWay("pair", "other-output", change, [
      "const jar = { size: 3, read: () => this.size };\nconsole.log(jar.read());",
      "read() {",
    ]),
    oneWay(
      "method_definition",
      "other-output",
      (node, subject) => (/=>/.test(subject.root.text) ? change(node, subject) : undefined),
      ["const jar = { size: 3, read() { return this.size; }, tag: () => 1 };\nconsole.log(jar.read());", "read: () =>"],
    ),
  ]),
};

import { remove } from "../../../rules/replacements.ts";
import type { Change, Rule, Subject } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { calleeOf, hasKeyword, nameOf } from "../../lookups/calls.ts";
import { oneWay } from "../../lookups/edits.ts";
import { originOf } from "../../lookups/values.ts";
import { mdn, quoted } from "../../lookups/wording.ts";
import { CLASSES, nodesOf } from "../../names.ts";

function changeOf(throws: boolean): (node: SyntaxNode, subject: Subject) => Change | undefined {
  return (node, { root }): Change | undefined => {
    const [keyword, name, type] = [
      hasKeyword(node, "static"),
      field(node, "name"),
      nameOf(enclosing(node, ...CLASSES)),
    ];
    const reads = nodesOf(root, "member_expression").filter((each) => field(each, "property")?.text === name?.text);
    const onInstance = reads.find((each) => calleeOf(originOf(field(each, "object") ?? each)) === type);
    if (!keyword || !onInstance || (reads.some((each) => field(each, "object")?.text === type) && throws))
      return undefined;
    return {
      replacements: [remove(keyword)],
      before: `${quoted(name)} is static, so it is a property of ${quoted(type)} itself, which instances do not inherit. ${quoted(onInstance)} is \`undefined\`${throws ? ", and calling that throws" : ""}.`,
      after: `${quoted(name)} is not static, so instances have it, and the class ${quoted(type)} itself does not.`,
    };
  };
}

export const rule: Rule = {
  title: "A static member belongs to the class",
  text: "Static methods and fields are properties of the class itself, and its instances do not inherit them.",
  link: mdn("Classes/static"),
  terms: ["static"],
  panic: /is not a function/,
  sharesPanic: true,
  edits: [
    oneWay("method_definition", "runs", changeOf(true), [
      "class Pen { static ink() { return 2; } }\nconsole.log(new Pen().ink());",
      "{\n  ink()",
    ]),
    oneWay("public_field_definition", "other-output", changeOf(false), [
      "class Pen { static ink = 2; }\nconsole.log(new Pen().ink);",
      "{\n  ink =",
    ]),
  ],
};

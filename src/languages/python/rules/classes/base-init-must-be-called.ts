import type { Rule } from "../../../rules/rule.ts";
import { contains, enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { basesOf, methodOf, nameOf, parametersOf, statementsIn } from "../../lookups/definitions.ts";
import { avoiding, edit, lineBefore, q, removeStatement, type Sides, springing } from "../../lookups/edits.ts";
import { callsTo } from "../../lookups/values.ts";
import { calleeOf } from "../../results.ts";

/** The attribute that a base's `__init__` sets and other code reads, if there is just one. */
function neededFrom(base: SyntaxNode): string | undefined {
  const setUp = methodOf(base, "__init__");
  const all = base.tree.rootNode.descendantsOfType("attribute");
  const isStored = (each: SyntaxNode): boolean =>
    each.parent?.type === "assignment" && field(each.parent, "left")?.id === each.id;
  const namesOf = (nodes: SyntaxNode[]): (string | undefined)[] => nodes.map((each) => field(each, "attribute")?.text);
  const read = namesOf(all.filter((each) => setUp && !contains(setUp, each) && !isStored(each)));
  const needed = new Set(
    namesOf(all.filter((each) => setUp && contains(setUp, each) && isStored(each))).filter((name) =>
      read.includes(name),
    ),
  );
  return needed.size === 1 ? [...needed][0] : undefined;
}

function sides(owner: SyntaxNode | undefined, base: SyntaxNode): Sides {
  const needed = neededFrom(base);
  const sets = `that of ${q(nameOf(base))}, which sets ${needed ? q(needed) : "attributes that the program reads"}`;
  return {
    trapped: `The \`__init__\` of ${q(nameOf(owner))} replaces ${sets}. Nothing calls that one, so the instance lacks ${needed ? "it" : "them"}.`,
    safe: `The \`__init__\` of ${q(nameOf(owner))} calls ${sets}.`,
  };
}

function family(call: string): string {
  return `class A:\n    def __init__(self):\n        self.x = 1\nclass B(A):\n    def __init__(self):\n${call}        self.y = 2\nprint(B().x)`;
}

export const rule: Rule = {
  title: "A base class's `__init__` is not called for you",
  text: "An `__init__` overrides its base class's like any method. The base's runs only if it is called, as with `super().__init__()`.",
  link: "https://docs.python.org/3/reference/datamodel.html#object.__init__",
  terms: ["super", "__init__"],
  panic: /^AttributeError: '\w+' object has no attribute/,
  sharesPanic: true,
  edits: [
    edit("runs", "(module (class_definition) @owner) @it", [family(""), "super().__init__()"], ({ owner }) => {
      const [own, [base]] = [methodOf(owner, "__init__"), basesOf(owner)];
      const [first] = statementsIn(own);
      if (
        !first ||
        !base ||
        parametersOf(methodOf(base, "__init__")).length !== 1 ||
        callsTo(own, "__init__").length > 0
      )
        return undefined;
      return avoiding([lineBefore(first, "super().__init__()")], sides(owner, base));
    }),
    edit(
      "panics",
      "(expression_statement (call) @it)",
      [family("        super().__init__()\n"), "(self):\n        self.y"],
      ({ it }) => {
        const owner = enclosing(it, "class_definition");
        const [base, other] = basesOf(owner);
        return base && !other && calleeOf(it) === "__init__"
          ? springing([removeStatement(it)], sides(owner, base))
          : undefined;
      },
    ),
  ],
};

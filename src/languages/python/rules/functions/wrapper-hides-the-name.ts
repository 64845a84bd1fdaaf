import type { Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { called } from "../../lookups/definitions.ts";
import { avoiding, edit, lineBefore, q, type Sides, springing } from "../../lookups/edits.ts";
import { isShown } from "../../lookups/shown.ts";
import { calleeOf } from "../../results.ts";

function sides(wrapper: SyntaxNode): Sides {
  const read = shownAttribute(wrapper.tree.rootNode);
  const start = `The decorator puts ${called(wrapper)} in the place of the function`;
  return {
    trapped: `${start}, so the ${q(read)} that is read is that of ${called(wrapper)} itself.`,
    safe: `${start}, but \`wraps\` has copied the original's ${q(read)} onto it.`,
  };
}

function shownAttribute(root: SyntaxNode): SyntaxNode | undefined {
  const shown = root
    .descendantsOfType("attribute")
    .find((each) => /\.__(name|doc)__$/.test(each.text) && isShown(each));
  return field(shown, "attribute");
}

function logged(decorator: string): string {
  return `def logged(f):\n${decorator}    def inner():\n        return f()\n    return inner\n@logged\ndef job():\n    pass\nprint(job.__name__)`;
}

export const rule: Rule = {
  title: "A wrapper has its own name",
  text: "A decorated name refers to whatever the decorator returned. That wrapper has its own `__name__` and `__doc__`, unless `functools.wraps` copies the original's.",
  link: "https://docs.python.org/3/library/functools.html#functools.wraps",
  terms: ["wraps", "decorator"],
  edits: [
    edit(
      "other-output",
      "(function_definition parameters: (_ . (identifier) @original .) body: (_ (function_definition) @it))",
      [logged(""), "@wraps(f)"],
      ({ it, original, root }) =>
        shownAttribute(root) ? avoiding([lineBefore(it, `@wraps(${original.text})`)], sides(it)) : undefined,
    ),
    edit(
      "other-output",
      "(decorated_definition (decorator (call) @call) @it definition: (_) @wrapper)",
      [logged("    @wraps(f)\n"), "(f):\n    def inner"],
      ({ it, call, wrapper, root }) =>
        calleeOf(call) === "wraps" && shownAttribute(root)
          ? springing([{ from: it.startIndex, to: wrapper.startIndex, text: "" }], sides(wrapper))
          : undefined,
    ),
  ],
};

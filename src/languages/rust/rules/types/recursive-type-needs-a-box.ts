import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { field, type SyntaxNode } from "../../../syntax.ts";
import { TYPE_ITEMS } from "../../lookups/derive-lists.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { withMacrosOpened } from "../../lookups/macro-arguments.ts";
import { wrappedBy } from "../../lookups/method-calls.ts";

/** The mentions of a struct or an enum among its own fields. */
function selfMentions(item: SyntaxNode, name: SyntaxNode): SyntaxNode[] {
  return (field(item, "body")?.descendantsOfType("type_identifier") ?? [])
    .filter(({ text }) => text === name.text || text === "Self")
    .map((mention) => (mention.parent?.type === "generic_type" ? mention.parent : mention));
}

function endless(name: SyntaxNode): string {
  return `${quoted(name)} holds another ${quoted(name)} with no pointer between, so its size would have no end.`;
}

function bounded(name: SyntaxNode): string {
  return `${quoted(name)} holds another ${quoted(name)} only through a \`Box\`, whose size is fixed.`;
}

export const rule: Rule = {
  title: "A type can hold itself only through a pointer",
  text: "A struct or an enum stores its fields inline, and so does `Option`. A type that contained itself would be infinitely large, so it needs a `Box`, a reference or the like in between.",
  link: "https://doc.rust-lang.org/error_codes/E0072.html",
  terms: ["recursive", "indirection", "infinite size"],
  error: { codes: ["E0072", "E0391"], message: /^E0072|cycle detected when computing .*drop/ },
  edits: [
    {
      query: TYPE_ITEMS,
      expects: "fails",
      change({ item, name }, { root }): Change | undefined {
        if (!item || !name) return undefined;
        const boxes = selfMentions(item, name).flatMap((mention) => {
          const box = mention.parent?.parent;
          return box && field(box, "type")?.text === "Box" ? [replace(box, mention.text)] : [];
        });
        const unboxed = withMacrosOpened(root)
          .descendantsOfType("call_expression")
          .flatMap((call) => {
            const inner = wrappedBy(call, "Box::new");
            return inner
              ? [
                  { from: call.startIndex, to: inner.startIndex, text: "" },
                  { from: inner.endIndex, to: call.endIndex, text: "" },
                ]
              : [];
          });
        return boxes.length > 0
          ? { replacements: [...boxes, ...unboxed], before: bounded(name), after: endless(name) }
          : undefined;
      },
      example: {
        code: "enum Path { Step(Box<Path>), End }\nlet path = Path::Step(Box::new(Path::End));",
        becomes: "Path::Step(Path::End)",
      },
    },
    {
      query: TYPE_ITEMS,
      expects: "compiles",
      change: ({ item, name }) =>
        item &&
        name && {
          replacements: selfMentions(item, name).map((mention) => replace(mention, `Box<${mention.text}>`)),
          before: endless(name),
          after: bounded(name),
        },
      example: { code: "struct Link { next: Option<Link> }", becomes: "Option<Box<Link>>" },
    },
  ],
};

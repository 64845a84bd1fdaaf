import type { Fault } from "../../../language.ts";
import { swap } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, isOnLine, type SyntaxNode } from "../../../syntax.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { namesIn } from "../../lookups/fault-details.ts";

const ADJACENT = `[(block (let_declaration pattern: (identifier) @name) @declaration . (macro_definition) @macro)
  (block (macro_definition) @macro . (let_declaration pattern: (identifier) @name) @declaration)]`;
const MACRO = 'macro_rules! show { () => { println!("{}", size) }; }';

function mentions(macro: SyntaxNode, name: string | undefined): SyntaxNode[] {
  return macro
    .descendantsOfType("identifier")
    .filter((each) => each.text === name && each.parent?.type === "token_tree");
}

/** Whether a name is bound on one side of a macro's boundary, and missed on the other. */
function crossesMacro(root: SyntaxNode, fault: Fault): boolean {
  const [name] = namesIn(fault);
  const isBoundOutside = root
    .descendantsOfType("let_declaration")
    .some((each) => field(each, "pattern")?.text === name);
  return root
    .descendantsOfType("macro_definition")
    .some((macro) =>
      isOnLine(macro, fault.line)
        ? isBoundOutside
        : !isBoundOutside &&
          mentions(macro, name).some(({ previousSibling }) => ["let", "mut"].includes(previousSibling?.text ?? "")),
    );
}

function change({ declaration, name, macro }: Captures): Change | undefined {
  if (!declaration || !name || !macro || mentions(macro, name.text).length === 0) return undefined;
  const subject = `${quoted(name)} in \`${field(macro, "name")?.text}!\``;
  const seen = `The macro is defined after ${quoted(declaration.text.replace(";", ""))}, so ${subject} means that variable.`;
  const unseen = `The macro is defined before ${quoted(declaration.text.replace(";", ""))}, so ${subject} can't mean that variable, wherever it is called.`;
  const [before, after] = declaration.startIndex < macro.startIndex ? [seen, unseen] : [unseen, seen];
  return { replacements: swap(declaration, macro), before, after };
}

export const rule: Rule = {
  title: "A macro's variables are its own",
  text: "A variable named in a `macro_rules!` body is looked up where the macro is defined, not where it is called. One that the body declares is hidden from the caller, unless the caller supplied the name.",
  link: "https://doc.rust-lang.org/reference/macros-by-example.html#hygiene",
  terms: ["hygien"],
  error: { codes: ["E0425"], message: /cannot find value/, where: crossesMacro },
  edits: [
    {
      query: ADJACENT,
      expects: "other-output",
      change,
      example: {
        code: `fn main() {\nlet size = 1;\n${MACRO}\nlet size = 2;\nshow!();\n}`,
        becomes: "size = 2;\n    macro_rules",
      },
    },
    {
      query: ADJACENT,
      expects: "fails",
      change,
      example: { code: `fn main() {\nlet size = 1;\n${MACRO}\nshow!();\n}`, becomes: "}\n    let size" },
    },
    {
      query: ADJACENT,
      expects: "compiles",
      change,
      example: { code: `fn main() {\n${MACRO}\nlet size = 1;\nshow!();\n}`, becomes: "size = 1;\n    macro_rules" },
    },
  ],
};

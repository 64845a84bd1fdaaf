import { insertBefore, remove, replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { enclosing, field, type SyntaxNode } from "../../../syntax.ts";
import { blamedBinding, isBlamed } from "../../lookups/blame.ts";
import { CLOSURE, capturesOf, isSpawned, moveKeywordOf } from "../../lookups/closure-captures.ts";
import { quoted } from "../../lookups/expression-text.ts";
import { holdsPointer } from "../../lookups/shared-pointers.ts";
import { loopRepeating, mentionsOf } from "../../lookups/variable-flow.ts";
import { reversed, type Sentences } from "../../lookups/wording.ts";
import { bindingOf, statementOf } from "../../names.ts";

/** Whether a variable is an `Arc`, or the sending half of a channel. */
function isHandle(name: SyntaxNode | undefined): boolean {
  const binding = bindingOf(name);
  const maker = field(binding?.value, "function")?.descendantsOfType("identifier").at(-1)?.text;
  const isSender = (maker === "channel" || maker === "sync_channel") && !binding?.name.previousNamedSibling;
  return isSender || holdsPointer(name, "Arc");
}

function isTakenByThread(name: SyntaxNode | undefined, line: number): boolean {
  return mentionsOf(name).some((use) => {
    const closure = enclosing(use, "closure_expression");
    return closure && isSpawned(closure) && moveKeywordOf(closure) && closure.startPosition.row < line;
  });
}

function sentences(name: SyntaxNode): Sentences {
  return {
    before: `The thread takes a clone of ${quoted(name)}, so the original is still there afterwards.`,
    after: `A thread's \`move\` closure takes ${quoted(name)} itself, which is not \`Copy\`, and ${mentionsOf(name).some(loopRepeating) ? "the loop needs it again on its next pass" : "it is needed again afterwards"}.`,
  };
}

function spawning(statement: string): string {
  return `let (sender, receiver) = std::sync::mpsc::channel();\nfor id in 0..2 {\n${statement}std::thread::spawn(move || sender.send(id));\n}`;
}

export const rule: Rule = {
  title: "Each thread needs its own Arc or Sender",
  text: "An `Arc` or a channel's sender is not `Copy`, so a `move` closure takes it away. Clone it outside the closure, once for each thread; the clones all lead to the same place.",
  link: "https://doc.rust-lang.org/std/sync/mpsc/index.html",
  terms: ["Arc", "mpsc", "Sender", "clone"],
  error: {
    codes: ["E0382"],
    message: /of moved value/,
    where(root, fault): boolean {
      const name = blamedBinding(root, fault)?.name;
      return isHandle(name) && isTakenByThread(name, fault.line);
    },
  },
  edits: [
    {
      query: "(let_declaration pattern: (identifier) @copy value: (call_expression) @value) @statement",
      expects: "fails",
      change({ copy, value, statement }): Change | undefined {
        const name = value?.descendantsOfType("identifier").at(-1);
        if (!copy || !statement || !name || !isHandle(name)) return undefined;
        if (![`${name.text}.clone()`, `Arc::clone(&${name.text})`].includes(value?.text ?? "")) return undefined;
        const uses = mentionsOf(copy);
        if (!isTakenByThread(copy, Infinity) || uses.some(({ type }) => type !== "identifier")) return undefined;
        return { replacements: [remove(statement), ...uses.map((use) => replace(use, name.text))], ...sentences(name) };
      },
      example: { code: spawning("let sender = sender.clone();\n"), becomes: "0..2 {\n        std" },
    },
    {
      query: CLOSURE,
      expects: "compiles",
      change({ closure }, { faults }): Change | undefined {
        const name =
          closure && isSpawned(closure) ? capturesOf(closure).find((each) => isBlamed(each, faults)) : undefined;
        const statement = statementOf(closure);
        if (!closure || !name || !statement) return undefined;
        const clone = `let ${name.text} = ${name.text}.clone();\n`;
        // In the variable's own block the clone would shadow it for good, so there it gets a block.
        const isInner = statement.parent?.id !== bindingOf(name)?.node.parent?.id;
        const cloning = isInner ? insertBefore(statement, clone) : replace(closure, `{\n${clone}${closure.text}\n}`);
        return { replacements: [cloning], ...reversed(sentences(name)) };
      },
      example: { code: spawning(""), becomes: "let sender = sender.clone();" },
    },
  ],
};

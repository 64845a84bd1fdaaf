import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field, type SyntaxNode } from "../../../syntax.ts";
import { callsTo } from "../../lookups/call-parts.ts";
import { ownerName, statementsIn } from "../../lookups/function-bodies.ts";

const JUMPS = ["return_statement", "break_statement", "continue_statement", "goto_statement"];

/** Whether a block defers something, does more besides, and means the same as the body of a function literal. */
function isSelfContained(block: SyntaxNode): boolean {
  const defers = statementsIn(block).map(({ type }) => type === "defer_statement");
  const leaves =
    block.descendantsOfType(JUMPS).length > 0 || callsTo(block.tree.rootNode, "panic", "recover").length > 0;
  return defers.includes(true) && defers.includes(false) && !leaves;
}

function waits(block: SyntaxNode): string {
  return block.parent?.type === "for_statement"
    ? `The calls deferred in the loop don't run as each iteration ends. They wait until ${ownerName(block)} returns, and then run last to first.`
    : `The deferred call waits until ${ownerName(block)} returns, and does not run at the end of its block.`;
}

const PROMPT = "The `defer` is inside a function literal, so its call runs as soon as that literal returns.";

function wrap({ block }: Captures): Change | undefined {
  if (!block || !isSelfContained(block)) return undefined;
  const call = `func() ${block.text}()`;
  return {
    replacements: [replace(block, block.parent?.type === "statement_list" ? call : `{\n${call}\n}`)],
    before: waits(block),
    after: PROMPT,
  };
}

function unwrap({ outer, block }: Captures): Change | undefined {
  if (!outer || !block || !isSelfContained(block) || field(block.parent, "parameters")?.namedChildCount)
    return undefined;
  return { replacements: [replace(outer, block.text)], before: PROMPT, after: waits(outer) };
}

const STEP = 'defer fmt.Println("end", i)\nfmt.Println("start", i)';

export const rule: Rule = {
  title: "defer waits for the function, not the block",
  text: "A deferred call runs when the surrounding function returns, not when its block or loop iteration ends. A function literal around the block makes it run sooner.",
  link: "https://go.dev/ref/spec#Defer_statements",
  terms: ["defer"],
  edits: [
    {
      query:
        "[(for_statement body: (block) @block) (if_statement consequence: (block) @block) (statement_list (block) @block)]",
      expects: "other-output",
      change: wrap,
      example: { code: `for i := range 2 {\n${STEP}\n}`, becomes: "func() {" },
    },
    {
      query: `(for_statement body: (block (statement_list
        . (expression_statement (call_expression function: (func_literal body: (_) @block))) .)) @outer)`,
      expects: "other-output",
      change: unwrap,
      example: { code: `for i := range 2 {\nfunc() {\n${STEP}\n}()\n}`, becomes: "2 {\n\t\tdefer" },
    },
  ],
};

import { replace } from "../../../rules/replacements.ts";
import type { Change, Rule } from "../../../rules/rule.ts";
import { type Captures, field } from "../../../syntax.ts";
import { isCallTo } from "../../lookups/call-parts.ts";
import { functionAround, ownNodes, statementsIn } from "../../lookups/function-bodies.ts";

function toReturn({ statement, call }: Captures): Change | undefined {
  const owner = functionAround(statement);
  if (!statement || !owner || !isCallTo(call, "os.Exit") || ownNodes(owner, "defer_statement").length === 0)
    return undefined;
  // Returning from any other function would let its caller go on, which is a second difference.
  if (field(owner, "name")?.text !== "main") return undefined;
  const isLast = statementsIn(field(owner, "body")).at(-1)?.id === statement.id;
  return {
    replacements: [replace(statement, isLast ? "" : "return")],
    before: "`os.Exit` ends the program at once, so the calls that `main` has deferred never run.",
    after: "`main` ends by returning, so the calls that it has deferred run.",
  };
}

export const rule: Rule = {
  title: "os.Exit skips deferred calls",
  text: "Deferred calls run when their function returns or panics. `os.Exit` does neither: it ends the process on the spot.",
  link: "https://pkg.go.dev/os#Exit",
  terms: ["os.Exit", "log.Fatal"],
  edits: [
    {
      query: "(expression_statement (call_expression) @call) @statement",
      expects: "other-output",
      change: toReturn,
      example: { code: "defer fmt.Println(1)\nfmt.Println(2)\nos.Exit(0)", becomes: "(2)\n}" },
    },
  ],
};

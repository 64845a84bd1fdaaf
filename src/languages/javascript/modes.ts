import type { SyntaxNode } from "../syntax.ts";
import { bindingOf, FUNCTIONS, nodesOf } from "./names.ts";

/** What strictness or the way of loading could change, or could be seen through. */
const TELLING =
  /\b(this|arguments|eval|Function|delete|caller|callee|getOwnProperty\w*|ownKeys|hasOwn\w*|global\w*|process|require|module|exports|import|async|await|Promise|queueMicrotask)\b/;

/** Whether a program that is valid as both a module and a script must also run alike as both. */
export function ignoresMode(root: SyntaxNode): boolean {
  const targets = nodesOf(
    root,
    "assignment_expression",
    "augmented_assignment_expression",
    "update_expression",
    "for_in_statement",
  ).map((write) => write.childForFieldName("left") ?? write.childForFieldName("argument"));
  const isInBlock = ({ parent }: SyntaxNode): boolean =>
    parent?.type !== "program" && !FUNCTIONS.includes(parent?.parent?.type ?? "");
  return (
    !root.hasError &&
    !TELLING.test(root.text) &&
    targets.every((target) => /^(var|let|const|parameter)$/.test(bindingOf(target)?.kind ?? "")) &&
    !nodesOf(root, "function_declaration").some(isInBlock)
  );
}

/** The conventions of rustdoc's examples, which mdBook shares. */
import type { Attributes } from "../language.ts";
import { field, matchesOf, type Parse } from "../syntax.ts";

const ATTRIBUTE =
  /^(compile_fail|should_panic|no_run|ignore(-[\w-]+)?|edition\d+|e\d{4}|test_harness|standalone_crate|editable|noplay(ground|pen)|mdbook-runnable)$/;

export function attributesOf(labels: string[]): Attributes {
  return {
    areOwn: labels.length > 0 && labels.every((label) => ATTRIBUTE.test(label)),
    languageVersion: /(?:^| |edition)(20\d\d)\b/.exec(labels.join(" "))?.[1],
    expects: labels.includes("compile_fail") ? "compile-error" : labels.includes("should_panic") ? "panics" : undefined,
    isNotRun: labels.includes("no_run"),
  };
}

/** A line that starts with `# ` is code that the page hides, and `##` stands for `#`. A string keeps its own `# `. */
export function withHiddenLines(code: string, parse: Parse): string {
  const mark = /^([ \t]*)#(?: |$|(?=#))/gm;
  const blanked = code.replace(mark, (found) => " ".repeat(found.length));
  const strings = parse(blanked, (root) =>
    root.descendantsOfType(["string_literal", "raw_string_literal"]).map((node) => [node.startIndex, node.endIndex]),
  );
  return code.replace(mark, (found: string, indent: string, at: number) => {
    const isInString = strings.some(([from = 0, to = 0]) => from < at && at < to);
    return isInString && code[at + found.length] !== "#" ? found : indent;
  });
}

/** The `E` of a last line `Ok::<(), E>(())`, by which an example asks for a `main` that may use `?`. */
export function errorTypeOf(statement: string, parse: Parse): string | undefined {
  return parse(`fn main() {${statement}}`, (root) => {
    const call = field(root.firstNamedChild, "body")?.lastNamedChild;
    if (call?.type !== "call_expression" || field(call, "arguments")?.text !== "(())") return undefined;
    const [named] = matchesOf(
      call,
      '(generic_function function: (_) @ok type_arguments: (_ (_) @error .) (#eq? @ok "Ok"))',
    );
    if (named?.error && named.error.text !== "_") return named.error.text;
    return field(call, "function")?.text.includes("Ok") ? "Box<dyn std::error::Error>" : undefined;
  });
}

/** Each run of `///` or `//!` lines, and each `/** ... *\/` or `#[doc = "..."]`. */
export function docsOf(code: string, parse: Parse): { line: number; text: string }[] {
  const query = `[(doc_comment) @text
    (attribute (identifier) @name value: (_ . (string_content) @text .) (#eq? @name "doc"))]`;
  const pieces = parse(code, (root) =>
    matchesOf(root, query).flatMap(({ text: node }) => {
      if (!node) return [];
      const text = node.parent?.type === "block_comment" ? node.text.replace(/^[ \t]*\*/gm, "") : node.text;
      return { line: node.startPosition.row + 1, text: text.replace(/\n$/, "").replace(/^ /gm, "") };
    }),
  );
  const docs: typeof pieces = [];
  let nextLine = 0;
  for (const piece of pieces) {
    const last = docs.at(-1);
    if (last && piece.line === nextLine) last.text += `\n${piece.text}`;
    else docs.push(piece);
    nextLine = piece.line + piece.text.split("\n").length;
  }
  return docs;
}

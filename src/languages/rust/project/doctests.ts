/** Makes a program of each doctest in a project. One that asserts a value would give it away, so it prints it instead. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
import type { Example } from "../../project.ts";
import { filesIn } from "../../project-files.ts";
import { openingOf } from "../../project-items.ts";
import { replace, withReplacements } from "../../rules/replacements.ts";
import { enclosing, field, type Parse, type SyntaxNode } from "../../syntax.ts";
import { attributesOf, docsOf, withHiddenLines } from "../rustdoc.ts";
import { tokensOf } from "../words.ts";
import { stretchesOf } from "./doc-comments.ts";
import { MANIFEST } from "./manifests.ts";

const OPENING = "fn main() {\n";

/** A macro's arguments are only tokens to the grammar, and a comma may belong to a closure or a type. */
function argumentsOf(call: SyntaxNode, parse: Parse): string[] {
  return parse(`fn f() { f(${call.lastNamedChild?.text.slice(1, -1)}\n); }`, (root) => {
    const all = root.hasError ? [] : (root.descendantsOfType("arguments")[0]?.namedChildren ?? []);
    return all.filter(({ type }) => !type.endsWith("comment")).map(({ text }) => text);
  });
}

/** What an assertion tests. Undefined if the value that it expects is worked out too, and so would stay in view. */
function testedBy(
  name: string,
  [left = "", right = ""]: string[],
  variables: Set<string>,
  parse: Parse,
): string | undefined {
  if (name === "assert") return left.replace(/^!(?!.*(&&|\|\|))/s, "") || undefined;
  const weightOf = (code: string): number =>
    parse(`fn f() { ${code} }`, (root) => {
      const usesVariable = tokensOf(field(root.firstNamedChild, "body") ?? root).some(({ text }) =>
        variables.has(text),
      );
      return usesVariable ? Infinity : (code.match(/\b[a-z_]\w*(::<.*>)?\(/g)?.length ?? 0);
    });
  const [first, second] = [weightOf(left), weightOf(right)];
  if (!right || Math.min(first, second) === Infinity) return undefined;
  return first < second ? right : left;
}

export function printingAssertions(code: string, parse: Parse): string {
  const whole = `${OPENING}${code}\n}`;
  const replacements = parse(whole, (root) => {
    const patterns = root.descendantsOfType(["let_declaration", "let_condition", "for_expression", "match_arm"]);
    const bound = patterns.flatMap((node) => field(node, "pattern")?.descendantsOfType("identifier") ?? []);
    const variables = new Set(bound.map(({ text }) => text).filter((name) => /^[a-z_]/.test(name)));
    return root.descendantsOfType("macro_invocation").flatMap((call) => {
      const name = field(call, "macro")?.text ?? "";
      const tested = /^assert(_eq)?$/.test(name) && testedBy(name, argumentsOf(call, parse), variables, parse);
      return tested ? replace(call, `println!("${name === "assert" ? "{}" : "{:?}"}", ${tested})`) : [];
    });
  });
  return (withReplacements(whole, replacements) ?? whole).slice(OPENING.length, -2);
}

/** The item that a doc comment on this row is about, as a path. */
function subjectAt(root: SyntaxNode, row: number): string | undefined {
  let node = root
    .descendantsOfType(["line_comment", "block_comment", "attribute_item"])
    .find(({ startPosition }) => startPosition.row === row);
  if (field(node, "inner")) return undefined;
  while (node && /^attribute_item$|_comment$/.test(node.type)) node = node.nextNamedSibling ?? undefined;
  const around = enclosing(node, "impl_item", "trait_item");
  const owner = (field(around, "type") ?? field(around, "name"))?.descendantsOfType("type_identifier")[0];
  return [owner, field(node, "name")].flatMap((each) => each?.text ?? []).join("::") || undefined;
}

function doctestsIn(text: string, file: string, parse: Parse): Example[] {
  return docsOf(text, parse).flatMap(({ line, text: comment }) => {
    const stretches = stretchesOf(comment);
    return stretches.flatMap(({ prose, fence }): Example[] => {
      const labels = (fence?.info.toLowerCase().split(/[\s,]+/) ?? []).filter((label) => label && label !== "rust");
      const isTested = labels.length === 0 || attributesOf(labels).areOwn;
      if (!fence || !isTested || labels.some((label) => label.startsWith("ignore"))) return [];
      const code = withHiddenLines(fence.code, parse);
      const subject = parse(text, (root) => subjectAt(root, line - 1));
      // What a module's comment opens with is seldom about any one of its examples.
      const opening = (subject && openingOf(stretches[0]?.prose ?? [])) || "";
      const leadIn = openingOf(prose.slice(-1)) ?? "";
      return [
        {
          file,
          line: line + fence.row,
          title: subject ?? file,
          code: labels.includes("should_panic") ? code : printingAssertions(code, parse),
          labels,
          doc: opening.includes(leadIn) ? opening : `${opening}\n\n${leadIn}`.trim(),
        },
      ];
    });
  });
}

export function rustDocuments(root: string, parse: Parse): { examples: Example[]; library: string[] } {
  const files = filesIn(root);
  const packages = files.filter((file) => posix.basename(file) === MANIFEST).map(posix.dirname);
  const below = (folders: string[], part: RegExp): string[] =>
    files.filter((file) => file.endsWith(".rs") && folders.some((folder) => part.test(posix.relative(folder, file))));
  const own = packages.filter((folder) => !existsSync(join(root, folder, ".cargo-checksum.json")));
  const examples = below(own, /^src\//).flatMap((file) => {
    const text = readFileSync(join(root, file), "utf8").replace(/^\ufeff|\r/g, "");
    return /```|~~~/.test(text) ? doctestsIn(text, file, parse) : [];
  });
  const library = below(packages, /^(src|tests|benches)\/|^build\.rs$/).map((file) => realpathSync(join(root, file)));
  return { examples, library };
}

/** Makes a program of each doctest in a project. One that asserts a value would give it away, so it prints it instead. */
import { existsSync, realpathSync } from "node:fs";
import { join, posix } from "node:path";
import type { Example } from "../../project.ts";
import { filesIn, sourceText } from "../../project-files.ts";
import { openingOf } from "../../project-items.ts";
import { replace, withReplacements } from "../../rules/replacements.ts";
import { enclosing, field, type Parse, type SyntaxNode } from "../../syntax.ts";
import { attributesOf, docsOf, withHiddenLines } from "../rustdoc.ts";
import { tokensOf } from "../words.ts";
import { stretchesOf } from "./doc-comments.ts";
import { MANIFEST } from "./manifests.ts";

const OPENING = "fn main() {\n";
const MOST_ASKED = 5;
const MOST_ASKED_CHARACTERS = 50;

/** A macro's arguments are only tokens to the grammar, and a comma may belong to a closure or a type. */
function argumentsOf(call: SyntaxNode, parse: Parse): string[] {
  return parse(`fn f() { f(${call.lastNamedChild?.text.slice(1, -1)}\n); }`, (root) => {
    const all = root.hasError ? [] : (root.descendantsOfType("arguments")[0]?.namedChildren ?? []);
    return all.filter(({ type }) => !type.endsWith("comment")).map(({ text }) => text);
  });
}

interface Assertion {
  /** The call that prints what it tests. */
  printing: string;
  /** The value that it expects, as written. */
  expected: string;
}

/** Undefined if the value that it expects is worked out too, and so would stay in view. */
function assertionOf(call: SyntaxNode, variables: Set<string>, parse: Parse): Assertion | undefined {
  const name = field(call, "macro")?.text;
  const [left, right] = name === "assert" || name === "assert_eq" ? argumentsOf(call, parse) : [];
  if (!left) return undefined;
  if (name === "assert")
    return { printing: `println!("{}", ${left.replace(/^!(?!.*(&&|\|\|))/s, "")})`, expected: "false" };
  const weightOf = (code: string): number =>
    parse(`fn f() { ${code} }`, (root) => {
      const usesVariable = tokensOf(field(root.firstNamedChild, "body") ?? root).some(({ text }) =>
        variables.has(text),
      );
      return usesVariable ? Infinity : (code.match(/\b[a-z_]\w*(::<.*>)?\(/g)?.length ?? 0);
    });
  if (!right || Math.min(weightOf(left), weightOf(right)) === Infinity) return undefined;
  const [tested, expected] = weightOf(left) < weightOf(right) ? [right, left] : [left, right];
  return { printing: `println!("{:?}", ${tested})`, expected };
}

/** The last assertions become prints, as many as can be typed. Earlier ones stay, and lead up to the question. */
export function printingAssertions(code: string, parse: Parse): string {
  const whole = `${OPENING}${code}\n}`;
  const replacements = parse(whole, (root) => {
    const patterns = root.descendantsOfType(["let_declaration", "let_condition", "for_expression", "match_arm"]);
    const bound = patterns.flatMap((node) => field(node, "pattern")?.descendantsOfType("identifier") ?? []);
    const variables = new Set(bound.map(({ text }) => text).filter((name) => /^[a-z_]/.test(name)));
    const all = root.descendantsOfType("macro_invocation").flatMap((call) => {
      const assertion = assertionOf(call, variables, parse);
      return assertion ? { call, ...assertion } : [];
    });
    const lengthFrom = (index: number): number =>
      all
        .slice(index)
        .map(({ expected }) => expected)
        .join(" ").length;
    return all
      .filter((_, index) => index === all.length - 1 || lengthFrom(index) <= MOST_ASKED_CHARACTERS)
      .slice(-MOST_ASKED)
      .map(({ call, printing }) => replace(call, printing));
  });
  return (withReplacements(whole, replacements) ?? whole).slice(OPENING.length, -2);
}

/** The name of the module that a file holds. A crate's root goes by its package's folder. */
function moduleOf(path: string): string {
  return (
    path
      .replace(/([/\\]src[/\\](lib|main)|[/\\]mod)?\.rs$/, "")
      .split(/[/\\]/)
      .at(-1) ?? ""
  );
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

function doctestsIn(text: string, file: string, module: string, parse: Parse): Example[] {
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
          title: subject ?? module,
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
    const text = sourceText(join(root, file));
    return /```|~~~/.test(text) ? doctestsIn(text, file, moduleOf(join(root, file)), parse) : [];
  });
  const library = below(packages, /^(src|tests|benches)\/|^build\.rs$/).map((file) => realpathSync(join(root, file)));
  return { examples, library };
}

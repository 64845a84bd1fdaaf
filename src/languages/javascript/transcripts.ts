/** Turns what documents add to code into code with comments, a line for a line. */
import { depthChange } from "../scan.ts";
import type { Parse } from "../syntax.ts";
import { scanScript } from "./sketch.ts";
import { statedIn } from "./stated-results.ts";

const PROMPT = /^\s*(?:js)?>>? ?(?=\S|$)/;
const CONTINUATION = /^\s*(?:\.{3,}|\|) ?/;

/** A session at Node's or a browser's prompt. What the prompt answered becomes a comment. */
function withoutPrompts(code: string, parse: Parse): string {
  let entry = "";
  const isOpen = (): boolean => depthChange(scanScript(entry, parse).masked) > 0;
  const lines = code.split("\n").map((line) => {
    const isInput = PROMPT.test(line) || (entry !== "" && isOpen());
    if (!isInput) {
      const isFirstAnswer = entry !== "";
      entry = "";
      return line.trim() && `// ${isFirstAnswer ? "=> " : ""}${line.replace(/^\s*(<[·.-]? |\/\/ ?)/, "").trim()}`;
    }
    const text = line.replace(PROMPT.test(line) ? PROMPT : CONTINUATION, "");
    entry = isOpen() ? `${entry}\n${text}` : text;
    return isOpen() || /;\s*$|\/\/|^\s*$/.test(text) ? text : `${text};`;
  });
  return lines.join("\n");
}

/** Lines that each show a value are often written with no semicolons, and would run into one another. */
function withResultsEnded(code: string, parse: Parse): string {
  const { comments, bare, masked } = scanScript(code, parse);
  const [lines, bareLines] = [code.split("\n"), bare.split("\n")];
  let start = 0;
  for (const [row, line] of bareLines.entries()) {
    const own = line.trimEnd();
    const comment = comments.find((each) => each.row === row || (each.row === row + 1 && each.alone));
    const goesOn = /^\s*(\??\.|[?:]|&&|\|\|)/.test(bareLines.slice(row + 1).find((each) => each.trim()) ?? "");
    const isAlone = own !== "" && depthChange(masked.slice(0, start)) === 0 && !own.endsWith(";") && !goesOn;
    if (isAlone && comment && statedIn(comment.text) && parse(own, (root) => !root.hasError)) {
      lines[row] = `${own};${lines[row]?.slice(own.length)}`;
    }
    start += line.length + 1;
  }
  return lines.join("\n");
}

export function withoutTranscript(code: string, parse: Parse): string {
  return withResultsEnded(PROMPT.test(code) ? withoutPrompts(code, parse) : code, parse);
}

import { addCode, addFile, addMissing, labelsIn } from "./code.ts";
import { closeContainer, openContainer } from "./containers.ts";
import { anchored } from "./includes.ts";
import { TAG } from "./inline.ts";
import { addParagraph } from "./paragraphs.ts";
import { breaksIn, type Reading } from "./reading.ts";
import { attributeIn, type Lines, type Syntax, type Taken } from "./syntax.ts";

const LEADING_TAG = new RegExp(`^\\s*${TAG.source}`);
const LONGEST_TAG_LINES = 60;

/** Reads the tags that a text starts with as containers, and any words after them as a paragraph. */
function addComponents(reading: Reading, index: number, source: string): void {
  let rest = source;
  let line = index;
  for (let match = LEADING_TAG.exec(rest); match && /^[A-Z]/.test(match[2] ?? ""); match = LEADING_TAG.exec(rest)) {
    const [whole, closing, name = "", attributes = "", empty] = match;
    const title = attributeIn(
      attributes,
      "label",
      "title",
      "summary",
      ...(/^Tab(?:Item)?$/.test(name) ? ["value"] : []),
    );
    if (closing) closeContainer(reading, line, name);
    else if (!empty) openContainer(reading, line, { name, title, isComponent: true });
    rest = rest.slice(whole.length);
    line += breaksIn(whole);
  }
  addParagraph(reading, line, rest);
  for (const [, name = ""] of rest.matchAll(/<\/([A-Z][\w.]*)>/g)) closeContainer(reading, line, name);
}

/** How many lines the first tag takes, or 1 if it never ends. */
function tagLength(lines: Lines): number {
  let text = "";
  const end = lines.find(0, (line, offset) => {
    text += `${line}\n`;
    return offset >= LONGEST_TAG_LINES || (line.includes(">") && LEADING_TAG.test(text));
  });
  return LEADING_TAG.test(text) ? end + 1 : 1;
}

function addCodeBlock(reading: Reading, index: number, source: string): void {
  const start = source.indexOf("{`");
  const end = source.lastIndexOf("`}");
  if (start < 0 || end < start) addMissing(reading, index, "takes its code from a script, which is not run");
  else {
    const code = source.slice(start + 2, end).replace(/\\([\\`$])/g, "$1");
    const head = source.slice(0, start);
    addCode(reading, index + breaksIn(head), code, labelsIn(attributeIn(head, "language", "lang") ?? ""));
  }
}

export const mdx: Syntax[] = [
  {
    // `import "fmt"` with no fence is code that the page shows, so a bare import must look like a script's.
    opening:
      /^(?:import (?:[\w*{][^'"]* from ['"].*|\{|['"][.@].*|['"].*\.css['"];?)|export (?:(?:const|let|var) [\w{][^=]*=.*|default [\w({].*[;({]|default \w+|(?:async )?function \w+ ?\(.*|\{.*))$/,
    needsBlankLine: true,
    take(_, lines): Taken {
      let depth = 0;
      const length = lines.find(0, (text) => {
        depth += text.split(/[{([]/).length - text.split(/[})\]]/).length;
        return (text === "" && depth <= 0) || /^(?:#+ |```)/.test(text);
      });
      return { length };
    },
  },
  {
    opening: /^\{\/\*(?!.*\*\/\}.)/,
    take: (_, lines) => ({ length: lines.find(0, (text) => text.includes("*/}")) + 1 }),
  },
  {
    opening: /^<CodeBlock\b/,
    take(_, lines): Taken {
      const length = lines.find(0, (text) => /<\/CodeBlock>|^(?:<CodeBlock.*)?\/>$/.test(text)) + 1;
      const source = lines.text(0, length);
      return { length, action: (reading, index) => addCodeBlock(reading, index, source) };
    },
  },
  {
    // Text that goes on after a tag is a sentence, as in `<Self as Shape>::area is ...`.
    opening: /^<\/?[A-Z][a-z][\w.]*(?:$|[\s/](?:[^>]*$|.*>$)|>(?:.*>)?$)/,
    take(_, lines): Taken {
      const length = tagLength(lines);
      const source = lines.text(0, length);
      return { length, action: (reading, index) => addComponents(reading, index, source) };
    },
  },
  {
    opening: /^<<< ([^\s#{]+\.\w+)(?:#([\w-]+))?(?:[ {].*)?$/,
    take([, path = "", region]): Taken {
      const request = { path, select: region ? (lines: string[]) => anchored(lines, region) : undefined };
      return { length: 1, action: (reading, index) => addFile(reading, index, request, []) };
    },
  },
];

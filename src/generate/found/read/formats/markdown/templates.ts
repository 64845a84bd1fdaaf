import { addCode, addFile, addMissing, labelsIn } from "./code.ts";
import { closeContainer, openContainer } from "./containers.ts";
import type { Reading } from "./reading.ts";
import { attributeIn, type Lines, type Syntax, type Taken, unquoted } from "./syntax.ts";

const SHORTCODE = /\{\{[<%] *(\/?) *([\w./-]+)((?:\s[^{}]*)?)[>%]\}\}/;
const LIQUID_TAG = /\{%-? *(end)?(\w+)((?:\s[^{}]*)?)%\}/;
const CODE = /^(?:highlight|codeblock)$/;
const INCLUDE = /^(?:include(?:_relative|_code)?|readfile|code(?:_sample|new)?)$/i;

function firstArgument(text: string): string {
  const [first = ""] = /^(?:"[^"]*"|'[^']*'|[^\s=]+(?=\s|$))/.exec(text.trim()) ?? [];
  return unquoted(first);
}

function addTag(reading: Reading, index: number, name: string, text: string): void {
  const path = attributeIn(text, "file", "path", "src") ?? firstArgument(text);
  if (name === "gist") addMissing(reading, index, "includes a gist, which is on the web");
  else if (INCLUDE.test(name) && /\.(?!html$)\w+$/.test(path)) addFile(reading, index, { path });
  else if (!text.endsWith("/")) {
    const isTitled = /^(?:tab|details?|expand|collapse|spoiler)$/.test(name);
    const title =
      attributeIn(text, "summary", "title", "header", "tabName") ??
      (isTitled ? (attributeIn(text, "name") ?? firstArgument(text)) : "");
    // The tabs of Docsy's tabpane hold bare code unless it says otherwise.
    const holdsCode = name === "tabpane" && attributeIn(text, "text") !== "true";
    openContainer(reading, index, {
      name,
      title,
      codeLabels: holdsCode ? labelsIn(attributeIn(text, "lang") ?? "") : undefined,
    });
  }
}

function addTab(reading: Reading, index: number, text: string, body: string, labels: string[]): void {
  const shared = reading.page.open.findLast(({ name }) => name === "tabpane")?.codeLabels;
  const isCode = shared ? attributeIn(text, "text") !== "true" : attributeIn(text, "codelang", "lang") !== undefined;
  addTag(reading, index, "tab", text);
  if (isCode) addCode(reading, index, body, shared?.length && !attributeIn(text, "lang") ? shared : labels);
  else reading.read(body, index);
  closeContainer(reading, index, "tab");
}

function takeTag([whole, closing, name = "", text = ""]: RegExpExecArray, lines: Lines): Taken {
  if (closing) return { length: 1, action: (reading, index) => closeContainer(reading, index, name) };
  const isCode = CODE.test(name) || attributeIn(text, "code") === "true";
  const isTab = name === "tab" && /^\{\{<.*[^/]>\}\}$/.test(whole);
  if (!isCode && !isTab && name !== "comment") {
    return { length: 1, action: (reading, index) => addTag(reading, index, name, text) };
  }
  const ending = new RegExp(String.raw`\{\{[<%] *\/ *${name} *[>%]\}\}|\{%-? *end${name} *-?%\}`);
  const length = lines.find(0, (line) => ending.test(line)) + 1;
  if (name === "comment") return { length };
  const [body = "", after = ""] = lines.text(0, length).trimStart().slice(whole.length).split(ending);
  const labels = labelsIn(
    attributeIn(text, "codelang", "lang", "language") ?? firstArgument(text).replace(/^lang:/, ""),
  );
  return {
    length,
    action(reading, index): void {
      if (isTab) addTab(reading, index, text, body, labels);
      else addCode(reading, index, body, labels);
      reading.read(after, index + length - 1);
    },
  };
}

/** Hugo's shortcodes and Liquid's tags, where one has a line to itself or opens code. */
export const templates: Syntax[] = [
  ...[SHORTCODE, LIQUID_TAG].map(({ source }) => ({ opening: new RegExp(`^${source}$`), take: takeTag })),
  { opening: new RegExp(`^(?=\\{\\{< *highlight )${SHORTCODE.source}`), needsBlankLine: true, take: takeTag },
  { opening: new RegExp(`^(?=\\{% *highlight )${LIQUID_TAG.source}`), needsBlankLine: true, take: takeTag },
  {
    opening: /^\{\{[<%] *[\w./-]+(?:\s[^{}]*)?$/,
    take(_, lines): Taken {
      const end = lines.find(1, (text) => text === "" || /[{}]/.test(text));
      const [, , name, text = ""] = SHORTCODE.exec(lines.text(0, end + 1)) ?? [];
      return name ? { length: end + 1, action: (reading, index) => addTag(reading, index, name, text) } : { length: 1 };
    },
  },
  { opening: /^\{:[^{}]*\}$/, take: () => ({ length: 1 }) },
];

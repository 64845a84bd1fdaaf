import { Parser } from "htmlparser2";
import { UserError } from "../../system/errors.ts";
import type { Outline } from "./thread.ts";

const UNSEEN = /^(script|style|template|noscript|nav|footer|aside|button|select|svg|head|figcaption)$/;
const UNSEEN_CLASS =
  /(^|\s)(comments|sidebar|line-?nos?|line-numbers-rows|ln|lnt|gutter|file-name|headerlink|post-signature)(\s|$)/;
const INLINE =
  /^(a|abbr|b|big|cite|code|del|em|font|i|img|ins|kbd|mark|q|s|samp|small|span|strong|su[bp]|tt|u|var|wbr)$/;
const POST_CLASS = /(?:^|\s)(question|answer)(?:\s|$)/;
const LANGUAGE_CLASS = /(?:^|\s)(?:language-|lang-|highlight-source-|highlight-|brush: ?)(?!none|default)([\w+#]+)/;
/** The parser's time grows with the square of the depth. */
const DEEPEST = 1000;

/** Reads a saved page, or a piece of HTML that starts at `firstLine` of another document. */
export function readHtml(html: string, outline: Outline, firstLine = 1): void {
  const open: { unseen: boolean; language?: string }[] = [];
  let text = "";
  let textLine = firstLine;
  let inPre = false;
  let labels: string[] = [];
  let counted = 0;
  let line = firstLine;
  const currentLine = (): number => {
    for (; counted < parser.startIndex; counted++) if (html[counted] === "\n") line++;
    return line;
  };
  const flush = (closing?: string): void => {
    if (closing === "pre") outline.add({ type: "code", text: text.replace(/^\n/, ""), line: textLine, labels });
    else if (/^h[1-6]$/.test(closing ?? "")) outline.heading(text.replace(/\s+/g, " ").trim());
    else outline.prose(text, textLine);
    text = "";
  };
  const parser: Parser = new Parser({
    onopentag(name, { class: classes = "", "data-lang": named }): void {
      if (open.length > DEEPEST) throw new UserError(`its elements are nested more than ${DEEPEST} deep`);
      const outer = open.at(-1);
      const unseen = outer?.unseen || UNSEEN.test(name) || UNSEEN_CLASS.test(classes);
      const language = named ?? LANGUAGE_CLASS.exec(classes)?.[1] ?? outer?.language;
      open.push({ unseen, language });
      if (unseen) return;
      if (inPre) text += name === "br" ? "\n" : "";
      else if (name === "code") text += "`";
      else if (name === "br") text += " ";
      else if (!INLINE.test(name)) flush();
      inPre ||= name === "pre";
      if (name === "pre" || (inPre && name === "code")) labels = language ? [language.toLowerCase()] : [];
      const post = POST_CLASS.exec(classes)?.[1];
      if (post) outline.post(post === "question");
    },
    ontext(piece): void {
      if (open.at(-1)?.unseen) return;
      if (text.length < 100 && !text.trim()) textLine = currentLine() + (piece.startsWith("\n") ? 1 : 0);
      text += piece;
    },
    onclosetag(name): void {
      if (open.pop()?.unseen) return;
      if (inPre && name !== "pre") text += name === "div" ? "\n" : "";
      else if (name === "code") text += "`";
      else if (!INLINE.test(name) && name !== "br") flush(name);
      inPre &&= name !== "pre";
    },
  });
  parser.end(html);
  flush();
}

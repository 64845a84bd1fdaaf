const CSS = `.card { max-width: 46em; margin: 1em auto; padding: 0 1em; font: 18px/1.5 system-ui, sans-serif;
  text-align: left; color: #1d2330; background: #fff; }
code { font: 0.9em/1.5 ui-monospace, Menlo, Consolas, monospace; padding: 0.1em 0.25em; }
pre, code { border-radius: 6px; background: #f1f3f7; }
pre { padding: 0.7em 1em; overflow-x: auto; font-size: 1em; line-height: 1.3; tab-size: 4; counter-reset: line; }
pre code { padding: 0; }
.line::before { counter-increment: line; content: counter(line); display: inline-block; width: 2ch;
  margin-right: 2ch; text-align: right; color: #6d7585; }
.keyword { color: #8a2bb0; }
.type { color: #0b6b8a; }
.string { color: #1f7036; }
.number { color: #a34a00; }
.comment { color: #626a7a; font-style: italic; }
.card.nightMode { color: #e3e6ee; background: #22252c; }
.nightMode pre, .nightMode code { background: #15171c; }
.nightMode .keyword { color: #d9a0f5; }
.nightMode .type, .nightMode a { color: #74cdea; }
.nightMode .string { color: #93d69c; }
.nightMode .number { color: #f2b272; }
.nightMode .comment, .nightMode .line::before { color: #939bac; }
`;

const FIELD = { sticky: false, rtl: false, font: "Arial", size: 20 };

/** The note type of every export. Anki updates a note only while its type keeps this id, fields and template. */
export const NOTE_TYPE = {
  id: 1_760_000_000_001,
  name: "doesit",
  /** Raise this when the styles change: Anki then replaces its copy, and with it any styling by the user. */
  mod: 1_760_000_000,
  type: 0,
  usn: 0,
  sortf: 0,
  did: null,
  flds: ["Front", "Back"].map((name, ord) => ({ name, ord, ...FIELD })),
  tmpls: [
    { name: "Card", ord: 0, qfmt: "{{Front}}", afmt: "{{FrontSide}}<hr id=answer>{{Back}}", bqfmt: "", bafmt: "" },
  ],
  css: CSS,
  latexPre: "",
  latexPost: "",
  req: [[0, "any", [0]]],
};

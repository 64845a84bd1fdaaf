/** Cards for testing how answers are taken and shown. Their outcomes are made up, and no compiler sees them. */
function printsCard(id, variant) {
  return {
    id,
    kind: "prints",
    tags: [],
    source: { file: "a.md", line: 1 },
    explanation: "The rule.",
    variants: [variant],
  };
}

const python = (id, outcome) =>
  printsCard(id, { language: "python", languageVersion: "3.12", code: "print(look_up())\n", outcome });

export const RAISES = python("raises", { type: "panics", output: "", message: "KeyError: 1", errorType: "KeyError" });
export const PRINTS_LIST = python("list", { type: "prints", output: "[2, 3, 4]\n" });
export const SYNTAX_ERROR = python("syntax", { type: "compile-error", line: 1, message: "invalid syntax" });

export const ON_PROJECT = printsCard("project", {
  language: "go",
  languageVersion: "1.22",
  code: "fmt.Println(money.Split(5))\n",
  outcome: { type: "prints", output: "3\n" },
  declarations: [{ signature: "func Split(cents int) int", doc: "Split rounds up." }],
});

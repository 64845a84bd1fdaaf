import { readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { expect, test } from "vitest";
import { askVariant } from "../../src/study/question.ts";
import { answerQuiz, flagInQuiz, startQuiz } from "../../src/study/quiz.ts";
import { quizReportOf } from "../../src/study/reports/quiz.ts";
import { readReports } from "../../src/study/reports/read.ts";
import { sumReports } from "../../src/study/reports/sum.ts";
import { reportAsJson, reportAsMarkdown } from "../../src/study/reports/write.ts";
import { doesit, scratch } from "../support/command.ts";
import { cardThat, deckText, plainAnswer, refTo } from "../support/decks.ts";

const lesson = { file: "money.md", line: 40 };
const card = { ...cardThat("prints", "prints"), tags: ["money"], source: { file: "wiki.md", line: 3, lesson } };
const FORMATS = join(import.meta.dirname, "../fixtures/formats");

function taken(answer, note, asked = card) {
  const question = askVariant(refTo(asked), asked, 0);
  const quiz = answerQuiz(startQuiz([question], "seed", 0), answer, 1000);
  return quizReportOf(note === undefined ? quiz : flagInQuiz(quiz, question, note, 1000)[0]);
}

const typed = (output) => ({ type: "prints", output });

test("wrong answers are counted together whatever their spacing, and not knowing is none", () => {
  const answers = [typed("no  idea"), { type: "panics" }, typed("no idea\n"), { type: "unknown" }];
  const { wrongAnswers, missed } = sumReports(answers.map((answer) => taken(answer)));
  expect(wrongAnswers.map(({ given, count }) => [given, count])).toEqual([
    ['prints "no idea"', 2],
    ["panics", 1],
  ]);
  expect(missed).toMatchObject([{ card: card.id, correct: 0, total: 4, source: lesson }]);
});

test("a flag leads to the lesson, not to the document behind it, and an empty note counts", () => {
  const right = typed(card.variants[0].outcome.output);
  const { flags, wrongAnswers } = sumReports([taken(right, "unclear"), taken(right, ""), taken(right, "unclear")]);
  expect(flags).toMatchObject([
    { note: "unclear", reports: 2, source: lesson, variant: 0 },
    { note: "", reports: 1 },
  ]);
  expect(wrongAnswers).toEqual([]);
});

test.each(["/home/someone/notes/a.md", "C:\\Users\\someone\\a.md"])("a report holds no full path: %s", (file) => {
  const pasted = join(homedir(), "work");
  const report = taken(typed(pasted), `see ${pasted}`, { ...card, source: { file, line: 2 } });
  expect(report.questions[0]).toMatchObject({ source: { file: "a.md" }, flag: `see ${join("~", "work")}` });
  expect(reportAsJson(report)).not.toContain(pasted);
});

test("a note stays text, in Markdown and on the lead's terminal", () => {
  const folder = scratch();
  const note = "--> <script> | \x1b[2J\n# heading";
  const markdown = reportAsMarkdown(taken(typed("x"), note));
  expect(markdown).not.toMatch(/<script|\n# heading/);
  writeFileSync(join(folder, "a.md"), markdown);
  const report = (...args) => doesit(["report", "a.md", ...args], { home: folder, cwd: folder });
  expect(report("--json").json().flags[0].note).toBe(note);
  expect(report().stdout).toContain("--> <script> | \\x1b[2J # heading");
});

test("a learner's progress and flags reach the lead, from the team's deck alone", () => {
  const unseen = { ...card, id: "unseen", level: 3 };
  const home = scratch({
    "team.deck.json": deckText("team", [{ ...card, level: 1 }, unseen]),
    "decks/private.deck.json": deckText("private", [card]),
  });
  const run = (args, input) => doesit(args, { home, cwd: home, input });
  run(["decks", "add", "team.deck.json"]);
  run(["study", "private"], ":flag my own business\n:quit\n");
  run(["study", "team"], `:flag is this still so?\n${plainAnswer(card, card.variants[0])}\n`);
  for (const file of ["a.json", "a.md"]) {
    expect(run(["stats", "--report", file]).stderr).toContain("in team and 1 flag");
    const text = readFileSync(join(home, file), "utf8");
    for (const secret of ["business", home]) expect(text).not.toContain(secret);
    const { mastery, flags, study } = run(["report", file, "--json"]).json();
    expect(study).toEqual({ reports: 1, correct: 1, total: 1 });
    expect(mastery).toMatchObject([{ tag: "money", cards: 2, seen: 1 }]);
    expect(flags).toMatchObject([{ card: card.id, note: "is this still so?", source: lesson }]);
  }
  const { stdout } = run(["report", "a.json", join(FORMATS, "1/report.json")]);
  expect(stdout).toMatch(/1 quiz report.*\n1 progress report[\s\S]*money .* 50% seen[\s\S]*money.md:40[\s\S]*still so/);
});

test("a version 2 report opens", () => {
  const { mastery, flags } = doesit(["report", join(FORMATS, "2-progress.json"), "--json"], { home: scratch() }).json();
  expect([mastery.length > 0, flags.length]).toEqual([true, 1]);
});

test("one sitting in two files is pointed out, and alike progress is not", () => {
  const [quiz, progress] = [taken(typed("x")), readFileSync(join(FORMATS, "2-progress.json"), "utf8")];
  const later = reportAsJson({ ...quiz, takenAt: new Date(1).toISOString() });
  const files = { "a.json": reportAsJson(quiz), "a.md": reportAsMarkdown(quiz), "b.json": later };
  const all = { ...files, "p.json": progress, "q.json": progress };
  const folder = scratch(all);
  const { reports, copies } = readReports(Object.keys(all).map((file) => join(folder, file)));
  expect([reports.length, copies]).toEqual([5, [[join(folder, "a.json"), join(folder, "a.md")]]]);
});

test.each([
  ["was joined to another", (text) => text + text, "several reports"],
  ["was joined to another by PowerShell", (text) => Buffer.from(`\ufeff${text}${text}`, "utf16le"), "several reports"],
  ["was copied from a preview", (text) => text.slice(0, text.indexOf("<!--")), "its last line"],
])("a Markdown report that %s is refused", (_, spoil, message) => {
  const folder = scratch({ "a.md": spoil(reportAsMarkdown(taken(typed("x")))) });
  expect(() => readReports([join(folder, "a.md")])).toThrow(message);
});

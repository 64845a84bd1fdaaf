import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratch } from "../../support/command.ts";
import { FIXTURES, importInto, installedCards, read, SEEDED } from "../samples.ts";

/** Each card's options, with a star on the right one. */
async function optionsIn(...lines) {
  const { cards, omitted } = await read("a.csv", `${lines.join("\n")}\n`);
  const shown = cards.map(
    ({ options, back }) => options?.map(({ text, correct }) => (correct ? `*${text}` : text)).join(" ") ?? back,
  );
  return { shown, unclear: omitted["unclear-answer"] ?? [] };
}

test("a table of options becomes choice cards, which a second import leaves as they are", async () => {
  const [home, path] = [scratch(), join(FIXTURES, "choice-columns.csv")];
  await importInto(home, path);
  expect(installedCards(home, "choice-columns")[0]).toMatchObject({
    kind: "choice",
    question: "What is the zero value of a map?",
    options: ["an empty map", "nil", "a panic", "0"].map((text) => ({ text, correct: text === "nil" })),
  });
  expect(await importInto(home, path)).toMatchObject({ added: 0, unchanged: 2 });
});

test.each([
  ["Question,A,B,C,Answer", "q,one,two,six,b"],
  ["Question,A,B,C,Answer", "q,one,two,six,TWO"],
  ["Question,A,B,C,Answer", "q,one,two,six,B) two"],
  ["Question,A,B,C,D,Answer", "q,one,two,six,,(B)"],
  ["Correct answer,Q,Option A,Option B,Option C", "Option B,q,one,two,six"],
  ["Question text,choice_1,choice_2,choice_3,Correct", "q,one,two,six,2"],
  ["Question,Options,Answer", "q,one|two|six,B"],
  ["Question,Choices,Answer", "q,A) one B) two C) six,two"],
  ["#separator:comma\nQuestion,A,B,C,Answer", "q,one,two,six,B"],
  ["#columns:Question,A,B,C,Answer", "q,one,two,six,B"],
])("%j over %j is keyed by its answer", async (header, row) => {
  expect(await optionsIn(header, row)).toEqual({ shown: ["one *two six"], unclear: [] });
});

test("an answer may stand beside wrong ones, and a question may have no options", async () => {
  expect((await optionsIn("Question,Answer,Wrong 1,Wrong 2", "q,b,a,c", "r,d,,")).shown).toEqual(["*b a c", "d"]);
});

test("an answer that is one option's letter and another's text follows the column, or is named", async () => {
  const [header, both] = ["Question,A,B,Answer", "q,B,A,A"];
  expect((await optionsIn(header, both, "r,x,y,B")).shown[0]).toBe("*B A");
  expect((await optionsIn(header, both, "r,x,y,y")).shown[0]).toBe("B *A");
  expect(await optionsIn(header, both)).toEqual({ shown: [], unclear: ["a.csv:2"] });
});

test("a number is a place only in a column of places that surely count from 1", async () => {
  const header = "Question,A,B,C,Answer";
  expect((await optionsIn(header, "q,3,1,2,1", "r,x,y,z,3")).shown).toEqual(["*3 1 2", "x y *z"]);
  expect(await optionsIn(header, "q,x,y,z,1", "r,x,y,z,2")).toEqual({ shown: [], unclear: ["a.csv:2", "a.csv:3"] });
  expect(await optionsIn(header, "q,5,6,7,2", "r,x,y,z,z")).toEqual({ shown: ["x y *z"], unclear: ["a.csv:2"] });
});

test.each(["q,x,y,w", "q,x,y,C", 'q,x,y,"A,B"', "q,,,A"])("the row %s is left out and named", async (row) => {
  expect(await optionsIn("Question,A,B,Answer", row)).toEqual({ shown: [], unclear: ["a.csv:2"] });
});

test.each([
  ["no answers", "Question,A,B,C\nq,x,y,z\n"],
  ["a header in another language", "Pergunta,A,B,C,Resposta\nq,x,y,z,y\n"],
  ["no header", "q,x,y,z,B\nr,x,y,z,C\n"],
])("options with %s are refused, unless --columns picks two", async (_, content) => {
  await expect(read("a.csv", content)).rejects.toThrow("a.csv:1: these look like multiple-choice questions");
  expect((await read("a.csv", content, { columns: ["1", "3"] })).sides).toContainEqual(["q", "y"]);
});

test("a question with the same words but other options is another card", async () => {
  const [home, table] = [scratch(), (row) => join(scratch({ "a.csv": `Q,A,B,Answer\n${row}\n` }), "a.csv")];
  await importInto(home, table("Which compiles?,x,y,A"));
  expect(await importInto(home, table("Which compiles?,x,z,A"))).toMatchObject({ added: 0, updated: 1 });
  expect(await importInto(home, table("Which compiles?,v,w,A"))).toMatchObject({ added: 1, updated: 0 });
});

test("whether the answers are letters or texts, no card is ever keyed wrongly", async () => {
  const texts = fc.shuffledSubarray(["A", "B", "c", "0", "1", "2", "3", "nil"], { minLength: 3, maxLength: 3 });
  const rows = fc.array(fc.tuple(texts, fc.nat(2)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(rows, fc.boolean(), async (questions, byLetter) => {
    const table = questions.map(([options, right], index) => [index, ...options, (byLetter ? "ABC" : options)[right]]);
    const { sides, omitted } = await read("a.csv", stringify([["Question", "A", "B", "C", "Answer"], ...table]));
    for (const [index, back] of sides) expect(back).toBe(questions[index][0][questions[index][1]]);
    expect(sides.length + (omitted["unclear-answer"]?.length ?? 0)).toBe(questions.length);
  });
  await fc.assert(property, { ...SEEDED, numRuns: 100 });
});

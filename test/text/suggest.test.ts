import { expect, test } from "vitest";
import { didYouMean } from "../../src/text/suggest.ts";

const NAMES = ["go", "go-interview", "rust", "rust-interview", "study", "stats", "generics", "javascript"];

test.each([
  ["stduy", '"study"'],
  ["Rust", '"rust"'],
  ["go-intervew", '"go-interview"'],
  ["generic", '"generics"'],
  ["js", '"javascript"'],
  ["golang", '"go"'],
  ["interview", '"go-interview" or "rust-interview"'],
])("%s suggests %s", (word, names) => {
  expect(didYouMean(word, NAMES)).toBe(` Did you mean ${names}?`);
});

test.each(["nope", "", "x".repeat(100_000)])("a word that is like no name suggests none (%#)", (word) => {
  expect(didYouMean(word, NAMES)).toBe("");
});

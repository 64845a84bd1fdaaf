import fc from "fast-check";
import { expect, test } from "vitest";
import { TextField } from "../../src/ui/layout/text-field.ts";
import { KeyReader } from "../../src/ui/terminal/keys.ts";

const names = (input) => new KeyReader().read(input).map(({ name }) => name);
const UNKNOWN = [
  "\x1b[25;5~",
  "\x1b[<0;1;1M",
  "\x1b[?1;2c",
  "\x1b[1;2y",
  "\x1by",
  "\x1b]11;rgb:00/dd/00\x07",
  "\x1bP>|y\x1b\\",
  "\x1bOP",
];

test("keys that arrive together are told apart", () => {
  expect(names("a\x7f\x7f\r\n\x1b[A\x1bOB😀\x03")).toEqual([
    "a",
    "backspace",
    "backspace",
    "enter",
    "up",
    "down",
    "😀",
    "ctrl-c",
  ]);
});

test.each([...UNKNOWN, "\x1b[M yy", "\x1b[[A"])("the unknown sequence %j types nothing", (sequence) => {
  expect(names(`${sequence}x`)).toEqual(["x"]);
});

test("a paste is one key, whatever it holds", () => {
  expect(new KeyReader().read("\x1b[200~y\r\x03q\x1b[201~")).toEqual([{ name: "paste", text: "y\rq" }]);
});

test("Esc is a key only once nothing has followed it", () => {
  const reader = new KeyReader();
  expect([reader.read("\x1b"), reader.flush(), reader.flush()]).toEqual([[], [{ name: "esc" }], []]);
});

test("it does not matter where the input is cut", () => {
  const input = fc
    .array(fc.constantFrom(...UNKNOWN, "y", "\t", "\x1b[A", "\x1b[200~a b\x1b[201~"))
    .map((parts) => parts.join(""));
  const property = fc.property(input, fc.nat(60), (text, cut) => {
    const reader = new KeyReader();
    expect([...reader.read(text.slice(0, cut)), ...reader.read(text.slice(cut))]).toEqual(new KeyReader().read(text));
  });
  fc.assert(property, { seed: 3, numRuns: 300 });
});

test("no input puts a control character in a text field", () => {
  const property = fc.property(
    fc.string({ unit: fc.oneof(fc.constantFrom(..."\x1b[O~;"), fc.string({ unit: "binary-ascii", maxLength: 1 })) }),
    (text) => {
      const field = new TextField();
      for (const key of new KeyReader().read(text)) field.press(key);
      expect(field.text).not.toMatch(/\p{Cc}/u);
    },
  );
  fc.assert(property, { seed: 4, numRuns: 500 });
});

test("a text field edits by whole characters, at the cursor", () => {
  const field = new TextField();
  for (const key of new KeyReader().read("ac👍🏽\x7f\x1b[Db\x1b[F two\x17")) field.press(key);
  expect(field.text).toBe("abc ");
});

import { expect, test } from "vitest";
import { readCompileErrors } from "../../src/languages/rust/messages.ts";

const at = (line, label, more = {}) => ({
  file_name: "main.rs",
  line_start: line,
  is_primary: false,
  label,
  expansion: null,
  ...more,
});
const read = (spans) =>
  readCompileErrors(JSON.stringify({ level: "error", message: "moved", code: { code: "E0382" }, spans, children: [] }));

test("an error keeps what rustc says of its other spots, each once and in order", () => {
  const inMacro = at(58, "temporary value created here", { file_name: "vec.rs", expansion: { span: at(2, null) } });
  const inLibrary = at(47, "required by this bound", { file_name: "iter.rs" });
  const spans = [
    at(3, "value moved here"),
    at(4, "used", { is_primary: true }),
    at(3, "value moved here"),
    at(1, null),
  ];
  const refusal = read([...spans, inMacro, inLibrary]);
  expect(refusal.line).toBe(4);
  expect(refusal.labels).toEqual([
    { line: 2, message: "temporary value created here" },
    { line: 3, message: "value moved here" },
  ]);
});

test("an error with two primary spots has its labels once, and one with no other spot has none", () => {
  const primary = (line) => at(line, null, { is_primary: true });
  expect(read([primary(4), primary(5), at(3, "value moved here")]).labels).toHaveLength(1);
  expect(read([primary(4)])).not.toHaveProperty("labels");
});

test("an error that marks one line twice is one error, with both remarks", () => {
  const refusal = read([at(4, "cannot move", { is_primary: true }), at(4, "not Copy", { is_primary: true })]);
  expect(refusal).not.toHaveProperty("errors");
  expect(refusal.message).toBe("E0382: moved\n\tcannot move\n\tnot Copy");
});

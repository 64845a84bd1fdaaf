import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode } from "../../src/text/decode.ts";

const TEXT = "The café’s menu is a slice of dishes.\nAppending to it may copy the whole array.\n";

test.each([
  ["utf-8", true],
  ["utf-16le", true],
  ["utf-16be", true],
  ["utf-32le", true],
  ["utf-16le", false],
  ["utf-16be", false],
])("%s is read without a guess (byte-order mark: %s)", (encoding, addBOM) => {
  expect(decode(iconv.encode(TEXT, encoding, { addBOM }))).toEqual({ text: TEXT, encoding, guessed: false });
});

test("a legacy code page is guessed, and the guess is owned up to", () => {
  expect(decode(iconv.encode(TEXT, "windows-1252"))).toEqual({ text: TEXT, encoding: "windows-1252", guessed: true });
});

test("a stray byte in UTF-8 costs one character", () => {
  const bytes = Buffer.concat([Buffer.from("déjà vu, café "), Buffer.from([0x92])]);
  expect(decode(bytes)).toEqual({ text: "déjà vu, café \ufffd", encoding: "utf-8", guessed: true });
});

test("a declared code page is believed, but a byte-order mark beats it", () => {
  expect(decode(iconv.encode("Привет", "koi8-r"), "koi8-r")).toMatchObject({ text: "Привет", guessed: false });
  expect(decode(iconv.encode("Привет", "utf-16le", { addBOM: true }), "koi8-r")?.text).toBe("Привет");
});

test("every kind of line end becomes a newline", () => {
  expect(decode(Buffer.from("a\r\nb\rc\n"))?.text).toBe("a\nb\nc\n");
});

test("a binary file is not text", () => {
  expect(decode(Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 0x0d, 0, 0, 1, 0xff]))).toBeUndefined();
});

test("any bytes give clean text or nothing", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    expect(decode(Buffer.from(bytes))?.text ?? "").not.toMatch(/[\r\0]/);
  });
  fc.assert(property, { seed: 1 });
});

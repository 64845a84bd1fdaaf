import { expect, test } from "vitest";
import { readMhtml } from "../../../src/generate/found/read/formats/mhtml.ts";
import { brief, including, readsAnything } from "./brief.ts";

const read = (text: string): string[] => readMhtml(text, including()).map(brief);
const saved = (type: string, encoding: string, body: string): string =>
  `Subject: Export\nContent-Type: multipart/related;\n\tboundary="=_B"\n\n--=_B\nContent-Type: ${type}\nContent-Transfer-Encoding: ${encoding}\n\n${body}`;

test("a quoted-printable page is read on the file's own lines, without its other parts", () => {
  const body =
    '<p>Caf=C3=\n=A9 is =\nopen.</p>\n<pre class=3D"lang-c">a =3D 1;\nb;</pre>\n--=_B\nContent-Type: text/css\n\np {}\n--=_B--\n';
  const text = saved("text/html", "quoted-printable", body);
  expect(read(text)).toEqual(["9 Café is open.", "12 code[c] a = 1;\nb;"]);
  expect(read(text.replaceAll("\n", "\r\n"))).toEqual(read(text));
});

test("the part's charset is honoured, or else the page's", () => {
  expect(read(saved('text/html; charset="windows-1251"', "quoted-printable", "<p>=C4=E0"))).toEqual(["9 Да"]);
  expect(read(saved("text/html", "quoted-printable", "<meta charset=3Dkoi8-r><p>=E4=C1"))).toEqual(["9 Да"]);
});

test("base64 is decoded wherever it is wrapped", () => {
  const body = Buffer.from("<p>naïve</p>").toString("base64").replace(/.{5}/g, "$&\n");
  expect(read(saved("text/html; charset=utf-8", "base64", body))).toEqual(["9 naïve"]);
});

test("a file with no page in it is refused", () => {
  expect(() => read("Just words.")).toThrow("not a MIME file with a page of HTML");
});

test("any page is read, and its elements are on the file's lines", () => {
  const pieces = ["=", "=0A", "=C3", "<pre>", "<p>", "x", "--=_B", "Content-Type: text/html"];
  readsAnything(readMhtml, pieces, saved("text/html; charset=utf-8", "quoted-printable", ""));
});

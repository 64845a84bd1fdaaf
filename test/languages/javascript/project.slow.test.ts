import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { LANGUAGES } from "../../../src/languages/index.ts";
import { Judge } from "../../../src/languages/judge.ts";
import { findSandbox } from "../../../src/languages/sandbox.ts";
import { hasSandbox } from "../../support/needs.ts";

const top = realpathSync(mkdtempSync(join(tmpdir(), "doesit-test-")));
const judges = [];
afterAll(() => {
  for (const judge of judges) judge.close();
  rmSync(top, { recursive: true });
});

const SHOP = {
  "package.json": '{ "name": "@acme/shop", "type": "module", "exports": "./index.js", "dependencies": { "pad": "1" } }',
  "index.js": `import { readFileSync } from "node:fs";
import pad from "pad";
/**
 * Formats cents, and drops any fraction of one.
 * @example
 * price(7.9); // => "07"
 */
export const price = (cents) => pad(Math.trunc(cents));
export const today = () => new Date().getDay();
export const region = () => process.env.REGION ?? "eu";
export const config = () => readFileSync("config.json", "utf8");`,
  "index.d.ts": '/** Formats cents. */\nexport function price(cents: number): string;\nexport const KEY = "secret";',
  "node_modules/pad/package.json": '{ "name": "pad" }',
  "node_modules/pad/index.js": 'module.exports = (n) => String(n).padStart(2, "0");',
};

async function judgeOf(files) {
  const root = mkdtempSync(join(top, "p"));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  }
  judges.push(new Judge(await findSandbox(), undefined, { root }));
  return judges.at(-1);
}

const js = (code) => ({ language: "javascript", languageVersion: "module", code });
const ts = (code) => ({ language: "typescript", languageVersion: "6.0", code });

describe.skipIf(!hasSandbox).concurrent("an npm package", async () => {
  const shop = await judgeOf(SHOP);

  test("is imported where a program leaves that out, with its dependencies", async () => {
    const program = await shop.format(js("console.log(price(7.9))"));
    expect(program.code).toBe('import { price } from "@acme/shop";\n\nconsole.log(price(7.9));\n');
    expect(await shop.verdict(program, "prints")).toEqual({ type: "prints", output: "07\n" });
  });

  test("gives TypeScript its types, and a deck its signatures but no values", async () => {
    const program = await shop.format(ts("price(KEY)"));
    expect(await shop.verdict(program, "compiles")).toMatchObject({
      line: 3,
      message: expect.stringMatching(/^TS2345/),
    });
    expect(await shop.declarationsOf(program)).toEqual([
      { signature: "function price(cents: number): string", doc: "Formats cents." },
      { signature: "KEY: string" },
    ]);
  });

  test("is named in a deck even where it has no types, so that an edit is not judged without it", async () => {
    expect(await shop.declarationsOf(js('import pad from "pad";\npad(1);'))).toEqual([{ signature: 'import "pad"' }]);
    expect(await shop.declarationsOf(js('import "node:assert";'))).toBeUndefined();
  });

  test.each([
    ["today", /clock/],
    ["region", /environment/],
    ["config", /fs\.readFileSync/],
  ])("can't bring the world in through %s", async (name, detail) => {
    const code = `import { ${name} } from "@acme/shop";\nconsole.log(${name}());`;
    expect((await shop.verdict(js(code), "prints")).detail).toMatch(detail);
  });

  test("offers its examples", async () => {
    expect((await LANGUAGES.javascript.projects.documentsIn(shop.project.root)).examples).toMatchObject([
      { file: "index.js", line: 5, title: "price", code: 'price(7.9); // => "07"\n' },
    ]);
  });

  test.each([
    ['{ "name": "a", "dependencies": { "absent-here": "1" } }', /needs absent-here.*npm install/],
    ['{ "name": "a", "main": "dist/index.js" }', /Build the package first/],
    ['{ "name": "../a" }', /"name" is not as npm wants it/],
    ["{", /package\.json: can't read this/],
  ])("with the manifest %s says what to do", async (manifest, message) => {
    await expect((await judgeOf({ "package.json": manifest })).toolchain("javascript")).rejects.toThrow(message);
  });
});

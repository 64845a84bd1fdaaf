import { describe, expect, test } from "vitest";
import { LANGUAGES } from "../../src/languages/index.ts";
import { rulesOf } from "../../src/languages/rules/index.ts";
import { brokenRule, isProved, proposalsOf } from "../../src/languages/rules/proof.ts";
import { hasGo, hasRust, hasSandbox } from "../support/needs.ts";
import { sharedJudge } from "./judges.ts";
import { hasPython } from "./python/needs.ts";

const judge = await sharedJudge();

describe.each([
  ["go", hasGo],
  ["rust", hasRust],
  ["python", hasPython],
  ["javascript", hasSandbox],
  ["typescript", hasSandbox],
])("%s", (language, isHere) => {
  const rules = rulesOf({ ...LANGUAGES[language], extends: undefined });

  async function judged(code, question) {
    const reader = await LANGUAGES[language].openReader();
    const languageVersion = reader.versionOf?.(code) ?? (await judge.toolchain(language)).languageVersion;
    const program = await judge.format({ language, languageVersion, code });
    return { code: program.code, diagnosis: await judge.diagnose(program, question) };
  }

  async function example(fragment, question) {
    const reader = await LANGUAGES[language].openReader();
    const around = { languageVersion: "", neighbours: [], keepUnused: true };
    const base = await judged(reader.withImports(reader.assemble(reader.sketch(fragment), around)), question);
    return { reader, base };
  }

  describe.skipIf(!isHere).concurrent.each(rules.map((rule) => [`${rule.area}/${rule.name}`, rule]))(
    "%s",
    (_, rule) => {
      for (const [index, edit] of (rule.edits ?? []).entries()) {
        test(`edit ${index + 1} makes a twin that ${edit.expects}`, async () => {
          const question = edit.expects === "fails" || edit.expects === "compiles" ? "compiles" : "prints";
          const { reader, base } = await example(edit.example.code, question);
          const twins = await Promise.all(
            proposalsOf(rule, edit, base, reader).map(({ code }) => judged(code, question)),
          );
          const twin = twins.find(({ code }) => code.includes(edit.example.becomes));
          const seen = JSON.stringify([base, ...twins], null, 1);
          expect(base.code).not.toContain(edit.example.becomes);
          expect(twin && isProved(rule, edit.expects, base, twin, reader), seen).toBe(true);
        });
      }

      if (rule.example) {
        test("its example breaks this rule, and no narrower one", async () => {
          const { reader, base } = await example(rule.example, rule.panic ? "prints" : "compiles");
          expect(brokenRule(rules, base, reader)?.name, JSON.stringify(base.diagnosis)).toBe(rule.name);
        });
      }
    },
  );

  test("every rule has an example to run, terms and a link", () => {
    const lacking = rules.filter(
      ({ edits, example, terms, link }) => !(edits?.length || example) || terms.length === 0 || !URL.canParse(link),
    );
    expect(lacking.map(({ name }) => name)).toEqual([]);
  });
});

/** A rule is shown only where the compiler has proved it: by its error, its panic, or what its edit did. */
import { type Diagnosis, type Fault, faultsOf, type Reader } from "../language.ts";
import { matchesOf, type SyntaxNode } from "../syntax.ts";
import { withReplacements } from "./replacements.ts";
import type { Change, Edit, Expectation, Rule } from "./rule.ts";

/** A whole program and how it came out. */
export interface Judged {
  code: string;
  diagnosis: Diagnosis;
}

/** A twin that the compiler has yet to see. */
export interface Proposal extends Pick<Change, "before" | "after"> {
  code: string;
  expects: Expectation;
}

function explains({ error }: Rule, fault: Fault, root: SyntaxNode): boolean {
  if (!error?.codes.includes(fault.code) || error.message?.test(fault.message) === false) return false;
  return error.where?.(root, fault) ?? true;
}

function narrowness({ error }: Rule): number {
  return (error?.where ? 2 : 0) + (error?.message ? 1 : 0);
}

/** Whether every error, or the panic, is the one that this rule causes. */
export function breaks(rule: Rule, { code, diagnosis }: Judged, reader: Reader): boolean {
  if (diagnosis.type === "panics") return rule.panic?.test(diagnosis.message) === true;
  if (diagnosis.type !== "compile-error" || !diagnosis.faults.every(({ code }) => rule.error?.codes.includes(code))) {
    return false;
  }
  return reader.parse(code, (root) => diagnosis.faults.every((fault) => explains(rule, fault, root)));
}

/** The narrowest rule that accounts for a failure or a panic. */
export function brokenRule<R extends Rule>(rules: R[], judged: Judged, reader: Reader): R | undefined {
  const provable = rules.filter(({ sharesPanic }) => !(sharesPanic && judged.diagnosis.type === "panics"));
  return provable.filter((rule) => breaks(rule, judged, reader)).sort((a, b) => narrowness(b) - narrowness(a))[0];
}

function startsFrom(expects: Expectation, rule: Rule, base: Judged, reader: Reader): boolean {
  const { type } = base.diagnosis;
  switch (expects) {
    case "compiles":
      return type === "compile-error" && breaks(rule, base, reader);
    case "runs":
      return type === "panics" && breaks(rule, base, reader);
    case "fails":
      return type === "prints" || type === "compiles";
    case "panics":
    case "other-output":
      return type === "prints";
  }
}

/** The programs that one edit makes of another, a spot at a time. */
export function proposalsOf(rule: Rule, edit: Edit, base: Judged, reader: Reader): Proposal[] {
  const { query, expects } = edit;
  if (!startsFrom(expects, rule, base, reader)) return [];
  const faults = faultsOf(base.diagnosis);
  const changes = reader.parse(base.code, (root) =>
    matchesOf(root, query).flatMap((captures) => edit.change(captures, { root, faults }) ?? []),
  );
  const proposals = changes.flatMap(({ replacements, before, after }) => {
    const code = withReplacements(base.code, replacements);
    return code && code !== base.code ? [{ code: reader.withImports(code), expects, before, after }] : [];
  });
  return proposals.filter(({ code }, index) => proposals.findIndex((other) => other.code === code) === index);
}

function words(output: string): string {
  return output.trim().split(/\s+/).join(" ");
}

/** Whether the twin's answer is another, in just the way that the rule foretold. */
export function isProved(rule: Rule, expects: Expectation, base: Judged, twin: Judged, reader: Reader): boolean {
  const [was, now] = [base.diagnosis, twin.diagnosis];
  switch (expects) {
    case "fails":
      return now.type === "compile-error" && breaks(rule, twin, reader);
    case "panics":
      return now.type === "panics" && breaks(rule, twin, reader);
    case "compiles":
      return now.type === "prints" || now.type === "compiles";
    case "runs":
      return now.type === "prints";
    case "other-output":
      // A panic that the rule did not foretell has some other cause, which the card would not explain.
      return now.type === "prints" && was.type === "prints" && words(was.output) !== words(now.output);
  }
}

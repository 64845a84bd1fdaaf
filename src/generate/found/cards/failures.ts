/** The card of a program that does not compile: it, the document's fixes, and the fixes that rules make. */
import type { NamedRule } from "../../../languages/rules/rule.ts";
import { blamedText } from "../programs/found.ts";
import { isFixOf } from "../twins/document-twins.ts";
import type { Family } from "../twins/index.ts";
import { type Group, isExplained, type Member, madeMember, ownMember } from "./member.ts";

const MOST_FIXES = 2;

/** A failure that no edit mends may be just what an edit makes of the document's own fix. */
function explainedByFix(lead: Member, fixes: Family[]): Member | undefined {
  for (const { base, twins } of fixes) {
    const same = twins.find(({ found }) => found.program.code === lead.found.program.code);
    if (same) return { ...lead, rule: same.rule, reason: same.after, contrast: base };
  }
  return undefined;
}

export function failureGroup({ base, twins }: Family, others: Family[]): Group {
  const lead = ownMember(base, twins[0]);
  const isLeads = (rule: NamedRule): boolean => rule === lead.rule || rule === base.rule;
  const fixes = others.filter((other) => isFixOf(other.base, base));
  const written = fixes.map(({ base: fix, twins: own }): Member => {
    const made = twins.find(({ found }) => found.program.code === fix.program.code);
    const undoing =
      own.find(({ found }) => found.program.code === base.program.code) ?? own.find(({ rule }) => isLeads(rule));
    // The reason and the contrast must speak of one spot.
    const contrast = made ? base : (undoing?.found ?? base);
    const rule = made?.rule ?? undoing?.rule ?? lead.rule;
    return { found: fix, rule, reason: made?.after ?? undoing?.before, contrast, passage: "" };
  });
  const mends = twins.filter(({ found }) => found.diagnosis.type !== "panics").map((twin) => madeMember(twin, base));
  const kept = written.filter(({ reason }) => reason).slice(0, MOST_FIXES);
  // A fix may break in a second way, by the same rule.
  const breakages = fixes
    .filter((fix) => kept.some(({ found }) => found === fix.base))
    .flatMap((fix) =>
      fix.twins
        .filter(({ rule, found }) => isLeads(rule) && blamedText(found).join() !== blamedText(base).join())
        .map((twin) => madeMember(twin, fix.base)),
    );
  const told = (!lead.reason && explainedByFix(lead, fixes)) || (isExplained(lead) && lead);
  return { about: "compiling", members: told ? [told, ...kept, ...mends, ...breakages] : [] };
}

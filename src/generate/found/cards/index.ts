/** The last step: a group of programs becomes a card, each variant with its explanation. */
import type { CodeCard, Source, Variant } from "../../../deck/schema.ts";
import type { Judge } from "../../../languages/judge.ts";
import { matchesOf } from "../../../languages/syntax.ts";
import { type Found, failsToCompile, prints } from "../programs/found.ts";
import { contradiction } from "../read/claims.ts";
import { type Group, isExplained, type Member } from "./member.ts";
import { askedOutcome, whyOf } from "./wording.ts";

/** Where the point is whether it compiles, only a short output with no quirks of formatting is worth the typing. */
const BRIEF_OUTPUT = /^[^\n"'[\]{}()<>]{1,16}$/;

/** A program with nothing to print could only be in a `prints` card because it fails, which would give it away. */
export function kindOf({ about, members }: Group): CodeCard["kind"] {
  if (about === "running") return "prints";
  const founds = members.map(({ found }) => found);
  const printsBriefly = ({ diagnosis, unaskable, program, block }: Found): boolean =>
    diagnosis.type === "compile-error"
      ? prints(program.code, block) && block.reader.sketch(program.code).statements.length > 0
      : diagnosis.type === "prints" && !unaskable && BRIEF_OUTPUT.test(diagnosis.output.trim());
  return founds.every(printsBriefly) && !founds.every(failsToCompile) ? "prints" : "compiles";
}

function sourceOf({ block: { section, part } }: Found): Source {
  return { file: section.place.file, line: part.line, title: section.title };
}

function areaOf({ rule, found: { block, program } }: Member): string {
  // An example is about the package, type or function that its title starts with.
  const subject = block.section.form === "example" && /^[\p{L}\p{N}_-]+/u.exec(block.section.title ?? "")?.[0];
  if (subject && !rule) return subject.toLowerCase();
  const fitting = block.reader.parse(program.code, (root) =>
    block.language.areas.find(([, query]) => matchesOf(root, query).length > 0),
  );
  return rule?.area ?? fitting?.[0] ?? "declarations";
}

/** Where a version changed the answer, prose that is not seen to know the new one may explain the old. */
function isDated({ found, passage }: Member, older: Variant["older"]): boolean {
  if (!older || older.outcome.type === "compile-error") return false;
  const { claim } = found.block;
  const isConfirmed = claim.output !== undefined && !found.stated && contradiction(claim, older.outcome) !== undefined;
  const next = older.languageVersion.replace(/\d+$/, (last) => String(Number(last) + 1));
  return !isConfirmed && !passage.includes(next) && !passage.includes(found.program.languageVersion);
}

/** Undefined if its first program turns out to have no explanation that can be trusted. */
export async function cardOf(group: Group, judge: Judge): Promise<Omit<CodeCard, "id"> | undefined> {
  const kind = kindOf(group);
  const asked = await Promise.all(
    group.members.map(async (member) => {
      const outcome = askedOutcome(member.found, kind);
      const older = await judge.olderOutcome(member.found.program, kind, outcome);
      return { ...member, outcome, older, passage: isDated(member, older) ? "" : member.passage };
    }),
  );
  const members = asked.filter(isExplained);
  const [lead] = members;
  if (!lead || lead !== asked[0]) return undefined;
  const explanation = lead.passage || (lead.rule?.text ?? "");
  const rules = [...new Set(members.flatMap(({ rule }) => rule ?? []))];
  const variants = members.map((member): Variant => {
    const { found, outcome, older, passage } = member;
    const own = passage === explanation && passage === lead.passage ? undefined : passage;
    const why = whyOf(member, kind, older) || undefined;
    return { ...found.program, outcome, why, explanation: own, source: sourceOf(found), older };
  });
  const { section, language } = lead.found.block;
  const isOneRule = rules.length === 1 && lead.rule !== undefined;
  return {
    kind,
    // Over a rule, a section's title would read as that rule's name.
    title: isOneRule ? lead.rule?.title : lead.rule ? undefined : section.title,
    tags: [language.name, areaOf(lead)],
    source: sourceOf(lead.found),
    explanation,
    link: isOneRule ? lead.rule?.link : undefined,
    variants,
  };
}

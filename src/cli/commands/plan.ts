import { knownDecks } from "../../deck/locate.ts";
import type { Progress } from "../../progress/progress.ts";
import { goalOn } from "../../study/picked.ts";
import { unplacedCards } from "../../study/placement.ts";
import { readinessOf } from "../../study/readiness.ts";
import { learnerDay } from "../../study/scope.ts";
import { DAY, dateOf } from "../../system/days.ts";
import { UserError } from "../../system/errors.ts";
import { userFolders } from "../../system/folders.ts";
import { shellWord } from "../../text/shell-word.ts";
import { readinessReport } from "../../ui/content/readiness.ts";
import { openDecks, openProgress } from "../library.ts";
import { say, sayJson } from "../output.ts";
import { planJson } from "../plan-json.ts";

interface Options {
  by?: string;
  clear?: boolean;
  json?: boolean;
}

const LONGEST_DAYS = 730;
const EXAMPLE = "`doesit plan go-interview --by 7d`";

/** "2027-01-15", "7d" or "3w" as one of the learner's days. */
function dayNamed(text: string, today: number): number {
  const [, amount, unit] = /^(\d+) ?(d|days?|w|weeks?)?$/i.exec(text.trim()) ?? [];
  const day = amount ? today + Number(amount) * (/^w/i.test(unit ?? "") ? 7 : 1) : Date.parse(text) / DAY;
  // Date.parse takes many forms, and 30 February for a day in March.
  if (!amount && !(Number.isInteger(day) && dateOf(day) === text)) {
    throw new UserError(
      `--by can't be "${text}". Give a date such as ${dateOf(today + 14)}, or a time such as 7d or 3w.`,
      2,
    );
  }
  if (day > today && day <= today + LONGEST_DAYS) return day;
  const cram = day === today ? " To practise for today, use `doesit study --cram`." : "";
  throw new UserError(`--by needs a day from ${dateOf(today + 1)} to ${dateOf(today + LONGEST_DAYS)}.${cram}`, 2);
}

async function setPlan(progress: Progress, wanted: string[], by: number, today: number): Promise<void> {
  const current = goalOn(progress.settings, today);
  const names = wanted.length > 0 ? wanted : current?.decks;
  if (!names) throw new UserError(`Name the decks to be ready in, as in ${EXAMPLE}.`, 2);
  const decks = await openDecks(names);
  const file = decks.find(({ place }) => place === "file");
  if (file) {
    throw new UserError(
      `${file.path}: a plan needs an installed deck. Install it with \`doesit decks add\`, and give its name.`,
    );
  }
  const empty = decks.find(({ cards }) => cards.length === 0);
  if (empty) throw new UserError(`${empty.name}: this deck has no cards to plan for. Leave it out.`);
  // What was reviewed under a plan that is only being changed still counts.
  const from = current?.decks.some((name) => names.includes(name)) ? Math.min(current.from, today) : today;
  progress.set("plan", { decks: decks.map(({ name }) => name), from, by });
}

export async function run(wanted: string[], { by, clear, json }: Options): Promise<void> {
  if (clear && (by !== undefined || wanted.length > 0))
    throw new UserError("--clear ends the whole plan. Give it alone.", 2);
  if (by === undefined && wanted.length > 0) {
    const example = `doesit plan ${wanted.map(shellWord).join(" ")} --by 7d`;
    throw new UserError(`Say when to be ready with --by, as in \`${example}\`. To see the plan, name no deck.`, 2);
  }
  const progress = openProgress();
  const today = learnerDay(progress, Date.now());
  const before = goalOn(progress.settings, today);
  if (by !== undefined) await setPlan(progress, wanted, dayNamed(by, today), today);
  if (clear && progress.settings.plan) progress.set("plan", undefined);
  const goal = goalOn(progress.settings, today);
  const known = knownDecks(userFolders().home).flatMap(({ name }) => (goal?.decks.includes(name) ? name : []));
  const decks = known.length > 0 ? await openDecks(known) : [];
  const readiness = readinessOf(decks, progress, today);
  if (json) return sayJson(planJson(readiness));
  if (clear)
    return say(
      before ? "The plan is cleared. Your progress stays, and the daily limits apply again." : "There is no plan.",
    );
  if (goal && !readiness)
    return say(`The plan's decks are gone: ${goal.decks.join(", ")}. End it with \`doesit plan --clear\`.`);
  if (!readiness) return say(`There is no plan. To be ready for a date, make one, as in ${EXAMPLE}.`);
  if (by !== undefined && before) say(`This replaces the plan for ${before.decks.join(", ")} by ${dateOf(before.by)}.`);
  say(readinessReport(readiness).join("\n"));
  if (readiness.daysLeft === 0) return;
  if (readiness.due + readiness.fresh > 0) say("Run `doesit` for today's cards.");
  if (unplacedCards({ decks }, progress, Date.now()).length > 0) {
    say(`To skip what you know already: doesit study ${known.join(" ")} --placement`);
  }
}

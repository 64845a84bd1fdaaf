import type { TeamSummary } from "../../study/report.ts";
import { percent } from "../../study/tally.ts";
import { count } from "../../text/count.ts";
import { hang, type Line, span, stack } from "../layout/line.ts";
import { tagChart } from "./charts.ts";
import { sentence } from "./prose.ts";

const MOST_MISSED = 5;

export function teamLines(summary: TeamSummary, width: number): Line[] {
  const { reports, correct, total, unanswered, tags, missed } = summary;
  const left = unanswered > 0 ? ` ${count(unanswered, "question")} not reached, and not counted.` : "";
  const cards = missed.slice(0, MOST_MISSED).flatMap((card) => {
    const label = `${card.total - card.correct} of ${card.total}`.padEnd(10);
    return hang([span(label)], sentence(card.title ?? card.card, width - label.length));
  });
  return stack(
    sentence(`${count(reports, "report")}: ${correct} of ${total} answers right (${percent(summary)}).${left}`, width),
    tags.length > 0 ? [[span("By tag, the hardest first", "bold")], ...tagChart(tags, width)] : [],
    cards.length > 0 ? [[span("Missed most", "bold")], ...cards] : [],
  );
}

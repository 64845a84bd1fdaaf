import type { OpenDeck } from "../../deck/catalog.ts";
import type { Statistics } from "../../study/statistics.ts";
import { answeredDecks } from "../../study/statistics.ts";
import { sentence } from "../content/prose.ts";
import { statisticsLines, weakestLabel } from "../content/statistics.ts";
import { span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, backBinding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { drillBindings } from "./drill.ts";

/** The statistics, with the weakest areas always in view. */
export class StatisticsScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;

  constructor(
    private readonly shell: Shell,
    private readonly decks: OpenDeck[],
    private readonly statistics: Statistics,
    private readonly today: number,
  ) {}

  page(width: number): Page {
    const { statistics } = this;
    const panel =
      statistics.weakest.length > 0 ? sentence(`${weakestLabel(statistics)} Press w to drill them.`, width) : [];
    return { title: [span("Stats", "accent", "bold")], body: statisticsLines(statistics, this.today, width), panel };
  }

  bindings(): Binding[] {
    const [lines, ...pages] = scrollBindings(this.scroller);
    return [
      ...(lines ? [{ ...lines, hint: "scroll" }] : []),
      ...pages,
      ...drillBindings(
        this.shell,
        { decks: answeredDecks(this.decks, this.statistics.quizzes, this.shell.progress) },
        this.statistics.weakest,
      ),
      backBinding(this.shell),
    ];
  }
}

import { type Curation, type Item, isNearMiss, type Judged } from "../../generate/drafts/curation.ts";
import { isUserError, reasonFor } from "../../system/errors.ts";
import { bar } from "../content/charts.ts";
import { draftLines, itemHeading, passageLines } from "../content/draft.ts";
import { sentence } from "../content/prose.ts";
import { span } from "../layout/line.ts";
import { paneWidths, scrollingPanes } from "../layout/panes.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, type Page, type Screen, type Shell, scrollBindings } from "../screen.ts";
import { editText } from "../terminal/editor.ts";
import { PagerScreen } from "./pager.ts";

/** The card has code to show, so it takes the larger pane. */
const CARD_SHARE = 0.58;
const NARROWEST_PAIR = 76;
const MOST_REMARK_LINES = 4;

/** One draft at a time, beside the passage that it came from. */
export class CurateScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private position = 0;
  private shown: Judged & { isPending: boolean; where?: string } = { mistakes: [], isPending: true };
  private remark = "";

  constructor(
    private readonly shell: Shell,
    private readonly curation: Curation,
  ) {
    this.judge();
  }

  private get item(): Item {
    return this.curation.items[this.position] as Item;
  }

  page(width: number): Page {
    const { item, shown, remark } = this;
    const { items } = this.curation;
    const [left, right] = paneWidths(width, Math.floor(width * CARD_SHARE));
    const passage = width >= NARROWEST_PAIR ? passageLines(item, right) : [];
    const waiting = shown.isPending && !shown.card ? sentence("Judging…", width, "dim") : undefined;
    const card = waiting ?? draftLines(item, shown, passage.length > 0 ? left : width);
    return {
      title: [span(itemHeading(item, items), "accent", "bold"), span(shown.where ? ` · ${shown.where}` : "", "dim")],
      status: bar(items.filter(({ decision }) => decision).length / items.length, 12),
      body: passage.length > 0 ? scrollingPanes(card, passage, left) : card,
      panel: remark ? sentence(remark, width, "bold").slice(0, MOST_REMARK_LINES) : [],
    };
  }

  bindings(): Binding[] {
    const { item, shell } = this;
    const [keep, drop] = isNearMiss(item) ? ["take in", "leave out"] : ["keep", "drop"];
    const read = (): void => shell.open(new PagerScreen(shell, "Passage", (width) => passageLines(item, width)));
    // `k` keeps, so only the arrows scroll.
    const scroll = scrollBindings(this.scroller).map((binding, index) =>
      index > 0 ? binding : { ...binding, keys: ["up", "down"], label: "↑↓" },
    );
    return [
      { keys: ["k"], hint: keep, help: `${keep} this card`, run: (): void => this.keep() },
      {
        keys: ["d"],
        hint: drop,
        help: `${drop} this card`,
        run: (): void => this.decide(() => this.curation.drop(item)),
      },
      { keys: ["e"], hint: "edit", help: "edit it in your editor, and judge it again", run: (): void => this.edit() },
      { keys: ["right", "s"], label: "→", hint: "skip", help: "decide later", run: (): void => this.move(1) },
      {
        keys: ["left", "u"],
        label: "←",
        hint: "back",
        help: "go back, to change your mind",
        run: (): void => this.move(-1),
      },
      ...(item.found?.passage ? [{ keys: ["p"], help: "read the passage on its own", run: read }] : []),
      ...scroll,
      { keys: ["q"], hint: "quit", help: "leave; next time goes on from here", run: (): void => shell.close() },
    ];
  }

  private move(by: 1 | -1): void {
    this.remark = "";
    if (this.position + by === this.curation.items.length) this.shell.close();
    else {
      this.position = Math.max(0, this.position + by);
      this.shell.dropTypeahead();
      this.judge();
    }
  }

  private keep(): void {
    const { card, mistakes, isPending } = this.shown;
    if (mistakes.length > 0) this.remark = "A card with a mistake can't be kept. Edit it, or drop it.";
    else if (isPending && !card) this.shell.notify("Still judging.");
    else this.decide(() => this.curation.keep(this.item));
  }

  private decide(change: () => void): void {
    if (this.attempt(change)) this.move(1);
  }

  private edit(): void {
    const editor = (text: string): string => this.shell.lendTerminal(() => editText(text, "card.md"));
    if (this.attempt(() => this.curation.edit(this.item, editor))) this.judge();
  }

  private attempt(change: () => void): boolean {
    this.remark = "";
    try {
      change();
    } catch (error) {
      if (!isUserError(error)) throw error;
      this.remark = error.message;
    }
    return this.remark === "";
  }

  private judge(): void {
    const { curation, item } = this;
    const shown = { card: curation.asDrafted(item), mistakes: [], isPending: true, where: curation.whereIs(item) };
    const settle = (judged: Judged, remark = this.remark): void => {
      if (this.shown !== shown) return;
      this.shown = { ...judged, isPending: false, where: shown.where };
      this.remark = remark;
    };
    this.shown = shown;
    this.scroller.reset();
    this.shell.wait(
      curation.judged(item).then(settle, (error) => settle(shown, `Not judged again: ${reasonFor(error)}`)),
    );
  }
}

import type { CardRef } from "../../deck/catalog.ts";
import { learnerDay } from "../../study/scope.ts";
import { cardLabel, type Listed, listCards, searchCards } from "../../study/search.ts";
import { FILTERS, type Filter } from "../../study/status.ts";
import { cardLines, previewLines, standingLabel } from "../content/card.ts";
import { phraseLine, sentence } from "../content/prose.ts";
import { type Line, span, spread } from "../layout/line.ts";
import { type Body, hasTwoPanes, paneWidths, scrollingPanes } from "../layout/panes.ts";
import { Scroller } from "../layout/scroller.ts";
import { TextField } from "../layout/text-field.ts";
import { type Binding, backBinding, cycle, moveBinding, type Page, type Screen, type Shell } from "../screen.ts";
import { FlagScreen } from "./flag.ts";
import { PagerScreen } from "./pager.ts";

/** The share of the width that the list has beside the preview. */
const LIST_SHARE = 0.42;
const PAGE_ROWS = 10;

/** Browses, searches and filters cards. */
export class CardsScreen implements Screen {
  readonly scroller = new Scroller();
  readonly wide = true;
  private readonly all: Listed[];
  private readonly today: number;
  private search: TextField;
  private shown: Listed[] = [];
  private typing = false;
  private cursor = 0;

  constructor(
    private readonly shell: Shell,
    cards: CardRef[],
    search = "",
    private filter?: Filter,
  ) {
    this.all = listCards(cards);
    this.today = learnerDay(shell.progress, Date.now());
    this.search = new TextField(search);
    this.edited();
  }

  get field(): TextField | undefined {
    return this.typing ? this.search : undefined;
  }

  edited(): void {
    this.shown = searchCards(this.all, this.search.text, this.filter, this.shell.progress, this.today);
    this.cursor = 0;
  }

  page(width: number, height: number): Page {
    const { shown, cursor, search } = this;
    const query = this.typing ? search.line(width - 36) : [span(search.text)];
    return {
      title: [
        span("Cards", "accent", "bold"),
        ...(this.typing || search.text ? [span("  / ", "accent"), ...query] : []),
      ],
      status: [span(`${shown.length} of ${this.all.length}${this.filter ? ` · ${this.filter}` : ""}`, "dim")],
      focus: { from: cursor, to: cursor + 1 },
      ...this.layout(width, height),
    };
  }

  bindings(): Binding[] {
    const move = (by: number): void => {
      this.cursor = Math.max(0, Math.min(this.shown.length - 1, this.cursor + by));
    };
    const type = (typing: boolean): void => {
      this.typing = typing;
    };
    const clear = (): void => {
      [this.search, this.typing] = [new TextField(), false];
      this.edited();
    };
    if (this.typing) {
      return [
        { keys: ["enter"], hint: "done", help: "keep the search", run: (): void => type(false) },
        moveBinding("select a card", move),
        { keys: ["esc"], hint: "clear", help: "clear the search", run: clear },
      ];
    }
    return [
      moveBinding("select a card", move),
      {
        keys: ["pgup", "pgdn"],
        label: "pgup pgdn",
        help: "move by ten",
        run: (key): void => move(key === "pgup" ? -PAGE_ROWS : PAGE_ROWS),
      },
      {
        keys: ["/"],
        hint: "search",
        help: "search titles, tags, text, code and notes",
        chains: true,
        run: (): void => type(true),
      },
      {
        keys: ["tab", "shift-tab"],
        hint: "filter",
        help: `show only: ${FILTERS.join(", ")}`,
        run: (key): void => this.turnFilter(key),
      },
      ...this.cardBindings(),
      backBinding(this.shell),
    ];
  }

  private cardBindings(): Binding[] {
    const listed = this.shown[this.cursor];
    if (!listed) return [];
    const { shell } = this;
    const { deck, id } = listed.ref;
    const { suspended, flag } = shell.progress.stateOf(deck, id);
    const saveFlag = (note: string | null): void =>
      shell.progress.record({ type: "flag", at: Date.now(), deck, card: id, note });
    const lines = (width: number): Line[] => cardLines(listed, width, shell.progress.stateOf(deck, id).flaggedVariant);
    const whole = new PagerScreen(shell, `${deck} · ${id}`, lines);
    const open = (): void => shell.open(whole);
    const verb = suspended ? "unsuspend" : "suspend";
    return [
      { keys: ["enter"], hint: "open", help: "show the whole card", run: open },
      {
        keys: ["s"],
        hint: verb,
        help: `${verb} the card`,
        run: (): void => shell.progress.suspend(deck, [id], !suspended),
      },
      {
        keys: ["f"],
        help: "flag the card, or change its flag",
        run: (): void => shell.open(new FlagScreen(shell, whole, flag, saveFlag)),
      },
    ];
  }

  private turnFilter(key: string): void {
    const filters = [undefined, ...FILTERS];
    this.filter = filters[cycle(filters.indexOf(this.filter), key === "tab" ? 1 : -1, filters.length)];
    this.edited();
  }

  private row({ ref, card }: Listed, here: boolean, width: number): Line {
    const standing = standingLabel(ref, this.shell.progress.stateOf(ref.deck, ref.id), this.today);
    const label = [span(here ? "❯ " : "  ", "accent", "bold"), ...phraseLine(cardLabel(card), here ? "bold" : "plain")];
    return spread(label, [span(standing, "dim")], width);
  }

  private list(width: number): Body {
    const { shown, cursor } = this;
    const slice = (from: number, to: number): Line[] =>
      shown.slice(from, to).map((card, row) => this.row(card, from + row === cursor, width));
    return shown.length > 0 ? { length: shown.length, slice } : [[span("No card matches.", "dim")]];
  }

  private layout(width: number, height: number): Pick<Page, "body" | "panel"> {
    if (!hasTwoPanes(width)) return { body: this.list(width), panel: this.preview(width, Math.ceil(height * 0.6)) };
    const [left, right] = paneWidths(width, Math.floor(width * LIST_SHARE));
    return { body: scrollingPanes(this.list(left), this.preview(right, height), left) };
  }

  /** Always `height` rows, so that the screen does not jump. */
  private preview(width: number, height: number): Line[] {
    const listed = this.shown[this.cursor];
    const lines: Line[] = [];
    if (listed) {
      const { deck, id, kind, tags } = listed.ref;
      const { flag, flaggedVariant } = this.shell.progress.stateOf(deck, id);
      lines.push(
        [span([deck, kind, ...tags].join(" · "), "dim")],
        ...(flag ? sentence(`Note: ${flag}`, width, "accent") : []),
        ...previewLines(listed, width, flaggedVariant),
      );
    }
    if (lines.length > height) lines[height - 1] = [span("… Enter shows the whole card.", "dim")];
    return Array.from({ length: height }, (_, row) => lines[row] ?? []);
  }
}

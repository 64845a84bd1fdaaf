import type { OpenDeck } from "../../deck/catalog.ts";
import { needsJoining, ownDecks, pickedDecks } from "../../study/picked.ts";
import { count } from "../../text/count.ts";
import { deckGroups } from "../content/deck-groups.ts";
import { sentence } from "../content/prose.ts";
import { fitTo, type Line, span, textWidth } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, backBinding, cycle, moveBinding, type Page, type Screen, type Shell } from "../screen.ts";

const WELCOME = "Does it compile? What does it print? You guess, and the real compiler has the answer.";

const TITLE_COLUMN = 12;
const WIDEST_NAME = 28;

/** Chooses the decks of the daily review, which it is given in the order of their groups. It is also the first screen of the first run. */
export class PickDecksScreen implements Screen {
  readonly scroller = new Scroller();
  private readonly picked: Set<OpenDeck>;
  private readonly firstRun: boolean;
  private cursor: number;
  /** Whether the tick is still our own suggestion, which Enter on another deck overrides. */
  private isSuggestion: boolean;

  constructor(
    private readonly shell: Shell,
    private readonly decks: OpenDeck[],
    private readonly onward: () => void,
  ) {
    this.firstRun = shell.progress.settings.paused === undefined;
    const planned = shell.progress.settings.plan?.decks ?? [];
    const own = [...ownDecks(decks, shell.progress), ...decks.filter(({ name }) => planned.includes(name))];
    const suggested = own.length > 0 ? own : decks.slice(0, 1);
    this.picked = new Set(this.firstRun ? suggested : pickedDecks(decks, shell.progress));
    this.isSuggestion = this.firstRun && own.length === 0;
    this.cursor = Math.max(
      0,
      decks.findIndex((deck) => this.picked.has(deck)),
    );
  }

  page(width: number): Page {
    const body: Line[] = this.firstRun ? sentence(WELCOME, width) : [];
    const selected = this.decks[this.cursor];
    const names = Math.min(WIDEST_NAME, Math.max(...this.decks.map(({ name }) => textWidth(name))));
    let focus = { from: 0, to: 0 };
    for (const { title, decks } of deckGroups(this.decks)) {
      if (body.length > 0) body.push([]);
      for (const [index, deck] of decks.entries()) {
        const here = deck === selected;
        if (here) focus = { from: this.cursor === 0 ? 0 : body.length, to: body.length + 1 };
        body.push([
          ...fitTo([span(index === 0 ? title : "", "bold")], TITLE_COLUMN),
          span(`${here ? "❯" : " "} [${this.picked.has(deck) ? "x" : " "}] `, "accent"),
          ...fitTo([span(deck.name, here ? "bold" : "plain")], names),
          span(count(deck.cards.length, "card").padStart(12), "dim"),
        ]);
      }
    }
    const title = [span(this.firstRun ? "Welcome to doesit" : "Decks", "accent", "bold")];
    const about = sentence(selected?.description ?? "", width, "dim").slice(0, 2);
    return { title, body, focus, panel: [[span("Pick the decks for your daily review.", "bold")], ...about] };
  }

  bindings(): Binding[] {
    const { shell, decks, picked } = this;
    const deck = decks[this.cursor];
    const move = (by: number): void => {
      this.cursor = cycle(this.cursor, by, decks.length);
    };
    const instead = this.isSuggestion && deck && !picked.has(deck) ? deck : undefined;
    const toggle = (): void => {
      this.isSuggestion = false;
      if (deck && !picked.delete(deck)) picked.add(deck);
    };
    const save = (): void => {
      if (instead) {
        picked.clear();
        picked.add(instead);
      }
      if (picked.size === 0) {
        shell.notify("Pick at least one deck, with Space.");
        return;
      }
      const joined = [...picked].filter(needsJoining).map(({ name }) => name);
      if (joined.length > 0 || shell.progress.settings.joined) shell.progress.set("joined", joined);
      shell.progress.set(
        "paused",
        decks.filter((candidate) => !picked.has(candidate)).map(({ name }) => name),
      );
      this.onward();
    };
    return [
      moveBinding("select a deck", move),
      { keys: ["space", "x"], hint: "pick", help: "pick or unpick the deck", chains: true, run: toggle },
      {
        keys: ["enter"],
        hint: instead ? `start ${instead.name} instead` : this.firstRun ? "start" : "save",
        help: "keep these decks",
        run: save,
      },
      backBinding(shell, this.firstRun ? "quit" : "back"),
    ];
  }
}

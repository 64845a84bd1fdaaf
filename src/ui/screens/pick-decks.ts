import type { OpenDeck } from "../../deck/catalog.ts";
import { ownDecks, pickedDecks } from "../../study/scope.ts";
import { count } from "../../text/count.ts";
import { sentence } from "../content/prose.ts";
import { gap, type Line, span } from "../layout/line.ts";
import { Scroller } from "../layout/scroller.ts";
import { type Binding, backBinding, cycle, moveBinding, type Page, type Screen, type Shell } from "../screen.ts";

const WELCOME = "Does it compile? What does it print? You guess, and the real compiler has the answer.";

/** Chooses the decks of the daily review. It is also the first screen of the first run. */
export class PickDecksScreen implements Screen {
  readonly scroller = new Scroller();
  private readonly picked: Set<OpenDeck>;
  private readonly firstRun: boolean;
  private cursor: number;

  constructor(
    private readonly shell: Shell,
    private readonly decks: OpenDeck[],
    private readonly onward: () => void,
  ) {
    this.firstRun = shell.progress.settings.paused === undefined;
    const own = ownDecks(decks, shell.progress);
    const suggested = own.length > 0 ? own : decks.slice(0, 1);
    this.picked = new Set(this.firstRun ? suggested : pickedDecks(decks, shell.progress));
    this.cursor = Math.max(
      0,
      decks.findIndex((deck) => this.picked.has(deck)),
    );
  }

  page(width: number): Page {
    const body: Line[] = this.firstRun ? [...sentence(WELCOME, width), []] : [];
    let focus = { from: 0, to: 0 };
    for (const [index, deck] of this.decks.entries()) {
      const here = index === this.cursor;
      const from = body.length;
      const box = span(`${here ? "❯" : " "} [${this.picked.has(deck) ? "x" : " "}] `, "accent");
      body.push([box, span(deck.name, here ? "bold" : "plain"), span(`  ${count(deck.cards.length, "card")}`, "dim")]);
      if (deck.description)
        body.push(
          ...sentence(deck.description, width - 6, "dim")
            .slice(0, 2)
            .map((line) => [gap(6), ...line]),
        );
      if (here) focus = { from: index === 0 ? 0 : from, to: body.length };
    }
    const title = [span(this.firstRun ? "Welcome to doesit" : "Decks", "accent", "bold")];
    return { title, body, focus, panel: [[span("Pick the decks for your daily review.", "bold")]] };
  }

  bindings(): Binding[] {
    const { shell, decks, picked } = this;
    const deck = decks[this.cursor];
    const move = (by: number): void => {
      this.cursor = cycle(this.cursor, by, decks.length);
    };
    const toggle = (): void => {
      if (deck && !picked.delete(deck)) picked.add(deck);
    };
    const save = (): void => {
      if (picked.size === 0) {
        shell.notify("Pick at least one deck, with Space.");
        return;
      }
      shell.progress.set(
        "paused",
        decks.filter((candidate) => !picked.has(candidate)).map(({ name }) => name),
      );
      this.onward();
    };
    return [
      moveBinding("select a deck", move),
      { keys: ["space", "x"], hint: "pick", help: "pick or unpick the deck", chains: true, run: toggle },
      { keys: ["enter"], hint: this.firstRun ? "start" : "save", help: "keep these decks", run: save },
      backBinding(shell, this.firstRun ? "quit" : "back"),
    ];
  }
}

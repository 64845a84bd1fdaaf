import { isCode, type Question, twinsOf } from "../../study/question.ts";
import type { Binding, Shell } from "../screen.ts";
import { EditScreen } from "./edit.ts";
import { TwinScreen } from "./twin.ts";

/** The keys for looking further into a program whose answer is known. */
export function exploreBindings(shell: Shell, question: Question): Binding[] {
  if (!isCode(question)) return [];
  const twins = twinsOf(question);
  const twin = (): void =>
    twins.length > 0
      ? shell.open(new TwinScreen(shell, question, twins))
      : shell.notify("This card has no twin with another answer.");
  const needsProject = question.card.variants.some(({ declarations }) => declarations?.length);
  const edit = (): void => {
    const screen = new EditScreen(shell, question.variant);
    shell.open(screen);
    screen.edit();
  };
  return [
    {
      keys: ["t"],
      hint: twins.length > 0 ? "twin" : undefined,
      help: "show the twin with the other answer",
      run: twin,
    },
    {
      keys: ["e"],
      hint: needsProject ? undefined : "edit",
      help: "edit the program and see what it does then",
      // Judged alone, it would fail on its imports, which teaches a wrong answer.
      run: needsProject ? (): void => shell.notify("This program needs its project, so it can't be tried here.") : edit,
    },
  ];
}

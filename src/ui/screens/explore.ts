import type { ProjectPlace } from "../../languages/project.ts";
import { isCode, type Question, twinsOf } from "../../study/question.ts";
import { userFolders } from "../../system/folders.ts";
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
  const edit = (project?: ProjectPlace): void => {
    const screen = new EditScreen(shell, question.variant, project);
    shell.open(screen);
    screen.edit();
  };
  // Judged alone, it would fail on its imports, which teaches a wrong answer.
  const editInProject = async (): Promise<void> => {
    const { projectToTry } = await import("../../generate/deck-project.ts");
    const project = projectToTry(userFolders().home, question.ref.file ?? question.ref.deck, question.variant);
    if (project) edit(project);
    else shell.notify("To try this one, start doesit in a checkout of its project.");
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
      hint: "edit",
      help: "edit the program and see what it does then",
      run: (): void => (needsProject ? shell.wait(editInProject()) : edit()),
    },
  ];
}

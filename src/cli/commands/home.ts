import { startHome } from "../../ui/screens/home.ts";
import { hasScreen } from "../display.ts";
import { openDecks, openProgress } from "../library.ts";
import { showScreens } from "../screens.ts";
import { run as study } from "./study.ts";

export async function run(options: { plain?: boolean }): Promise<void> {
  if (!hasScreen(options)) return study([], options);
  const progress = openProgress();
  const decks = await openDecks([]);
  await showScreens(progress, (shell) => startHome(shell, decks));
}

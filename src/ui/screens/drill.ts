import { drillCards, type Scope } from "../../study/scope.ts";
import type { Binding, Shell } from "../screen.ts";
import { startReview } from "./review.ts";

/** The key that practises the weak tags among a scope's cards, if there are any. */
export function drillBindings(shell: Shell, scope: Scope | undefined, tags: string[]): Binding[] {
  if (!scope || tags.length === 0) return [];
  const run = (): void =>
    shell.open(startReview(shell, scope, drillCards(scope, tags, shell.progress, Date.now()), true));
  return [{ keys: ["w"], hint: "drill weak tags", help: `practise ${tags.join(", ")}, off the schedule`, run }];
}

export interface Score {
  correct: number;
  total: number;
}

export interface TagScore extends Score {
  tag: string;
}

export function scoreOf(answers: { correct: boolean }[]): Score {
  return { correct: answers.filter(({ correct }) => correct).length, total: answers.length };
}

export const UNTAGGED = "untagged";

export function tagsOrUntagged(tags: string[]): string[] {
  return tags.length > 0 ? [...new Set(tags)] : [UNTAGGED];
}

/** The hardest tag first. An answer counts for each of its tags. */
export function scoresByTag(answers: { tags: string[]; correct: boolean }[]): TagScore[] {
  const scores = new Map<string, TagScore>();
  for (const { tags, correct } of answers) {
    for (const tag of tagsOrUntagged(tags)) {
      const score = scores.get(tag) ?? { tag, correct: 0, total: 0 };
      scores.set(tag, { tag, correct: score.correct + Number(correct), total: score.total + 1 });
    }
  }
  return [...scores.values()].sort(
    (a, b) => a.correct / a.total - b.correct / b.total || b.total - a.total || (a.tag < b.tag ? -1 : 1),
  );
}

export function percent({ correct, total }: Score): string {
  return total > 0 ? `${Math.round((100 * correct) / total)}%` : "–";
}

/** Up to three tags with `enough` answers and a wrong one, the lowest share of right ones first. */
export function weakestTags(scores: TagScore[], enough: number): string[] {
  return scores
    .filter(({ correct, total }) => total >= enough && correct < total)
    .sort((a, b) => a.correct / a.total - b.correct / b.total)
    .slice(0, 3)
    .map(({ tag }) => tag);
}

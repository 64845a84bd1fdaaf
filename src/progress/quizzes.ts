/** A quiz's result is kept as one more entry among the settings, which the first release carries along unread. */
import * as z from "zod/mini";

export const QUIZ_PREFIX = "quiz.";

const resultSchema = z.lazy(() =>
  z.object({
    /** When it began, in milliseconds since 1970. */
    at: z.number().check(z.minimum(0), z.maximum(8e15)),
    /** The learner's day. */
    day: z.int().check(z.minimum(0), z.maximum(9e7)),
    seed: z.string(),
    seconds: z.number(),
    /** A question that was not reached has null. */
    questions: z.array(z.tuple([z.string(), z.string(), z.nullable(z.boolean())])),
  }),
);

/** Each question is its deck, its card and whether the answer was right. */
export type QuizResult = z.infer<typeof resultSchema>;

/** The oldest first. A value that is not valid is passed over. */
export function quizResultsFrom(values: unknown[]): QuizResult[] {
  return values
    .flatMap((value) => resultSchema.safeParse(value).data ?? [])
    .sort((a, b) => a.at - b.at || (a.seed < b.seed ? -1 : 1));
}

import * as z from "zod/mini";
import { DECK_FORMAT, DECK_NAME, DECK_VERSION } from "./format.ts";

const lineNumber = z.int().check(z.minimum(1));
const filled = z.string().check(z.minLength(1));
const languageName = z.enum(["go", "rust", "javascript", "typescript", "python"]);
/** A number, or a word for a way of reading the code, such as JavaScript's "script". */
const languageVersion = z.string().check(z.regex(/^(\d+(\.\d+)?|module|script)$/));

const outcomeSchema = z.discriminatedUnion("type", [
  z.object({ type: z.literal("prints"), output: z.string() }),
  z.object({ type: z.literal("compiles") }),
  z.object({
    type: z.literal("compile-error"),
    /** The line and message of the first error. */
    line: lineNumber,
    message: z.string(),
    /** Every error, when there are several. */
    errors: z.optional(z.array(z.object({ line: lineNumber, message: z.string() }))),
    /** What the compiler says of other spots that have a part in an error, such as "value moved here". */
    labels: z.optional(z.array(z.object({ line: lineNumber, message: z.string() }))),
  }),
  z.object({
    type: z.literal("panics"),
    output: z.string(),
    message: z.string(),
    /** In a language that throws or raises, the type of the error, which the learner has to name. */
    errorType: z.optional(filled),
  }),
]);

const sourceSchema = z.object({
  file: z.string(),
  line: lineNumber,
  /** The title of the thread, where the document gives one. */
  title: z.optional(z.string()),
  /** For a card that was drafted from that document, where it is now written. */
  lesson: z.optional(z.object({ file: z.string(), line: lineNumber })),
});

const variantSchema = z.object({
  language: languageName,
  languageVersion,
  code: filled,
  outcome: outcomeSchema,
  why: z.optional(z.string()),
  /** The part of a found document that is about this variant. It is shown in place of the card's explanation. */
  explanation: z.optional(z.string()),
  source: z.optional(sourceSchema),
  /** The newest older language version under which the answer is another. */
  older: z.optional(z.object({ languageVersion, outcome: outcomeSchema })),
  /** What the program uses of the team's project, so that it can be studied without the project. */
  declarations: z.optional(z.array(z.object({ signature: filled, doc: z.optional(z.string()) }))),
});

const common = {
  id: filled,
  /** May give the answer away, so it is shown only afterwards. */
  title: z.optional(z.string()),
  tags: z.array(filled),
  /** 1 is the easiest, 3 the hardest. */
  level: z.optional(z.int().check(z.minimum(1), z.maximum(3))),
  source: sourceSchema,
  explanation: z.string(),
  link: z.optional(z.string()),
};

export const codeCardSchema = z
  .object({
    ...common,
    kind: z.enum(["compiles", "prints"]),
    /** The form of the output is the card's point, so a near miss is wrong. */
    exact: z.optional(z.literal(true)),
    variants: z.array(variantSchema).check(z.minLength(1)),
  })
  .check(
    z.refine(
      ({ kind, variants }) => kind === "compiles" || variants.every(({ outcome }) => outcome.type !== "compiles"),
      "a prints card needs the output of each variant that compiles",
    ),
  );

const choiceCardSchema = z.object({
  ...common,
  kind: z.literal("choice"),
  question: filled,
  options: z.array(z.object({ text: filled, correct: z.boolean(), why: z.optional(z.string()) })).check(
    z.minLength(2),
    z.maxLength(9),
    z.refine((options) => options.filter(({ correct }) => correct).length === 1, "exactly one option must be correct"),
  ),
  variants: z.tuple([]),
});

const recallCardSchema = z.object({
  ...common,
  kind: z.literal("recall"),
  front: filled,
  back: z.string(),
  variants: z.tuple([]),
});

const cardSchema = z.discriminatedUnion("kind", [codeCardSchema, choiceCardSchema, recallCardSchema]);

export const deckSchema = z.object({
  format: z.literal(DECK_FORMAT),
  version: z.literal(DECK_VERSION),
  name: z.string().check(z.regex(DECK_NAME)),
  description: z.optional(z.string()),
  /** The compilers that judged the cards, such as `{ "go": "go1.26.8" }`. */
  toolchains: z.partialRecord(languageName, z.string()),
  /** The documents behind the deck, relative to its file, and a digest of their text. */
  documents: z.optional(z.object({ paths: z.array(z.string()), digest: z.string() })),
  /** The project that its programs import, relative to the deck's file, and the versions that it then had. */
  project: z.optional(
    z.object({ path: filled, languageVersions: z.optional(z.partialRecord(languageName, languageVersion)) }),
  ),
  /** Where `decks add` found the deck: a git URL or an absolute path. */
  origin: z.optional(z.string()),
  cards: z
    .array(cardSchema)
    .check(z.refine((cards) => new Set(cards.map(({ id }) => id)).size === cards.length, "two cards have the same id")),
});

export type LanguageName = z.infer<typeof languageName>;
export type Outcome = z.infer<typeof outcomeSchema>;
export type CompileError = Extract<Outcome, { type: "compile-error" }>;
export type Source = z.infer<typeof sourceSchema>;
export type Variant = z.infer<typeof variantSchema>;
export type CodeCard = z.infer<typeof codeCardSchema>;
export type ChoiceCard = z.infer<typeof choiceCardSchema>;
export type RecallCard = z.infer<typeof recallCardSchema>;
export type Card = z.infer<typeof cardSchema>;
export type Deck = z.infer<typeof deckSchema>;

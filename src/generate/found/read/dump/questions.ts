/** Works out from the wording where a question ends, and where the next begins, when nothing marks either. */
import { LANGUAGES } from "../../../../languages/index.ts";
import { coverage, wordsOf } from "../../similarity.ts";
import type { Part, Stretch } from "../section.ts";
import { declaredIn, isDiagnostic } from "./code-lines.ts";

/** Positive for the way people ask, negative for the way they answer. */
const CUES: [RegExp, number][] = [
  [/^This question already has|^Closed\b.* ago|^\(\d+ answers?\)/, 6],
  [
    /\bI('m| am|'ve been| was)( just| currently)? (trying|new|learning|looking|using|wondering|confused|getting|writing|finding|reading|dealing|working)/i,
    4,
  ],
  [
    /\bI( just| really| also| now)? (want|need|would like|'d like|try|tried|expected|get|got|keep|have|had|wrote|noticed|learn\w*|understand|thought|created|do know|know)\b|\bI'(d like|ve (also )?(tried|seen|been))/i,
    2,
  ],
  [/\bI (really |still )?(don't|do not|can't|cannot|couldn't) (really )?(understand|figure|find|get|know)/i, 3],
  [
    /\bmy (questions?|code|problem|current|understanding|point of view)\b|\b(can|could) (some|any)(one|body)\b|\bwhat am I\b|^thank|\bthanks[.!]*$|\bplease\b/i,
    3,
  ],
  [/\b(how (do|can|should|could|would) I|is there (a|any|another)|is it possible|what('s| is) wrong)\b/i, 3],
  [/\?\W{0,3}$/, 2],
  [/\? \w/, 2],
  [/\b(I|i|[Mm]y|me)\b/, 1],
  [
    /^(edit|update|ETA|P\.?S|to clarify|sorry|approach \d)\b|\bI('m| am) (not sure if|using|encountering|aware|told)\b/i,
    1.5,
  ],
  [/\w\.[a-z]{1,4}:\d+|\b(gives?( me)?|following|this|with( the)?|in( the)?) (compil\w+ )?error\b|\berrors as\b/i, 1.5],
  [/\byou(r|'re|'ll|'ve|'d)?\b(?![^.?]*\?)/i, -2.5],
  [/\bthis (would|will|should) work\b/i, -3],
  [
    /^(No|Yes|Because|Use|Try|Change|Note|Instead|Just|Another|Alternatively|See|Read|From the|Short answer|TL;?DR|The (reason|problem|issue|short answer)|This is because|That's because|It's (not|because|called)|It is (necessary|called))\b/,
    -3,
  ],
  [/\b(spec|specification|FAQ)\b|\bas (\S+ )?(mentioned|said|noted)\b|\bOP\b|\b(in|to) the question\b/i, -1.5],
  [/\b(because|therefore|must|means|so that)\b/i, -0.5],
];
const OPENER =
  /^(This question already|Working on|I('m| am|'d| would| have| had| want| wrote| need| was| just| keep| tried| learn| understand| expected| try| don't understand|'ve)\b|(Say|Suppose|Assume|Assuming|Given|Consider|Considering|Let's say|Trying|Actually|Hi|Hello)\b|How (to|do|can|does)|Why\b|What('s| is)|Is (it|there)|When I\b|In the (following|below|code)\b|The (following|below) code|So I\b|I (?!think|agree|like|use|prefer|believe|guess|recommend|suggest|usually|always|benchmarked)[a-z]+ (an?|the|to|from)\b|My (\w+ ){1,2}(is|has|does|\w+s)\b|After \w+ing\b|This is a .*question)/i;
const NAMES_THE_LANGUAGE = new RegExp(
  `^(In|With) (${Object.values(LANGUAGES)
    .map(({ name }) => name)
    .join("|")})`,
  "i",
);
const COMPLAINT =
  /\?.{40}|\bI\b.*\?|\b(I|[Mm]y)\b.*\b(but|although|even though|and now|can't|error|why)\b|\b(but|although|even though)\b.*\bI\b/;
/** What the evidence must outweigh before a new thread is believed in. */
const NEW_THREAD = 4.5;
const HORIZON = 8;

export function askingScore({ type, text }: Part): number {
  if (type !== "prose") return 0;
  // With no other cue, a long paragraph is more often an answer's, and a label or a link the end of a question.
  const leaning =
    Math.max(-1.2, (35 - text.replace(/http\S+/g, "").length) / 100) +
    (isDiagnostic(text) && !/:\d/.test(text) ? 1.5 : 0);
  return CUES.reduce((sum, [cue, weight]) => sum + (cue.test(text.slice(0, 1500)) ? weight : 0), leaning);
}

/** A complaint and its program, or a program and the error that it gave, are a question however they open. */
function setsAProblem(parts: Part[], index: number): boolean {
  const [part, code, ...after] = parts.slice(index, index + 4);
  if (part?.type !== "prose" || code?.type !== "code" || /\byour?\b/i.test(part.text)) return false;
  return COMPLAINT.test(part.text.slice(0, 1500)) || after.some(({ text }) => isDiagnostic(text));
}

/** How much of the vocabulary of the code after this point was in the code before it. */
function cohesionAt(index: number, names: Set<string>[]): number {
  const next = names.slice(index, index + HORIZON).find((set) => set.size > 0) ?? new Set();
  const before = names.slice(Math.max(0, index - 4 * HORIZON), index).flatMap((set) => [...set]);
  return coverage(next, new Set(before));
}

function declaredWords({ type, text }: Part): Set<string> {
  return wordsOf(type === "code" ? declaredIn(text).join(" ") : "");
}

/** The likeliest run of question and answer over the parts, by Viterbi's algorithm. */
function voicesOf(parts: Part[], mayHoldSeveral: boolean): boolean[] {
  const names = parts.map(declaredWords);
  const steps: { askingFromAnswer: boolean; answerFromAsking: boolean }[] = [];
  /** An answer often starts by quoting its question. */
  const said = new Set<string>();
  let asking = 0;
  // Unless it opens a post or speaks for itself, text with no sign of asking is a page, such as a wiki's, and all answer.
  let answering = parts[0]?.opensPost || /^(I|My) /.test(parts[0]?.text ?? "") ? -1 : 1.5;
  for (const [index, part] of parts.entries()) {
    const opens = part.type === "prose" && (OPENER.test(part.text) || NAMES_THE_LANGUAGE.test(part.text));
    const isIntroduced = parts[index - 1]?.text.endsWith(":") && parts[index - 1]?.type === "prose";
    const mayTurn = index > 0 && !isIntroduced && part.type !== "output";
    const sets = setsAProblem(parts, index);
    const cost = NEW_THREAD - (opens ? 3 : sets ? 2 : 0) + (part.type === "code" ? 0.5 : 0);
    const restart = mayTurn && mayHoldSeveral ? answering - cost - 4 * cohesionAt(index, names) : -Infinity;
    const isQuoted = part.type === "prose" && part.text.length > 25 && said.has(part.text.slice(0, 40));
    said.add(part.text.slice(0, 40));
    const reply = mayTurn && part.type === "prose" ? asking : -Infinity;
    steps.push({ askingFromAnswer: restart > asking, answerFromAsking: reply > answering });
    const evidence = askingScore(part) + (sets ? 1.5 : 0);
    asking = Math.max(asking, restart) + (isQuoted && !mayHoldSeveral ? -1 : evidence);
    answering = Math.max(answering, reply);
  }
  let asked = asking > answering + (mayHoldSeveral ? NEW_THREAD : 2 * NEW_THREAD);
  const voices: boolean[] = [];
  for (const step of steps.toReversed()) {
    voices.push(asked);
    asked = asked ? !step.askingFromAnswer : step.answerFromAsking;
  }
  return voices.reverse();
}

/** A few words with a question mark, and no code after them, are a heading inside the answer before. */
function withoutRhetoric(threads: Stretch[]): Stretch[] {
  const kept: Stretch[] = [];
  for (const thread of threads) {
    const isHeading = ({ text }: Part): boolean => text.endsWith("?") && text.length < 40;
    const [first] = thread.parts;
    const isRhetorical = first && isHeading(first) && thread.parts.every(({ type }) => type !== "code");
    const last = isRhetorical ? kept.at(-1) : undefined;
    if (last) last.parts.push(...thread.parts.map((part) => ({ ...part, asked: false, opensPost: false })));
    else kept.push(thread);
  }
  return kept;
}

/** The threads of a stretch, with every part known as asked or not. */
export function withQuestionsMarked({ title, parts }: Stretch): Stretch[] {
  if (parts.some(({ asked }) => asked === false)) return [{ title, parts }];
  const voices = voicesOf(parts, title === undefined);
  const threads: Stretch[] = [];
  for (const [index, part] of parts.entries()) {
    const asked = voices[index];
    const turns = asked !== voices[index - 1];
    if (index === 0 || (asked && turns)) threads.push({ title, parts: [] });
    threads.at(-1)?.parts.push({ ...part, asked, opensPost: part.opensPost || turns });
  }
  return withoutRhetoric(threads);
}

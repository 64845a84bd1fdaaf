/** Tells a block's language. Its tag is believed, unless the code is plainly something else. */
import { LANGUAGES, languageCalled } from "../../../languages/index.ts";
import type { Language } from "../../../languages/language.ts";
import { best } from "../similarity.ts";
import { isDiagnostic } from "./dump/code-lines.ts";
import type { Part } from "./section.ts";

/** Tags that say only that it is not prose. */
const PLAIN_LABEL = /^(code|text|txt|plain(text)?|none|nohighlight|default|output|log)$/;
const SHELL_LABEL = /^(console|(ba|z)?sh|shell(-session)?|terminal|cmd|powershell|stdout|stderr)$/;
const FOREIGN =
  /^[ \t]*(#include|\$ \w|>>> |def \w+\(.*:$|(public|private|protected) \w|class \w|function\b|(int|void) \w+\(|(SELECT|select) .* (FROM|from)|fun \w|<\w+[ >]|\w+ +(::)?= .* \.$|import (\w+$|[\w.]+;|.* from ))|\bconsole\.log|\bSystem\.out|\bstd::cout|\) => \{/m;
/** This many marks of one language outweigh a tag that names another. */
const PLAINLY = 3;
const SAMPLE_CHARACTERS = 8000;

function sampleOf({ text }: Part): string {
  // The words of a comment can look like any language's keywords.
  return text
    .slice(0, SAMPLE_CHARACTERS)
    .replace(/^(.{300}).+/gm, "$1")
    .replace(/(\/\/|(?<!\S)#) .*/g, "");
}

/** What a compiler or a run printed, pasted where code might stand. */
function isPasted(sample: string): boolean {
  const lines = sample.split("\n").filter((line) => line.trim());
  // A session at a prompt is code, whatever errors it shows.
  if (/^\s*(>>>|>) \S/.test(sample)) return false;
  return isDiagnostic(lines[0] ?? "") || /^\s*\$ \w/.test(sample) || lines.filter(isDiagnostic).length > 1;
}

/** The language that a block shows by its own tag or its own looks. */
export function evidentLanguage(part: Part): Language | undefined {
  const { labels = [] } = part;
  const sample = sampleOf(part);
  if (isPasted(sample)) return undefined;
  const languages = Object.values(LANGUAGES);
  const sure = languages.find(({ looks }) => looks.sureStart?.test(sample));
  if (sure) return sure;
  const marksOf = ({ looks }: Language): number => looks.marks.filter((mark) => mark.test(sample)).length;
  const likeliest = best(languages, marksOf);
  const marks = likeliest ? marksOf(likeliest) : 0;
  const tagged = labels.map(languageCalled).find(Boolean) ?? languages.find((each) => each.attributesOf(labels).areOwn);
  if (tagged) return marks >= PLAINLY && marksOf(tagged) === 0 ? likeliest : tagged;
  const [label] = labels;
  // What is foreign to languages with a main function is at home in those without.
  if (FOREIGN.test(sample)) {
    const needed = likeliest?.hasMain ? PLAINLY : 2;
    return marks >= needed && (!label || (!likeliest?.hasMain && PLAIN_LABEL.test(label))) ? likeliest : undefined;
  }
  return marks >= (!label ? 1 : PLAIN_LABEL.test(label) ? 2 : PLAINLY) ? likeliest : undefined;
}

/** Whether it is code that could be in any language, and so is in that of its neighbours. */
export function isUnmarkedCode(part: Part): boolean {
  const sample = sampleOf(part);
  return !part.labels?.[0] && !FOREIGN.test(sample) && !isPasted(sample) && /\w[ \t]?(\.?\(|:?= )/.test(sample);
}

/** For a block that is in no language of ours: whether it shows a command or an output, and not a program of its own. */
export function isTranscript(part: Part): boolean {
  const label = part.labels?.[0];
  return !label || PLAIN_LABEL.test(label) || SHELL_LABEL.test(label) || isPasted(sampleOf(part));
}

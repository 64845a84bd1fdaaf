/**
 * Unicode's width and grapheme tables take longer to load than all the rest of a first frame, and nearly all that we
 * draw needs neither. The build routes Ink's use of them through these shortcuts too.
 */

/** ASCII, Latin letters and the marks that screens are drawn with: each one character and one column. */
const NARROW = /^[ -~\u00a1-\u00ac\u00af-\u017f–—‘’“”…›←-↓─-▟■○●✓✗❯]*$/;
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the codes for colour and weight
const STYLE_CODES = /\x1b\[[\d;]*m/g;

/** The columns that styled text takes, or undefined if only the tables can tell. */
export function narrowWidth(text: string): number | undefined {
  const bare = text.length > 1 ? text.replace(STYLE_CODES, "") : text;
  return NARROW.test(bare) ? bare.length : undefined;
}

let segmenter: Intl.Segmenter | undefined;

type Grapheme = Pick<Intl.SegmentData, "segment" | "index">;
type Graphemes = Iterable<Grapheme> & { containing(index: number): Grapheme | undefined };

/** Splits text into graphemes as `Intl.Segmenter` does. */
export class NarrowSegmenter {
  segment(text: string): Graphemes {
    if (narrowWidth(text) === undefined) {
      segmenter ??= new Intl.Segmenter();
      return segmenter.segment(text);
    }
    const graphemes = text.split("").map((segment, index) => ({ segment, index }));
    return Object.assign(graphemes, { containing: (index: number): Grapheme | undefined => graphemes[index] });
  }
}

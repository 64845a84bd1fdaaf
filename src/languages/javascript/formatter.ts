/** Prettier, as a script of its own that only formatting loads. */
import * as babel from "prettier/plugins/babel";
import * as estree from "prettier/plugins/estree";
import { format } from "prettier/standalone";

/** What fits an 80-column terminal beside the line numbers. */
const WIDTH = 72;

/** Rejects if the code does not parse. */
export function prettify(code: string, parser: "babel" | "babel-ts"): Promise<string> {
  return format(code, {
    parser,
    plugins: [babel, estree],
    printWidth: WIDTH,
    quoteProps: "preserve",
    embeddedLanguageFormatting: "off",
  });
}

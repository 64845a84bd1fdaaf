import { labelsFrom } from "../labels.ts";
import { findAll, hasClass, type Tag } from "./tree.ts";

const LANGUAGE_CLASS = /^(?:language-|lang-|highlight-source-|highlight-|src-|type-(?=[a-z]+$))([\w+#]+)/i;
const BRUSH = /brush:\s*([\w+#]+)/;
/** Beside one of these, a bare class is the language, as in `sourceCode c`. */
const HIGHLIGHTER = /^(sourceCode|hljs|highlight|syntaxhighlighter|code|[a-z]+-example-rendered)$/;
const STYLING =
  /^(hljs|highlight|highlighted|highlighter|syntaxhighlighter|code|codeblock|codehilite|chroma|shiki|rouge|pygments|prettyprint|prettyprinted|linenums|linenos?|notranslate|nogutter|nowrap|wrap|playground|literal|block|container|content|source|listing|programlisting|example|panel|pdl|line|file|tab|table|js-\w+)$/;
/** How a documentation tool says that an example is to be tested. */
const ATTRIBUTE = /^(compile_fail|should_panic|no_run|ignore|edition\d+|does_not_compile|panics|noplayground)$/;
/** Further out than this, a class such as `lang-en` is about the page. */
const WRAPPERS = 6;

/** The labels of a block of code, from the tag, what it holds and its wrappers. The nearest language wins. */
export function labelsOf(block: Tag): string[] {
  const inner = findAll(block, ({ name }) => name === "code").slice(0, 2);
  const own = [...inner, ...findAll(block, ({ name }) => name === "pre").slice(0, 2), block];
  const tags = [...own];
  for (let tag = block.parent; tag && tags.length < own.length + WRAPPERS; tag = tag.parent) {
    if (/^(body|html|main|article)$/.test(tag.name)) break;
    tags.push(tag);
  }
  const named = tags.map(namedLanguage).find(Boolean) ?? tags.map(bareLanguage).find(Boolean) ?? "";
  const attributes = tags
    .slice(0, own.length + 1)
    .flatMap(({ classes }) => classes.filter((name) => ATTRIBUTE.test(name)));
  return labelsFrom(named, attributes);
}

function namedLanguage(tag: Tag): string | undefined {
  const { attributes, classes, name } = tag;
  // Only a gist's wrapper names its language by "type-".
  const fit = classes.filter((each) => !each.startsWith("type-") || hasClass(tag, /^blob-wrapper$/));
  return (
    attributes["data-lang"] ||
    attributes["data-language"] ||
    attributes["data-code-lang"] ||
    attributes["data-tagsearch-lang"] ||
    BRUSH.exec(`${attributes["data-syntaxhighlighter-params"]} ${attributes.class}`)?.[1] ||
    fit.map((each) => LANGUAGE_CLASS.exec(each)?.[1]).find(Boolean) ||
    (name === "pre" && attributes.lang) ||
    undefined
  );
}

function bareLanguage(tag: Tag): string | undefined {
  const alone = /^(pre|code)$/.test(tag.name) && tag.classes.length === 1;
  if (!alone && !hasClass(tag, HIGHLIGHTER)) return undefined;
  return tag.classes.find((name) => /^[a-z][a-z\d+#]*$/.test(name) && !STYLING.test(name) && !ATTRIBUTE.test(name));
}

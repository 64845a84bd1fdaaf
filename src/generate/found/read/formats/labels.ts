const NO_LANGUAGE = /^(plaintext|plain|text|txt|none|default|guess|nohighlight|undefined|auto|fallback)$/;

/** A block's labels. Highlighters fall back on a name such as "text" when they are told none, so it says nothing. */
export function labelsFrom(language = "", attributes: string[] = []): string[] {
  const labels = [language, ...attributes].map((label) => label.trim().toLowerCase());
  return [...new Set(labels)].filter((label) => label && !NO_LANGUAGE.test(label));
}

/** Ways to answer without knowing a card's rule, and how well each does. */

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const linesOf = ({ code }) => code.trimEnd().split("\n");

function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
}

/** `marks` gives a program 1 for a right guess, 0 for a wrong one, and a half where the guess has to toss a coin. */
function scored(name, cards, marks) {
  const results = cards.map(({ id, programs }) => ({ id, each: programs.map((one) => marks(one, programs)) }));
  const all = results.flatMap(({ each }) => each);
  return {
    name,
    trials: all.length,
    score: sum(all) / all.length,
    gainsOn: results.filter(({ each }) => sum(each) > each.length / 2).map(({ id }) => id),
  };
}

/** Each sign is above zero for a program that shows it, below for one that does not, and zero for a tie. */
function signsOf(programs) {
  const sizes = { characters: ({ code }) => code.length, lines: (program) => linesOf(program).length };
  const tokens = new Set(programs.flatMap((program) => [...program.tokens]));
  return [
    ["is any program", () => 1],
    ["is first on its card", (program, twins) => Number(program === twins[0])],
    ["is last on its card", (program, twins) => Number(program === twins.at(-1))],
    ["is at an odd place on its card", (program, twins) => (twins.indexOf(program) % 2 ? -1 : 1)],
    ["is in the first half of its card", (program, twins) => (twins.length - 1) / 2 - twins.indexOf(program)],
    ...Object.entries(sizes).flatMap(([unit, size]) => {
      const usual = median(programs.map(size));
      return [
        [`has more ${unit} than most in the deck`, (program) => size(program) - usual],
        [`has more ${unit} than its twins`, (program, twins) => size(program) - median(twins.map(size))],
      ];
    }),
    ...[...tokens].map((token) => [`has \`${token}\``, (program) => (program.tokens.has(token) ? 1 : -1)]),
  ];
}

export function verdictGuesses(cards) {
  return signsOf(cards.flatMap(({ programs }) => programs)).flatMap(([name, sign]) =>
    ["compiles", "compile-error"].map((answer) =>
      scored(`"${answer}" if it ${name}`, cards, (program, twins) => {
        const says = Math.sign(sign(program, twins));
        return (1 + (program.answer === answer ? says : -says)) / 2;
      }),
    ),
  );
}

function commonest(programs) {
  const counts = new Map();
  for (const { answer } of programs) counts.set(answer, (counts.get(answer) ?? 0) + 1);
  return [...counts].toSorted(([, a], [, b]) => b - a)[0]?.[0];
}

export function outputGuesses(cards) {
  const usual = commonest(cards.flatMap(({ programs }) => programs));
  return Object.entries({
    "the deck's commonest answer": () => usual,
    "the card's commonest answer": (_, twins) => commonest(twins),
    "the answer of the card's first variant": (_, twins) => twins[0].answer,
    "the first literal": ({ literals }) => `prints ${literals[0]}`,
    "the last literal": ({ literals }) => `prints ${literals.at(-1)}`,
    "every literal in order": ({ literals }) => `prints ${literals.join(" ")}`,
  }).map(([name, guess]) => scored(name, cards, (program, twins) => Number(guess(program, twins) === program.answer)));
}

export function lineGuesses(cards) {
  const failing = cards.map(({ id, programs }) => ({ id, programs: programs.filter(({ blame }) => blame) }));
  const widths = (program) => linesOf(program).map(({ length }) => length);
  return Object.entries({
    "the first statement of main is to blame": ({ blame }) => blame.first,
    "the longest line is to blame": (program) =>
      widths(program).indexOf(Math.max(...widths(program))) === program.blame.line - 1,
  }).map(([name, right]) => scored(name, failing, (program) => Number(right(program))));
}

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { doesit, scratch } from "../../support/command.ts";
import { hasPython } from "./needs.ts";

const NOTES = `# Queues

\`\`\`python
def enqueue(job, waiting=[]):
    waiting.append(job)
    return waiting
\`\`\`

The mutable default is a surprise at the prompt:

\`\`\`pycon
>>> enqueue(1)
[1]
>>> enqueue(2)
[1, 2]
\`\`\`

# Corners

    >>> corner = (0, 0)
    >>> corner[0] = 5
    Traceback (most recent call last):
    TypeError: no assignment
    >>> {3, 1, 2}
    {1, 2, 3}

# Halves

\`\`\`py
round(4.5)  # => 5
\`\`\`
`;
const cell = (...source) => ({ cell_type: "code", source, outputs: [] });
const NOTEBOOK = {
  nbformat: 4,
  metadata: { kernelspec: { language: "python" } },
  cells: [cell("%matplotlib inline\n", "seats = [1]\n", "spare = seats"), cell("spare.append(2)"), cell("seats")],
};

test.skipIf(!hasPython)("sessions, stated results and notebooks become cards that `check` confirms", () => {
  const cwd = scratch({ "docs/notes.md": NOTES, "docs/seats.ipynb": JSON.stringify(NOTEBOOK, null, 1) });
  const run = (...args) => doesit(args, { home: join(cwd, "home"), cwd });
  const report = run("generate", "docs", "--out", "a.deck.json", "--json").json();
  const { cards } = JSON.parse(readFileSync(join(cwd, "a.deck.json"), "utf8"));
  const answers = cards.map(({ variants }) =>
    variants.map(({ outcome }) => outcome.errorType ?? outcome.output.trim()),
  );
  expect(answers).toEqual([
    ["[1, 2]", "[2]"],
    ["TypeError", "[5, 0]"],
    ["4", "6"],
    ["[1, 2]", "[1]"],
  ]);
  expect(report.disagreements).toMatchObject([{ stated: 'prints "5"', actual: 'prints "4"' }]);
  expect(report.leftOut).toContainEqual(expect.objectContaining({ reason: "unknowable", line: 24 }));
  expect(run("check", "a.deck.json", "--fresh").status).toBe(0);
});

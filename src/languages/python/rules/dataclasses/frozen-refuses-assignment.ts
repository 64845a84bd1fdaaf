import { replace } from "../../../rules/replacements.ts";
import type { Rule } from "../../../rules/rule.ts";
import { classOf, decoratorsOf, nameOf } from "../../lookups/definitions.ts";
import { avoiding, edit, q } from "../../lookups/edits.ts";

export const rule: Rule = {
  title: "A frozen dataclass refuses assignment",
  text: "Assigning to a field of a `frozen=True` dataclass raises `FrozenInstanceError`.",
  link: "https://docs.python.org/3/library/dataclasses.html#frozen-instances",
  terms: ["frozen", "immutable"],
  panic: /^FrozenInstanceError/,
  edits: [
    edit(
      "runs",
      "(_ left: (attribute object: (_) @instance)) @it",
      ["@dataclass(frozen=True)\nclass P:\n    x: int\np = P(1)\np.x = 2\nprint(p.x)", "frozen=False"],
      ({ it, instance }) => {
        const owner = classOf(instance);
        const flag = decoratorsOf(owner)
          .flatMap((each) => each.descendantsOfType("keyword_argument"))
          .find(({ text }) => text === "frozen=True");
        return (
          flag &&
          avoiding([replace(flag, "frozen=False")], {
            trapped: `${q(nameOf(owner))} is frozen, so ${q(it)} is refused.`,
            safe: `${q(nameOf(owner))} is not frozen, so ${q(it)} changes the field like any attribute.`,
          })
        );
      },
    ),
  ],
};

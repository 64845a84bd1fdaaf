import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Judge } from "../../../src/languages/judge.ts";
import { pythonProjects } from "../../../src/languages/python/project/index.ts";
import { findSandbox } from "../../../src/languages/sandbox.ts";
import { sharedProject } from "../../projects/projects.ts";
import { hasPython } from "./needs.ts";

const VERSION = `${spawnSync("python3", ["-c", "import sys; print('%d.%d' % sys.version_info[:2], end='')"]).stdout}`;
const PACKAGES = `shop/.venv/lib/python${VERSION}/site-packages`;
const FILES = {
  "shop/pyproject.toml": '[project]\nname = "shop"\n',
  "shop/.venv/pyvenv.cfg": `home = /nowhere\nversion = ${VERSION}.0\n`,
  [`${PACKAGES}/units/__init__.py`]: 'import os\nVERBOSE = os.getenv("UNITS_VERBOSE")\nDOZEN = 12\n',
  "shop/secrets.txt": "s3cret",
  "shop/src/shop/__init__.py": "from .cart import Cart\n",
  "shop/src/shop/sign.txt": "open",
  "shop/src/shop/cart.py": `from dataclasses import dataclass
from units import DOZEN

@dataclass
class Cart:
    """Holds eggs."""
    eggs: int = 0
    token: str = "s3cret"
    _pin: int = 1234

    def add(self, boxes, note="s3cret") -> "Cart":
        """Gives a new cart, and leaves this one as it was.

        >>> cart = Cart()
        >>> cart.add(1).eggs
        12
        >>> cart.eggs
        0
        """
        if boxes < 0:
            raise ValueError("no refunds")
        return Cart(self.eggs + boxes * DOZEN)

    def clear(self):
        """Is not called."""
`,
  "shop/src/shop/world.py": `import datetime, logging, os, pathlib, random, threading, time
def is_future(): return time.time() > 9e9
def is_leap(): return datetime.datetime.now().year == 0
def is_lucky(): return random.randrange(10**9) == 0
def is_staging(): return os.environ.get("STAGE") == "staging"
def is_set_up(): return os.path.exists("shop.conf")
def settings(): return open("/shop.conf").read()
def any_size(): return list({1, 2})[0]
def sign():
    logging.getLogger(__name__).warning("opening")
    return (pathlib.Path(__file__).parent / "sign.txt").read_text()
def order(joins):
    seen = []
    worker = threading.Thread(target=seen.append, args=[1])
    worker.start()
    if joins: worker.join()
    seen.append(2)
    worker.join()
    return seen
`,
  "money/coins.py": "CENT = 100\n",
};

const { top, judge } = await sharedProject(FILES, "shop");
writeFileSync(join(top, PACKAGES, "money.pth"), `${join(top, "money")}\n`);

async function judged(code) {
  const program = await judge.format({ language: "python", languageVersion: VERSION, code });
  return { program, verdict: await judge.verdict(program, "prints") };
}

describe.skipIf(!hasPython).concurrent("a Python project", () => {
  test.each([
    ["its package", "from shop import Cart\nprint(Cart().add(2).eggs)", "24\n"],
    ["what its environment has installed", "import units\nprint(units.DOZEN)", "12\n"],
    ["an editable install", "import coins\nprint(coins.CENT)", "100\n"],
    ["a module whose import is left out", "print(cart.Cart(3).eggs)", "3\n"],
    ["its own data and its log", "print(world.sign())", "open\n"],
    ["its own error's message", "try:\n    cart.Cart().add(-1)\nexcept ValueError as e:\n    print(e)", "no refunds\n"],
    ["a thread that it joins", "print(world.order(True))", "[1, 2]\n"],
  ])("a program may use %s", async (_, code, output) => {
    expect((await judged(code)).verdict).toEqual({ type: "prints", output });
  });

  test.each([
    ["is_future()", /clock/],
    ["is_leap()", /clock/],
    ["is_lucky()", /random/],
    ["is_staging()", /environment/],
    ["is_set_up()", /files/],
    ["settings()", /files/],
    ["any_size()", /order of a set/],
    ["order(False)", /threads/],
  ])("a run of %s is refused", async (call, detail) => {
    expect((await judged(`print(world.${call})`)).verdict).toMatchObject({ detail: expect.stringMatching(detail) });
  });

  test("a card keeps the signatures that it uses, with no bodies, strings, private names or examples", async () => {
    const { program } = await judged("import shop\nprint(shop.Cart().add(1))");
    expect(await judge.declarationsOf(program)).toEqual([
      { signature: "@dataclass\nclass Cart:\n    eggs: int = 0\n    token: str = ...", doc: "Holds eggs." },
      {
        signature: 'def Cart.add(self, boxes, note=...) -> "Cart"',
        doc: "Gives a new cart, and leaves this one as it was.",
      },
    ]);
  });

  test("a doctest becomes a program that imports what it uses", async () => {
    const { examples } = await pythonProjects.documentsIn(join(top, "shop"));
    expect(examples).toMatchObject([{ file: "src/shop/cart.py", line: 14, title: "shop.cart.Cart.add" }]);
    expect((await judged(examples[0].code)).verdict).toEqual({ type: "prints", output: "12\n0\n" });
  });

  test("the hint knows the project's imports from the standard library's", () => {
    const importOf = (code) => pythonProjects.importOf(code, join(top, "shop"));
    expect([">>> from shop.cart import Cart", "import units", "import math"].map(importOf)).toEqual([
      "shop",
      "units",
      undefined,
    ]);
  });

  test("a deck's project may not lead out of its repository by an editable install", async () => {
    const root = join(top, "shop");
    const bounded = new Judge(await findSandbox(), undefined, { root, boundary: root });
    await expect(bounded.toolchain("python")).rejects.toThrow(/money\.pth leads to .*outside/);
  });
});

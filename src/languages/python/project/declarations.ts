/** What a program uses of a project, found by following its imports through the modules' text. */
import type { Declaration } from "../../project.ts";
import { declarationsAmong, type Item } from "../../project-items.ts";
import type { Parse } from "../../syntax.ts";
import { freeNames, type Import, importedPaths, importsIn } from "../names.ts";
import { itemsIn } from "./items.ts";
import { fileOf, textOf } from "./sources.ts";

/** How often a name may have been handed on by one module to another. */
const MOST_HOPS = 4;

interface Module {
  items: Item[];
  imports: Omit<Import, "statement">[];
}

export class Declarations {
  private readonly modules = new Map<string, Module | undefined>();

  constructor(
    private readonly folders: string[],
    private readonly parse: Parse,
  ) {}

  of(code: string): Declaration[] {
    const { paths, words } = this.parse(code, (root) => {
      const stars = importsIn(root).filter(({ member }) => member === "*");
      const starred = stars.flatMap(({ module }) => freeNames(root).map(({ text }) => `${module}.${text}`));
      return {
        paths: [...importedPaths(root), ...starred],
        words: root.descendantsOfType("identifier").map(({ text }) => text),
      };
    });
    const found = paths.flatMap((path) => this.find(path) ?? []);
    const homes = found.map(({ home }) => home);
    // A function may return a class of a module that the program does not import.
    const near = homes.flatMap(({ imports }) => imports.flatMap(({ module }) => this.module(module) ?? []));
    const packages = [...new Set([...homes, ...near])].map(({ items }) => items);
    const declarations = declarationsAmong(
      packages,
      found.map(({ item }) => item),
      words,
    );
    const tops = new Set(paths.map((path) => path.split(".")[0] ?? "").filter((name) => fileOf(name, this.folders)));
    return declarations.length > 0 ? declarations : [...tops].map((name) => ({ signature: `import ${name}` }));
  }

  /** The item at a dotted path, whose longest start that is a module holds it. */
  private find(path: string, hops = MOST_HOPS): { item: Item; home: Module } | undefined {
    const steps = path.split(".");
    const end = steps.findLastIndex((_, at) => at > 0 && this.module(steps.slice(0, at).join(".")));
    const [home, name] = [this.module(steps.slice(0, end).join(".")), steps[end]];
    if (!home || hops === 0) return undefined;
    const item = home.items.findLast((each) => each.name === name && !each.owner);
    if (item) return { item, home };
    const sources = home.imports.filter((each) => each.name === name || each.member === "*");
    return sources
      .map(({ module, member }) => this.find(`${module}.${member === "*" ? name : member}`, hops - 1))
      .find(Boolean);
  }

  private module(name: string): Module | undefined {
    if (this.modules.has(name)) return this.modules.get(name);
    const file = fileOf(name, this.folders);
    const absolute = (module: string): string => {
      const dots = /^\.*/.exec(module)?.[0].length ?? 0;
      const steps = [...name.split("."), ...(file?.endsWith("__init__.py") ? [""] : [])];
      return dots === 0 ? module : [...steps.slice(0, -dots), module.slice(dots)].filter(Boolean).join(".");
    };
    const module = file
      ? this.parse(textOf(file), (root) => ({
          items: itemsIn(root),
          imports: importsIn(root).map(({ module, member, name }) => ({ module: absolute(module), member, name })),
        }))
      : undefined;
    this.modules.set(name, module);
    return module;
  }
}

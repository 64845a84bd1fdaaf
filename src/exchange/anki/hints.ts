/** In a cloze, `::` starts a hint. In code it joins a path, and no author means `Vec` with the hint `new()`. */

const STANDARD_NAME = new RegExp(
  "(?<!\\w)(?:std|core|alloc|crate|super|[Ss]elf|[iu](?:8|16|32|64|128|size)|f32|f64|fmt|io|fs|mem|mpsc|" +
    "Vec|VecDeque|String|Box|Rc|Arc|Cow|Cell|RefCell|Mutex|RwLock|Option|Result|Ordering|Default|(?:Hash|BTree)(?:Map|Set))$",
);
/** A call, a macro, type arguments, a longer path, or a name with an underscore. */
const CODE_AFTER = /^(?:\w+(?:\(|![([{]|<[A-Z_]|&lt;|::[\w<&{*])|[A-Za-z\d]+_\w|\{|\*$)/;
const TURBOFISH = /^(?:<|&lt;).*(?:>|&gt;)(?:\(|::)/;

function joinsPath(before: string, after: string, isInPath: boolean): boolean {
  if (!/(?:[\w>]|&gt;)$/.test(before)) return false;
  if (CODE_AFTER.test(after) || TURBOFISH.test(after)) return true;
  return (isInPath || STANDARD_NAME.test(before)) && /^\w+(?!\w| [a-z])/.test(after);
}

/** Where the `::` before a cloze's hint is, or -1. */
export function hintStart(text: string): number {
  let isInPath = false;
  for (const { index } of text.matchAll(/::/g)) {
    isInPath = joinsPath(text.slice(Math.max(0, index - 20), index), text.slice(index + 2, index + 200), isInPath);
    if (!isInPath) return index;
  }
  return -1;
}

/** `Shape::Circle` and `thread::spawn` may be paths, but `Paris::City` and `nil::value` are written the same way. */
export function mayBePath(text: string, hint: string): boolean {
  return /^[A-Za-z]\w*$/.test(text) && /^[A-Za-z]\w*$/.test(hint);
}

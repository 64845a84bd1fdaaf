import { Decompress } from "fzstd";

/** Anki uses 2 MiB. The decoder moves its whole window for every block, so a vast one would take hours. */
const LARGEST_WINDOW = 16 * 2 ** 20;

function windowOf(frame: DataView): number {
  const descriptor = frame.getUint8(4);
  const isSingleSegment = (descriptor & 0x20) !== 0;
  if (!isSingleSegment) return 2 ** (10 + (frame.getUint8(5) >> 3));
  // The window is then the content's size, which takes four bytes or more only when it is large.
  return descriptor >> 6 >= 2 ? frame.getUint32(5, true) : 0;
}

/** Unpacks Zstandard data, or gives undefined as soon as that exceeds `limit` bytes. Anki's frames state no size. */
export function unpackZstd(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const window = windowOf(new DataView(packed.buffer, packed.byteOffset, packed.length));
  if (window > limit) return undefined;
  if (window > LARGEST_WINDOW) throw new Error("it is not compressed the way Anki does it");
  const blocks: Uint8Array[] = [];
  let size = 0;
  const decoder = new Decompress((block) => {
    size += block.length;
    if (size > limit) throw new RangeError("past the limit");
    blocks.push(block);
  });
  try {
    decoder.push(packed, true);
    return Buffer.concat(blocks);
  } catch (error) {
    if (size > limit) return undefined;
    throw error;
  }
}

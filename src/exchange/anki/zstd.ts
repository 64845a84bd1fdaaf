import { decompress } from "fzstd";

const LARGEST_BLOCK = 128 * 1024;
const REPEATED_BYTE = 1;
const COMPRESSED = 2;

function headerLength(descriptor: number): number {
  const singleSegment = (descriptor >> 5) & 1;
  const dictionaryBytes = [0, 1, 2, 4][descriptor & 3] ?? 0;
  const sizeBytes = [singleSegment, 2, 4, 8][descriptor >> 6] ?? 0;
  return 6 - singleSegment + dictionaryBytes + sizeBytes;
}

/**
 * Unpacks a Zstandard frame, or gives undefined if it could exceed `limit` bytes. Anki's frames don't state their
 * size, so it is bounded from the block headers before any work is done. Zeros pad the result up to that bound.
 */
export function unpackZstd(packed: Uint8Array, limit: number): Uint8Array | undefined {
  const frame = Buffer.from(packed.buffer, packed.byteOffset, packed.length);
  let end = headerLength(frame.readUInt8(4));
  let bound = 0;
  for (let last = false; !last; ) {
    const header = frame.readUIntLE(end, 3);
    const type = (header >> 1) & 3;
    const size = header >> 3;
    last = (header & 1) === 1;
    end += 3 + (type === REPEATED_BYTE ? 1 : size);
    bound += type === COMPRESSED ? LARGEST_BLOCK : size;
    if (bound > limit) return undefined;
  }
  return decompress(packed.subarray(0, end), new Uint8Array(bound));
}

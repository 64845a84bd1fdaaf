/** A deck's ids and answer keys as columns, so that all its cards can be matched with a store in one pass. */
export interface CardKeys {
  /** Each card's id and then its answer key, end to end. */
  texts: string;
  idEnds: Int32Array;
  keyEnds: Int32Array;
  /** Of each id. */
  hashes: Int32Array;
}

/** FNV-1a, cut to 30 bits. Stores hold it with each card, so it must never change. */
export function hashOf(id: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let index = 0; index < id.length; index++) hash = Math.imul(hash ^ id.charCodeAt(index), 0x01000193);
  return hash >>> 2;
}

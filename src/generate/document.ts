export interface Document {
  /** The path as the user would type it, for messages. */
  path: string;
  /** The path below the folder that was named, or the file's name: what a card's source gives. */
  file: string;
  text: string;
}

/** Lines `from` up to, but not including, `to`. */
export interface Range {
  from: number;
  to: number;
}

/** Which part of a long body is on screen. It follows the page's focus until the learner scrolls. */
export class Scroller {
  private offset = 0;
  private height = 1;
  private total = 0;
  private following = true;

  /** Whether some of the body was out of view when it was last drawn. */
  get overflows(): boolean {
    return this.total > this.height;
  }

  /** For new content. */
  reset(): void {
    this.offset = 0;
    this.follow();
  }

  follow(): void {
    this.following = true;
  }

  scroll(lines: number): void {
    this.offset += lines;
    this.following = false;
  }

  page(direction: 1 | -1): void {
    this.scroll(direction * Math.max(1, this.height - 2));
  }

  /** A page down, or from the end back to the start. */
  turn(): void {
    if (this.offset + this.height < this.total) this.scroll(Math.max(1, this.height - 1));
    else this.scroll(-this.offset);
  }

  /** If the focus is taller than the window, its top is what shows. */
  window(total: number, height: number, focus?: Range): Range {
    if (focus && this.following) this.offset = Math.min(focus.from, Math.max(this.offset, focus.to - height));
    this.offset = Math.max(0, Math.min(this.offset, total - height));
    [this.height, this.total] = [height, total];
    return { from: this.offset, to: Math.min(total, this.offset + height) };
  }
}

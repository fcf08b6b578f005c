/** A quotation mark that opens a cell is never closed. */
export class OpenQuote extends Error {}

const [LINE_FEED, RETURN, QUOTE] = [10, 13, 34];

/**
 * Splits text into records, as loosely as spreadsheets do: rows may differ in width, and a quotation mark is text unless
 * it opens a cell. csv-parse builds an error for each row of another width, and takes ten times as long over the rest.
 */
export class Records {
  readonly #text: string;
  readonly #separator: number;
  /** A record is gathered here, so that its own array has no room to spare. */
  readonly #cells: string[] = [];
  /** Where the next record starts. */
  offset = 0;
  /** The last record had a quoted cell. */
  wasQuoted = false;

  constructor(text: string, separator: string) {
    this.#text = text;
    this.#separator = separator.charCodeAt(0);
  }

  /** Null at the end of the text. An empty line is one empty cell. */
  next(): string[] | null {
    const text = this.#text;
    if (this.offset >= text.length) return null;
    this.wasQuoted = false;
    let count = 0;
    do this.#cells[count++] = this.#cell();
    while (text.charCodeAt(this.offset++) === this.#separator);
    if (text.startsWith('\r\n', this.offset - 1)) this.offset++;
    return this.#cells.slice(0, count);
  }

  /** The text up to the cell's end, or to `stop` if that comes first. */
  #take(stop: number): string {
    const text = this.#text;
    const separator = this.#separator;
    const start = this.offset;
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === separator || code === stop || code === LINE_FEED || code === RETURN) break;
    }
    return text.slice(start, (this.offset = end));
  }

  #cell(): string {
    const text = this.#text;
    const before = this.#take(QUOTE);
    if (text.charCodeAt(this.offset) !== QUOTE) return before;
    if (before.trim() !== '') return before + this.#take(this.#separator);
    const open = this.offset + 1;
    let close = text.indexOf('"', open);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) throw new OpenQuote();
    const inside = text.slice(open, close).replaceAll('""', '"');
    this.wasQuoted = true;
    this.offset = close + 1;
    const after = this.#take(this.#separator);
    return after.trim() === '' ? inside : `"${inside}"${after}`;
  }
}

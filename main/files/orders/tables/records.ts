/** A quotation mark that opens a cell is never closed. */
export class OpenQuote extends Error {}

/**
 * Splits text into records, as loosely as spreadsheets do: rows may differ in width, and a quotation mark is text unless
 * it opens a cell. csv-parse builds an error for each row of another width, and takes ten times as long over the rest.
 */
export class Records {
  readonly #text: string;
  readonly #separator: string;
  readonly #lineEnd = /[\r\n]|$/g;
  readonly #cellEnd: RegExp;
  readonly #opening: RegExp;
  /** Where the next record starts. */
  offset = 0;
  /** The last record had a quotation mark. */
  wasQuoted = false;

  constructor(text: string, separator: string) {
    this.#text = text;
    this.#separator = separator;
    this.#cellEnd = new RegExp(`[${separator}\\r\\n]|$`, 'g');
    this.#opening = new RegExp(`[^\\S${separator}\\r\\n]*"`, 'y');
  }

  /** Null at the end of the text. An empty line is one empty cell. */
  next(): string[] | null {
    const text = this.#text;
    if (this.offset >= text.length) return null;
    const line = text.slice(this.offset, this.#find(this.#lineEnd, this.offset));
    this.wasQuoted = line.includes('"');
    const cells = this.wasQuoted ? [this.#cell()] : line.split(this.#separator);
    if (!this.wasQuoted) this.offset += line.length;
    while (text[this.offset] === this.#separator) {
      this.offset++;
      cells.push(this.#cell());
    }
    this.offset += text.startsWith('\r\n', this.offset) ? 2 : 1;
    return cells;
  }

  #find(pattern: RegExp, from: number): number {
    pattern.lastIndex = from;
    return pattern.exec(this.#text)?.index ?? from;
  }

  #cell(): string {
    const text = this.#text;
    const start = (this.#opening.lastIndex = this.offset);
    if (!this.#opening.test(text)) return text.slice(start, (this.offset = this.#find(this.#cellEnd, start)));
    const open = this.#opening.lastIndex;
    let close = text.indexOf('"', open);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    if (close < 0) throw new OpenQuote();
    const inside = text.slice(open, close).replaceAll('""', '"');
    const after = text.slice(close + 1, (this.offset = this.#find(this.#cellEnd, close)));
    return after.trim() === '' ? inside : `"${inside}"${after}`;
  }
}

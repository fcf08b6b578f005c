/** Text that is already safe to put in a page. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

type Part = Markup | string | number | null | false | Part[];

function textOf(part: Part): string {
  if (part instanceof Markup) return part.text;
  if (Array.isArray(part)) return part.map(textOf).join('');
  if (part === null || part === false) return '';
  return String(part).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Escapes whatever is put in, but for other markup. */
export function markup(strings: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(String.raw({ raw: strings }, ...parts.map(textOf)));
}

/** Nothing at all where there are no rows. Columns from `figuresFrom` on are set to the right. */
export function table(headers: string[], rows: Part[][], figuresFrom = Infinity): Markup | null {
  if (rows.length === 0) return null;
  const kind = (column: number): Markup | null => (column >= figuresFrom ? markup` class="figure"` : null);
  const head = headers.map((header, column) => markup`<th scope="col"${kind(column)}>${header}</th>`);
  const body = rows.map(
    (row) => markup`<tr>${row.map((cell, column) => markup`<td${kind(column)}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>`;
}

export function facts(list: [label: string, text: string][]): Markup {
  return markup`<dl>${list.map(([label, text]) => markup`<div><dt>${label}</dt><dd>${text}</dd></div>`)}</dl>`;
}

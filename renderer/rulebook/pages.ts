import { isUnder } from '../../engine/citation.ts';

/** A section of a page of docs/rules. */
export interface Topic {
  page: string;
  title: string;
  /** What the page says above the section's table, a block at a time. */
  notes: string[];
}

/** A row of a table. */
export interface Statement {
  text: string;
  grades: string[];
  topic: Topic;
}

export interface Paragraph {
  citation: string;
  /** False where the filings do not print its number. */
  isPrinted: boolean;
  statements: Statement[];
}

const NUMBER = String.raw`(?:\d\.\d+[A-E]?|104|98)`;
const PART = String.raw`\(\w{1,4}\)`;
/** A bare 7.18 or 104 may be a price or a size, so it counts only after "Rule" or before a dagger. */
const IN_A_SENTENCE = new RegExp(
  String.raw`(?<![\w$.,])(${NUMBER}(?:${PART})+|\d\.\d+[A-E]\b|(?<=Rules? )${NUMBER}\b|${NUMBER}(?=†))`,
);

/** The pieces of a sentence. Those at odd places are citations. */
export function splitAtCitations(text: string): string[] {
  return text.split(IN_A_SENTENCE);
}

function cellsOf(table: string): string[][] {
  const rows = table.split('\n').slice(2);
  return rows.map((row) => row.split('|').map((cell) => cell.trim())).map((cells) => cells.slice(1, -1));
}

function blocksOf(page: string): string[] {
  const plain = page.replaceAll('\r', '').replace(/\[([^\]]+)\]\([^)]+\)/g, '$1');
  return plain.match(/^```[^]+?^```|(?:^.+\n?)+/gm)?.map((block) => block.trim()) ?? [];
}

/** "104(f), (g)" is two citations. A deleted paragraph keeps its label, as its number now means another. */
function citationsIn(label: string): string[] {
  if (label.includes(', as ')) return [label];
  const [rule = ''] = label.split('(');
  return label.split(', ').map((part, index) => (index === 0 ? part : rule + part));
}

function rowsOf(page: string): [label: string, statement: Statement][] {
  const rows: [string, Statement][] = [];
  let topic: Topic = { page: '', title: '', notes: [] };
  for (const block of blocksOf(page)) {
    const [, level, title = ''] = /^(#+) (.+)/.exec(block) ?? [];
    if (level) topic = { page: level === '#' ? title : topic.page, title, notes: [] };
    else if (/^\| Rule +\| What we do/.test(block)) {
      for (const [label = '', text = '', grades = ''] of cellsOf(block))
        rows.push([label, { text, grades: grades.split(', '), topic }]);
    } else if (topic.title !== topic.page && !/^[[|]/.test(block)) topic.notes.push(block);
  }
  return rows;
}

/** In the rulebook's order. A row also stands under each citation that it marks with a dagger, if that has no row. */
export function paragraphsOf(pages: string[]): Paragraph[] {
  const found = new Map<string, Paragraph>();
  const add = (citation: string, isPrinted: boolean, statement: Statement): void => {
    const { statements = [] } = found.get(citation) ?? {};
    found.set(citation, { citation, isPrinted, statements: [...statements, statement] });
  };
  const rows = pages.flatMap(rowsOf);
  for (const [label, statement] of rows)
    for (const citation of citationsIn(label.replace('†', ''))) add(citation, !label.includes('†'), statement);
  const tabled = new Set(found.keys());
  for (const [, statement] of rows) {
    splitAtCitations(statement.text).forEach((piece, index, pieces) => {
      if (index % 2 === 1 && pieces[index + 1]?.startsWith('†') && !tabled.has(piece)) add(piece, false, statement);
    });
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return [...found.values()].sort((a, b) => compare(a.citation, b.citation));
}

/** What each grade of evidence means, from the index page. */
export function gradesOf(index: string): Record<string, string> {
  return Object.fromEntries(cellsOf(blocksOf(index).find((block) => block.startsWith('| Grade')) ?? ''));
}

export interface Place {
  /** Outermost first. */
  above: Paragraph[];
  own: Paragraph | undefined;
  below: Paragraph[];
}

export function placeOf(rule: string, paragraphs: Paragraph[]): Place {
  return {
    above: paragraphs.filter(({ citation }) => isUnder(rule, citation)),
    own: paragraphs.find(({ citation }) => citation === rule),
    below: paragraphs.filter(({ citation }) => isUnder(citation, rule)),
  };
}

import { GLOSSARY } from '../parts/glossary.ts';
import type { Paragraph } from './pages.ts';

/** The glossary's entries that cite this very paragraph. */
export function termsOf(rule: string): [name: string, definition: string][] {
  return Object.entries<string[]>(GLOSSARY).flatMap(([name, [definition = '', cited]]) =>
    cited === rule ? [[name, definition] as [string, string]] : [],
  );
}

function bare(citation: string): string {
  return citation.toLowerCase().replace(/[()†]/g, '');
}

/** Those that hold every word: in the citation (brackets or no), in a term or a heading, or last in the text. */
export function search(query: string, paragraphs: Paragraph[]): Paragraph[] {
  const words =
    query
      .toLowerCase()
      .replace(/^\s*rule\s/, '')
      .match(/\S+/g) ?? [];
  const ranked = paragraphs.map((paragraph) => {
    const { citation, statements } = paragraph;
    const terms = termsOf(citation);
    const fields = [
      terms.map(([name]) => name),
      statements.map(({ topic }) => topic.title),
      [citation, ...statements.map(({ text }) => text), ...terms.map(([, definition]) => definition)],
      statements.flatMap(({ grades, topic }) => [...grades, topic.page]),
    ].map((texts) => texts.join(' ').toLowerCase());
    const rankOf = (word: string): number => {
      if (/^\d/.test(word) && bare(citation).startsWith(bare(word))) return 0;
      return 1 + fields.findIndex((field) => field.includes(word)) || Infinity;
    };
    return { paragraph, rank: words.reduce((sum, word) => sum + rankOf(word), 0) };
  });
  return ranked
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ paragraph }) => paragraph);
}

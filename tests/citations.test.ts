import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { gradesOf, paragraphsOf, placeOf, splitAtCitations } from '../renderer/rulebook/pages.ts';
import { search } from '../renderer/rulebook/search.ts';

const ROOT = join(import.meta.dirname, '..');
const read = (file) => readFileSync(join(ROOT, file), 'utf8');
const files = (pattern) => globSync(pattern, { cwd: ROOT }).sort();
const PARAGRAPHS = paragraphsOf(files('docs/rules/*.md').map(read));
const CITATION = /^((1\.1|[67]\.\d+|98|104)[A-Z]?(\(\w+\))*|\d+(\.\d+)?[A-Z]?(\(\w+\))+)$/;

/** A paragraph above it is not enough: that would hide a wrong letter. */
function leadsNowhere(rule) {
  const { own, below } = placeOf(rule, PARAGRAPHS);
  return !own && below.length === 0;
}

function inSentence(text) {
  return splitAtCitations(text).filter((_, index) => index % 2 === 1);
}

/** `${rule}(c)` is tried with each value of `rule`. Any other way of building one is reported as it is written. */
function citationsIn(source, file = 'source.ts') {
  const nodes = [];
  const visit = (node) => void (nodes.push(node), node.forEachChild(visit));
  visit(ts.createSourceFile(file, source, ts.ScriptTarget.Latest, true));
  const valuesOf = (node) => {
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(valuesOf);
    if (ts.isTemplateExpression(node)) {
      const grow = (starts, { expression, literal }) =>
        starts.flatMap((start) => valuesOf(expression).map((value) => start + value + literal.text));
      return node.templateSpans.reduce(grow, [node.head.text]);
    }
    const declared = nodes.find((each) => ts.isVariableDeclaration(each) && each.name.getText() === node.getText());
    return declared?.initializer ? valuesOf(declared.initializer) : [`<${node.getText()}>`];
  };
  return nodes.flatMap((node) => {
    if (ts.isTemplateExpression(node) && /^`(\$\{[^}]+\}(\(\w+\))+|\d[\d.]+[A-Z]?\(\S*)`$/.test(node.getText()))
      return valuesOf(node);
    if (ts.isBinaryExpression(node) && /\+ '\(\w\)/.test(node.getText())) return [node.getText()];
    if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node) && !ts.isJsxText(node)) return [];
    return CITATION.test(node.text) ? [node.text] : inSentence(node.text);
  });
}

test('the search of the source finds citations that are whole, in a sentence, or built from parts', () => {
  const source =
    "const rule = a ? '7.35A' : '7.35B'; f(`${rule}(z)`, `7.31(${x})`, 'See Rule 7.99, at $7.18.'); // 7.12(b)";
  expect(citationsIn(source).filter(leadsNowhere)).toEqual(['7.35A(z)', '7.35B(z)', '7.31(<x>)', '7.99']);
  expect(citationsIn(source)).not.toContain('7.18');
});

test('every citation that the engine, the host or a screen can give leads to a paragraph', () => {
  const sources = files('{engine,main,renderer}/**/*.{ts,tsx}').filter((file) => !/\.test\.|testing/.test(file));
  const cited = sources.flatMap((file) => citationsIn(read(file), file).map((rule) => ({ file, rule })));
  expect(cited.map(({ rule }) => rule)).toEqual(expect.arrayContaining(['7.35A(c)', '7.35B(c)', '104(d)(2)(B)']));
  expect(cited.filter(({ rule }) => leadsNowhere(rule))).toEqual([]);
});

test('so does every citation in a shipped drill or scenario', () => {
  const cited = files('resources/**/*.yaml').flatMap((file) => [
    ...(parse(read(file)).drill?.teaches ?? []),
    ...inSentence(read(file)),
  ]);
  expect(cited.length).toBeGreaterThan(20);
  expect(cited.filter(leadsNowhere)).toEqual([]);
});

test('every row of the pages is in the rulebook, with grades that the index explains', () => {
  const rows = files('docs/rules/*.md').flatMap((file) => read(file).match(/^\| \d/gm) ?? []);
  const statements = new Set(PARAGRAPHS.flatMap((paragraph) => paragraph.statements));
  expect(statements.size).toBe(rows.length);
  const grades = new Set([...statements].flatMap((statement) => statement.grades));
  expect([...grades].sort()).toEqual(Object.keys(gradesOf(read('docs/rules.md'))).sort());
});

test.each([
  ['7.35B(g)(2)', '7.35B(g)(2)'],
  ['rule 7.35bg2', '7.35B(g)(2)'],
  ['band', '7.35B(g)(2)'],
  ['LULD', '7.11(a)'],
  ['immediate re-entry', '104(d)(2)(B)'],
  ['(((', undefined],
])('a search for %s finds %s first', (query, citation) => {
  expect(search(query, PARAGRAPHS)[0]?.citation).toBe(citation);
});

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

const PACKAGE_FOLDER = /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LEGAL_FILE = /^(licen[cs]e|copying|notice|copyrightnotice)([.-]|$)/i;
const RULE = '-'.repeat(80);
const PREFACE = `Bellpost includes the libraries and fonts below, each under its own licence.

SQLite, which is inside better-sqlite3, is in the public domain.

The desktop app is built on Electron and Chromium. Their notices are
LICENSE.electron.txt and LICENSES.chromium.html, beside the program, or on macOS
in Bellpost.app/Contents/Resources.`;

interface Library {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
  dependencies?: Record<string, string>;
  terms: string;
}

function readLibrary(folder: string): Library {
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8').replaceAll('\r\n', '\n').trim();
  const files = readdirSync(folder, { withFileTypes: true }).filter(
    (file) => file.isFile() && LEGAL_FILE.test(file.name),
  );
  return { ...JSON.parse(read('package.json')), terms: files.map(({ name }) => read(name)).join('\n\n') };
}

/** A package that ships whole brings its dependencies. */
function withDependencies(root: string, name: string): string[] {
  const folder = join(root, 'node_modules', name);
  if (!existsSync(folder)) throw new Error(`${name} is not installed. Run "npm ci".`);
  const needed = Object.keys(readLibrary(folder).dependencies ?? {});
  return [folder, ...needed.flatMap((each) => withDependencies(root, each))];
}

function termsOf({ name, license, author, terms }: Library, all: Library[]): string {
  if (terms) return terms;
  const alike = all.find((other) => other.terms && other.license === license);
  if (!license || !alike) throw new Error(`${name} is bundled, but the terms of its licence cannot be found.`);
  const holder = typeof author === 'object' ? author.name : author;
  return [
    `Copyright (c) ${holder ? `${holder} and ` : ''}the contributors to ${name}`,
    `Its package names the ${license} licence, whose terms are given under ${alike.name}.`,
  ].join('\n\n');
}

/** The licence of each package that has a file among those `bundled`, and of each that ships `whole`. */
export function notices(root: string, bundled: string[], whole: string[]): string {
  const folders = [
    ...bundled.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []).map((folder) => resolve(root, folder)),
    ...whole.flatMap((name) => withDependencies(root, name)),
  ];
  const libraries = [...new Set(folders)].map(readLibrary).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  const entries = libraries.map((library) => {
    const { name, version, license = 'see below' } = library;
    return `${RULE}\n${name} ${version} (${license})\n\n${termsOf(library, libraries)}`;
  });
  return `${[PREFACE, ...entries].join('\n\n')}\n`;
}

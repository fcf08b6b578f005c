import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'tests/**'];

/** The engine's layers, lowest first. Each imports only those before it, and engine/*.ts files that are in none. */
const LAYERS = [
  ['book/'],
  ['register/'],
  ['auction/'],
  ['duties/'],
  ['entry/'],
  ['day/'],
  ['security.ts', 'exchange.ts', 'perform.ts', 'snapshot.ts', 'engine.ts'],
  ['seats/'],
  ['drill/'],
  ['review/'],
];
const OUTSIDE = { regex: '^(\\.\\./)+(db|main|renderer)/', message: 'The engine imports nothing else of ours.' };
const IMPURE = { regex: '^(node:|better-sqlite3|electron)', message: 'The engine has no I/O.' };

function restricted(files, ignores, ...patterns) {
  return { files, ignores, rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] } };
}

/** Imports run one way: main to db to engine. The renderer takes only types and pure formatting. */
function importsOf(folder, ...patterns) {
  return restricted([`${folder}/**`], TESTS, ...patterns);
}

function layer(paths, index) {
  const above = LAYERS.slice(index).flat().join('|');
  const upward = { regex: `^(\\.\\.?/)+(${above})`, message: 'That is a higher layer of the engine.' };
  const files = paths.map((path) => `engine/${path.replace(/\/$/, '/**')}`);
  return restricted(files, TESTS, OUTSIDE, IMPURE, ...(above ? [upward] : []));
}

export default defineConfig(
  globalIgnores(['dist', 'dist-*', 'release', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  {
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  { files: ['bin/**', 'scripts/*.js'], languageOptions: { globals: { process: 'readonly', console: 'readonly' } } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['renderer/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  restricted(['engine/**'], [], OUTSIDE),
  [['*.ts'], ...LAYERS].map(layer),
  importsOf('db', { regex: '^(\\.\\./)+(main|renderer)/', message: 'db imports only the engine.' }),
  importsOf('main', { regex: '^(\\.\\./)+renderer/', message: 'The host does not import the renderer.' }),
  importsOf('renderer', {
    regex:
      '^(node:|electron)|^(\\.\\./)+(db/|main/|engine/(?!(citation|format|price|time|commands|events|ticket)\\.ts$))',
    allowTypeImports: true,
    message: 'The renderer takes only types and pure formatting.',
  }),
  {
    files: ['engine/**'],
    rules: {
      'no-restricted-globals': ['error', { name: 'Date', message: 'The engine has no wall clock.' }],
      'no-restricted-properties': [
        'error',
        { object: 'Math', property: 'random', message: 'The engine has no unseeded randomness.' },
      ],
    },
  },
);

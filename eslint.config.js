import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.{ts,tsx}', '**/testing/**', 'tests/**'];

/** Imports run one way: main to db to engine. The renderer takes only types and pure formatting. */
function importsOf(folder, ...patterns) {
  return {
    files: [`${folder}/**`],
    ignores: TESTS,
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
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
  importsOf('engine', {
    regex: '^(node:|better-sqlite3|electron)|^(\\.\\./)+(db|main|renderer)/',
    message: 'The engine is pure: it has no I/O and imports nothing else of ours.',
  }),
  importsOf('db', { regex: '^(\\.\\./)+(main|renderer)/', message: 'db imports only the engine.' }),
  importsOf('main', { regex: '^(\\.\\./)+renderer/', message: 'The host does not import the renderer.' }),
  importsOf('renderer', {
    regex: '^(node:|electron)|^(\\.\\./)+(db/|main/|engine/(?!(format|price|time|commands|events)\\.ts$))',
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

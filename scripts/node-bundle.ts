import type { BuildOptions } from 'esbuild';

/** CommonJS for Node 18, which the oldest supported Electron embeds. */
export const NODE_BUNDLE = {
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // Otherwise each such pattern is compiled again wherever it is used.
  supported: { 'regexp-unicode-property-escapes': true },
  // It writes constants into the code that uses them. Names and lines are kept.
  minifySyntax: true,
  external: ['electron', 'better-sqlite3', 'bufferutil', 'utf-8-validate'],
  define: { 'import.meta.dirname': '__dirname' },
  logLevel: 'warning',
} satisfies BuildOptions;

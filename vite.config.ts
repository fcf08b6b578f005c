import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig, type Plugin } from 'vite';
import { parse } from 'yaml';

/** `drill.yaml?teacher` is what the rulebook says of a drill. Its hints and its market stay out of the bundle. */
const teachers: Plugin = {
  name: 'teachers',
  load(id) {
    const [path = '', query] = id.split('?');
    if (query !== 'teacher') return null;
    const { title, drill } = parse(readFileSync(path, 'utf8'));
    const teacher = {
      name: basename(path, '.yaml'),
      title,
      lesson: drill.lesson ?? null,
      teaches: drill.teaches ?? [],
    };
    return `export default ${JSON.stringify(teacher)};`;
  },
};

export default defineConfig({
  root: join(import.meta.dirname, 'renderer'),
  // The browser host serves the console under its token, so every address is relative.
  base: './',
  plugins: [react(), teachers],
  logLevel: 'warn',
  build: {
    target: 'chrome114',
    emptyOutDir: true,
    // The content policy allows no inlined fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2000,
    reportCompressedSize: false,
  },
});

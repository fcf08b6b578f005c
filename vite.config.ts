import { join } from 'node:path';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  root: join(import.meta.dirname, 'renderer'),
  // The browser host serves the console under its token, so every address is relative.
  base: './',
  plugins: [react()],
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

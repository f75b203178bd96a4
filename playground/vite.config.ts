import { defineConfig } from 'vite';
import { virtualModules } from './build/virtual-modules.js';

export default defineConfig({
  // Relative links let a host serve the files from any path.
  base: './',
  plugins: [virtualModules()],
  worker: { plugins: () => [virtualModules()] },
  // The page needs all of its script at once, so there is nothing to split off.
  build: { chunkSizeWarningLimit: 1500, reportCompressedSize: false, license: { fileName: 'licenses.md' } },
  preview: { host: '127.0.0.1' },
});

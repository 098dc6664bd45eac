import { svelte } from '@sveltejs/vite-plugin-svelte';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  plugins: [svelte()],
  resolve: { alias: { $text: fileURLToPath(new URL('../content/text/en', import.meta.url)) } },
  // The content security policy allows no fonts as data: addresses.
  // The password meter's word lists are large, and load only when a password is made.
  build: {
    assetsInlineLimit: 0,
    target: 'safari16',
    chunkSizeWarningLimit: 2600,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: { index: 'index.html', worker: 'src/family/worker.ts' },
      // A service worker must keep its address, and be inside the folder that it serves.
      output: { entryFileNames: ({ name }) => (name === 'worker' ? 'family/worker.js' : 'assets/[name]-[hash].js') },
    },
  },
  test: { include: ['src/**/*.test.ts'] },
});

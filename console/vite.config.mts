import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const server = process.env.TELECOMANDO_URL;

export default defineConfig({
  plugins: [react()],
  build: {
    outDir: '../dist/console',
    emptyOutDir: true,
    // Nothing is inlined, so that a strict content security policy holds.
    assetsInlineLimit: 0,
    // Every screen is loaded at the start: a part left for later could not be had from a lost server.
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'libraries', test: /node_modules/ }] } } },
  },
  server: { proxy: server ? { '/api': server, '/socket.io': { target: server, ws: true } } : {} },
});

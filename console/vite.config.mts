import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

const server = process.env.TELECOMANDO_URL;

export default defineConfig({
  plugins: [react()],
  // Nothing is inlined, so that a strict content security policy holds.
  build: { outDir: '../dist/console', emptyOutDir: true, assetsInlineLimit: 0 },
  server: { proxy: server ? { '/api': server, '/socket.io': { target: server, ws: true } } : {} },
});

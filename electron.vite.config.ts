import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'electron-vite'
import { licences } from './build/licences.ts'

// The oldest runtime that we run on is Electron 41.
const NODE = 'node24'
const CHROME = 'chrome146'

export default defineConfig({
  main: {
    plugins: [licences()],
    // fflate's build for Node declares `require`, and electron-vite then declares it again.
    resolve: { alias: [{ find: /^fflate$/, replacement: 'fflate/browser' }] },
    build: {
      target: NODE,
      // SQLite loads its binary from its own folder. The other libraries are bundled.
      externalizeDeps: { include: ['better-sqlite3'] },
      rollupOptions: {
        input: {
          index: 'src-main/app/index.ts',
          library: 'src-main/library/process.ts',
          spark: 'src-main/app/spark/process.ts',
          thread: 'src-main/cli/worker.ts',
          worker: 'src-main/app/worker-process.ts',
        },
      },
    },
  },
  preload: {
    build: {
      target: NODE,
      // A sandboxed preload script cannot be an ES module.
      rollupOptions: { input: 'src-main/preload/index.ts', output: { format: 'cjs', entryFileNames: 'index.cjs' } },
    },
  },
  renderer: {
    root: 'src-renderer',
    plugins: [vue(), licences()],
    build: {
      target: CHROME,
      minify: true,
      // The content security policy allows no data: address.
      assetsInlineLimit: 0,
      rollupOptions: { input: 'src-renderer/index.html', checks: { bundlerTimings: false } },
    },
  },
})

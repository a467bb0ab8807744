import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{src-shared,src-main,src-renderer,build}/**/*.test.ts', 'e2e/cli*.test.ts'],
    // Generous, because no test here measures time: the limit only catches a hang.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})

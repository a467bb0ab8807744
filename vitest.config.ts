import { defineConfig } from 'vitest/config'
import { OLDEST_NODE } from './build/setup/oldest-node.ts'

// Generous, because no test here measures time: the limit only catches a hang.
const TIMEOUTS = { testTimeout: 120_000, hookTimeout: 120_000 }
/** These are slow, and run once, on the user's own Node. */
const SET_UP = ['e2e/cli-{every-query,install,spark}.test.ts']
const COMMAND_LINE = { ...TIMEOUTS, include: ['e2e/cli*.test.ts'], exclude: SET_UP }

export default defineConfig({
  test: {
    // Vitest would keep one core free, which on two doubles the time.
    maxWorkers: '100%',
    projects: [
      {
        test: {
          ...TIMEOUTS,
          name: 'units',
          include: ['{src-shared,src-main,src-renderer,build}/**/*.test.ts', ...SET_UP],
        },
      },
      { test: { ...COMMAND_LINE, name: 'newest Node', env: { TERZINA_TEST_NODE: process.execPath } } },
      {
        test: {
          ...COMMAND_LINE,
          name: 'oldest Node',
          env: { TERZINA_TEST_NODE: OLDEST_NODE },
          globalSetup: 'build/setup/oldest-node.ts',
        },
      },
    ],
  },
})

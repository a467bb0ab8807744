import { builtinModules } from 'node:module'
import js from '@eslint/js'
import vue from 'eslint-plugin-vue'
import typescript from 'typescript-eslint'
import { oneWay } from './build/lint/imports.js'

const TESTS = ['**/*.test.ts', 'e2e/**']

const platform = {
  regex: `^(node:|electron($|/)|better-sqlite3$|(${builtinModules.join('|')})$)`,
  message: 'This layer runs without Node and Electron.',
}
const desktop = {
  regex: '^(electron($|/)|better-sqlite3$)|^\\.\\./(\\.\\./)*(preload|library)/',
  message: 'The command line runs without Electron and SQLite.',
}
const keeping = {
  regex: '/stores/kept\\.ts$',
  message: 'A view keeps its state with useViewState, and what the user has written with useTyped.',
}
const layers = (...names) => ({
  regex: `(^|/)(${names.join('|')})/`,
  message: 'Imports point one way: src-main and src-renderer use src-shared, and never each other.',
})
const forbid = (files, patterns, ignores = TESTS) => ({
  files,
  ignores,
  rules: { 'no-restricted-imports': ['error', { patterns }] },
})

const NODE_GLOBALS = ['process', 'Buffer', 'require', 'global', 'setImmediate', '__dirname', '__filename']
const DOM_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'location', 'self', 'fetch', 'DOMParser']

// No rule here needs type information, which keeps the linter quick. Types are vue-tsc's job.
export default [
  { ignores: ['out/', 'dist/', 'release/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...vue.configs['flat/essential'],
  {
    files: ['**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    rules: { 'vue/no-v-html': 'error', 'no-undef': 'off' },
  },
  {
    files: ['**/*.{js,mjs,cjs}'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    rules: {
      eqeqeq: 'error',
      'no-irregular-whitespace': ['error', { skipRegExps: true, skipTemplates: true }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.{ts,vue}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['src-*/**/*.{ts,vue}'],
    ignores: [...TESTS, '**/testing/**'],
    plugins: { imports: { rules: { 'one-way': oneWay } } },
    rules: { 'imports/one-way': 'error' },
  },
  forbid(['src-shared/**'], [platform, layers('src-main', 'src-renderer', 'build'), { regex: '^(vue|pinia)$' }]),
  forbid(['src-renderer/**'], [platform, layers('src-main', 'build')]),
  forbid(['src-renderer/views/**'], [platform, layers('src-main', 'build'), keeping]),
  forbid(['src-main/**'], [layers('src-renderer', 'build')]),
  forbid(['src-main/{cli,corpus,export}/**'], [desktop, layers('src-renderer', 'build')]),
  {
    files: ['src-shared/**'],
    ignores: TESTS,
    rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS, ...DOM_GLOBALS] },
  },
  { files: ['src-renderer/**'], ignores: TESTS, rules: { 'no-restricted-globals': ['error', ...NODE_GLOBALS] } },
  // Playwright reads a fixture's needs from its first parameter, which must be a pattern even when it is empty.
  { files: ['e2e/**'], rules: { 'no-empty-pattern': 'off' } },
]

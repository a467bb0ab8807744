// Bundles the command line and the package's exports into dist/cli, a folder that runs alone on Node 20.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { isAbsolute, join, normalize, relative } from 'node:path'
import { build, type Plugin } from 'rolldown'
import { DATA_APART, dataAsText } from './data-as-text.ts'
import { licences } from './licences.ts'
import { ROOT } from './setup/programs.ts'

const BUNDLE = join(ROOT, 'dist', 'cli')

/** Every command loads these, with all that they import. Each further file would cost it about a millisecond. */
const ALWAYS_LOADED = Object.entries({
  text: [
    'text/layout/lay-out',
    'text/places/place-finder',
    'text/word-cursor',
    'text/intern-table',
    'text/unit',
    'text/citing',
    'src-shared/numbers',
  ],
  layers: ['engines/layer-jobs', 'analyses/query'],
  commands: ['cli/query-command'],
}).map(([name, paths]) => ({ name, test: (id: string) => paths.some((path) => id.endsWith(normalize(`${path}.ts`))) }))

/** When each source was last changed. The launcher compares these to tell a stale bundle. */
const sources: Record<string, number> = {}

function note(path: string): void {
  const modified = statSync(path, { throwIfNoEntry: false })?.mtimeMs
  if (modified !== undefined) sources[relative(ROOT, path)] = modified
}

const noteSources: Plugin = {
  name: 'note-sources',
  load(id) {
    if (isAbsolute(id) && !relative(ROOT, id).includes('node_modules')) note(id)
  },
}

/** By renaming, since another process may be running the bundle, or building it too. */
function publish(name: string, content: string | Uint8Array): void {
  const temporary = join(BUNDLE, `.${process.pid}.tmp`)
  writeFileSync(temporary, content)
  renameSync(temporary, join(BUNDLE, name))
}

note(import.meta.filename)
note(join(ROOT, 'package-lock.json'))
const { output } = await build({
  cwd: ROOT,
  input: {
    main: 'src-main/cli/main.ts',
    worker: 'src-main/cli/worker.ts',
    executor: 'src-main/cli/executor.ts',
    trial: 'src-main/cli/trial.ts',
    index: 'src-shared/index.ts',
  },
  platform: 'node',
  transform: { target: 'node20' },
  plugins: [noteSources, dataAsText(), licences()],
  output: {
    format: 'esm',
    chunkFileNames: '[name]-[hash].js',
    codeSplitting: { groups: [...DATA_APART.groups, ...ALWAYS_LOADED] },
    // Names stay, for stack traces and profiles.
    minify: { compress: false, mangle: false },
    comments: { legal: true, annotation: false, jsdoc: false },
  },
  write: false,
})

const files = new Map(output.map((file) => [file.fileName, file.type === 'chunk' ? file.code : file.source]))
for (const name of ['driver.py', 'terzina_pipe.py']) {
  const path = join(ROOT, 'resources', 'spark', name)
  note(path)
  files.set(name, readFileSync(path))
}
files.set('package.json', '{ "type": "module" }\n')
files.set('sources.json', JSON.stringify(sources))
mkdirSync(BUNDLE, { recursive: true })
for (const [name, content] of files) publish(name, content)
for (const name of readdirSync(BUNDLE)) {
  if (!files.has(name) && !name.startsWith('.')) rmSync(join(BUNDLE, name), { force: true })
}

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import fc from 'fast-check'
import { afterAll, expect, it } from 'vitest'
import { checked } from '../../src-shared/analyses/parameters.ts'
import { queryNamed } from '../../src-shared/analyses/registry.ts'
import { MODES } from '../../src-shared/syllables/mode.ts'
import { removeMarks } from '../../src-shared/syllables/testing/remove-marks.ts'
import { selectionOf } from '../../src-shared/text/selection.ts'
import { findSources } from '../corpus/find-sources.ts'
import { SCAN_FORMATS } from '../../src-shared/analyses/scan/formats.ts'
import { fileSource, type TextSource } from '../corpus/text-source.ts'
import { writeTo } from '../export/output.ts'
import { engineBySize } from './by-size.ts'
import { parallelEngine } from './parallel.ts'
import { Runner, type Setting } from './runner.ts'
import { sequentialEngine } from './sequential.ts'
import { threadWorkers } from './threads.ts'

const CANTO = readFileSync(
  new URL('../../e2e/released/inputs/sample/Dante Alighieri - Inferno.txt', import.meta.url),
  'utf8',
)
const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
const sequential = sequentialEngine()
const parallel = parallelEngine(threadWorkers(new URL('../cli/worker.ts', import.meta.url)), 2)
const ENGINES = [sequential, parallel, engineBySize(sequential, parallel, 500)]

afterAll(async () => {
  await parallel.close()
  rmSync(folder, { recursive: true })
})

const line = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...CANTO.split('\n')) },
  fc.constantFrom('', 'CANTO II', '# \\ #', '...'),
  fc.string({ unit: 'grapheme' }),
)
const texts = fc
  .tuple(fc.array(line, { maxLength: 40, size: 'max' }), fc.constantFrom('\n', '\r\n', '\r'))
  .map(([lines, end]) => lines.join(end))

async function corpusOf(contents: string[], partSize: number): Promise<TextSource> {
  const paths = contents.map((_, index) => join(folder, `${index}.txt`))
  paths.forEach((path, index) => writeFileSync(path, contents[index]))
  return fileSource([{ path: folder, sources: (await findSources(paths)).sources }], { read: { partSize } })
}

type Control = Omit<Setting, 'source'>

async function printed(name: string, given: Record<string, unknown>, source: TextSource, control: Control) {
  const [query, pieces] = [(await queryNamed(name))!, [] as Buffer[]]
  const run = new Runner({ ...control, source }, query.needs).on(selectionOf({ level: 'corpus', id: 1 }))
  await writeTo(
    async (data) => void pieces.push(Buffer.from(data)),
    (output) => query.write!(run, { ...checked(query.parameters, {}), ...given }, output),
  )
  return Buffer.concat(pieces).toString()
}

const marked = (corpus: TextSource, mode: string, control: Control) => printed('syllabify', { mode }, corpus, control)

it('gives the same bytes on every engine and for every chunk size', async () => {
  const property = fc.asyncProperty(
    fc.array(texts, { minLength: 1, maxLength: 4 }),
    fc.constantFrom(200, 700, 1 << 20),
    fc.constantFrom(...MODES),
    fc.constantFrom(...SCAN_FORMATS),
    fc.integer({ min: 1, max: 20_000 }),
    async (contents, partSize, mode, format, chunkBytes) => {
      const corpus = await corpusOf(contents, partSize)
      const results = async (control: Control) => [
        await marked(corpus, mode, control),
        await printed('scan', { format }, corpus, control),
        await printed('syllables', { mode }, corpus, control),
      ]
      const expected = await results({ engine: sequential })
      for (const engine of ENGINES) expect(await results({ engine, chunkBytes })).toEqual(expected)
    },
  )
  await fc.assert(property, { seed: 2, numRuns: 25 })
})

it('gives a file back when the marks are removed, however it is cut into parts', async () => {
  const property = fc.asyncProperty(
    texts,
    fc.integer({ min: 64, max: 900 }),
    fc.constantFrom(...MODES),
    async (text, partSize, mode) => {
      expect(removeMarks(await marked(await corpusOf([text], partSize), mode, { engine: sequential }), '#')).toBe(text)
    },
  )
  await fc.assert(property, { seed: 3, numRuns: 40 })
})

it("carries a section's title and verse numbers from one part to the next", async () => {
  const corpus = await corpusOf([CANTO], 1500)
  const control = { engine: parallel, chunkBytes: 1 }
  const output = await printed('scan', {}, corpus, control)
  const places = output
    .trimEnd()
    .split('\n')
    .map((record) => JSON.parse(record))
    .map(({ section, line }) => [section, line])
  expect(places).toEqual(Array.from({ length: 136 }, (_, index) => ['Inferno • Canto I', index + 1]))
})

it.each([0, 1])('stops when it is cancelled, on engine %i', async (index) => {
  const stop = new AbortController()
  const control = { engine: ENGINES[index], chunkBytes: 1, signal: stop.signal, onProgress: () => stop.abort() }
  await expect(marked(await corpusOf([CANTO], 200), 'word', control)).rejects.toMatchObject({ name: 'AbortError' })
})

it('numbers the lines and verses of misreadings through a file that is read in parts', async () => {
  const tercet =
    'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.\n'
  const canto = `${tercet.replace('selva', 'sclva')}\n`.repeat(12)
  const text = `\ufeffCanto I\n\n${canto}Canto II\n\n${canto}`.replaceAll('\n', '\r\n')
  const lists = [
    new Map(
      `canto ${tercet}`
        .toLowerCase()
        .match(/\p{L}+/gu)!
        .map((word) => [word, 1]),
    ),
  ]
  const given = { dictionary: { key: 'tercet', builtIn: false, lists, corpora: [] }, distance: 3, format: 'json' }
  const { findings, totals } = JSON.parse(
    await printed('spell check', given, await corpusOf([text], 600), { engine: sequential, chunkBytes: 1 }),
  )
  const lines = text.split('\r\n').flatMap((line, index) => (line.includes('sclva') ? index + 1 : []))
  expect(findings.map(({ line, column, section, verse }) => [line, column, section, verse])).toEqual(
    lines.map((line, index) => [line, 21, index < 12 ? 'Canto I' : 'Canto II', 2 + 3 * (index % 12)]),
  )
  expect(totals).toEqual({ checked: 2 + 24 * 19, errors: 24, unknown: 0 })
})

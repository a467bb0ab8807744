import { execFileSync } from 'node:child_process'
import { readdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'rolldown'
import { tokenise } from '../../../src-shared/italian/words/tagger.ts'
import { isText, type Line } from '../../../src-shared/text/document.ts'
import { dataAsText } from '../../data-as-text.ts'
import { hasModules, NO_PEERS, python } from '../../peers/python.ts'
import { readWork } from '../../poems.ts'
import { sharedData } from '../../shared-data.ts'
import { atLeast, type Benchmark } from '../benchmark.ts'
import type { TaggingRun } from '../tagging-run.ts'

function textOf(work: string): string {
  const { text, sections } = readWork(work)
  const linesOf = (lines: readonly Line[]): string[] =>
    lines.filter(isText).map(({ start, end }) => text.slice(start, end))
  return sections.map(({ lines }) => linesOf(lines).join('\n')).join('\f')
}

const against = (own: number, peer: number): string => `${own.toFixed(0)} ms against ${peer.toFixed(0)} ms`

export default {
  summary: "tagging against simplemma's look-up, each in a new process on one thread",
  async *run(scratch) {
    if (!hasModules('simplemma')) return yield { name: 'simplemma', value: 'skipped', detail: NO_PEERS }
    const [script, textFile, wordsFile] = ['tagging-run.mjs', 'text.txt', 'words.txt'].map((name) =>
      join(scratch, name),
    )
    const input = join(import.meta.dirname, '..', 'tagging-run.ts')
    await build({
      input,
      platform: 'node',
      plugins: [dataAsText()],
      output: { dir: scratch, entryFileNames: 'tagging-run.mjs', chunkFileNames: '[name].mjs' },
    })
    const all = readdirSync(sharedData('tei')).flatMap((name) => (name.endsWith('.xml') ? name.slice(0, -4) : []))
    for (const [name, works] of [
      ['Commedia', ['dante-commedia']],
      [`${all.length} works`, all],
    ] as const) {
      const text = works.map(textOf).join('\f')
      // The peer is spared finding the words.
      const { starts, ends } = tokenise(text)
      writeFileSync(textFile, text)
      writeFileSync(wordsFile, Array.from(starts, (start, at) => text.slice(start, ends[at])).join('\n'))
      const own: TaggingRun = JSON.parse(
        execFileSync(process.execPath, ['--single-threaded', script, textFile], { encoding: 'utf8' }),
      )
      const peer = python<TaggingRun>('lemmas.py', wordsFile)
      yield atLeast(`${name}: speed`, peer.tag / own.tag, '×', 1, `${against(own.tag, peer.tag)}, ${own.words} words`)
      const [ownWhole, peerWhole] = [own.load + own.tag, peer.load + peer.tag]
      yield atLeast(`${name}: speed, with loading`, peerWhole / ownWhole, '×', 1, against(ownWhole, peerWhole))
    }
  },
} satisfies Benchmark

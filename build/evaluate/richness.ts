// The measures of richness against PyPI's lexicalrichness, on the same tokens. PYTHON names an interpreter that has it.
import { spawnSync } from 'node:child_process'
import { groupsOf } from '../../src-shared/analyses/vocabulary/groups.ts'
import { INDEXED, sampleFor } from '../../src-shared/analyses/vocabulary/indexing.ts'
import { DEFAULT_WINDOW, richnessOfWhole } from '../../src-shared/analyses/vocabulary/richness.ts'
import { tokensOf } from '../../src-shared/analyses/vocabulary/sample.ts'
import { runOn } from '../file-run.ts'
import { sharedData } from '../shared-data.ts'
import type { Figure } from './figure.ts'

const MEASURES = ['mattr', 'mtld', 'hdd', 'yule_k'] as const
const TOLERANCE = 1e-9

const PEER = `
import json, sys
from lexicalrichness import LexicalRichness
texts = (LexicalRichness(words, preprocessor=None, tokenizer=None) for words in json.load(sys.stdin))
json.dump([[t.mattr(window_size=${DEFAULT_WINDOW}), t.mtld(threshold=0.72), t.hdd(draws=42), t.yulek] for t in texts], sys.stdout)
`

export async function richnessFigures(): Promise<Figure[]> {
  const python = process.env.PYTHON ?? 'python3'
  if (spawnSync(python, ['-c', 'import lexicalrichness']).status !== 0) {
    return [
      { name: `${python} lacks lexicalrichness: install it, or set PYTHON`, value: 'skipped', target: '', met: true },
    ]
  }
  const all = await sampleFor(await runOn(sharedData('commedia'), INDEXED.needs), {
    stopwords: 'none',
    countBy: 'written',
  })
  const groups = [...groupsOf(all.passages, 'section'), ...groupsOf(all.passages, 'work')]
  const samples = groups.map(({ passages }) => ({ ...all, passages }))
  const input = JSON.stringify(samples.map((sample) => Array.from(tokensOf(sample), (id) => all.words[id])))
  const { stdout, stderr, status } = spawnSync(python, ['-c', PEER], { input, encoding: 'utf8' })
  if (status !== 0) throw new Error(`lexicalrichness failed: ${stderr}`)
  const theirs = JSON.parse(stdout) as number[][]
  const ours = samples.map((sample) => richnessOfWhole(sample, DEFAULT_WINDOW))
  return MEASURES.map((measure, column) => {
    const worst = Math.max(...ours.map((row, at) => Math.abs(row[measure]! / theirs[at][column] - 1)))
    const name = `${measure}, largest relative difference in ${ours.length} texts`
    return { name, value: worst.toExponential(1), target: `< ${TOLERANCE}`, met: worst < TOLERANCE }
  })
}

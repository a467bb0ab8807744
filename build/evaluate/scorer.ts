import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { ScannedVerse } from '../../src-shared/verse/poem.ts'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import type { LabelledPoem } from '../gold.ts'
import { sharedData } from '../shared-data.ts'

/** Runs a scorer that comes with the labels, so that our figures are its figures. */
function score<Figures>([tool, ...words]: string[], gold: readonly string[], scanned: readonly object[]): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  try {
    writeFileSync(join(folder, 'gold'), gold.join('\n'))
    const input = scanned.map((row) => JSON.stringify(row)).join('\n')
    const command = [sharedData('..', 'tools', tool), ...words, join(folder, 'gold')]
    return JSON.parse(execFileSync(process.execPath, command, { input, encoding: 'utf8' }))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function scoreSyllables(
  labels: readonly string[][],
  scanned: readonly Scansion[],
): { vowelGroups: number; division: number } {
  const gold = labels.map((syllables) => `|${syllables.join('|')}`)
  const rows = scanned.map(({ text, syllables }) => ({ text, syllables }))
  return score(['score.mjs', 'syllables'], gold, rows)
}

/** `score-poems.mjs` says what each is. */
export type PoemScores = Record<
  'verses' | 'metre' | 'exact' | 'exact11' | 'exact7' | 'exactOther' | 'f1' | 'profile' | 'form' | 'scheme',
  number
>

export function scorePoems(scanned: readonly { poem: LabelledPoem; verses: readonly ScannedVerse[] }[]): PoemScores {
  const rows = scanned.flatMap(({ poem, verses }) =>
    verses.map(({ line, metre, stresses, form, rhyme, stanza }) => ({
      section: poem.id,
      line,
      metre,
      stresses,
      form,
      rhyme,
      stanza,
    })),
  )
  return score(
    ['score-poems.mjs'],
    scanned.map(({ poem }) => poem.row),
    rows,
  )
}

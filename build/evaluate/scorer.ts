import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import type { StressLabel } from '../gold.ts'
import { sharedData } from '../shared-data.ts'

/** Runs the scorer that comes with the labels, so that our figures are its figures. */
function score<Figures>(kind: string, gold: readonly string[], scanned: readonly Scansion[]): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  try {
    writeFileSync(join(folder, 'gold'), gold.join('\n'))
    const rows = scanned.map(({ text, syllables, stresses }) => JSON.stringify({ text, syllables, stresses }))
    const words = [sharedData('..', 'tools', 'score.mjs'), kind, join(folder, 'gold')]
    return JSON.parse(execFileSync(process.execPath, words, { input: rows.join('\n'), encoding: 'utf8' }))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function scoreSyllables(
  labels: readonly string[][],
  scanned: readonly Scansion[],
): { vowelGroups: number; division: number } {
  const gold = labels.map((syllables) => `|${syllables.join('|')}`)
  return score('syllables', gold, scanned)
}

export function scoreStresses(
  labels: readonly StressLabel[],
  scanned: readonly Scansion[],
): { exact: number; f1: number } {
  const gold = labels.map(({ text, stresses }) => `${text}\t${stresses.join(' ')}`)
  return score('stresses', gold, scanned)
}

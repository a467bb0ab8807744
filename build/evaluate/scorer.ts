import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import type { StressLabel } from '../gold.ts'
import { sharedData } from '../shared-data.ts'

/** Runs the scorer that comes with the labels, so that our figures are its figures. It lists misses on standard error. */
function score<Figures>(
  kind: string,
  gold: readonly string[],
  scanned: readonly Scansion[],
  showMisses: boolean,
): Figures {
  const folder = mkdtempSync(join(tmpdir(), 'terzina-'))
  try {
    writeFileSync(join(folder, 'gold'), gold.join('\n'))
    const input = scanned
      .map(({ text, syllables, stresses }) => JSON.stringify({ text, syllables, stresses }))
      .join('\n')
    const args = [
      sharedData('..', 'tools', 'score.mjs'),
      kind,
      join(folder, 'gold'),
      ...(showMisses ? ['--misses'] : []),
    ]
    return JSON.parse(
      spawnSync(process.execPath, args, { input, encoding: 'utf8', stdio: ['pipe', 'pipe', 'inherit'] }).stdout,
    ) as Figures
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function scoreSyllables(
  labels: readonly string[][],
  scanned: readonly Scansion[],
  showMisses = false,
): { vowelGroups: number; division: number } {
  return score(
    'syllables',
    labels.map((syllables) => `|${syllables.join('|')}`),
    scanned,
    showMisses,
  )
}

export function scoreStresses(
  labels: readonly StressLabel[],
  scanned: readonly Scansion[],
  showMisses = false,
): { exact: number; f1: number } {
  return score(
    'stresses',
    labels.map(({ text, stresses }) => `${text}\t${stresses.join(' ')}`),
    scanned,
    showMisses,
  )
}

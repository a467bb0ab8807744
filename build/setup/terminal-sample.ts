import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import type { FrequencyRow } from '../../src-shared/analyses/syllables/frequency.ts'
import type { ScanRecord } from '../../src-shared/verse/record.ts'
import { ROOT } from './programs.ts'

const SAMPLE = join('resources', 'sample')
const VERSES_SHOWN = 3
const SYLLABLES_SHOWN = 10

/** What `npm start` shows where no window can open. It is the real command line's output, laid out for reading. */
export function showSample(): void {
  console.log('There is no display, so the window cannot open. Here is the analysis of the sample corpus instead.')

  const verses = terzina('scan', '--format', 'jsonl')
    .trimEnd()
    .split('\n')
    .map((record) => JSON.parse(record) as ScanRecord)
  for (const document of new Set(verses.map((verse) => verse.document))) {
    const own = verses.filter((verse) => verse.document === document)
    console.log(`\n${document}: ${[`${own.length} verses`, own[0].form].filter(Boolean).join(', ')}`)
    for (const { line, syllables, stresses, metre, rhyme } of own.slice(0, VERSES_SHOWN)) {
      const divided = syllables.join('·').replaceAll(' ·', '· ')
      const facts = `${String(metre).padStart(2)}  ${(rhyme ?? '').padEnd(2)} stresses ${stresses.join(' ')}`
      console.log(`${String(line).padStart(4)}  ${divided.padEnd(62)} ${facts}`)
    }
  }

  const table = JSON.parse(terzina('syllables', '--format', 'json')) as FrequencyRow[]
  const total = table.reduce((sum, { count }) => sum + count, 0)
  const commonest = table.slice(0, SYLLABLES_SHOWN).map(({ syllable, count }) => `${syllable} ${count}`)
  console.log(`\n${total} syllables, ${table.length} distinct. The commonest: ${commonest.join(', ')}.`)
  console.log('\nFor your own texts: node bin/terzina.js --help')
}

function terzina(...words: string[]): string {
  const launcher = join(ROOT, 'bin', 'terzina.js')
  return execFileSync(process.execPath, [launcher, ...words, SAMPLE], { cwd: ROOT, encoding: 'utf8' })
}

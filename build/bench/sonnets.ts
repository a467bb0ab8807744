import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { COMMEDIA } from './corpora.ts'

const STANZAS = [4, 4, 3, 3]

/** Files of a sonnet's size and shape, a hundred to a folder. Each has its own stretch of the Commedia's verses. */
export function writeSonnets(folder: string, count: number): void {
  const verses = ['inferno', 'purgatorio', 'paradiso']
    .flatMap((name) => readFileSync(join(COMMEDIA, `${name}.txt`), 'utf8').split(/\r?\n/))
    .map((line) => line.trim())
    .filter((line) => line.length > 25 && !line.includes('•'))
  for (let file = 0; file < count; file++) {
    let next = (14 * file) % (verses.length - 15)
    const stanzas = STANZAS.map((size) => verses.slice(next, (next += size)).join('\n'))
    const poet = join(folder, `poet ${1 + Math.floor(file / 100)}`)
    mkdirSync(poet, { recursive: true })
    writeFileSync(join(poet, `sonnet ${file + 1}.txt`), `${stanzas.join('\n\n')}\n`)
  }
}

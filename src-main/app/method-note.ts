import { createHash } from 'node:crypto'
import { app } from 'electron'
import type { Scope } from '../../src-shared/contract/message.ts'
import { formatCorrections } from '../../src-shared/verse/corrections-file.ts'
import { ENGINE_VERSION } from '../../src-shared/version.ts'
import type { Source } from '../library/queries/method.ts'
import type { Services } from './services.ts'
import { catalogue } from './words.ts'

const t = catalogue({
  engine: ['engine', 'motore'],
  covers: ['Covers', 'Ambito'],
  options: ['Options', 'Opzioni'],
  corrections: ['Corrections in force', 'Correzioni in vigore'],
  checksum: ['Corpus SHA-256', 'SHA-256 del corpus'],
  files: ['Files', 'File'],
  emended: ['words changed in proofreading', 'parole cambiate in revisione'],
  unknown: ['unknown', 'sconosciuto'],
})

const sha256 = (text: string): string => createHash('sha256').update(text).digest('hex')

/** Of the files' checksums, sorted and one to a line, so that neither names nor order matter. */
function corpusChecksum(sources: readonly Source[]): string {
  if (sources.some(({ checksum }) => checksum === null)) return t.unknown
  return sha256(
    sources
      .map(({ checksum }) => `${checksum}\n`)
      .sort()
      .join(''),
  )
}

function sourceLine({ name, checksum, overrides, emendations }: Source): string {
  const changes = [overrides !== '{}' && overrides, emendations > 0 && `${t.emended}: ${emendations}`]
  return [checksum ?? t.unknown, name, ...changes.filter(Boolean)].join('  ')
}

/** All that an export's figures depend on, for a publication to cite. */
export async function methodNote({ library }: Services, scope: Scope, options: object): Promise<string> {
  const [sources, corrections] = [await library.sourcesIn(scope), await library.correctionsInForce()]
  const correctionsSum = corrections.length > 0 ? ` (SHA-256 ${sha256(formatCorrections(corrections))})` : ''
  return [
    `Terzina ${app.getVersion()}, ${t.engine} ${ENGINE_VERSION}`,
    `${t.covers}: ${await library.nameScope(scope)}`,
    `${t.options}: ${Object.entries(options)
      .map((option) => option.join('='))
      .join(', ')}`,
    `${t.corrections}: ${corrections.length}${correctionsSum}`,
    `${t.checksum}: ${corpusChecksum(sources)}`,
    `${t.files}:`,
    ...sources.map(sourceLine),
    '',
  ].join('\n')
}

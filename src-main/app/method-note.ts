import { createHash } from 'node:crypto'
import { app } from 'electron'
import type { QueryAnswer } from '../../src-shared/analyses/registry.ts'
import { sum } from '../../src-shared/numbers.ts'
import { formatCondition, type Selection } from '../../src-shared/text/selection.ts'
import { formatCorrections } from '../../src-shared/verse/corrections-file.ts'
import { ENGINE_VERSION, MODELS_FINGERPRINT } from '../../src-shared/version.ts'
import type { Source } from '../library/queries/method.ts'
import { nameOf } from '../library/source.ts'
import { askQuery } from './handlers/queries.ts'
import { oneLine, readRequest, type Method } from './method.ts'
import type { Services } from './services.ts'
import { catalogue } from './strings.ts'

const t = catalogue({
  engine: ['engine', 'motore'],
  models: ['models', 'modelli'],
  covers: ['Covers', 'Ambito'],
  texts: ['Texts', 'Testi'],
  waiting: ['Incomplete. Files still to be read', 'Incompleto. File ancora da leggere'],
  conditions: ['Conditions', 'Condizioni'],
  options: ['Options', 'Opzioni'],
  corrections: ['Corrections in force', 'Correzioni in vigore'],
  checked: ['Verses marked as checked', 'Versi segnati come controllati'],
  of: ['of', 'su'],
  checksum: ['Corpus SHA-256', 'SHA-256 del corpus'],
  files: ['Files', 'File'],
  emended: ['words changed in proofreading', 'parole cambiate in revisione'],
  ruled: ['layout rulings', 'decisioni sulle righe'],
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

function sourceLine({ name, checksum, overrides, emendations, rulings }: Source): string {
  const changes = [
    overrides !== '{}' && overrides,
    emendations > 0 && `${t.emended}: ${emendations}`,
    rulings > 0 && `${t.ruled}: ${rulings}`,
  ]
  return [checksum ?? t.unknown, name, ...changes.filter(Boolean)].join('  ')
}

async function scopesOf(library: Services['library'], { scopes }: Selection): Promise<string> {
  const names = scopes.map(async (scope) => {
    const name = await library.nameScope(scope)
    return scope.poems ? `${name} [${scope.poems.join('; ')}]` : name
  })
  return (await Promise.all(names)).join('; ')
}

async function waitingIn(library: Services['library'], { scopes }: Selection): Promise<number> {
  const isCovered = (corpusId: number): boolean => scopes.some(({ level, id }) => level === 'corpus' && id === corpusId)
  return sum((await library.listCorpora()).map(({ id, pending }) => (isCovered(id) ? pending : 0)))
}

/** All that an export's figures depend on, for a publication to cite. */
async function noteOn(
  services: Services,
  { selections, options }: Method,
  remarks: readonly string[],
): Promise<string> {
  const { library } = services
  const [corrections, rulings] = [await library.correctionsInForce(), await library.rulingsInForce()]
  const count = corrections.length + rulings.length
  const correctionsSum = count > 0 ? ` (SHA-256 ${sha256(formatCorrections(corrections, rulings))})` : ''
  const [covers, files]: string[][] = [[], []]
  for (const [role, selection] of selections) {
    const [which, sources] = [selections.length > 1 ? ` (${role})` : '', await library.sourcesIn(selection.scopes)]
    covers.push(`${t.covers}${which}: ${await nameOf(library, selection)}`)
    if (selection.name !== undefined) covers.push(`${t.texts}${which}: ${await scopesOf(library, selection)}`)
    const waiting = await waitingIn(library, selection)
    if (waiting > 0) covers.push(`${t.waiting}${which}: ${waiting}`)
    if (selection.where.length > 0)
      covers.push(`${t.conditions}${which}: ${selection.where.map(formatCondition).join('; ')}`)
    if (corrections.some(({ action }) => action === 'checked')) {
      const { checked, verses } = (await askQuery(
        { name: 'verses:checked', request: { selection } },
        services,
      )) as QueryAnswer<'verses:checked'>
      covers.push(`${t.checked}${which}: ${checked} ${t.of} ${verses}`)
    }
    files.push(`${t.checksum}${which}: ${corpusChecksum(sources)}`, `${t.files}${which}:`, ...sources.map(sourceLine))
  }
  return [
    `Terzina ${app.getVersion()}, ${t.engine} ${ENGINE_VERSION}, ${t.models} ${MODELS_FINGERPRINT}`,
    ...covers,
    `${t.options}: ${options.map((option) => option.join('=')).join(', ')}`,
    ...remarks,
    `${t.corrections}: ${count}${correctionsSum}`,
    ...files,
    '',
  ]
    .map(oneLine)
    .join('\n')
}

/** Undefined when the request names no texts, as a benchmark's does not. */
export function noteOnRequest(
  services: Services,
  request: object,
  remarks: readonly string[] = [],
): (() => Promise<string>) | undefined {
  const method = readRequest(request)
  return method.selections.length > 0 ? () => noteOn(services, method, remarks) : undefined
}

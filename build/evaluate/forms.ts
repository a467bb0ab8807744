// The targets for rhyme and form. The markup gives each work its sections and stanza breaks, and never its forms.
import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { TextDocument } from '../../src-shared/text/document.ts'
import type { Form } from '../../src-shared/verse/form/names.ts'
import { readPoem, type ScannedVerse } from '../../src-shared/verse/poem.ts'
import { readCantica, readWork } from '../poems.ts'
import type { Figure } from './figure.ts'

interface ScannedSection {
  title: string | null
  verses: ScannedVerse[]
}

/** The poems of the Canzoniere that are not sonnets, by their numbers, as every edition gives them. */
const NOT_SONNETS: Partial<Record<Form, readonly number[]>> = {
  ballata: [11, 14, 55, 59, 63, 149, 324],
  madrigal: [52, 54, 106, 121],
  sestina: [22, 30, 66, 80, 142, 214, 237, 239, 332],
  canzone: [
    23, 28, 29, 37, 50, 53, 70, 71, 72, 73, 105, 119, 125, 126, 127, 128, 129, 135, 206, 207, 264, 268, 270, 323, 325,
    331, 359, 360, 366,
  ],
}

export async function formFigures(): Promise<Figure[]> {
  const syllabifier = new Syllabifier()
  const scan = ({ text, sections }: TextDocument): ScannedSection[] =>
    sections
      .map((section) => ({ title: section.title, verses: readPoem(syllabifier.scan(text, section), section.lines) }))
      .filter(({ verses }) => verses.length > 0)
  const tei = (name: string): ScannedSection[] => scan(readWork(name))
  const cantos = ['inferno', 'purgatorio', 'paradiso'].map(readCantica).flatMap(scan)
  return [
    adone(tei('marino-adone')),
    ...canzoniere(tei('petrarca-canzoniere')),
    counted('Commedia: cantos in terza rima', cantos.filter(isAll('terza rima')).length, 100, 100),
    counted('Iliade: books in blank verse', tei('monti-iliade').filter(isAll('blank verse')).length, 24, 24),
  ]
}

function adone(cantos: readonly ScannedSection[]): Figure {
  const stanzas: ScannedVerse[][] = []
  for (const verse of cantos.flatMap(({ verses }) => verses)) {
    if (verse.opensStanza) stanzas.push([])
    stanzas[stanzas.length - 1].push(verse)
  }
  // Each canto opens with a quatrain, its argument.
  const octaves = stanzas.filter(({ length }) => length !== 4)
  const rhymed = octaves.filter((octave) => octave.map(({ rhyme }) => rhyme ?? '_').join('') === 'ABABABCC').length
  const share = rhymed / octaves.length
  const value = `${(100 * share).toFixed(2)}% (${rhymed} of ${octaves.length})`
  return { name: 'Adone: octaves that rhyme ABABABCC', value, target: '98%', met: share >= 0.98 }
}

function canzoniere(poems: readonly ScannedSection[]): Figure[] {
  if (poems.length !== 366) throw new Error(`The Canzoniere was read as ${poems.length} poems, and it has 366`)
  const forms = Object.keys(NOT_SONNETS) as Form[]
  const formOf = (number: number): Form => forms.find((form) => NOT_SONNETS[form]?.includes(number)) ?? 'sonnet'
  const right = poems.flatMap((poem, index) => (isAll(formOf(index + 1))(poem) ? [index + 1] : []))
  const sonnets = right.filter((number) => formOf(number) === 'sonnet').length
  const ballate = [11, 14, 63].filter((number) => right.includes(number)).length
  return [
    counted('Canzoniere: sonnets found', sonnets, 317, 310),
    counted('Canzoniere: XI, XIV and LXIII as ballate', ballate, 3, 3),
    { ...counted('Canzoniere: other poems given their form', right.length - sonnets, 49, 0), target: 'none' },
  ]
}

function counted(name: string, count: number, of: number, least: number): Figure {
  return { name, value: `${count} of ${of}`, target: String(least), met: count >= least }
}

function isAll(form: Form): (section: ScannedSection) => boolean {
  return ({ verses }) => verses.every((verse) => verse.form === form)
}

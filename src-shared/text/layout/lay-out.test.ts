import { describe, expect, it } from 'vitest'
import { opensDivision } from './headings.ts'
import { layOut, type LayoutOptions } from './lay-out.ts'

const LETTERS = { verse: 'v', prose: 'p', heading: 'H', speaker: 'S', direction: 'D', note: 'N', furniture: 'F' }

/** A letter a line, `+` for a verse's later part, and `|` between sections. */
function shape(text: string, options?: LayoutOptions) {
  const letters = layOut(text, options).sections.map(({ lines }) =>
    lines.map((line) => (line.continuesVerse ? '+' : LETTERS[line.kind])).join(''),
  )
  return letters.join('|')
}
const titles = (text: string) => layOut(text).sections.map((section) => section.title)
const verses = (text: string) =>
  layOut(text).sections.flatMap(({ lines }) =>
    lines.filter((line) => line.kind === 'verse').map(({ start, end }) => text.slice(start, end)),
  )

const TERCET =
  'Nel mezzo del cammin di nostra vita\nmi ritrovai per una selva oscura,\nché la diritta via era smarrita.'
const OCTAVE = `${TERCET}\n${TERCET}\nAhi quanto a dir qual era è cosa dura\nesta selva selvaggia e aspra e forte.`
const SONNET = `${OCTAVE}\n\n${TERCET}\n\n${TERCET}`
const PROSE =
  'Quel ramo del lago di Como, che volge a mezzogiorno, tra due catene non interrotte di monti, vien quasi a un tratto a ristringersi.'

describe('verse or prose', () => {
  it.each([
    ['nothing', ' \n', ''],
    ['one hendecasyllable', 'Nel mezzo del cammin di nostra vita', 'v'],
    ['one that is a sentence', 'Allor si mosse, e io li tenni dietro.\n', 'v'],
    ['one settenario', 'La nebbia a gl’irti colli', 'v'],
    ['two verses', 'mi ritrovai per una selva oscura,\nché la diritta via era smarrita.', 'vv'],
    ['one word', 'antropologico', 'p'],
    ['a short sentence', 'Il cane dorme.', 'p'],
    ['a longer sentence', 'Domani mattina andremo tutti insieme al mercato.', 'p'],
    ['a word list', 'amico\nauguri\nDI\nIntroduzione\nI\nciliegia\n', 'p'],
    [
      'sentences',
      'Il cane dorme.\nDomani andremo tutti al mercato del paese.\nPiove.\nNon ho capito bene la domanda.',
      'pppp',
    ],
    ['quinari', 'Se fossi il pallido\nraggio di luna\nche a notte bruna\nti posa in fronte', 'vvvv'],
    [
      'settenari',
      'Ei fu. Siccome immobile,\nDato il mortal sospiro,\nStette la spoglia immemore\nOrba di tanto spiro,',
      'vvvv',
    ],
    ['very short verses', 'Si sta come\nd’autunno\nsugli alberi\nle foglie', 'vvvv'],
    [
      'dialogue',
      `${PROSE}\n— Chi vive?\n— Il diavolo, — borbottò colui.\n— Ma voi mi giurerete di essere prudente.\n${PROSE}`,
      'ppppp',
    ],
    ['verses quoted in prose', `${PROSE}\n\n${TERCET}\n\n${PROSE}`, 'pvvvp'],
    ['two verses run together', `${TERCET}\n${TERCET.replace('\n', ' ')}\n${TERCET}`, 'vvvvvvvv'],
  ])('%s', (_, text, expected) => expect(shape(text)).toBe(expected))

  it('takes the user’s word', () => {
    expect(shape(`Canto I\n\n${TERCET}`, { kind: 'prose' })).toBe('Hp')
    expect(shape(`${PROSE}\namico`, { kind: 'verse' })).toBe('vv')
  })

  it('finds the stanzas of double-spaced verse', () => {
    const [{ lines }] = layOut(`${TERCET}\n\n${TERCET}`.replaceAll('\n', '\n\n')).sections
    expect(lines.map((line) => line.opensBlock)).toEqual([true, false, false, true, false, false])
  })
})

describe('headings', () => {
  it.each([
    'Inferno • Canto I',
    'CANTO PRIMO',
    'Canto ventesimoterzo',
    'Purgatorio, canto 3',
    'CAPITOLO II. UN DUELLO',
    'Prima giornata',
    'Proemio',
  ])('%s is one', (line) => expect(opensDivision(line)).toBe(true))
  it.each([
    'Canto l’armi pietose e ’l capitano',
    'Parte di me',
    'Canto primo amore e poi la morte',
    'Parte il mio ben',
    'Parte i capelli',
    'del canto primo',
  ])('%s is not', (line) => expect(opensDivision(line)).toBe(false))

  it.each([
    ['titles', `Solo e pensoso\n\n${SONNET}\n\nALLA SERA\n${SONNET}`, ['Solo e pensoso', 'ALLA SERA']],
    ['Roman numerals', `I\n${SONNET}\n\nII\n${SONNET}`, ['I', 'II']],
    ['Arabic numerals', `1\n\n${SONNET}\n\n2\n\n${SONNET}\n\n3\n\n${SONNET}`, ['1', '2', '3']],
    ['a numeral and a title', `Giacomo Leopardi\nCANTI\n\nXII\nL’INFINITO\n\n${SONNET}`, ['XII L’INFINITO']],
    ['numbered octaves', `CANTO PRIMO\n\nI\n${OCTAVE}\n\nII\n${OCTAVE}\n\nIII\n${OCTAVE}`, ['CANTO PRIMO']],
    [
      'acts and scenes',
      `ATTO I\n\nSCENA I\n\n${TERCET}\n\nSCENA II\n\n${TERCET}`,
      ['ATTO I • SCENA I', 'ATTO I • SCENA II'],
    ],
  ])('sections from %s', (_, text, expected) => expect(titles(text)).toEqual(expected))

  it('leaves an inscription in capitals, and a closing verse, to be scanned', () => {
    const gate =
      'PER ME SI VA NE LA CITTÀ DOLENTE,\nPER ME SI VA NE L’ETTERNO DOLORE,\nPER ME SI VA TRA LA PERDUTA GENTE.'
    expect(
      shape(
        `Canto III\n\n${gate}\n\n${TERCET}\n\n${TERCET}\n\nE caddi come corpo morto cade.\n\nCanto IV\n\n${TERCET}`,
      ),
    ).toBe('Hvvvvvvvvvv|Hvvv')
  })

  it('loses no verse of a short poem to its title', () => {
    expect(shape(`Né più mai toccherò le sacre sponde\n${TERCET}\n${TERCET}`)).toBe('vvvvvvv')
    expect(shape(`Chiare, fresche et dolci acque\n${TERCET}\n${TERCET}`)).toBe('vvvvvvv')
    expect(shape(`L’infinito\n${TERCET}\n${TERCET}`)).toBe('Hvvvvvv')
  })
})

describe('plays', () => {
  it('sets names and directions apart, and keeps an aside', () => {
    const scene = `TITO\n(entra)\n${TERCET}\nSESTO\n(Oh colpo fatale!)\nTITO\nAllor si mosse, e io li tenni dietro. (parte)`
    expect(shape(scene)).toBe('SDvvvSvSvD')
  })

  it('does not scan a name that is met only once', () => {
    expect(shape(`DANTE\n${TERCET}\n\nVIRGILIO\n(a parte)\n${TERCET}`)).toBe('Hvvv|HDvvv')
  })

  it('joins a verse that is set in steps', () => {
    expect(
      shape(`TITO\n${TERCET}\nChi parla in questo luogo?\nSESTO\n${' '.repeat(26)}Io sono, amico.\nTITO\n${TERCET}`),
    ).toBe('SvvvvS+Svvv')
  })
})

it('leaves verse numbers out, but not a year', () => {
  expect(verses(`1. ${TERCET} (3)\nche nacque a Recanati nel 1798\n[5] ${TERCET}7`)).toEqual([
    ...TERCET.split('\n'),
    'che nacque a Recanati nel 1798',
    ...TERCET.split('\n'),
  ])
})

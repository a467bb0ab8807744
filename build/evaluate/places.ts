import { readFileSync } from 'node:fs'
import { readPlaced } from '../../src-main/corpus/testing/read-places.ts'
import type { Line, TextDocument } from '../../src-shared/text/document.ts'
import { placesOf } from '../../src-shared/text/places/places.ts'
import { poemsOf } from '../../src-shared/text/places/poems.ts'
import { sharedData } from '../shared-data.ts'
import { atLeast, percent, type Figure } from './figure.ts'

const WORKS = ['dante-commedia', 'ariosto-furioso-1532', 'marino-adone', 'pulci-morgante', 'petrarca-canzoniere']
const TARGET = 99.5

/**
 * The numbers of each verse, from the tags alone and with none of the finder's code. These editions are whole, so a
 * canto's or a poem's number is its turn. An octave's is its head, or its turn where it has none.
 */
function editionNumbers(work: string, xml: string): string[] {
  const numbers: string[] = []
  let [cantica, canto, stanza, verse, isNew] = [0, 0, '', 0, false]
  const inOctaves = !/dante|petrarca/.test(work)
  for (const [, name, attributes, after] of xml.matchAll(/<(div\d|lg|l)\b([^>]*)>(?=([^]{0,80}))/g)) {
    if (name === 'div1' && work === 'dante-commedia') [cantica, canto] = [cantica + 1, 0]
    else if (name.startsWith('div')) [isNew, stanza, verse] = [true, '', 0]
    else if (name === 'lg' && inOctaves) {
      const head = /^\s*<head>\s*([^<]*?)\s*</.exec(after)?.[1]
      // The file of the Morgante sets XIX 91 in two groups, of three verses and five.
      if (head === undefined && verse % 8 !== 0) continue
      stanza = attributes.includes('ottava')
        ? (head ?? String(Number(stanza) + 1))
        : head === 'ARGOMENTO'
          ? 'argument'
          : stanza
      verse = 0
    } else if (name === 'l' && attributes !== '/') {
      canto += Number(isNew)
      isNew = false
      numbers.push([cantica, canto, stanza, ++verse].filter(Boolean).join(' '))
    }
  }
  return numbers
}

/** By the offset of each verse in the text of the whole file. */
function foundNumbers(parts: readonly TextDocument[]): Map<number, string> {
  const found = new Map<number, string>()
  let offset = 0
  for (const { text, sections } of parts) {
    for (const section of sections) {
      placesOf(section).forEach((place, at) => {
        const numbers = place?.map(({ type, n }) => (type === 'argument' ? type : n)).join(' ')
        if (numbers && place?.at(-1)?.type === 'verse') found.set(offset + section.lines[at].start, numbers)
      })
    }
    offset += text.length
  }
  return found
}

/** The text with a number beside every fifth verse, and where its verses then start. */
function withMargins(text: string, verses: readonly Line[], numbers: readonly string[]): [string, number[]] {
  let [result, done] = ['', 0]
  const starts = verses.map(({ start, end }, index) => {
    const number = Number(numbers[index].split(' ').at(-1))
    const at = result.length + start - done
    result += text.slice(done, end) + (number % 5 === 0 ? `    ${number}` : '')
    done = end
    return at
  })
  return [result + text.slice(done), starts]
}

export async function placeFigures(): Promise<Figure[]> {
  const figures: Figure[] = []
  for (const work of WORKS) {
    const xml = readFileSync(sharedData('tei', `${work}.xml`), 'utf8')
    const numbers = editionNumbers(work, xml)
    const [tei] = await readPlaced(`${work}.xml`, xml)
    const verses = tei.sections
      .flatMap(({ lines }) => lines)
      .filter((line) => line.kind === 'verse' && !line.continuesVerse)
    if (verses.length !== numbers.length) throw new Error(`${work}: ${verses.length} verses read of ${numbers.length}`)
    const score = (form: string, parts: readonly TextDocument[], starts: readonly number[]): void => {
      const found = foundNumbers(parts)
      const right = starts.filter((start, index) => found.get(start) === numbers[index]).length
      figures.push(atLeast(`${work}, ${form}, %`, percent(right, numbers.length), TARGET))
    }
    const starts = verses.map(({ start }) => start)
    const [numbered, shifted] = withMargins(tei.text, verses, numbers)
    score('TEI', [tei], starts)
    score('plain text', await readPlaced(`${work}.txt`, tei.text), starts)
    score('with margin numbers', await readPlaced(`${work}.txt`, numbered), shifted)
    if (work !== 'petrarca-canzoniere') continue
    const poems = tei.sections.flatMap((section) => poemsOf(section, tei.text))
    const whole = poems.filter(({ ref, incipit }, index) => ref === String(index + 1) && incipit !== null).length
    figures.push({
      name: `${work}, poems with number and incipit`,
      value: String(whole),
      target: '366',
      met: whole === 366 && poems.length === 366,
    })
  }
  return figures
}

import { Syllabifier } from '../../src-shared/syllables/syllabifier.ts'
import type { Scansion } from '../../src-shared/verse/scansion.ts'
import { readWork } from '../poems.ts'
import { atLeast, percent, type Figure } from './figure.ts'

export function metreFigures(): Figure[] {
  const syllabifier = new Syllabifier()
  function share(work: string, metres: readonly number[], title: RegExp = /^/): number {
    const { text, sections } = readWork(work)
    const verses = sections
      .filter((section) => title.test(section.title ?? ''))
      .flatMap((section) => syllabifier.scan(text, section))
    const fits = ({ metre, irregular, metreName }: Scansion): boolean =>
      metres.includes(metre) && !irregular && !metreName.startsWith('doppio')
    return percent(verses.filter(fits).length, verses.length)
  }
  return [
    atLeast('Adone, regular hendecasyllables', share('marino-adone', [11]), 99),
    atLeast('Canzoniere, regular verses of 7 or 11', share('petrarca-canzoniere', [7, 11]), 99),
    atLeast('Furioso of 1532, regular hendecasyllables', share('ariosto-furioso-1532', [11]), 92),
    atLeast('Il cinque maggio, settenari', share('manzoni-inni-e-odi', [7], /cinque maggio/i), 100),
    atLeast('Marzo 1821, decasillabi', share('manzoni-inni-e-odi', [10], /marzo 1821/i), 100),
  ]
}

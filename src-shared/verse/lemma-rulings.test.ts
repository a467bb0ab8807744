import { expect, it } from 'vitest'
import { layOut } from '../text/layout/lay-out.ts'
import { bearingFinder } from './bearing.ts'
import type { Correction } from './correction.ts'
import { lemmaAnchors, LemmaRulings } from './lemma-rulings.ts'

const PROSE = 'Chi porta la chiave apre la porta, perché è sua. La porta è chiusa.'
const sectionOf = (text: string) => layOut(text, { kind: 'prose' }).sections[0]
const anchors = lemmaAnchors(PROSE, sectionOf(PROSE), PROSE.indexOf('porta'))!
const here: Correction = { ...anchors.here, action: 'lemma', lemma: 'portare' }
const lemmasIn = (text: string, corrections: Correction[]) =>
  [...new LemmaRulings(corrections).in(text, sectionOf(text))].map(([end, { lemma }]) => [text.slice(0, end), lemma])

it('ties a lemma in prose to one word of its sentence, however that is typed or wrapped', () => {
  expect(lemmasIn("Ecco! CHI PORTA la chiave\napre la porta perche' e' sua.", [here])).toEqual([
    ['Ecco! CHI PORTA', 'portare'],
  ])
  expect(lemmasIn('Chi porta la chiave apre.', [here])).toEqual([])
})

it('lets a lemma given here beat a later one given everywhere', () => {
  const everywhere: Correction = { ...anchors.everywhere, action: 'lemma', lemma: 'porta' }
  expect(lemmasIn(PROSE, [here, everywhere]).map(([, lemma]) => lemma)).toEqual(['portare', 'porta', 'porta'])
})

it('finds the sentence that a lemma bears on', () => {
  const found = [...bearingFinder([here])(PROSE, sectionOf(PROSE))]
  expect(found.map(({ start, end }) => PROSE.slice(start, end))).toEqual([PROSE.slice(0, PROSE.indexOf('.'))])
})

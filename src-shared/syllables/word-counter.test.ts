import fc from 'fast-check'
import { expect, it, vi } from 'vitest'
import { dictionaryCuts } from '../italian/dictionary.ts'
import { CAPACITY, PieceTable } from '../text/pieces/piece-table.ts'
import { shippedModels } from '../verse/model/models.ts'
import { SyllableCounts } from './counts.ts'
import { WordCounter } from './word-counter.ts'
import { WordDivider } from './word-divider.ts'

const divider = new WordDivider((spelling) => dictionaryCuts(spelling, shippedModels().lexicon), false)
const [byPiece, wordByWord] = [0, Infinity].map((worthwhile) => new WordCounter(divider, worthwhile))

function countsOf(counter, lines: string[]) {
  const counts = new SyllableCounts()
  for (const line of lines) counter.add(`a${line} l`, 1, line.length + 1, counts)
  return counts.toMap()
}

it('counts by pieces what it counts word by word', () => {
  const letters = fc.constantFrom(..."a e io l s n nf mp tant ve po perche qu h è Ma T ﬁ l'a amo".split(' '))
  const signs = fc.constantFrom(
    ..."''’‘`-¬[]()›·«—…1Ж,.\r\u00ad\u200b\u00a0\u2028\u0301\ud800\0",
    '-\n',
    ' -\n ',
    'a'.repeat(29),
  )
  const unit = fc.oneof(
    { arbitrary: letters, weight: 5 },
    { arbitrary: fc.constantFrom(' ', ' ', '\n'), weight: 3 },
    { arbitrary: signs, weight: 2 },
  )
  const line = fc.string({ unit, maxLength: 30, size: 'max' })
  fc.assert(
    fc.property(fc.array(line, { maxLength: 3 }), (lines) => {
      expect(countsOf(byPiece, lines)).toEqual(countsOf(wordByWord, lines))
    }),
    { seed: 1265, numRuns: 2000 },
  )
})

it('counts a long line, and a word broken over many', () => {
  const lines = [
    'è l’ amico e ’l mare '.repeat(700),
    'la selva '.repeat(5000),
    `${'parolona-\n'.repeat(25)}'ve po' a po' a`,
  ]
  expect(countsOf(byPiece, lines)).toEqual(countsOf(wordByWord, lines))
})

it('keeps apart the counts that it serves in turn', () => {
  const [first, second] = [new SyllableCounts(), new SyllableCounts()]
  for (const [text, counts] of [
    ['la la', first],
    ['la re', second],
    ['la', first],
  ] as const)
    byPiece.add(text, 0, text.length, counts)
  expect([first, second].map((counts) => Object.fromEntries(counts.toMap()))).toEqual([{ la: 3 }, { la: 1, re: 1 }])
})

it('loses nothing when its table is full', () => {
  // Signs of other alphabets make pieces that are all distinct, and quick to learn.
  const sign = (n: number) => String.fromCharCode(0x4e00 + (n % 1000), 0x4e00 + Math.floor(n / 1000))
  const lines = Array.from({ length: CAPACITY / 512 }, (_, line) =>
    Array.from({ length: 512 }, (_, at) => sign(512 * line + at))
      .join(' ')
      .concat(' la selva'),
  )
  expect(Object.fromEntries(countsOf(byPiece, lines))).toEqual({ la: 1024, sel: 1024, va: 1024 })
})

it('counts the same without WebAssembly', () => {
  const create = vi.spyOn(PieceTable, 'create').mockReturnValueOnce(null)
  expect(Object.fromEntries(countsOf(new WordCounter(divider, 0), ['e ’l mare']))).toEqual({ el: 1, ma: 1, re: 1 })
  expect(create).toHaveBeenCalledOnce()
})

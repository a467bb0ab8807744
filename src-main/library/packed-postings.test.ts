import { expect, it } from 'vitest'
import { seeded } from '../../build/random.ts'
import { entryMaker, keyTest, PostingsBuilder, type Sought } from '../../src-shared/layers/postings.ts'
import { packPostings, postingsSieve, unpackPostings } from './packed-postings.ts'

it('sieves out of many keys just what a test of every key finds', () => {
  const random = seeded(7)
  const upTo = (most: number) => 1 + Math.floor(random() * most)
  const word = () => Array.from({ length: upTo(6) }, () => 'abcèò'[upTo(5) - 1]).join('')
  const builder = new PostingsBuilder()
  builder.add(1, entryMaker()([['c'.repeat(1500)], ...Array.from({ length: 3000 }, () => [word(), word()])]))
  const data = packPostings(builder.build())
  let found = 0
  for (let round = 0; round < 200; round++) {
    const some = Array.from({ length: upTo(7) }, word)
    const sought: Sought = round % 2 ? { keys: some } : { containing: some.filter(({ length }) => length > 2) }
    const wanted = unpackPostings(data, keyTest(sought))
    expect(unpackPostings(postingsSieve(sought)(data), keyTest(sought))).toEqual(wanted)
    found += wanted.keys.length
  }
  expect(found).toBeGreaterThan(1000)
})

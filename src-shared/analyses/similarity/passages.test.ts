import { describe, expect, it } from 'vitest'
import { align } from './alignment.ts'
import { differingWords } from './differences.ts'
import { cutUnit, gatherPassages, withDistinctIds } from './passages.ts'

const workNamed = (document) => ({ key: document, document })

/** A line is its kind's letter, a capital if it opens a block, and its words. `s` goes on with a shared verse. */
function section(lines, rest = {}) {
  let start = 0
  const laid = lines.map((line) => ({
    kind: { v: 'verse', s: 'verse', p: 'prose', h: 'heading' }[line[0].toLowerCase()],
    opensBlock: line[0] < 'a',
    continuesVerse: line[0] === 's',
    start,
    end: (start += line.length) - 1,
  }))
  const text = lines.map((line) => line.slice(1)).join('\n')
  return {
    text,
    lines: laid,
    title: 'I',
    work: workNamed('a.txt'),
    position: 0,
    path: [{ type: 'canto', n: '1' }],
    ...rest,
  }
}

function gathered(units, kind) {
  const cut = units.map((unit) => ({ unit, pieces: cutUnit(unit, kind) }))
  return gatherPassages(cut, kind)
}

function passages(units, kind) {
  return withDistinctIds(gathered(units, kind)).map(({ id, text }) => `${id}=${text.replaceAll('\n', '/')}`)
}

describe('passages', () => {
  const work = [
    section(['HCanto', 'Pproemio', 'Vuno', 'vdue', 'H2', 'vtre', 'sancora']),
    section(['Vquattro'], { position: 1, before: { verses: 3, paragraphs: 1 } }),
    section(['Vcinque'], { position: 2 }),
  ]

  it.each([
    ['verse', ['a.txt:I:1=uno', 'a.txt:I:2=due', 'a.txt:I:3=tre ancora', 'a.txt:I:4=quattro', 'a.txt:I (2):1=cinque']],
    ['stanza', ['a.txt:I:1=uno/due', 'a.txt:I:2=tre ancora', 'a.txt:I:3=quattro', 'a.txt:I (2):1=cinque']],
    ['paragraph', ['a.txt:I:¶1=proemio']],
    ['section', ['a.txt:I=proemio/uno/due/tre ancora/quattro', 'a.txt:I (2)=cinque']],
    ['document', ['a.txt=proemio/uno/due/tre ancora/quattro/cinque']],
    ['row', []],
  ])('by %s', (unit, expected) => expect(passages(work, unit)).toEqual(expected))

  it('are stanzas and paragraphs unless a unit is given, and a paragraph shifts no stanza’s number', () => {
    expect(passages(work, 'auto').slice(0, 2)).toEqual(['a.txt:I:¶1=proemio', 'a.txt:I:1=uno/due'])
  })

  it('number a section that has no title by its place, in which the rest of a cut one does not count', () => {
    const untitled = work.map((unit) => ({ ...unit, title: null }))
    expect(passages(untitled, 'stanza').slice(2)).toEqual(['a.txt:1:3=quattro', 'a.txt:2:1=cinque'])
    expect(passages([untitled[1]], 'verse')).toEqual([expect.stringMatching(/:4=quattro$/)])
  })

  it('hold their unit, and are cited by their verses where stanzas have no numbers', () => {
    const places = (kind) => gathered([work[0]], kind).map(({ ref }) => ref)
    expect([places('auto'), places('verse')[0]]).toEqual([['I § 1', 'I 1-2', 'I 3'], 'I 1'])
    expect(gathered(work, 'stanza')[2].unit).toBe(work[1])
  })

  it('are a table’s whole cells, under ids that are told apart only where they clash', () => {
    const row = (document, id) => section(['Vuno 15'], { work: workNamed(document), row: { id } })
    const numbered = row('c.csv', 'z')
    numbered.lines[0].end -= 3
    expect(passages([row('a.csv', 'x'), row('b.csv', 'x'), numbered], 'auto')).toEqual([
      'a.csv:x=uno 15',
      'b.csv:x=uno 15',
      'z=uno 15',
    ])
  })
})

it('marks the words that differ, but not capitals or punctuation', () => {
  const texts = ['quel ch io vi debbio posso\ne darvi sol può', "Quel ch'io vi debbo, posso\nE a te darvi sol puo"]
  const marked = differingWords(...texts).map((spans, side) => spans.map((s) => texts[side].slice(s.start, s.end)))
  expect(marked).toEqual([
    ['debbio', 'può'],
    ['debbo', 'a te', 'puo'],
  ])
})

describe('the alignment', () => {
  const aligned = (...list) => {
    const [a, b, cosines] = [0, 1, 2].map((field) => list.map((pair) => pair[field]))
    return align({ a: Int32Array.from(a), b: Int32Array.from(b), cosines: Float64Array.from(cosines) }, 20)
  }

  it('tells a move from an insertion, and ignores a weaker echo', () => {
    const found = aligned([0, 10, 1], [1, 16, 0.9], [2, 11, 0.8], [2, 15, 0.6], [3, 14, 1], [4, 15, 0.7])
    expect(found).toEqual({ inOrder: [0, 2, 4, 5], moved: [1] })
  })

  it('pairs a refrain in its place each time', () => {
    const found = aligned([0, 10, 1], [0, 12, 1], [1, 11, 1], [2, 10, 1], [2, 12, 1])
    expect(found).toEqual({ inOrder: [0, 2, 4], moved: [] })
  })
})

import { describe, expect, it } from 'vitest'
import { seeded } from '../../build/random.ts'
import type { Section } from '../../src-shared/text/document.ts'
import { layOut } from '../../src-shared/text/layout/lay-out.ts'
import { PlaceFinder } from '../../src-shared/text/places/place-finder.ts'
import { placesOf } from '../../src-shared/text/places/places.ts'
import { poemsOf, type SectionPoem } from '../../src-shared/text/places/poems.ts'
import { refOf } from '../../src-shared/text/places/ref.ts'
import { romanNumeral } from '../../src-shared/text/numerals.ts'
import type { ReadOptions } from './reading.ts'
import { VERSES } from './testing/canto.ts'
import { readPlaced } from './testing/read-places.ts'

const RHYMES: Record<string, string> = { A: 'mare', B: 'vento', C: 'sole', D: 'via', E: 'monti', F: 'luna' }
const verses = (scheme: string): string[] =>
  [...scheme].map((rhyme) => `e sempre andava il cuore verso il ${RHYMES[rhyme]},`)
const block = (scheme: string): string => `E${verses(scheme).join('\n').slice(1, -1)}.`
const OCTAVE = block('ABABABCC')
const SONNET = ['ABBA', 'ABBA', 'CDC', 'DCD'].map(block).join('\n\n')
const TERCETS = ['ABA', 'BCB', 'CDC', 'DED', 'EFE', 'F'].map(block).join('\n\n')
const QUATRAIN = block('ABBA')
const plain = (...blocks: (string | number)[]): string => `${blocks.join('\n\n')}\n`
const lg = (scheme: string, attributes = '', head = ''): string =>
  `<lg ${attributes}>${head && `<head>${head}</head>`}${verses(scheme)
    .map((verse) => `<l>${verse}</l>`)
    .join('')}</lg>`
const div = (attributes: string, ...content: string[]): string => `<div ${attributes}>${content.join('')}</div>`
const tei = (...content: string[]): string => `<TEI><text><body>${content.join('')}</body></text></TEI>`
const nameOf = (content: string): string => (content.startsWith('<') ? 'a.xml' : 'a.txt')

/** Each section as the library would give it back: alone, and through JSON. */
async function stored(content: string, options?: ReadOptions, name = nameOf(content)): Promise<[Section, string][]> {
  const parts = await readPlaced(name, content, options)
  return parts.flatMap(({ text, sections }) =>
    sections.map((section): [Section, string] => [JSON.parse(JSON.stringify(section)) as Section, text]),
  )
}

async function refs(content: string, options?: ReadOptions, name?: string): Promise<string[]> {
  return (await stored(content, options, name)).flatMap(([section]) =>
    placesOf(section).flatMap((place) => (place ? refOf(place) : [])),
  )
}

/** The first and last of each run of refs that count up by one. */
async function runs(content: string, name?: string): Promise<string> {
  const all = await refs(content, {}, name)
  const follows = (at: number): boolean => all[at - 1]?.replace(/\d+$/, (n) => String(Number(n) + 1)) === all[at]
  return all
    .map((ref, at) => (!follows(at) ? `; ${ref}` : follows(at + 1) ? '' : `-${/\d+$/.exec(ref)?.[0]}`))
    .join('')
    .slice(2)
}

async function poems(content: string): Promise<SectionPoem[]> {
  return (await stored(content)).flatMap(([section, text]) => poemsOf(section, text))
}

/** Numbers the verses from `first`, showing those that `every` divides. */
function numbered(text: string, first: number, every: number, side: 'left' | 'right'): string {
  let n = first - 1
  return text.replace(/.+/g, (verse) => (++n % every ? verse : side === 'left' ? `${n}  ${verse}` : `${verse}   ${n}`))
}

describe('plain text', () => {
  it.each([
    ['cantos', plain('Inferno • Canto V', TERCETS, 'Inferno • Canto VI', TERCETS), 'V 1-16; VI 1-16'],
    [
      'cantiche',
      plain('Inferno • Canto I', TERCETS, 'Purgatorio • Canto I', TERCETS),
      'Inferno I 1-16; Purgatorio I 1-16',
    ],
    [
      'books of cantos',
      plain('LIBRO PRIMO', 'CANTO I', OCTAVE, 'LIBRO SECONDO', 'CANTO I', OCTAVE),
      'I I 1, 1-8; II I 1, 1-8',
    ],
    ['parts whose poems run on', plain('PARTE PRIMA', 'I', SONNET, 'PARTE SECONDA', 'II', SONNET), '1, 1-14; 2, 1-14'],
    [
      'groups that start again',
      plain('CANZONI', 'I', SONNET, 'SONETTI', 'I', SONNET, 'II', SONNET),
      'Canzoni 1, 1-14; Sonetti 1, 1-14; Sonetti 2, 1-14',
    ],
    [
      'numbers that start again',
      plain('I', SONNET, 'II', SONNET, 'I', SONNET, 'II', SONNET),
      'I 1, 1-14; I 2, 1-14; II 1, 1-14; II 2, 1-14',
    ],
    ['a choice of poems', plain(12, SONNET, '12 bis', SONNET, 126, SONNET), '12, 1-14; 12bis, 1-14; 126, 1-14'],
    [
      'a poem in parts',
      plain(
        'I',
        'ALLA SERA',
        SONNET,
        'II',
        'IL VIAGGIO',
        block('AA'),
        'I',
        SONNET,
        'II',
        SONNET,
        'III',
        'LA MUSA',
        SONNET,
      ),
      '1, 1-14; 2, Epigrafe, 1-2; 2, I 1-14; 2, II 1-14; 3, 1-14',
    ],
    ['a proem', plain('PROEMIO', SONNET, 'I', SONNET, 'II', SONNET), 'Proemio, 1-14; 1, 1-14; 2, 1-14'],
    ['numbered octaves', plain('CANTO VENTESIMOTERZO', 129, OCTAVE, 130, OCTAVE), 'XXIII 129, 1-8; XXIII 130, 1-8'],
    [
      'a choice of octaves',
      plain('CANTO XXIII', 100, OCTAVE, 111, OCTAVE, 129, OCTAVE),
      'XXIII 100, 1-8; XXIII 111, 1-8; XXIII 129, 1-8',
    ],
    ['one octave', plain('Canto XXIII', 129, OCTAVE), 'XXIII 129, 1-8'],
    ['stanza numbers in the margin', plain('CANTO II', `7  ${OCTAVE}`, `8  ${OCTAVE}`), 'II 7, 1-8; II 8, 1-8'],
    ['octaves with no break', plain('CANTO II', `${OCTAVE}\n${OCTAVE}`), 'II 1, 1-8; II 2, 1-8'],
    [
      'an argument',
      plain('CANTO III', 'ARGOMENTO', QUATRAIN, 1, OCTAVE, 2, OCTAVE),
      'III arg. 1-4; III 1, 1-8; III 2, 1-8',
    ],
    ['an argument that is an octave', plain('CANTO III', 'ARGOMENTO', OCTAVE, OCTAVE), 'III arg. 1-8; III 1, 1-8'],
    [
      'an argument with no head',
      plain('CANTO III', QUATRAIN, 1, OCTAVE, 2, OCTAVE),
      'III arg. 1-4; III 1, 1-8; III 2, 1-8',
    ],
    [
      'an argument above its canto',
      plain('ARGOMENTO', QUATRAIN, 'CANTO I', OCTAVE, 'ARGOMENTO', QUATRAIN, 'CANTO II', OCTAVE),
      'I arg. 1-4; I 1, 1-8; II arg. 1-4; II 1, 1-8',
    ],
    ['a rubric', plain('I', 'Chiama crudele la sua donna amata.', SONNET, 'II', SONNET), '1, 1-14; 2, 1-14'],
    [
      'a rubric that scans',
      plain('I', 'Chiama crudele la sua donna amata,\nche non si cura della sua chiamata.', SONNET, 'II', SONNET),
      '1, arg. 1-2; 1, 1-14; 2, 1-14',
    ],
    ['a lost verse', plain('CANTO I', `${block('AB')}\n. . . . . . .\n${block('BCB')}`), 'I 1-2; I 4-6'],
    ['sonnets with no heads', plain(SONNET, SONNET), '1, 1-14; 2, 1-14'],
    ['one poem', plain(TERCETS), '1-16'],
    ['calls to notes', plain('CANTO I', TERCETS.replace('sole,', 'sole,[1]').replace('monti,', 'monti,[2]')), 'I 1-16'],
    [
      'two passages',
      plain('CANTO V', numbered(TERCETS, 73, 3, 'right'), numbered(TERCETS, 121, 3, 'right')),
      'V 73-88; V 121-136',
    ],
    ['a misprint in the margin', plain('CANTO V', numbered(TERCETS, 1, 3, 'right').replace(' 9', ' 90')), 'V 1-16'],
    [
      'scenes',
      plain('ATTO PRIMO', 'SCENA I', QUATRAIN, 'SCENA II', QUATRAIN, 'ATTO SECONDO', 'SCENA I', QUATRAIN),
      'I 1, 1-4; I 2, 1-4; II 1, 1-4',
    ],
  ])('%s', async (_, text, expected) => expect(await runs(text)).toBe(expected))

  it.each([1, 3, 5].flatMap((every) => (['left', 'right'] as const).map((side) => [every, side] as const)))(
    'starts an excerpt where its numbers say: every %i, %s',
    async (every, side) => expect(await runs(plain('Canto V', numbered(TERCETS, 73, every, side)))).toBe('V 73-88'),
  )

  it.each([1500, 2200, 4000])('gives the same places when read in parts of %i bytes', async (partSize) => {
    const stanzas = (hasNumbers: boolean): (string | number)[] =>
      Array.from({ length: 25 }, (_, n) => (hasNumbers ? [n + 1, OCTAVE] : OCTAVE)).flat()
    const epic = plain(...[1, 2, 3].flatMap((canto) => [`CANTO ${romanNumeral(canto)}`, ...stanzas(canto !== 2)]))
    const lyrics = plain(...Array.from({ length: 30 }, (_, n) => [romanNumeral(n + 1), SONNET]).flat())
    for (const text of [epic, lyrics]) expect(await refs(text, { partSize })).toEqual(await refs(text))
    const cantos = (await stored(epic, { partSize })).flatMap(([section, text]) => poemsOf(section, text))
    expect(cantos.filter(({ continues }) => !continues).map(({ ref }) => ref)).toEqual(['I', 'II', 'III'])
    expect(new Set(cantos.map(({ incipit }) => incipit))).toEqual(new Set([OCTAVE.split('\n')[0]]))
  })
})

describe('TEI', () => {
  const sonnet = 'ABBAABBACDCDCD'
  it.each([
    [
      'n and type',
      tei(div('type="canto" n="23"', lg('ABABABCC', 'n="129"'), lg('ABABABCC', 'n="130"'))),
      'XXIII 129, 1-8; XXIII 130, 1-8',
    ],
    ['numbered tercets', tei(div('type="canto" n="V"', lg('ABA', 'n="25"'), lg('BCB', 'n="26"'))), 'V 73-78'],
    [
      'l/@n',
      tei(div('type="canto" n="5"', '<l>di qua</l><l n="74">di là</l><l n="74a">di giù</l><l n="75">di sù</l>')),
      'V 73-74; V 74a; V 75',
    ],
    [
      'the strophes of a canzone',
      tei(div('type="poem" n="126"', lg('ABCABC', 'n="1"'), lg('ABCABC', 'n="2"'))),
      '126, 1-12',
    ],
    ['a head inside the group', tei(div('', lg(sonnet, '', 'VII')), div('', lg(sonnet, '', 'IX'))), '7, 1-14; 9, 1-14'],
    [
      'poems that are groups',
      tei(lg(sonnet, 'type="sonetto" n="4"'), lg(sonnet, 'type="sonetto" n="9"')),
      '4, 1-14; 9, 1-14',
    ],
    [
      'an argument',
      tei(div('type="canto" n="3"', `<argument>${lg('ABBA')}</argument>`, lg('ABABABCC'))),
      'III arg. 1-4; III 1, 1-8',
    ],
    [
      'a number given twice',
      tei(...[1, 2, 2, 3].map((n) => div(`n="${n}"`, lg('AA')))),
      '1, 1-2; 2, 1-2; 2bis, 1-2; 3, 1-2',
    ],
    ['a misprinted number', tei(...[1, 7, 3].map((n) => div(`n="${n}"`, lg('AA')))), '1, 1-2; 2, 1-2; 3, 1-2'],
    [
      'a preface',
      tei(div('', '<head>DEDICA</head><p>A voi.</p>'), div('', lg('AA')), div('', lg('BB'))),
      'Dedica § 1; 1, 1-2; 2, 1-2',
    ],
    [
      'a verse split between scenes',
      tei(
        div(
          'type="act" n="2"',
          div('type="scene" n="1"', '<l>a</l><l part="I">b</l>'),
          div('type="scene" n="2"', '<l part="F">c</l><l>d</l>'),
        ),
      ),
      'II 1, 1-2; II 2, 1-2',
    ],
    ['each work of a corpus', `<teiCorpus>${tei(div('n="1"', lg('AA'))).repeat(2)}</teiCorpus>`, '1, 1-2; 1, 1-2'],
  ])('%s', async (_, xml, expected) => expect(await runs(xml)).toBe(expected))

  it('keeps in the path a part that citations leave out', async () => {
    const [, [section]] = await stored(
      tei(div('n="Parte prima"', div('n="1"', lg('AA'))), div('n="Parte seconda"', div('n="2"', lg('AA')))),
    )
    expect(section.path).toEqual([
      { type: 'part', n: '2', uncited: true },
      { type: 'poem', n: '2', poem: true },
    ])
    expect(placesOf(section)[0]).toEqual([
      { type: 'poem', n: '2' },
      { type: 'verse', n: '1' },
    ])
  })

  it('gives each poem of a section its own title, incipit and lines', async () => {
    const groups = [
      lg(sonnet, 'type="sonetto"', 'Alla sera'),
      lg('BAABBAABCDCDCD', 'type="sonetto"'),
      lg(sonnet, 'type="sonetto"', 'Alla musa'),
    ]
    expect(await poems(tei(div('', '<head>Sonetti</head>', ...groups)))).toMatchObject([
      { ref: '1', title: 'Alla sera', incipit: verses('A')[0], from: 0, to: 16, verses: 14 },
      { ref: '2', title: null, incipit: verses('B')[0], from: 16, to: 30, verses: 14 },
      { ref: '3', title: 'Alla musa', from: 30, to: 45 },
    ])
  })
})

it('takes the incipit of a canto from after its argument', async () => {
  const found = await poems(plain('CANTO I', 'LA FORTUNA', 'ARGOMENTO', block('DEED'), 1, OCTAVE, 2, OCTAVE))
  expect(found).toMatchObject([{ ref: 'I', title: 'LA FORTUNA', incipit: OCTAVE.split('\n')[0], verses: 20 }])
})

it('keeps a heading that ends one part for the verses that open the next', () => {
  const finder = new PlaceFinder()
  const parts = [plain('CANTO IV', OCTAVE, 'CANTO IX'), plain('ARGOMENTO', QUATRAIN, OCTAVE)].map((text) =>
    layOut(text),
  )
  for (const part of parts) finder.add(part, false)
  expect(refOf(placesOf(parts[1].sections[0]).at(-1)!)).toBe('IX 1, 8')
})

it('cites a row of a table by its id', async () => {
  expect(await runs(`id,text\nof-1,"${QUATRAIN}"\nof-2,"${QUATRAIN}"\n`, 'a.csv')).toBe('of-1, 1-4; of-2, 1-4')
})

it.each([undefined, 600])('cites the verses of a table by poem and number, in parts of %s bytes', async (partSize) => {
  const cantos = ['V', 'VI'].map((canto) => VERSES.map((verse, at) => [canto, 73 + at, verse]))
  const table = `canto\tverso\ttesto\n${cantos
    .flat()
    .map((row) => row.join('\t'))
    .join('\n')}\n`
  expect(await refs(table, { partSize }, 'a.tsv')).toEqual(cantos.flat().map(([canto, n]) => `${canto} ${n}`))
})

it.each([
  ['cantica', ['Inferno', 'Purgatorio', 'Paradiso'], undefined],
  ['cantica', ['Inferno', 'Purgatorio', 'Paradiso'], 24_000],
  ['libro', ['I', 'II', 'III'], undefined],
  ['libro', ['I', 'II', 'III'], 24_000],
])('cites the cantos of a table by %s %j, in parts of %s bytes', async (column, parts, partSize) => {
  const cantos = parts.flatMap((part) => ['I', 'II'].map((canto) => [part, canto]))
  const cited = cantos.flatMap((canto) => VERSES.map((_, at) => `${canto.join(' ')} ${at + 1}`))
  const byVerse = cantos.flatMap((canto) => VERSES.map((verse) => [...canto, verse].join('\t')))
  const byCanto = cantos.map((canto) => [...canto, `"${VERSES.join('\n')}"`].join('\t'))
  for (const rows of [byVerse, byCanto]) {
    expect(await refs(`${column}\tcanto\ttesto\n${rows.join('\n')}\n`, { partSize }, 'a.tsv')).toEqual(cited)
  }
})

it('gives every verse one place and one poem, and no two the same ref, whatever the headings', async () => {
  const random = seeded(14)
  const pick = <Item>(items: readonly Item[]): Item => items[Math.floor(random() * items.length)]
  const heads =
    'I|II|III|1|2|3|2 bis|CANTO I|CANTO II|LIBRO I|LIBRO II|PARTE PRIMA|ATTO I|SCENA II|ARGOMENTO|PROEMIO|SONETTI|ALLA SERA|Inferno • Canto I'.split(
      '|',
    )
  const bodies = [OCTAVE, SONNET, TERCETS, QUATRAIN, numbered(TERCETS, 73, 3, 'right')]
  const nested = (depth: number): string =>
    div(
      pick(['', 'type="canto"', 'type="poem"', 'n="2"']),
      random() < 0.7 ? `<head>${pick(heads)}</head>` : '',
      ...Array.from({ length: pick([1, 2, 3]) }, () =>
        depth > 0 && random() < 0.6 ? nested(depth - 1) : lg(pick(['ABABABCC', 'AA'])),
      ),
    )
  for (let round = 0; round < 120; round++) {
    const text =
      round % 2 ? tei(nested(2), nested(2)) : plain(...Array.from({ length: 14 }, () => pick(pick([heads, bodies]))))
    const sections = await stored(text, { partSize: pick([1000, undefined]) })
    const all = sections.flatMap(([section]) =>
      placesOf(section)
        .filter((_, at) => section.lines[at].kind === 'verse')
        .map((place) => refOf(place!)),
    )
    expect(
      all.filter((ref, at) => all.indexOf(ref) !== at),
      text.replace(/[Ee] sempre[^<\n]*\n?|<\/?l>/g, ''),
    ).toEqual([])
    expect(
      sections.flatMap(([section, own]) => poemsOf(section, own)).reduce((sum, poem) => sum + poem.verses, 0),
    ).toBe(all.length)
  }
})

it('reads the numbers of a web page, in a class or in the cells of a table', async () => {
  const spans = verses('ABABCB').map(
    (verse, at) => `${verse}${at % 3 === 2 ? `<span class="linenum">${73 + at}</span>` : ''}`,
  )
  const rows = verses('ABABCB').map((verse, at) => `<tr><td>${at % 3 === 2 ? 73 + at : ''}</td><td>${verse}</td></tr>`)
  expect(await runs(`<h2>Canto V</h2><p>${spans.join('<br>')}</p>`, 'a.html')).toBe('V 73-78')
  expect(await runs(`<h2>Canto V</h2><table>${rows.join('')}</table>`, 'a.html')).toBe('V 73-78')
})

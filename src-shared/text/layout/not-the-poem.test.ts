import { describe, expect, it } from 'vitest'
import { message, textOf } from '../../language/message.ts'
import type { Line, TextDocument } from '../document.ts'
import { endingOf } from './endings.ts'
import { layOut } from './lay-out.ts'
import { reportLayout } from './left-out.ts'
import { PROSE_SIGNS } from './prose-signs.ts'

const stanzasOf = (poem: string): string[][] => poem.split('//').map((stanza) => stanza.split('/'))
const SONNET = stanzasOf(
  'Tanto gentile e tanto onesta pare/la donna mia quand’ella altrui saluta,/ch’ogne lingua deven tremando muta,/' +
    'e li occhi no l’ardiscon di guardare.//Ella si va, sentendosi laudare,/benignamente d’umiltà vestuta;/' +
    'e par che sia una cosa venuta/da cielo in terra a miracol mostrare.//Mostrasi sì piacente a chi la mira,/' +
    'che dà per li occhi una dolcezza al core,/che ’ntender no la può chi no la prova://' +
    'e par che de la sua labbia si mova/un spirito soave pien d’amore,/che va dicendo a l’anima: Sospira.',
)
const OTHER = stanzasOf(
  'Guido, i’ vorrei che tu e Lapo ed io/fossimo presi per incantamento/e messi in un vasel, ch’ad ogni vento/' +
    'per mare andasse al voler vostro e mio;//sì che fortuna od altro tempo rio/non ci potesse dare impedimento,/' +
    'anzi, vivendo sempre in un talento,/di stare insieme crescesse ’l disio.//E monna Vanna e monna Lagia poi/' +
    'con quella ch’è sul numer de le trenta/con noi ponesse il buono incantatore://' +
    'e quivi ragionar sempre d’amore,/e ciascuna di lor fosse contenta,/sì come i’ credo che saremmo noi.',
)
const PARAPHRASE =
  'La mia donna appare così nobile e così piena di decoro, quando saluta qualcuno, che tutti ammutoliscono tremando e non osano alzare lo sguardo. Mentre sente le lodi, procede vestita di benevolenza, e sembra una creatura scesa dal cielo a mostrare un miracolo. Si presenta con tale bellezza a chi la guarda, da far giungere al cuore una dolcezza che non si capisce senza averla provata; e dal suo volto sembra partire un soffio dolce, che invita a sospirare.'

function set(stanzas: readonly string[][], write: (verse: string, n: number) => string = String): string {
  let n = 0
  return stanzas.map((stanza) => stanza.map((verse) => write(verse, ++n)).join('\n')).join('\n\n')
}
const POEM = set(SONNET)
const wrapped = (width: number): string[] => PARAPHRASE.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? []
const linesOf = ({ sections }: TextDocument): Line[] => sections.flatMap(({ lines }) => lines)

function versesOf(text: string): string[] {
  const verses: string[] = []
  for (const { kind, start, end, continuesVerse } of linesOf(layOut(text))) {
    if (kind === 'verse') verses.push(`${continuesVerse ? `${verses.pop()} ` : ''}${text.slice(start, end)}`)
  }
  return verses.map((verse) => verse.replace(/ (?=[,.;:])/g, ''))
}

describe.each([
  ['', (text: string) => text],
  [', double-spaced', (text: string) => text.replaceAll('\n', '\r\n\r\n')],
])('what stands around a poem%s', (_, spaced) => {
  it.each([
    ['a record', `Titolo: Vita nuova\nAutore: Dante\nFonte: Barbi, 1932\n\n${POEM}\n\nUltima modifica: marzo 2019`],
    [
      'a title page',
      `VITA NUOVA\n\ncon le chiose\ndi un antico lettore\n\nTORINO\ncoi tipi della società\nMDCCCXXV\n\n${POEM}`,
    ],
    ['a dedication', `RIME\n\nAlla cara memoria\ndi mio padre\nqueste pagine\n\n\nI\n\n${POEM}`],
    ['a preface as narrow as the verse', `PREFAZIONE\n\n${wrapped(40).join('\n')}\n\n\nSONETTO I\n\n${POEM}`],
    [
      'an argument with no title',
      `XXVI\n\nIl poeta dice quale effetto abbia il\nsaluto della sua donna su coloro che la\nincontrano per via.\n\n${POEM}`,
    ],
    [
      'one in brackets',
      `XXVI\n\n[Dove si loda la donna, e si mostra come\nil suo saluto renda muti quelli che la\nvedono passare per le vie di Firenze.]\n\n${POEM}`,
    ],
    [
      'one with no blank line under it',
      `XXVI\n\nIl poeta racconta quale sia l’effetto del\nsaluto della sua donna su coloro che la\nincontrano, e come ciascuno ne resti con\nun sospiro.\n${POEM}`,
    ],
    ['an epigraph', `IL SALUTO\n\n  Omnia vincit amor, et nos cedamus amori.\n     Virgilio, Ecl. X, 69\n\n${POEM}`],
    ['a date', `${POEM}\n\nFirenze, 3 maggio 1283.`],
    ['a signature', `${POEM}\n\nDante Alighieri`],
    [
      'a transcriber’s note',
      `${POEM}\n\n\nNOTE DI TRASCRIZIONE\n\nGli accenti sono come nella stampa.\nAbbiamo corretto qualche svista.`,
    ],
    ['a paraphrase', `${POEM}\n\nParafrasi\n\n${wrapped(38).join('\n')}`],
    ['contents with no pages', `Contents\n\n Canto I.\n Canto II.\n Canto III.\n\n\nCanto I\n\n${POEM}`],
    [
      'an index of first lines',
      `${POEM}\n\n\nIndice dei capoversi\n\n${[OTHER[0][0], SONNET[0][0]].join(', 12\n')}, 7`,
    ],
    ['a picture', `[Illustrazione: la donna che passa\nfra due compagne]\n\n${POEM}`],
    ['variants', `${POEM}\n\n1 pare] appare A\n4 occhi] ochi B C\n9 sì] così A`],
    [
      'a commentary',
      `${POEM}\n\n1. pare: si manifesta.\n3-4. ogne... guardare: nessuno osa\nparlare, né alzare lo sguardo.\n12. labbia: volto.`,
    ],
  ])('%s', (_, text) => {
    expect(versesOf(spaced(text))).toEqual(SONNET.flat())
    expect(layOut(spaced(text)).sections).toHaveLength(1)
  })
})

describe('calls to notes', () => {
  const called = (first: string, second: string): string =>
    set(SONNET, (verse, n) =>
      n === 1 ? verse.replace('onesta', `onesta${first}`) : n === 6 ? verse.replace(';', `${second};`) : verse,
    )

  it.each([
    ['[1]', '[2]', '[1] ', '[2] '],
    [' (a)', ' (b)', '(a) ', '(b) '],
    ['¹', '²', '¹ ', '² '],
    ['1', '2', '1. ', '2. '],
    [' (*)', '**', '* ', '** '],
  ])('%s', (first, second, one, two) => {
    const text = `${called(first, second)}\n\n${one}Piena di decoro nei suoi atti.\n${two}Forma antica per dire vestita.`
    expect(versesOf(text)).toEqual(SONNET.flat())
    expect(reportLayout(layOut(text).sections[0]).leftOut).toMatchObject({ call: 2, note: 2 })
  })

  it('takes no number in a formula for a call', () => {
    expect(versesOf(called('(1)=', ''))[0]).toContain('onesta(1)=')
  })

  it('leaves a verse quoted in an endnote to the note', () => {
    const text = `${called('[1]', '[2]')}\n\nNOTE:\n\n[1] Così altrove:\n\n${OTHER[0].join('\n')}\n\n[2] Vestita.`
    expect(versesOf(text)).toEqual(SONNET.flat())
  })

  it('follows a note on to the next page', () => {
    const [first, ...rest] = wrapped(60)
    const text = `${called('[1]', '')}\n\n[1] ${first}\n\f${set(OTHER)}\n\n${rest.join('\n')}`
    expect(linesOf(layOut(text)).filter(({ kind }) => kind === 'note')).toHaveLength(3)
    expect(versesOf(text)).toEqual([...SONNET, ...OTHER].flat())
  })

  it('keeps an editor’s letter and a misread one, which no note answers', () => {
    const text = POEM.replace('terra a', 'terra [a]').replace('miracol', 'miraco1')
    expect(versesOf(text)).toEqual(text.split(/\n+/))
  })

  it('takes neither margin’s numbers for calls or notes', () => {
    const text = set(SONNET, (verse, n) => `${n}. ${verse}${n % 3 ? '' : n}`)
    expect(versesOf(text)).toEqual(SONNET.flat())
    expect(linesOf(layOut(text))).toHaveLength(14)
  })
})

describe('pages', () => {
  const pages = [SONNET.slice(0, 2), SONNET.slice(2), OTHER.slice(0, 2), OTHER.slice(2)]
  const firstWord = (page: number): string => pages[page][0][0].split(' ')[0]

  it.each<[string, (page: number) => string]>([
    ['facing headers', (page) => (page % 2 ? `${page + 11}      RIME` : `CANTO PRIMO      ${page + 11}`)],
    ['a number stuck before the words', (page) => `${page + 7}Dante Alighieri - Rime`],
    ['one stuck after them', (page) => `Dante Alighieri - Rime${page + 7}`],
    ['Roman numerals', (page) => `${['iii', 'iv', 'v', 'vi'][page]}CANTO PRIMO`],
    ['a count of pages', (page) => `Biblioteca dei classici - Pagina ${page} di 4`],
    ['the canto’s name', () => '\fCANTO PRIMO'],
    [
      'a catchword and a misread header',
      (page) => `${' '.repeat(20)}B ${page}   ${firstWord(page)}\n\n${page === 2 ? 'DELLE R1ME' : 'DELLE RIME'}`,
    ],
  ])('%s', (_, between) => {
    const text = pages.map((stanzas, page) => `${page ? between(page) : 'CANTO PRIMO'}\n\n${set(stanzas)}`).join('\n\n')
    expect(versesOf(text)).toEqual(pages.flat(2))
    expect(layOut(text).sections.map(({ title }) => title)).toEqual(['CANTO PRIMO'])
  })

  it('takes no verse for a catchword because the next speaker repeats it', () => {
    const text = `GUIDO\n${SONNET[0].join('\n')}\nE poi…\n\nLAPO\nE poi verrà la donna mia gentile\n\nGUIDO\n${OTHER[0].join('\n')}`
    expect(versesOf(text)).toHaveLength(10)
  })

  it('keeps the headings of poems that have a page each', () => {
    const text = [SONNET, OTHER, SONNET].map((poem, n) => `Sonetto ${n + 1}\n\n${set(poem)}\n`).join('\f')
    expect(layOut(text).sections.map(({ title }) => title)).toEqual(['Sonetto 1', 'Sonetto 2', 'Sonetto 3'])
  })
})

describe('two columns', () => {
  const beside = (left: string[], right: string[], join = (a: string, b: string): string => a.padEnd(48) + b): string =>
    Array.from({ length: Math.max(left.length, right.length) }, (_, n) => join(left[n] ?? '', right[n] ?? '')).join(
      '\n',
    )

  it.each([
    ['a paraphrase on the right', beside(POEM.split('\n'), wrapped(24))],
    ['one on the left', beside(wrapped(42), SONNET.flat())],
    ['tabs and a header', beside(['Testo', ...SONNET.flat()], ['Parafrasi', ...wrapped(50)], (a, b) => `${a}\t${b}`)],
    ['a rule', beside(SONNET.flat(), wrapped(40), (a, b) => `${a.padEnd(44)} | ${b}`)],
  ])('%s', (_, text) => expect(versesOf(text)).toEqual(SONNET.flat()))

  it('finds the stanzas that the paraphrase runs past', () => {
    const verses = linesOf(layOut(beside(POEM.split('\n'), wrapped(24)))).filter(({ kind }) => kind === 'verse')
    expect(verses.flatMap(({ opensBlock }, n) => (opensBlock ? n : []))).toEqual([0, 4, 8, 11])
  })

  it('keeps two poems, and says that their order is in doubt', () => {
    const text = beside(SONNET.flat(), OTHER.flat())
    expect(versesOf(text).sort()).toEqual([...SONNET, ...OTHER].flat().sort())
    expect(reportLayout(layOut(text).sections[0]).doubtful).toMatchObject([{ doubt: 'twoColumns', from: 0, to: 28 }])
  })

  it('leaves whole a verse with a space at its caesura', () => {
    const text = set(SONNET, (verse) => verse.replace(/(?<=.{14}) /, '    '))
    expect(versesOf(text)).toEqual(text.split(/\n+/))
  })
})

describe('a damaged verse', () => {
  const DAMAGES = ['xx de1 rn', 'e par che la', '. . . . . . . mente', 'Tanto', `${SONNET[0][0]} ${OTHER[0][1]}`]

  it.each(DAMAGES)('is kept wherever it stands: %s', (damaged) => {
    for (let place = 2; place <= 14; place++) {
      const text = `XXVI\n\n${set(SONNET, (verse, n) => (n === place ? damaged : verse))}`
      expect(versesOf(text)).toHaveLength(14)
    }
  })

  it('is kept with a whole stanza of its like', () => {
    expect(versesOf(`XXVI\n\n${set(SONNET.slice(0, 3))}\n\n. . . . . mova\nun spirito\nche va dicendo a`)).toHaveLength(
      14,
    )
  })
})

describe('the report', () => {
  it('has no doubt of a clean text', () => {
    expect(layOut(`I\n\n${POEM}\n\nII\n\n${set(OTHER)}`).sections.flatMap((one) => reportLayout(one).doubtful)).toEqual(
      [],
    )
  })

  it('counts what was left out, and points at what may be wrong', () => {
    const text = `XXVI\n\n${set(SONNET.slice(0, 2))}\n\nahi lasso\n\n${set(SONNET.slice(2))}\n\n- 12 -`
    const { leftOut, doubtful } = reportLayout(layOut(text).sections[0])
    expect(leftOut).toEqual({ heading: 1, speaker: 0, direction: 0, note: 0, call: 0, furniture: 1 })
    expect(doubtful.map(({ start, end, kind, doubt }) => [text.slice(start, end), kind, doubt])).toEqual([
      ['ahi lasso', 'verse', 'oddVerse'],
    ])
    expect(textOf(message(doubtful[0].doubt), 'it')).toContain('letto come verso')
  })
})

it('leaves the preface and the numbered paragraphs of a book in prose to be counted', () => {
  const text = `PREFAZIONE\n\n${PARAPHRASE}\n\nCAPITOLO I\n\n1. ${PARAPHRASE}\n\n${POEM}\n\n2. ${PARAPHRASE}\n\n3. ${PARAPHRASE}\n\nCAPITOLO II\n\n1. ${PARAPHRASE}\n\n2. ${PARAPHRASE}`
  expect(linesOf(layOut(text)).filter(({ kind }) => kind === 'prose')).toHaveLength(6)
})

it.each(PROSE_SIGNS)('a sign of prose: $name', ({ pattern, example }) => {
  expect(example).toMatch(pattern)
  expect([...SONNET, ...OTHER].flat().filter((verse) => pattern.test(verse))).toEqual([])
})

it.each([
  ['vita', 'smarrita.', true],
  ['città', 'pietà!»', true],
  ['amor', 'dolor', true],
  ['gioja', 'noia', true],
  ['vita', 'città', false],
  ['dura', 'paure', false],
])('%s and %s rhyme by eye: %s', (one, other, expected) => {
  const [a, b] = [one, other].map((word) => endingOf(word, { start: 0, end: word.length }))
  expect(a === b).toBe(expected)
})

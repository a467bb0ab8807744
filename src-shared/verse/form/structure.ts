// A poem's parts, by the names that Dante gives them in the De vulgari eloquentia and that metrists still use.
import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { stanzasOf, type Poem } from './forms.ts'
import type { Form } from './names.ts'
import { signsOf, type NotedVerse } from './notation.ts'
import { commonest, lengthOf, piedeOf, rhymesOf, stanzaOf, type Stanza } from './stanza.ts'

export const PART_NAMES = [
  'piede',
  'chiave',
  'sirma',
  'congedo',
  'ripresa',
  'mutazione',
  'volta',
  'quartina',
  'terzina',
  'coda',
  'ritornello',
] as const

export type PartName = (typeof PART_NAMES)[number]

export interface Part {
  /** Null for a stanza that is not divided. */
  name: PartName | null
  scheme: string
}

export interface Structure {
  /** Its parts' schemes, with a space between. A congedo is not among them, since it has letters of its own. */
  notation: string
  parts: Part[]
}

export interface Structured {
  structure: Structure | null
  /** `stanza` is where the verse's stanza starts. */
  partAt(verse: number, stanza: number): PartName | null
}

type Division = readonly (readonly [name: PartName | null, verses: number])[]
type Letters = readonly (string | null)[]

const NONE: Structured = { structure: null, partAt: () => null }
const UNSTRUCTURED: readonly (Form | null)[] = ['blank verse', 'recitative', 'free verse', 'hexameters', 'frottola']
/** A poem that repeats no stanza is written out whole, up to this length. */
const LONGEST = 30
/** How many stanzas it takes to show how one leads to the next. */
const SHOWN: Partial<Record<Form, number>> = { 'terza rima': 3, serventese: 2, couplets: 2, sestina: 2 }

export function structureOf(ends: VerseEnds, poem: Poem, letters: Letters): Structured {
  const { form, model, start, end } = poem
  if (UNSTRUCTURED.includes(form) || poem.reason.code === 'form:foreign') return NONE
  if (form === 'sonnet') return sonnet(ends, poem, letters)
  if (model && form === 'ballata' && model.starts[0] > start) return ballata(ends, poem, model)
  if (model && (form === 'canzone' || (form === 'canzonetta' && model.length >= 7))) return canzone(ends, poem, model)
  const shown = (form && SHOWN[form]) ?? 0
  if (model && form !== 'aria' && (shown === 0 || model.length === 6) && form !== 'sestina') {
    return { ...NONE, structure: structured(cut(signsOf(noted(fullest(ends, model))), [[null, model.length]])) }
  }
  const stanzas = stanzasOf(poem).slice(0, shown || undefined)
  const last = stanzas[stanzas.length - 1].end
  if (last - start > LONGEST) return NONE
  const division = stanzas.map((stanza) => [null, stanza.end - stanza.start] as const)
  const structure = structured(cut(signsOf(asRhymed(ends, start, last, letters)), division))
  const envoi = poem.stanzas[poem.stanzas.length - 1]
  return {
    structure,
    partAt: (verse) =>
      form === 'sestina' && end - envoi < 6 + Number(poem.stanzas[1] - start > 6) && verse >= envoi ? 'congedo' : null,
  }
}

function sonnet(ends: VerseEnds, poem: Poem, letters: Letters): Structured {
  const nameAt = (index: number): PartName =>
    index < 2 ? 'quartina' : index < 4 ? 'terzina' : poem.variety === 'caudato' ? 'coda' : 'ritornello'
  // A long tail only repeats its first tercets.
  const stanzas = stanzasOf(poem).slice(0, 6)
  const verses = asRhymed(ends, poem.start, stanzas[stanzas.length - 1].end, letters)
  const division = stanzas.map(({ start, end }, index) => [nameAt(index), end - start] as const)
  return {
    structure: structured(cut(signsOf(verses), division)),
    partAt: (_, stanza) => nameAt(poem.stanzas.indexOf(stanza)),
  }
}

function canzone(ends: VerseEnds, poem: Poem, voted: Stanza): Structured {
  const model = fullest(ends, voted)
  const division = stanzaDivision(model)
  const parts = cut(signsOf(noted(model, true)), division)
  const after = model.starts[model.starts.length - 1] + model.length
  const size = poem.end - (poem.stanzas.find((at) => at >= after) ?? poem.end)
  const structure = structured(parts)
  if (size > 0 && size <= LONGEST) {
    const signs = signsOf(noted(stanzaOf(ends, [poem.end - size], size), true))
    parts.push({ name: 'congedo', scheme: signs.join('') })
  }
  return {
    structure,
    partAt: (verse, stanza) =>
      stanza >= after ? 'congedo' : model.starts.includes(stanza) ? nameIn(division, verse - stanza) : null,
  }
}

/** Two piedi, a chiave if the next verse takes up their last rhyme, and a sirma or two volte. */
function stanzaDivision(model: Stanza): Division {
  const { length } = model
  const rhymes = rhymesOf(model)
  const piede = piedeOf(model)
  if (piede === 0) return [[null, length]]
  const rest = length - 2 * piede
  const piedi = [
    ['piede', piede],
    ['piede', piede],
  ] as const
  if (rest >= 6 && 2 * piedeOf(model, 2 * piede, 0) === rest)
    return [...piedi, ['volta', rest / 2], ['volta', rest / 2]]
  const hasChiave = rest > 2 && rhymes[2 * piede] === rhymes[2 * piede - 1]
  return hasChiave ? [...piedi, ['chiave', 1], ['sirma', rest - 1]] : [...piedi, ['sirma', rest]]
}

function ballata(ends: VerseEnds, poem: Poem, model: Stanza): Structured {
  const { starts, length } = model
  const size = Math.min(starts[0], poem.stanzas[1] ?? poem.end) - poem.start
  // Its rhymes are numbered below zero, apart from the stanza's.
  const ripresa = noted(stanzaOf(ends, [poem.start], size), true).map((verse, place) => ({
    ...verse,
    rhyme: -1 - (verse.rhyme ?? place),
  }))
  const own = [...new Set(ripresa.map(({ rhyme }) => rhyme))]
  const names = own.length > 3 ? 'WXYZ' : 'XYZ'
  const given = new Map(own.map((rhyme, at) => [rhyme, names[at % 4] + '′'.repeat(at >> 2)]))
  const stanza = noted(model, true)
  for (let place = length - 1; place >= Math.max(length - size - 1, length / 2); place--) {
    const returns = (verse: number): boolean =>
      starts.filter((at) => ends.weight(poem.start + verse, at + place) > 0.5).length > starts.length / 2
    const [source, rhyme] = [ripresa.findLast((_, verse) => returns(verse)), stanza[place].rhyme]
    for (const verse of stanza)
      if (source && verse.rhyme === rhyme && (rhyme !== null || verse === stanza[place])) verse.rhyme = source.rhyme
  }
  const mutazione = poem.variety === 'zejel' ? 0 : piedeOf(model)
  const turn = poem.variety === 'zejel' ? 3 : 2 * mutazione
  const opening: Division =
    mutazione > 0
      ? [
          ['mutazione', mutazione],
          ['mutazione', mutazione],
        ]
      : turn > 0
        ? [['mutazione', turn]]
        : []
  const division: Division = [...opening, [turn > 0 ? 'volta' : null, length - turn]]
  const parts = cut(signsOf([...ripresa, ...stanza], given), [['ripresa', size], ...division])
  const isRipresa = (at: number): boolean => (poem.stanzas.find((next) => next > at) ?? poem.end) - at === size
  return {
    structure: structured(parts),
    partAt: (verse, at) => (starts.includes(at) ? nameIn(division, verse - at) : isRipresa(at) ? 'ripresa' : null),
  }
}

/** Stanzas that vary their scheme agree on little, and then the first stands for them. */
function fullest(ends: VerseEnds, model: Stanza): Stanza {
  const first = stanzaOf(ends, model.starts.slice(0, 1), model.length)
  return model.groups.flat().length < 0.7 * first.groups.flat().length ? { ...first, starts: model.starts } : model
}

/** With `lettersAll`, as in a canzone, a piano verse that nothing answers has a letter too. */
function noted(stanza: Stanza, lettersAll: boolean = false): NotedVerse[] {
  const { groups, metres, endings, carried, echoed } = stanza
  return rhymesOf(stanza).map((rhyme, place) => {
    const isAnswered = groups.some((group) => group.includes(place)) || echoed.includes(place)
    const hasLetter = isAnswered || (endings[place] === 'piano' && (lettersAll || carried.includes(place)))
    return {
      rhyme: hasLetter ? rhyme : null,
      metre: metres[place],
      ending: endings[place],
      echoes: echoed.includes(place - 1),
    }
  })
}

/** Fewer internal rhymes than this are chance, and no part of a structure. */
const FEWEST_ECHOES = 4

/** The verses by the letters that they were given. Those start again at some stanzas, so the sounds must agree too. */
function asRhymed(ends: VerseEnds, start: number, end: number, letters: Letters): NotedVerse[] {
  const places = Array.from({ length: end - start }, (_, place) => start + place)
  const own = places.map((verse) => letters[verse]?.toUpperCase())
  const echoes = places.map((verse) => verse > start && ends.echoes(verse, verse - 1))
  const hasEchoes = echoes.filter(Boolean).length >= FEWEST_ECHOES
  const usual = commonest(places.map((verse) => lengthOf(ends, verse)))
  const firstLike = (verse: number, place: number): number =>
    own.findIndex(
      (letter, other) => letter === own[place] && (other === place || ends.weight(start + other, verse) > 0),
    )
  return places.map((verse, place) => ({
    rhyme: own[place] !== undefined ? firstLike(verse, place) : hasEchoes && echoes[place + 1] ? place : null,
    // A faulty verse is no part of the plan.
    metre: ends.metres[verse] || usual,
    ending: ends.verses[verse].ending,
    echoes: hasEchoes && echoes[place],
  }))
}

function cut(signs: string[], division: Division): Part[] {
  return division.map(([name, verses]) => ({ name, scheme: signs.splice(0, verses).join('') }))
}

function structured(parts: Part[]): Structure {
  return { notation: parts.map(({ scheme }) => scheme).join(' '), parts }
}

function nameIn(division: Division, place: number): PartName | null {
  let end = 0
  return division.find(([, verses]) => (end += verses) > place)?.[0] ?? null
}

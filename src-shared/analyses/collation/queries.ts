import { citedAt } from '../../text/citing.ts'
import type { Span } from '../../text/document.ts'
import type { Passage } from '../citation.ts'
import { choice, list, optional, selection, whole } from '../parameters.ts'
import { query, table } from '../query.ts'
import { apparatusOf } from './apparatus.ts'
import type { Change } from './changes.ts'
import { collate } from './collation.ts'
import { collatedStanzas, type Verse } from './stanzas.ts'
import { VARIANT_COLUMNS, VARIANT_KINDS, variantsOf, type Variant } from './variants.ts'

export { jobs } from '../similarity/jobs.ts'

const needs = [collatedStanzas]
const against = optional(selection({ flag: '--against <PATH>', help: 'the second edition, if it has several files' }))

const variants = table({
  help: {
    summary: 'list the variants between two editions of a work',
    description:
      'Align two editions stanza by stanza and word by word. Print a row for each change of wording or of spelling, ' +
      'and for each verse or stanza that was added, dropped or moved. Give the earlier edition first.',
    examples: [
      'terzina collate furioso-1516.xml furioso-1532.xml --kind added',
      'terzina collate furioso-1516.xml furioso-1532.xml --kind wording --altering rhyme',
      'terzina collate first/ --against second/ --format tei --output apparatus.xml',
    ],
  },
  parameters: {
    against,
    kinds: list(choice(VARIANT_KINDS), { flag: '--kind <LIST>', help: `only these: ${VARIANT_KINDS.join(', ')}` }),
    altering: optional(choice(['rhythm', 'rhyme'], { flag: '--altering <WHAT>', help: 'only changes that alter it' })),
  },
  needs,
  columns: VARIANT_COLUMNS,
  rows: async (run, values) => variantsOf(await collate(run, values.against), values),
})

const collated = query({
  ...variants,
  parameters: {
    ...variants.parameters,
    format: choice(['csv', 'json', 'tei'], {
      flag: '--format <FORMAT>',
      help: 'a table, or an apparatus',
      default: 'csv',
    }),
  },
  check: (values) => variants.check!(values as never),
  answer: (run, values) => variants.answer!(run, values as never),
  async write(run, values, output) {
    if (values.format !== 'tei') return variants.write!(run, values as never, output)
    await output.write([...apparatusOf(await collate(run, values.against), values)].join(''))
  },
})

const summary = query({
  parameters: { against },
  needs,
  async answer(run, { against }) {
    const collation = await collate(run, against)
    const all = variantsOf(collation, { kinds: [], altering: null })
    const count = (test: (variant: Variant) => boolean): number => all.filter(test).length
    return {
      stanzas: (['first', 'second'] as const).map((side) => collation.stanzas.filter((pair) => pair[side]).length),
      paired: collation.stanzas.filter(({ first, second }) => first && second).length,
      kinds: VARIANT_KINDS.map((kind) => ({
        kind,
        count: count((one) => one.kind === kind),
        stanzas: count((one) => one.kind === kind && one.extent === 'stanza'),
      })),
      rhythm: count(({ rhythm }) => rhythm),
      rhyme: count(({ rhyme }) => rhyme),
    }
  },
})

export interface ShownVerse {
  text: string
  passage: Passage
  changes: (Span & Pick<Change, 'kind'>)[]
}

/** The stanza that a row stands in, in each edition that has it. */
const stanza = query({
  parameters: { against, stanza: whole(0, Infinity, { example: 0 }) },
  needs,
  async answer(run, values) {
    const { stanzas, workOf } = await collate(run, values.against)
    const pair = stanzas.at(values.stanza)
    const sides = (['first', 'second'] as const).flatMap((side) => {
      const own = pair?.[side]
      if (!own) return []
      const changesOf = new Map(pair.verses.map((one) => [one[side], one]))
      function shown(verse: Verse): ShownVerse {
        const paired = changesOf.get(verse)
        const isAlone = paired && !(paired.first && paired.second)
        const changes = isAlone
          ? [{ start: 0, end: verse.text.length, kind: 'wording' as const }]
          : (paired?.changes ?? []).map((change) => ({ ...change[side], kind: change.kind }))
        return { text: verse.text, passage: verse.passage, changes: changes.filter(({ start, end }) => start < end) }
      }
      return { cited: citedAt(workOf.get(own.verses[0])!, own.ref), verses: own.verses.map(shown) }
    })
    return { sides }
  },
})

export const queries = { collate: collated, 'collate:summary': summary, 'collate:stanza': stanza }

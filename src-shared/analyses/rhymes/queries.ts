import type { Layer } from '../../layers/layer.ts'
import { rhymeFigures } from '../../layers/rhyme-figures.ts'
import { scansion } from '../../layers/scansion.ts'
import { addCounts } from '../../table/counts.ts'
import { citedAt, refsOf } from '../../text/citing.ts'
import { partnersOf } from '../../verse/rhyme/figures.ts'
import { choice, optional } from '../parameters.ts'
import { query, table } from '../query.ts'
import { RHYME_COLUMNS, RHYME_KINDS, type NotableKind, type RhymeRow } from './columns.ts'

interface NotableRhymes {
  /** Its verses that rhyme at all. */
  rhymed: number
  found: (Pick<RhymeRow, 'kind' | 'word' | 'partners' | 'text' | 'ref'> & { start: number; end: number })[]
}

/** An entry for each verse and kind. */
const notableRhymes: Layer<NotableRhymes> = {
  name: 'notable rhymes',
  version: 1,
  needs: [scansion, rhymeFigures],
  stored: true,
  open: () => (unit, layerOf) => {
    const [verses, figures, refAt] = [layerOf(scansion), layerOf(rhymeFigures), refsOf(unit)]
    const found = verses.flatMap(({ parts: [first], rhymeKind, rhymeWord: word, text }, at) => {
      const partners = new Map<NotableKind, string[]>()
      for (const { name, word: other } of figures[first] ?? [])
        partners.set(name, [...(partners.get(name) ?? []), other])
      // A word that changes its lemma is equivocal, and no longer merely identical.
      if (rhymeKind !== null && rhymeKind !== 'perfect' && !(rhymeKind === 'identical' && partners.has('equivocal'))) {
        partners.set(
          rhymeKind,
          rhymeKind === 'identical' ? [word] : partnersOf(verses, at).map(({ rhymeWord }) => rhymeWord),
        )
      }
      const { start, end } = unit.lines[first]
      return [...partners].map(([kind, words]) => ({
        kind,
        word,
        partners: [...new Set(words)],
        text,
        ref: refAt(first),
        start,
        end,
      }))
    })
    return { rhymed: verses.filter(({ rhyme }) => rhyme !== null).length, found }
  },
}

const rhymes = table({
  help: {
    summary: 'list the rich, derivative, equivocal and other notable rhymes',
    description:
      'Print a row for each verse and each kind of rhyme that it makes, with the words that it makes it with. A plain ' +
      'perfect rhyme gives no row.',
    examples: ['terzina rhymes canzoniere.xml --kind equivocal --cite', 'terzina rhymes commedia/ --format json'],
  },
  parameters: { kind: optional(choice(RHYME_KINDS, { flag: '--kind <KIND>', help: 'only rhymes of this kind' })) },
  needs: [notableRhymes],
  columns: RHYME_COLUMNS,
  async *rows(run, { kind }) {
    for await (const { unit, value } of run.each(notableRhymes, undefined)) {
      yield value.found
        .filter((found) => kind === null || found.kind === kind)
        .map(({ start, end, ref, ...found }): RhymeRow => ({
          ...found,
          ...citedAt(unit.work, ref),
          document: unit.work.document,
          passage: { sectionId: unit.id, start, end },
        }))
    }
  },
})

/** How many verses make each kind, and their share of those that rhyme. */
const kinds = query({
  parameters: {},
  needs: [notableRhymes],
  async answer(run) {
    const counts = new Map<string, number>()
    let rhymed = 0
    for await (const { value } of run.each(notableRhymes, undefined)) {
      rhymed += value.rhymed
      addCounts(
        counts,
        value.found.map(({ kind }) => [kind, 1]),
      )
    }
    return RHYME_KINDS.flatMap((kind) =>
      counts.has(kind) ? { kind, verses: counts.get(kind)!, share: counts.get(kind)! / rhymed } : [],
    )
  },
})

export const queries = { rhymes, 'rhymes:kinds': kinds }

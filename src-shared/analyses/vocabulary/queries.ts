import { countBy } from '../count-by.ts'
import { query } from '../query.ts'
import { compared, keywords, overlap, sideCitations, sideForms } from './comparison-queries.ts'
import { concordance } from './concordance-query.ts'
import { groupsOf, type Grouping } from './groups.ts'
import { INDEXED, sampleFor } from './indexing.ts'
import { citations, collocates, curve, dispersion, forms, trend } from './search-queries.ts'
import { stopwordsFor } from './stopwords.ts'
import { growth, overview, richness, spread, spreadSummary, words } from './word-queries.ts'

/** A longer list is of no use in a drop-down. */
const MOST_NAMES = 500

/** What the texts can be told apart by. Each language has its built-in stopwords, if there are any. */
const outline = query({
  ...INDEXED,
  parameters: { countBy },
  async answer(run, { countBy }) {
    const sample = await sampleFor(run, { stopwords: 'none', countBy })
    const namesBy = (by: Grouping): string[] =>
      groupsOf(sample.passages, by)
        .flatMap(({ name }) => name ?? [])
        .slice(0, MOST_NAMES)
    const languages = namesBy('language').map((code) => ({ code, stopwords: stopwordsFor('builtin', code) }))
    const fields = [...new Set(sample.passages.flatMap(({ unit }) => Object.keys(unit.work.fields)))]
    return { languages, fields, label: namesBy('label'), author: namesBy('author') }
  },
})

export const groups = {
  vocabulary: {
    summary: 'richness, word lists, comparisons, spread over genres, and collocates',
    description: "The vocabulary's tables. Words are a reader's: l'amore counts towards amore, and po' is one word.",
  },
}

export const queries = {
  'vocabulary richness': richness,
  'vocabulary growth': growth,
  'vocabulary words': words,
  'vocabulary forms': forms,
  'vocabulary trend': trend,
  'vocabulary compare': compared,
  'vocabulary keywords': keywords,
  'vocabulary spread': spread,
  'vocabulary collocates': collocates,
  concordance,
  'vocabulary:outline': outline,
  'vocabulary:overview': overview,
  'vocabulary:overlap': overlap,
  'vocabulary:spread': spreadSummary,
  'vocabulary:curve': curve,
  'vocabulary:dispersion': dispersion,
  'vocabulary:citations': citations,
  'vocabulary:sideForms': sideForms,
  'vocabulary:sideCitations': sideCitations,
}

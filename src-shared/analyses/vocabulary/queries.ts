import { compared, keywords, overlap, sideCitations, sideForms } from './comparison-queries.ts'
import { concordance } from './concordance-query.ts'
import { outline } from './outline.ts'
import { citations, collocates, curve, dispersion, forms, periods, trend } from './search-queries.ts'
import { growth, overview, richness, spread, spreadSummary, words } from './word-queries.ts'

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
  'vocabulary:periods': periods,
  'vocabulary:dispersion': dispersion,
  'vocabulary:citations': citations,
  'vocabulary:sideForms': sideForms,
  'vocabulary:sideCitations': sideCitations,
}

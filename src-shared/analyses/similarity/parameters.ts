import { countBy } from '../count-by.ts'
import { choice, optional, whole, type Parameter } from '../parameters.ts'
import { PASSAGE_KINDS } from './passages.ts'
import { LONGEST_NGRAM, type Ngrams } from './terms.ts'

const isLength = whole(1, LONGEST_NGRAM).accepts

const ngrams: Parameter<Ngrams> = {
  flag: '--ngrams <N[-M]>',
  help: 'weigh runs of N to M characters and not words, for old spelling',
  accepts: (value) => Array.isArray(value) && value.length === 2 && value.every(isLength) && value[0] <= value[1],
  parse(text) {
    const [, from, to = from] = /^(\d+)(?:-(\d+))?$/.exec(text) ?? []
    if (ngrams.accepts([Number(from), Number(to)])) return [Number(from), Number(to)]
    throw new RangeError(`Give a length from 1 to ${LONGEST_NGRAM}, or a range such as 3-5.`)
  },
}

/** What a passage is, and what its terms are. */
export const PASSAGE_PARAMETERS = {
  unit: choice(PASSAGE_KINDS, {
    flag: '--unit <UNIT>',
    help: "what a passage is; auto takes a table's rows, and otherwise stanzas and paragraphs",
    default: 'auto',
  }),
  ngrams: optional(ngrams),
  countBy,
}

export const threshold: Parameter<number> = {
  flag: '--threshold <T>',
  help: 'the least cosine, above 0 and up to 1',
  example: 0.3,
  accepts: (value) => typeof value === 'number' && value > 0 && value <= 1,
  parse(text) {
    const value = /^\d*[.,]?\d+$/.test(text) && Number(text.replace(',', '.'))
    if (threshold.accepts(value)) return value
    throw new RangeError('Give a number above 0 and up to 1, such as 0.5.')
  },
}

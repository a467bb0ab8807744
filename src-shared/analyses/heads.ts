// What words are counted as when they are not in the corpus: those of a query, or of a list of stopwords.
import type { Analysis, Pos } from '../italian/words/analysis.ts'
import { headKey, type ByTag, type CountBy, type HeadOf } from './count-by.ts'

const FUNCTION_WORDS: ReadonlySet<Pos> = new Set(['ADP', 'CCONJ', 'DET', 'PRON', 'SCONJ'])

async function analyser(): Promise<(word: string) => readonly Analysis[]> {
  const tagger = (await import('../italian/words/shipped.ts')).shippedTagger()
  return (word) => tagger.analysesOf(word)
}

/** By a word's likeliest reading. Written words load no tagger. */
export async function headsBy(countBy: CountBy): Promise<HeadOf | undefined> {
  if (countBy === 'written') return undefined
  const analysesOf = await analyser()
  return (word) => headKey(analysesOf(word).at(0)?.[countBy] ?? word)
}

/** A typed passage is read in its own context, as those of the corpus are, so that a verse is found equal to itself. */
export async function countedText(text: string, countBy: CountBy): Promise<string> {
  if (countBy === 'written') return text
  const tagger = (await import('../italian/words/shipped.ts')).shippedTagger()
  return tagger
    .tagText(text)
    .map((word) => headKey(word[countBy]))
    .join(' ')
}

/** A stopword is read as a function word if it can be, even elided: `pel` is not `pelo`, nor `dall` a form of `dare`. */
export async function stopwordHeadsBy(countBy: ByTag): Promise<HeadOf> {
  const [analysesOf, known] = [await analyser(), new Map<string, string>()]
  function headOf(word: string): string {
    const readings = [...analysesOf(word), ...(/[^aeiouàèéìòù']$/.test(word) ? analysesOf(`${word}'`) : [])]
    const reading = readings.find(({ pos, source }) => FUNCTION_WORDS.has(pos) && source !== 'guessed')
    return headKey((reading ?? readings.at(0))?.[countBy] ?? word)
  }
  return (word) => known.get(word) ?? known.set(word, headOf(word)).get(word)!
}

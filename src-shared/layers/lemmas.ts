import { asWritten, NO_PARTS, POS, type Analysis, type Pos } from '../italian/words/analysis.ts'
import { Vocabulary } from '../text/vocabulary.ts'
import type { WordRuling } from '../verse/lemma-rulings.ts'
import type { Layer } from './layer.ts'
import { tokens } from './tokens.ts'

/** What each word of `tokens` is, in its context. The units of a chunk share the two lists. */
export interface Lemmas {
  /** Normal spellings and lemmas. */
  words: string[]
  analyses: Analysis[]
  /** For each token, a place in `words`. */
  normal: Uint32Array
  lemma: Uint32Array
  /** For each token, a place in `POS`. */
  pos: Uint8Array
  /** For each token, a place in `analyses`, where its parts and its inflection are. */
  analysis: Uint32Array
}

/** The tagger is loaded only when the layer is made. */
export const lemmas: Layer<Lemmas> = {
  name: 'lemmas',
  version: 1,
  needs: [tokens, 'lemma corrections'],
  async open(_, corrections) {
    const tagger = (await import('../italian/words/shipped.ts')).shippedTagger()
    const { LemmaRulings } = await import('../verse/lemma-rulings.ts')
    const [table, rulings] = [new AnalysisTable(), new LemmaRulings(corrections)]
    return (unit, layerOf) => {
      const { words, tokens: ids, printed } = layerOf(tokens)
      const { starts, ends } = printed!
      const tagged =
        unit.work.language === 'it'
          ? tagger.tag(unit.text, words, ids, starts, ends)
          : Array.from(ids, (id) => table.shared(asWritten(words[id])))
      const ruled = rulings.in(unit.text, unit)
      for (let at = 0; ruled.size > 0 && at < ids.length; at++) {
        const ruling = ruled.get(ends[at])
        if (ruling) tagged[at] = table.shared(corrected(tagged[at], ruling, tagger.analysesOf(words[ids[at]])))
      }
      return table.lemmasOf(tagged)
    }
  },
}

/** The normal spelling and the parts follow the lemma, where the word can be read so: `sol` as `sole` or `solo`. */
function corrected(found: Analysis, { lemma, pos, head }: WordRuling, possible: readonly Analysis[]): Analysis {
  const fitting = [found, ...possible].filter((one) => one.lemma === (lemma ?? found.lemma))
  const base = fitting.find((one) => one.pos === (pos ?? one.pos)) ?? fitting.at(0) ?? { ...found, parts: NO_PARTS }
  const ruled = { lemma: lemma ?? head ?? base.lemma, pos: (pos ?? base.pos) as Pos }
  const own = { ...ruled, inflection: ruled.pos === base.pos ? base.inflection : '' }
  return {
    ...base,
    ...own,
    parts: base.parts.map((part, at) => (at === 0 ? { ...part, ...own } : part)),
    source: 'user',
  }
}

/** Numbers analyses, and their spellings and lemmas, in the order in which they are met. */
class AnalysisTable {
  readonly #vocabulary = new Vocabulary()
  readonly #analyses: Analysis[] = []
  readonly #ids = new Map<Analysis, number>()
  /** Three for each analysis: its normal spelling, its lemma and its part of speech. */
  readonly #fields: number[] = []
  readonly #shared = new Map<string, Analysis>()

  /** One object for analyses that are alike. */
  shared(analysis: Analysis): Analysis {
    const { normal, lemma, pos, inflection, parts } = analysis
    const name = [normal, lemma, pos, inflection, parts.length].join('|')
    return this.#shared.get(name) ?? this.#shared.set(name, analysis).get(name)!
  }

  lemmasOf(tagged: readonly Analysis[]): Lemmas {
    const [normal, lemma, analysis] = [0, 1, 2].map(() => new Uint32Array(tagged.length))
    const pos = new Uint8Array(tagged.length)
    for (let at = 0; at < tagged.length; at++) {
      const id = (analysis[at] = this.#ids.get(tagged[at]) ?? this.#add(tagged[at]))
      normal[at] = this.#fields[3 * id]
      lemma[at] = this.#fields[3 * id + 1]
      pos[at] = this.#fields[3 * id + 2]
    }
    return { words: this.#vocabulary.words, analyses: this.#analyses, normal, lemma, pos, analysis }
  }

  #add(analysis: Analysis): number {
    const { normal, lemma, pos } = analysis
    this.#fields.push(this.#vocabulary.idOf(normal), this.#vocabulary.idOf(lemma), POS.indexOf(pos))
    this.#ids.set(analysis, this.#analyses.length)
    return this.#analyses.push(analysis) - 1
  }
}

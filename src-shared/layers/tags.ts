// The lemmas with the written words beside them. A search tests each distinct pairing once, and a count renumbers them.
import type { Part } from '../italian/words/analysis.ts'
import type { Layer } from './layer.ts'
import { lemmas } from './lemmas.ts'
import { tokens } from './tokens.ts'

export type TaggedPart = Pick<Part, 'lemma' | 'pos'>

/** A written word, read in one way. Its lemma and part of speech are those of its first part. */
export interface TaggedWord extends TaggedPart {
  /** Its key. */
  word: string
  normal: string
  /** Empty unless it holds several, as `del` does. */
  parts: TaggedPart[]
}

export interface Tags {
  /** The units of a chunk share one. */
  table: TaggedWord[]
  /** For each token, a place in `table`. */
  ids: Uint32Array
}

/** Numbers tagged words from 0, in the order in which they are met. */
export class TagTable {
  readonly words: TaggedWord[] = []
  readonly #ids = new Map<string, number>()

  idOf(tagged: TaggedWord): number {
    let key = `${tagged.word}\t${tagged.normal}\t${tagged.lemma}\t${tagged.pos}`
    for (const { lemma, pos } of tagged.parts) key += `\t${lemma}\t${pos}`
    let id = this.#ids.get(key)
    if (id === undefined) this.#ids.set(key, (id = this.words.push(tagged) - 1))
    return id
  }
}

export const tags: Layer<Tags> = {
  name: 'tags',
  version: 1,
  needs: [tokens, lemmas],
  open() {
    const table = new TagTable()
    /** By a word's id and then by its analysis's. */
    const known: Map<number, number>[] = []
    return (_, layerOf) => {
      const [{ words, tokens: written }, { analyses, analysis }] = [layerOf(tokens), layerOf(lemmas)]
      while (known.length < words.length) known.push(new Map())
      const ids = new Uint32Array(written.length)
      for (let at = 0; at < ids.length; at++) {
        let id = known[written[at]].get(analysis[at])
        if (id === undefined) {
          const { normal, lemma, pos, parts: all } = analyses[analysis[at]]
          const parts = all.map(({ lemma, pos }) => ({ lemma, pos }))
          known[written[at]].set(
            analysis[at],
            (id = table.idOf({ word: words[written[at]], normal, lemma, pos, parts })),
          )
        }
        ids[at] = id
      }
      return { table: table.words, ids }
    }
  },
}

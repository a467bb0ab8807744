import type { Section } from '../text/document.ts'
import { lettersOf, passagesOf } from './anchors.ts'
import type { Correction, LemmaCorrection } from './correction.ts'
import { formName } from './form-name.ts'

/** What the user says of one word in its place. */
export type WordRuling = Partial<Pick<LemmaCorrection, 'lemma' | 'pos'>> & { head?: string }

/** The user's lemmas and groups of forms. */
export class LemmaRulings {
  readonly isEmpty: boolean
  readonly #everywhere = new Map<string, LemmaCorrection>()
  readonly #byPassage = new Map<string, LemmaCorrection[]>()
  readonly #heads = new Map<string, string>()

  constructor(corrections: readonly Correction[]) {
    for (const correction of corrections) {
      const key = lettersOf(correction.words)
      if (correction.action === 'group') this.#heads.set(key, correction.head)
      if (correction.action !== 'lemma') continue
      if (correction.scope === 'word') this.#everywhere.set(key, correction)
      else if (!this.#byPassage.get(key)?.push(correction)) this.#byPassage.set(key, [correction])
    }
    this.isEmpty = this.#everywhere.size + this.#byPassage.size + this.#heads.size === 0
  }

  /** By where each ruled word ends in the text. A lemma given here beats one given everywhere. */
  in(text: string, section: Section): Map<number, WordRuling> {
    const ruled = new Map<number, WordRuling>()
    if (this.isEmpty) return ruled
    for (const passage of passagesOf(text, section)) {
      const here = this.#byPassage.get(passage.map(({ name }) => name).join('')) ?? []
      let letters = 0
      for (const { name, key, end } of passage) {
        const form = formName(key)
        const given =
          here.findLast(({ words, at }) => lettersOf(words.slice(0, at)).length === letters) ??
          this.#everywhere.get(form)
        const head = this.#heads.get(form)
        if (given || head !== undefined) ruled.set(end, { lemma: given?.lemma, pos: given?.pos, head })
        letters += name.length
      }
    }
    return ruled
  }
}

/** How to tie a lemma to the word at an offset of the text: add `action`, `lemma` and `pos`. Null where no word stands. */
export function lemmaAnchors(
  text: string,
  section: Section,
  offset: number,
): Record<'here' | 'everywhere', Pick<LemmaCorrection, 'scope' | 'words' | 'at'>> | null {
  for (const passage of passagesOf(text, section)) {
    const index = passage.findIndex(({ end }) => offset < end)
    if (index < 0) continue
    // An apostrophe before the word may be its own.
    if (offset < passage[index].start - 1) return null
    const names = passage.map(({ name }) => name)
    const at = names.slice(0, index).reduce((sum, name) => sum + name.length + 1, 0)
    return {
      here: { scope: 'verse', words: names.join(' '), at },
      everywhere: { scope: 'word', words: formName(passage[index].key), at: 0 },
    }
  }
  return null
}

import { POS } from '../italian/words/analysis.ts'
import { rhymeFiguresOf, type RhymeFigures } from '../verse/rhyme/figures.ts'
import type { Layer } from './layer.ts'
import { lemmas } from './lemmas.ts'
import { scansion } from './scansion.ts'
import { tokens } from './tokens.ts'

/** Rich, derivative, equivocal, inclusive and composite rhymes. It takes the tagger, and follows a corrected lemma. */
export const rhymeFigures: Layer<RhymeFigures> = {
  name: 'rhyme figures',
  version: 1,
  needs: [scansion, tokens, lemmas],
  open: () => (unit, layerOf) => {
    const verses = layerOf(scansion)
    if (verses.every(({ rhyme }) => rhyme === null)) return {}
    const { words, lemma, pos } = layerOf(lemmas)
    const at = (word: number): { lemma: string; pos: string } => ({ lemma: words[lemma[word]], pos: POS[pos[word]] })
    return rhymeFiguresOf(verses, unit.lines, { ends: layerOf(tokens).printed!.ends, at })
  },
}

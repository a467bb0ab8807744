import type { VerseEnds } from '../rhyme/verse-ends.ts'

const wordsOf = (list: string): Set<string> => new Set(list.split(' '))

/** Common words of Latin, of French and of Franco-Venetian that Italian poets do not use. */
const FOREIGN_WORDS = wordsOf(
  'est ut quod quae que quem sed atque enim sunt nec ab ex quam aut iam jam hic haec hec hoc tibi mihi michi nunc tunc ' +
    'quis quid sic ubi erat dum tamen vel ille illa nos vos ac at les une dans pour je vous nous oit avoit estoit molt ' +
    'mout fist dist mais cil cele moi ont roi rois sont qe qi ke nen por des du au aux avec tout plus puis ses cette leur',
)
/** Those of Italian and its dialects, which answer for words that only look foreign, as Porta's `Milanes`. */
const ITALIAN_WORDS = wordsOf('che ch di del col nel gh ghe sto sta coi della piu perche cont hoo anca io gli')
const FOREIGN_ENDING = /(?:[^aeiou](?:u[msr]|ae|[aeio]s|[ae]m|[aei]t)|[aeiou]nt|[^cn]que|[ao]i[st]|eau|[eo]ur|x)$/

const SAMPLED_VERSES = 24

/** Whether a poem is in Latin or French, whose forms are not Italy's. Books mix languages, so each poem is heard alone. */
export function isForeign(ends: VerseEnds, start: number, end: number): boolean {
  const isLaisse = isOnOneRhyme(ends, start, end)
  const step = Math.max(1, Math.floor((end - start) / SAMPLED_VERSES))
  let [words, foreign, italian] = [0, 0, 0]
  for (let verse = start; verse < end; verse += step) {
    for (const { letters } of ends.verses[verse].words) {
      words++
      if (ITALIAN_WORDS.has(letters)) italian++
      else if (FOREIGN_WORDS.has(letters) || (letters.length > 3 && FOREIGN_ENDING.test(letters))) foreign++
    }
    // Most poems are plainly Italian from their first verses.
    if (!isLaisse && words >= 20 && foreign === 0 && italian > 0) return false
  }
  if (isLaisse && foreign > italian) return true
  return words === 0 || (foreign >= Math.max(2, 0.06 * words) && foreign > 2.5 * italian)
}

/** The stanza of the French epic: long verses on one rhyme. */
function isOnOneRhyme(ends: VerseEnds, start: number, end: number): boolean {
  const to = Math.min(end, start + SAMPLED_VERSES)
  const goesOn = (verse: number): boolean =>
    ends.verses[verse].metre > 8 && ends.lastWords[verse].slice(-2) === ends.lastWords[verse - 1].slice(-2)
  return to - start >= 8 && ends.count(start + 1, to, goesOn) > 0.75 * (to - start)
}

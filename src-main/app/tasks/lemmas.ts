import type { Request } from '../../../src-shared/contract/contract.ts'
import type { PlacedWord } from '../../../src-shared/contract/lemmas.ts'
import { tags, type Tags } from '../../../src-shared/layers/tags.ts'
import { tokensOf } from '../../../src-shared/layers/tokens.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { Vocabulary } from '../../../src-shared/text/vocabulary.ts'
import { lemmaAnchors, LemmaRulings } from '../../../src-shared/verse/lemma-rulings.ts'
import type { Library } from '../../library/client.ts'
import { unitWithId } from '../../library/units.ts'
import { inLibrary } from '../library-run.ts'

export function readLemmas(library: Library, place: Request<'lemmas:read'>): Promise<PlacedWord[]> {
  return inLibrary(library, selectionOf({ level: 'section', id: place.sectionId }), [tags], async (run) => {
    const { unit, printed, tagged, ruled } = await run.keep('tagged unit', null, async () => {
      const [unit, { corrections }] = [await unitWithId(library, place.sectionId), await library.correctionState()]
      let tagged: Tags = { table: [], ids: new Uint32Array() }
      for await (const { value } of run.each(tags, undefined)) tagged = value
      const ruled = new LemmaRulings(corrections).in(unit.text, unit)
      return { unit, printed: tokensOf(unit, new Vocabulary()).printed!, tagged, ruled }
    })
    const spans =
      'verse' in place ? printed.lines.filter(({ isVerse, number }) => isVerse && number === place.verse) : [place]
    return [...tagged.ids].flatMap((id, at) => {
      const [start, end] = [printed.starts[at], printed.ends[at]]
      if (!spans.some((span) => span.start < end && start < span.end)) return []
      const [text, anchors] = [unit.text.slice(start, end), lemmaAnchors(unit.text, unit, start)]
      return { ...tagged.table[id], start, end, text, anchors, isCorrected: ruled.has(end) }
    })
  })
}

import type { VerseEnds } from '../rhyme/verse-ends.ts'
import { stanzasOf, type Poem } from './forms.ts'
import { printedStanzas } from './measures.ts'
import { verdict } from './rule.ts'
import { placed } from './scheme.ts'
import { stanzaOf } from './stanza.ts'

/** Two or more printed triads: a strophe, an antistrophe like it, and an epode of another length. */
export function pindaricOde(ends: VerseEnds, start: number, end: number): Poem | null {
  const stanzas = printedStanzas(ends, start, end)
  if (stanzas.length < 6 || stanzas.length % 3 !== 0) return null
  const sizes = stanzasOf({ stanzas, end }).map((stanza) => stanza.end - stanza.start)
  const [strophe, , epode] = sizes
  const isTriadic = sizes.every((size, at) => size === (at % 3 === 2 ? epode : strophe))
  if (!isTriadic || strophe === epode || Math.min(strophe, epode) < 4 || Math.max(strophe, epode) > 30) return null
  const [model, other] = [false, true].map((isEpode) =>
    stanzaOf(
      ends,
      stanzas.filter((_, at) => (at % 3 === 2) === isEpode),
      isEpode ? epode : strophe,
    ),
  )
  const expected = [model, other].flatMap(({ starts, groups }) => starts.flatMap((at) => placed(groups, at)))
  const named = verdict({ form: 'ode', variety: 'pindaric', reason: 'form:pindaric', confidence: 0.9 }, model.kept)
  return { ...named, start, end, stanzas, expected, model }
}

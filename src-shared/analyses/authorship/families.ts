import type { Phrase } from '../../language/catalogue.ts'

export const FEATURE_SETS = ['both', 'words', 'verse'] as const
export type FeatureSet = (typeof FEATURE_SETS)[number]

/** The kinds of feature. A family has its `weight` in a text's vector, however many features it holds. */
export const FAMILIES = [
  { name: 'word', set: 'words', weight: 1, label: ['Word', 'Parola'] },
  { name: 'lemma', set: 'words', weight: 1, label: ['Lemma', 'Lemma'] },
  { name: 'frame', set: 'words', weight: 1, label: ['Word pair', 'Coppia di parole'] },
  { name: 'grammar', set: 'words', weight: 0.5, label: ['Parts of speech', 'Parti del discorso'] },
  { name: 'opening', set: 'words', weight: 0.25, label: ['First word', 'Prima parola'] },
  { name: 'sounds', set: 'verse', weight: 1, label: ['Sounds', 'Suoni'] },
  { name: 'syllable', set: 'verse', weight: 0.5, label: ['Syllable', 'Sillaba'] },
  { name: 'ending', set: 'verse', weight: 0.25, label: ['Poetic form', 'Forma poetica'] },
  { name: 'rhythm', set: 'verse', weight: 0.125, label: ['Rhythm', 'Ritmo'] },
  { name: 'break', set: 'verse', weight: 0.125, label: ['Word break', 'Fine di parola'] },
  { name: 'synalepha', set: 'verse', weight: 0.125, label: ['Synalepha', 'Sinalefe'] },
  { name: 'rhyme', set: 'verse', weight: 0.125, label: ['Rhyme', 'Rima'] },
  { name: 'rhyme word', set: 'verse', weight: 0.125, label: ['Rhyme word', 'Parola in rima'] },
] as const satisfies readonly { name: string; set: FeatureSet; weight: number; label: Phrase }[]

export type Family = (typeof FAMILIES)[number]['name']

export interface Feature {
  family: Family
  feature: string
}

/** Numbers features from 0, in the order in which they are met. */
export class FeatureTable {
  readonly features: Feature[] = []
  readonly #ids = new Map(FAMILIES.map(({ name }) => [name, new Map<string, number>()]))

  idOf(family: Family, feature: string): number {
    const ids = this.#ids.get(family)!
    let id = ids.get(feature)
    if (id === undefined) ids.set(feature, (id = this.features.push({ family, feature }) - 1))
    return id
  }
}

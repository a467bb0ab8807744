import type { Reading } from '../reading.ts'

/** Petrarca, Canzoniere 35. */
export const SONNET = [
  [
    'Solo e pensoso i più deserti campi',
    'vo mesurando a passi tardi e lenti,',
    'e gli occhi porto per fuggire intenti',
    'ove vestigio uman l’arena stampi.',
  ],
  [
    'Altro schermo non trovo che mi scampi',
    'dal manifesto accorger de le genti,',
    'perché negli atti d’alegrezza spenti',
    'di fuor si legge com’io dentro avampi:',
  ],
  [
    'sì ch’io mi credo omai che monti e piagge',
    'e fiumi e selve sappian di che tempre',
    'sia la mia vita, ch’è celata altrui.',
  ],
  [
    'Ma pur sì aspre vie né sì selvagge',
    'cercar non so ch’Amor non venga sempre',
    'ragionando con meco, et io co llui.',
  ],
]
export const LINES = SONNET.flat()

export const PARAPHRASE = [
  'Da solo e assorto nei pensieri, le campagne più abbandonate',
  'percorro come se le misurassi, camminando piano',
  'e tengo lo sguardo sempre attento a evitare',
  'ogni luogo nel quale un’impronta di uomo segni il terreno.',
  'Non conosco nessun altro riparo che possa salvarmi',
  'dal fatto che la gente se ne accorga',
  'dato che dal mio comportamento privo di ogni allegria',
  'si capisce bene dall’esterno quanto io bruci nel cuore:',
  'tanto che ormai sono convinto che le montagne e le pianure',
  'e i corsi d’acqua e i boschi conoscano il tenore',
  'della mia esistenza, che resta nascosta agli altri uomini.',
  'Eppure strade tanto impervie e solitarie',
  'non riesco a trovarne, che Amore non mi accompagni ogni volta',
  'discorrendo con me, e io con lui.',
]

export const sonnetWith = (write: (verse: string, n: number) => string, between: string, apart: string): string =>
  SONNET.map((stanza) => stanza.map((verse) => write(verse, LINES.indexOf(verse) + 1)).join(between)).join(apart)

/** Each section's title, and its verses by stanza. */
export function poemsOf({ document: { text, sections } }: Reading): [string | null, string[][]][] {
  return sections.map(({ title, lines }) => {
    const stanzas: string[][] = []
    for (const { kind, opensBlock, start, end } of lines) {
      if (kind === 'verse' && (opensBlock || stanzas.length === 0)) stanzas.push([])
      if (kind === 'verse') stanzas[stanzas.length - 1].push(text.slice(start, end))
    }
    return [title, stanzas]
  })
}

import { catalogue } from '../../language/catalogue.ts'
import { counted } from '../../language/numbers.ts'

export const t = catalogue({
  search: ['Search', 'Ricerca'],
  reviewed: ['Your echoes', 'I tuoi echi'],
  echoes: ['Echoes', 'Echi'],
  text: ['Echoes in', 'Echi in'],
  sources: ['Sources in', 'Fonti in'],
  earlier: ['No later sources', 'Nessuna fonte posteriore'],
  own: ['The poet’s own poems too', 'Anche le poesie dello stesso autore'],
  hidesDismissed: ['Hide those dismissed', 'Nascondi quelli scartati'],
  howMany: ['How many', 'Quanti'],
  best: [counted('best', 'best'), counted('migliore', 'migliori')],
  order: [
    'The echo, then its likely source. The best come first.',
    'L’eco, poi la sua fonte probabile. Prima i migliori.',
  ],
  none: ['No echo was found', 'Nessuna eco trovata'],
  noneHint: [
    'Choose a poet’s verse on one side, and on the other what that poet may have read. Prose is not searched.',
    'Scegli da un lato i versi di un poeta, e dall’altro ciò che può aver letto. La prosa è esclusa dalla ricerca.',
  ],
  which: ['Which', 'Quali'],
  kept: ['Kept echoes', 'Echi tenuti'],
  dismissed: ['Dismissed echoes', 'Echi scartati'],
  undecided: ['Echoes with only a note', 'Echi con la sola nota'],
  noReviews: ['There are none yet', 'Non ce ne sono ancora'],
  noReviewsHint: [
    'Keep or dismiss an echo in a search, or under a verse’s sources and heirs in the text.',
    'Tieni o scarta un’eco in una ricerca, o tra le fonti e le riprese di un verso nel testo.',
  ],
})

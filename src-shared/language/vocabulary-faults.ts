export const VOCABULARY_FAULTS = {
  noStopwords: [
    'there is no stopword list for "{language}", so all of its words are counted',
    'non c’è un elenco di parole vuote per «{language}»: se ne contano tutte le parole',
  ],
  noStopwordsForUnknown: [
    'there is no stopword list for a text of unknown language (see --language), so all of its words are counted',
    'non c’è un elenco di parole vuote per un testo di lingua ignota (vedi --language): se ne contano tutte le parole',
  ],
  labelsNothing: [
    '--label names {path}, which holds none of the texts read',
    '--label indica {path}, che non contiene nessuno dei testi letti',
  ],
  twoSetsNeeded: ['two sets of texts are needed. {how}', 'servono due insiemi di testi. {how}'],
  nothingToCompare: ['there are no words to compare in {name}', 'non ci sono parole da confrontare in {name}'],
  noSuchLabel: [
    'no text has the label "{label}"; there are {labels}',
    'nessun testo ha l’etichetta «{label}»; ci sono: {labels}',
  ],
  setApart: [
    'the texts that are in both sets are counted only in {side}',
    'i testi presenti nei due insiemi contano solo in {side}',
  ],
  ungrouped: ['texts with no {by} are left out ({words} words)', 'i testi senza {by} restano esclusi ({words} parole)'],
  oneGroup: [
    'there is only one {by}, "{name}"; see --by and --label-column',
    'c’è un solo valore di {by}, «{name}»; vedi --by e --label-column',
  ],
} as const

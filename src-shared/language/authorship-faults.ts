/** What stands in the way of an attribution, and how far to trust one. */
export const AUTHORSHIP_FAULTS = {
  tooFewCandidates: [
    'it takes verse by two candidates or more, apart from the unknown text, and by the field “{field}” there are {count}',
    'servono versi di almeno due candidati, oltre al testo da attribuire, e secondo il campo «{field}» ce ne sono {count}',
  ],
  nothingToAttribute: [
    'every text has a value of “{field}”, so none is unknown; name the known ones with --candidates',
    'ogni testo ha un valore di «{field}», e nessuno è da attribuire; indica quelli noti con --candidates',
  ],
  noVerseToAttribute: ['there is no verse to attribute in {name}', 'non ci sono versi da attribuire in {name}'],
  textsOfNoCandidate: [
    'texts that have no verse or no “{field}” are left out of the candidates: {count}, such as {name}',
    'i testi senza versi o senza «{field}» sono esclusi dai candidati: {count}, fra cui {name}',
  ],
  unknownAmongCandidates: [
    'what is to be attributed is also among the candidates, and is left out of them',
    'il testo da attribuire è anche fra i candidati, e ne viene escluso',
  ],
  thinCandidates: [
    'candidates with under {least} verses are seldom chosen, even rightly: {names}',
    'i candidati con meno di {least} versi sono scelti di rado, anche quando sarebbe giusto: {names}',
  ],
  tooShortToAttribute: [
    '{name} is too short to attribute: it takes {least} verses, and has {verses}',
    '{name} è troppo breve per un’attribuzione: servono {least} versi, e ne ha {verses}',
  ],
  noCandidateFits: ['no candidate fits {name}', 'nessun candidato si addice a {name}'],
  ownWorksAttributed: [
    "of {samples} samples of the candidates' own works, each judged without its work, {right} go to the right one",
    'su {samples} campioni delle opere dei candidati, giudicati senza la loro opera, {right} vanno a quello giusto',
  ],
  ownWorksUntested: [
    'no candidate has two works, so how often the method is right on them is unknown',
    'nessun candidato ha due opere, perciò non si può misurare quante volte il metodo ha ragione',
  ],
  tooManyTextsForTree: [
    'a tree or a map takes {most} texts at most, and there are {count}',
    'un albero o una mappa accoglie al più {most} testi, e qui sono {count}',
  ],
  featuresAreForClassifier: [
    '--features is for --method classifier: Delta counts only words',
    '--features vale per --method classifier: la Delta conta solo le parole',
  ],
} as const

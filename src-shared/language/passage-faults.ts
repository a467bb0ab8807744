/** What stands in the way of comparing or clustering passages. */
export const PASSAGE_FAULTS = {
  passage: ['passage', 'passo'],
  passageOfKind: ['{kind} (see --unit)', 'passo del tipo {kind} (vedi --unit)'],
  theseFiles: ['these files', 'questi file'],
  noPassages: ['no {passage} was found in {where}', 'non è stato trovato nessun {passage} in {where}'],
  fileLacksPassages: ['{document}: it has no {kind}', '{document}: non ha nessun {kind}'],
  setWithoutText: ['there is no text in {name}', 'non c’è testo in {name}'],
  sameTwoSets: ['--against names no other file', '--against non indica nessun altro file'],
  twoEditionsNeeded: [
    'it takes two different editions, each with some text',
    'servono due edizioni diverse, ciascuna con del testo',
  ],
  firstTwoCollated: [
    'only {first} and {second} are collated; use --against for editions of several files',
    'sono collazionati solo {first} e {second}; usa --against per edizioni in più file',
  ],
  manyPairs: [
    "about {count} pairs reach {threshold}; raise --threshold, or keep each passage's best with --top K",
    'circa {count} coppie raggiungono {threshold}; alza --threshold, o tieni le migliori di ogni passo con --top K',
  ],
  tooFewPassages: [
    '--k is {k}, but the passages number {count}; see --unit',
    '--k è {k}, ma i passi sono {count}; vedi --unit',
  ],
  passagesAlike: [
    'the passages are too much alike for {k} clusters, and make {found}',
    'i passi sono troppo simili per {k} gruppi, e ne formano {found}',
  ],
  passagesCut: [
    'the model reads {tokens} tokens, so it saw only the start of {cut} of the passages',
    'il modello legge {tokens} token, perciò ha visto solo l’inizio di {cut} dei passi',
  ],
  stageTime: ['{stage}: {milliseconds} ms', '{stage}: {milliseconds} ms'],
  notForFeatures: [
    '--{flag} is for --features {kinds}, not {features}',
    '--{flag} vale per --features {kinds}, non per {features}',
  ],
  noVerseToEcho: [
    'the texts hold no verse, and prose is not searched',
    'i testi non contengono versi, e la prosa è esclusa dalla ricerca',
  ],
  noVerseForSources: [
    'the sources hold no verse, and prose is not searched',
    'le fonti non contengono versi, e la prosa è esclusa dalla ricerca',
  ],
  ownPoemsLeftOut: [
    "the poet's own poems are left out of the sources; --own takes them in",
    'le poesie dello stesso autore sono escluse dalle fonti; --own le include',
  ],
} as const

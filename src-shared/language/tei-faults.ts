/** What is said of an edition's witnesses, inclusions and markup. */
export const TEI_FAULTS = {
  unknownWitness: [
    'it has no witness "{witness}"; its witnesses are {known}',
    'non ha il testimone «{witness}»; i suoi testimoni sono {known}',
  ],
  noWitnesses: [
    'it has no witnesses, so it is read as it stands and not in "{witness}"',
    'non ha testimoni, quindi è letto così com’è e non secondo «{witness}»',
  ],
  unplacedVariants: [
    'variants of {witness} that could not be placed in a verse, and give way to the editor’s text: {count}',
    'varianti di {witness} che non è stato possibile collocare in un verso, sostituite dal testo dell’editore: {count}',
  ],
  deletionWithoutEnd: [
    'a deletion ends at "{id}", which does not follow it, so its text is kept',
    'una cancellatura termina a «{id}», che non la segue: il suo testo è mantenuto',
  ],
  endlessDeletion: [
    'a deletion ends at "{id}", which is not in the text that is read, so all that follows it is left out',
    'una cancellatura termina a «{id}», che non è nel testo letto: tutto ciò che la segue è omesso',
  ],
  unknownGlyphs: [
    'the header gives no letters for these signs, which are left out: {names}',
    'l’intestazione non indica le lettere di questi segni, che sono omessi: {names}',
  ],
  guessedSharedVerses: [
    'verses taken as shared between speakers, though the file does not mark them: {count}',
    'versi considerati divisi tra più personaggi, benché il file non li segnali: {count}',
  ],
  lostSpaces: [
    'a program has removed the spaces between its words; export it again',
    'un programma ha tolto gli spazi tra le parole; esportalo di nuovo',
  ],
  includedBy: ['read as part of {file}', 'letto come parte di {file}'],
  notIncluded: ['"{href}" cannot be included: {cause}', 'non si può includere «{href}»: {cause}'],
  outsideCorpus: [
    'it is outside the folder that is being read; name a folder that holds both files',
    'è fuori dalla cartella in lettura; indica una cartella che contenga entrambi i file',
  ],
  includesItself: ['it includes itself', 'include sé stesso'],
  pointsAtNothing: ['no element of it is found by "{pointer}"', '«{pointer}» non individua alcun suo elemento'],
  tooManyIncludes: [
    'it is past the limit of {limit} inclusions, or of {depth} within each other',
    'supera il limite di {limit} inclusioni, o di {depth} una dentro l’altra',
  ],
  tooLargeIncludes: [
    'with the files that it includes, it is larger than the limit of {limit}',
    'con i file che include, supera il limite di {limit}',
  ],
} as const

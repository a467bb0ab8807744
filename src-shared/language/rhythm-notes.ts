export const RHYTHM_NOTES = {
  noSuchGroup: [
    '"{name}" names no one group. Choose among: {names}',
    '«{name}» non indica un solo gruppo. Scegli tra: {names}',
  ],
  'rhythm:noVerses': [
    'There is no regular Italian verse of this metre: {metre}.',
    'Non ci sono versi italiani regolari di questo metro: {metre}.',
  ],
  'rhythm:foreign': [
    'Verses left out as not Italian: {verses}. Works that hold them: {works}. {names}',
    'Versi esclusi perché non italiani: {verses}. Opere che li contengono: {works}. {names}',
  ],
  'repertory:foreign': [
    'Poems left out as not Italian: {poems}.',
    'Componimenti esclusi perché non italiani: {poems}.',
  ],
  'rhythm:fewPoems': [
    'With fewer than {least} poems an interval is too narrow to trust, and one poem gives none: {names}',
    'Con meno di {least} componimenti l’intervallo è troppo stretto per essere affidabile, e con uno solo manca: {names}',
  ],
  'rhythm:counted': [
    'The figures are of the regular Italian verses of one metre: {metre}.',
    'I dati riguardano i versi italiani regolari di un solo metro: {metre}.',
  ],
  'rhythm:countedAll': [
    'The figures are of the regular Italian verses of every metre.',
    'I dati riguardano i versi italiani regolari di ogni metro.',
  ],
  'rhythm:intervals': [
    'Intervals are 95%, by a percentile bootstrap of poems. Resamples: {resamples}. Seed: {seed}.',
    'Gli intervalli sono al 95%, con bootstrap percentile dei componimenti. Ricampionamenti: {resamples}. Seme: {seed}.',
  ],
  'rhythm:resamples': [
    '{usual}, or {large} above {largeFrom} poems',
    '{usual}, o {large} oltre i {largeFrom} componimenti',
  ],
  'rhythm:test': [
    'Each group is set against {group} by a two-sided, studentised permutation test of poems (p), adjusted for the number of figures by Benjamini and Hochberg’s method (q).',
    'Ogni gruppo è confrontato con {group} con un test di permutazione dei componimenti, bilaterale e studentizzato (p), corretto per il numero dei dati secondo Benjamini e Hochberg (q).',
  ],
  'rhythm:error': [
    'The scanner’s error is the gap between its figure and that of the Archivio Metrico Italiano, for the median and for the worst of {poets} poets of the thirteenth to the sixteenth century, each scanned by a model not trained on that poet. For later poets it is not measured. Of {verses} verses, {exact}% had exactly the scholars’ stresses. Do not rest a claim on a difference smaller than the error.',
    'L’errore di scansione è lo scarto dal dato dell’Archivio Metrico Italiano, per il poeta mediano e per il peggiore di {poets}, dal Duecento al Cinquecento, ciascuno scandito da un modello non addestrato su di lui. Per i poeti successivi non è misurato. Su {verses} versi, il {exact}% ha esattamente gli accenti degli studiosi. Non fondare conclusioni su una differenza minore dell’errore.',
  ],
  'rhythm:errorOfOtherMetre': [
    'The scanner’s error in this table is measured for the hendecasyllable alone. Take it to be no smaller here.',
    'L’errore di scansione in questa tavola è misurato solo per l’endecasillabo. Qui va ritenuto non minore.',
  ],
  'rhythm:errorOf:figure': [
    'The scanner’s error in these figures is measured on Dante alone: see “Accuracy” in the manual. Editions differ in how they print elisions and diereses, which moves them too.',
    'L’errore di scansione in questi dati è misurato solo su Dante: vedi «Accuracy» nel manuale. Incide anche il modo in cui le edizioni stampano elisioni e dieresi.',
  ],
  'rhythm:errorOf:enjambement': [
    'Enjambements are found by a model of syntax, whose error is measured on Dante alone, and is much larger for the strong ones: see “Accuracy” in the manual.',
    'Le inarcature sono trovate da un modello sintattico, il cui errore è misurato solo su Dante, ed è molto maggiore per quelle forti: vedi «Accuracy» nel manuale.',
  ],
  'rhythm:errorUnmeasured': [
    'The scanner’s error is not measured for the rows of this table. “Accuracy” in the manual says how often a verse’s metre and a poem’s form are right.',
    'L’errore di scansione non è misurato per le voci di questa tavola. «Accuracy», nel manuale, dice quanto spesso sono esatti il metro di un verso e la forma di un componimento.',
  ],
} as const

import type { Phrase } from '../../src-shared/language/catalogue.ts'

export interface Entry {
  name: Phrase
  meaning: Phrase
  example?: string
  /** The engine's other names that this entry explains. */
  covers?: RegExp
}

/** By the engine's name. */
// prettier-ignore
export const GLOSSARY: Readonly<Record<string, Entry>> = {
  synalepha: { name: ['Synalepha', 'Sinalefe'], example: 'sel·va‿o·scu·ra', meaning: [
    'The last vowel of a word and the first of the next count as one syllable. It is the rule in Italian verse.',
    'La vocale finale di una parola e quella iniziale della successiva contano per una sola sillaba. Nel verso italiano è la norma.'] },
  dialepha: { name: ['Dialepha', 'Dialefe'], example: 'ché la diritta via | era smarrita', meaning: [
    'Vowels that meet between two words stay in separate syllables, most often after a stressed vowel.',
    'Le vocali che si incontrano fra due parole restano in sillabe distinte, per lo più dopo una vocale tonica.'] },
  syneresis: { name: ['Syneresis', 'Sineresi'], example: 'mi·o → mio', meaning: [
    'Two vowels of a word that are usually two syllables count as one.',
    'Due vocali di una parola, di norma in iato, contano per una sola sillaba.'] },
  dieresis: { name: ['Dieresis', 'Dieresi'], example: 'sa·pï·en·za', meaning: [
    'Two vowels of a word that are usually one syllable count as two. Editors often mark it with two dots.',
    'Due vocali di una parola, di norma in dittongo, contano per due sillabe. Gli editori la segnano spesso con due puntini.'] },
  diphthong: { name: ['Diphthong', 'Dittongo'], example: 'pie·de', meaning: [
    'Two vowels in one syllable, one of them an unstressed i or u.',
    'Due vocali nella stessa sillaba, una delle quali è una i o una u atona.'] },
  hiatus: { name: ['Hiatus', 'Iato'], example: 'pa·u·ra', meaning: [
    'Two neighbouring vowels of a word that belong to different syllables.',
    'Due vocali vicine di una parola che appartengono a sillabe diverse.'] },
  elision: { name: ['Elision', 'Elisione'], example: 'l’al·tre', meaning: [
    'A final vowel is dropped before another vowel, and an apostrophe takes its place.',
    'La vocale finale cade davanti a un’altra vocale, e al suo posto si scrive l’apostrofo.'] },
  metre: { name: ['Metre', 'Metro'], covers: /sillab[oe]$|^(?!doppio).*[nt]ario$/, meaning: [
    'A verse is named by the place of its last stress, plus one: on the 4th it is a quinario, on the 5th a senario, on the 6th a settenario, on the 7th an ottonario, on the 8th a novenario, on the 9th a decasillabo.',
    'Il verso prende nome dalla sede dell’ultimo accento, più uno: sulla 4ª è un quinario, sulla 5ª un senario, sulla 6ª un settenario, sulla 7ª un ottonario, sull’8ª un novenario, sulla 9ª un decasillabo.'] },
  endecasillabo: { name: ['Endecasillabo', 'Endecasillabo'], example: 'Nel mezzo del cammin di nostra vita', meaning: [
    'The hendecasyllable: a verse whose last stress is on the 10th syllable, as a rule with another on the 4th or the 6th.',
    'Il verso con l’ultimo accento sulla 10ª sillaba e, di regola, un altro sulla 4ª o sulla 6ª.'] },
  double: { name: ['Double verse', 'Verso doppio'], covers: /^doppio /, example: 'Dagli atrii muscosi, | dai fori cadenti', meaning: [
    'Two verses of one metre on one line, with a fixed caesura and no synalepha between them.',
    'Due versi dello stesso metro su una sola riga, con cesura fissa e senza sinalefe fra l’uno e l’altro.'] },
  barbarian: { name: ['Barbarian metres', 'Metri barbari'], covers: /^(esa|penta)metro$/, example: 'Tra le battaglie, Omero, | nel carme tuo sempre sonanti', meaning: [
    'Carducci’s likenesses of Latin verse, made of two Italian verses. The esametro is mostly a settenario and a novenario. The pentametro, which follows it in the elegiac couplet, has a shorter or a tronco second half.',
    'I versi con cui Carducci rende quelli latini, unendo due versi italiani. L’esametro è per lo più un settenario e un novenario. Il pentametro, che lo segue nel distico elegiaco, ha il secondo emistichio più breve o tronco.'] },
  'a maiore': { name: ['A maiore', 'A maiore'], example: 'Nel mezzo del cammin | di nostra vita', meaning: [
    'A hendecasyllable with its main inner stress on the 6th, so that the longer half comes first.',
    'Endecasillabo con l’accento interno principale sulla 6ª: il primo emistichio è il più lungo.'] },
  'a minore': { name: ['A minore', 'A minore'], example: 'mi ritrovai | per una selva oscura', meaning: [
    'A hendecasyllable with its main inner stress on the 4th, so that the shorter half comes first.',
    'Endecasillabo con l’accento interno principale sulla 4ª: il primo emistichio è il più breve.'] },
  ictus: { name: ['Stress (ictus)', 'Accento (ictus)'], meaning: [
    'A syllable that bears a beat of the verse. A pattern such as 2 6 10 gives their positions.',
    'La sillaba su cui cade un accento ritmico del verso. Uno schema come 2 6 10 ne indica le sedi.'] },
  enjambement: { name: ['Enjambement', 'Enjambement'], example: 'interminati / spazi', meaning: [
    'The sentence runs over the end of the verse. It is strong when it cuts a phrase, such as a noun from its adjective, and weak when it only parts a verb from its subject, object or complement.',
    'La frase prosegue oltre la fine del verso (inarcatura). È forte quando spezza un sintagma, per esempio nome e aggettivo, e debole quando separa soltanto il verbo dal soggetto, dall’oggetto o da un complemento.'] },
  caesura: { name: ['Caesura', 'Cesura'], meaning: [
    'The break between the halves of a verse. In a hendecasyllable Terzina puts it after the word that has the main inner stress, and never between words that belong together.',
    'La pausa fra i due emistichi. Nell’endecasillabo Terzina la pone dopo la parola che porta l’accento interno principale, e mai fra parole strettamente legate.'] },
  ending: { name: ['Piano, tronco, sdrucciolo', 'Piano, tronco, sdrucciolo'], covers: /^(piano|tronco|(bi)?sdrucciolo)$/, example: 'vita, virtù, tavola', meaning: [
    'A verse is piano with one syllable after its last stress, tronco with none, sdrucciolo with two, bisdrucciolo with three. Its metre is the same.',
    'Il verso è piano se all’ultimo accento segue una sillaba, tronco se nessuna, sdrucciolo se due, bisdrucciolo se tre. Il metro non cambia.'] },
  irregular: { name: ['Irregular verse (†)', 'Verso irregolare (†)'], meaning: [
    'No likely reading fits the poem’s metre: the verse is too short, too long, or has its stresses out of place. The fault may be the text’s or Terzina’s.',
    'Nessuna lettura plausibile rispetta il metro del componimento: il verso è ipometro, ipermetro o ha gli accenti fuori sede. L’errore può essere del testo o di Terzina.'] },
  checked: { name: ['Checked verse (✓)', 'Verso controllato (✓)'], meaning: [
    'You have reviewed its reading. The mark lapses if its stresses change.',
    'Ne hai rivisto la lettura. Il segno decade se i suoi accenti cambiano.'] },
  doubtful: { name: ['Doubtful verse (?)', 'Verso dubbio (?)'], meaning: [
    'It fits the metre, but only by an unusual reading.',
    'Rispetta il metro, ma solo con una lettura insolita.'] },
  rhyme: { name: ['Rhyme', 'Rima'], example: 'vita : smarrita', meaning: [
    'Two words sound the same from the stressed vowel on. Verses that rhyme share a letter.',
    'Due parole hanno lo stesso suono dalla vocale tonica in poi. I versi che rimano hanno la stessa lettera.'] },
  'internal rhyme': { name: ['Internal rhyme', 'Rima interna'], meaning: [
    'A rhyme made by a word inside a verse.', 'La rima di una parola che sta all’interno del verso.'] },
  identical: { name: ['Identical rhyme', 'Rima identica'], example: 'Cristo : Cristo', meaning: [
    'A word rhymes with itself. If its lemma changes, the rhyme is also equivocal.',
    'Una parola rima con sé stessa. Se cambia il lemma, la rima è anche equivoca.'] },
  sicilian: { name: ['Sicilian rhyme', 'Rima siciliana'], example: 'lume : nome', meaning: [
    'Stressed i rhymes with e, or u with o.', 'La i tonica rima con e, o la u con o.'] },
  imperfect: { name: ['Imperfect rhyme', 'Rima imperfetta'], example: 'fato : fatto', meaning: [
    'The sounds differ by a doubled consonant, a glide or the last vowel, or the letters are the same under another stress.',
    'I suoni differiscono per una doppia, una semiconsonante o la vocale finale, oppure le lettere sono uguali ma l’accento è diverso.'] },
  assonance: { name: ['Assonance', 'Assonanza'], example: 'vento : tempo', meaning: [
    'The stressed vowel and the last are the same, and the consonants differ.',
    'Sono uguali la vocale tonica e la finale, ma non le consonanti.'] },
  consonance: { name: ['Consonance', 'Consonanza'], example: 'amore : amare', meaning: [
    'All is the same after the stressed vowel, which differs.',
    'È uguale tutto ciò che segue la vocale tonica, che è diversa.'] },
  rich: { name: ['Rich rhyme', 'Rima ricca'], example: 'sentire : mentire', meaning: [
    'The words share the consonant before the stressed vowel too.',
    'Le parole hanno in comune anche la consonante che precede la vocale tonica.'] },
  derivative: { name: ['Derivative rhyme', 'Rima derivativa'], example: 'degna : disdegna', meaning: [
    'The words have one base, and differ by a prefix.',
    'Le parole hanno la stessa base e differiscono per un prefisso.'] },
  equivocal: { name: ['Equivocal rhyme', 'Rima equivoca'], example: 'la luce : luce (splende)', meaning: [
    'The words sound the same, and have different lemmas.',
    'Le parole hanno lo stesso suono, ma lemmi diversi.'] },
  inclusive: { name: ['Inclusive rhyme', 'Rima inclusiva'], example: 'arte : parte', meaning: [
    'One word is the end of the other, and does not give rise to it.',
    'Una parola è contenuta nella fine dell’altra, che non ne deriva.'] },
  'composite rhyme': { name: ['Composite rhyme', 'Rima composta'], example: 'pur lì : urli', covers: /^composite$/, meaning: [
    'The rhyme is made of two or more words, read under one stress.',
    'La rima è formata da due o più parole, lette sotto un solo accento.'] },
  'split word': { name: ['Split word', 'Tmesi'], example: 'differente- / mente', meaning: [
    'A word begins in one verse and ends in the next.', 'Una parola comincia in un verso e finisce nel successivo.'] },
  'varies by a syllable': { name: ['Anisosyllabism', 'Anisosillabismo'], meaning: [
    'In early and sung verse, a line may have a syllable more or fewer than its metre. It is a licence only in a poem that often takes it.',
    'Nella poesia antica e in quella cantata il verso può avere una sillaba in più o in meno del suo metro. È una licenza solo nei testi che vi ricorrono spesso.'] },
  hypermetric: { name: ['Extra syllable', 'Rima ipermetra'], covers: /^absorbs/, meaning: [
    'A verse has a syllable beyond its rhyme, which the next verse absorbs.',
    'Il verso ha una sillaba oltre la rima, che viene assorbita dal verso successivo.'] },
}

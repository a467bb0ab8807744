import type { Form } from '../../src-shared/verse/form/names.ts'
import type { Entry } from './entries.ts'

// prettier-ignore
export const FORM_ENTRIES: Readonly<Record<Form, Entry>> = {
  'terza rima': { name: ['Terza rima', 'Terza rima'], example: 'ABA BCB CDC', meaning: [
    'Chained tercets: the middle verse of each gives the next its outer rhymes.',
    'Terzine incatenate: il verso centrale di ciascuna dà la rima ai versi esterni della successiva.'] },
  'ottava rima': { name: ['Ottava rima', 'Ottava rima'], example: 'ABABABCC', meaning: [
    'Stanzas of eight hendecasyllables: six on alternate rhymes, then a couplet.',
    'Stanze di otto endecasillabi: sei a rima alternata e due a rima baciata.'] },
  'sesta rima': { name: ['Sesta rima', 'Sesta rima'], example: 'ABABCC', meaning: [
    'Stanzas of six verses, most often closed by a couplet.', 'Strofe di sei versi, per lo più chiuse da una rima baciata.'] },
  sonnet: { name: ['Sonnet', 'Sonetto'], example: 'ABBA ABBA CDE CDE', meaning: [
    'Two quatrains and two tercets, sometimes with a coda.', 'Due quartine e due terzine, talvolta con una coda.'] },
  canzone: { name: ['Canzone', 'Canzone'], meaning: [
    'Stanzas of hendecasyllables and settenari that repeat one scheme, often closed by a shorter congedo.',
    'Stanze di endecasillabi e settenari che ripetono uno stesso schema, spesso chiuse da un congedo.'] },
  'canzone libera': { name: ['Canzone libera', 'Canzone libera'], meaning: [
    'Hendecasyllables and settenari in stanzas that repeat no scheme, as in Leopardi.',
    'Endecasillabi e settenari in strofe senza schema fisso, come in Leopardi.'] },
  ballata: { name: ['Ballata', 'Ballata'], meaning: [
    'A refrain, the ripresa, then stanzas that end by returning to its rhyme.',
    'Una ripresa, seguita da stanze che si chiudono tornando alla sua rima.'] },
  madrigal: { name: ['Madrigal', 'Madrigale'], meaning: [
    'In the Trecento, a few tercets and a close; later, one short free stanza of hendecasyllables and settenari.',
    'Nel Trecento, poche terzine e una chiusa; più tardi, una breve strofa libera di endecasillabi e settenari.'] },
  sestina: { name: ['Sestina', 'Sestina'], example: 'ABCDEF FAEBDC', meaning: [
    'Six stanzas and an envoi on the same six end words, whose order turns at each stanza.',
    'Sei stanze e un congedo sulle stesse sei parole-rima, che ruotano per retrogradatio cruciata.'] },
  quatrains: { name: ['Quatrains', 'Quartine'], example: 'ABAB, ABBA', meaning: [
    'Stanzas of four verses.', 'Strofe di quattro versi.'] },
  couplets: { name: ['Couplets', 'Distici'], example: 'AA BB', meaning: [
    'Verses that rhyme in pairs.', 'Coppie di versi a rima baciata.'] },
  'blank verse': { name: ['Blank verse', 'Versi sciolti'], meaning: [
    'Verses in a regular metre, usually hendecasyllables, with no rhyme.',
    'Versi di metro regolare, di solito endecasillabi, senza rima.'] },
  canzonetta: { name: ['Canzonetta', 'Canzonetta'], example: 'a₈a₄b₈c₈c₄b₈', meaning: [
    'A repeated stanza of short rhymed verses, from the Sicilians to Chiabrera and the Arcadia.',
    'Una strofa ripetuta di versi brevi rimati, dai Siciliani a Chiabrera e all’Arcadia.'] },
  ode: { name: ['Ode', 'Ode'], example: 'sasast', covers: /^pindaric$/, meaning: [
    'A repeated stanza that is not built as a canzone’s. The Pindaric ode goes in threes: strophe, antistrophe and epode.',
    'Una strofa ripetuta, non costruita come quella della canzone. L’ode pindarica procede per triadi: strofe, antistrofe ed epodo.'] },
  strambotto: { name: ['Strambotto', 'Strambotto'], example: 'ABABABAB, ABABCCDD', covers: /^rispetto$/, meaning: [
    'One short stanza of hendecasyllables: on two alternate rhymes in Sicily, and closed by couplets in the Tuscan rispetto.',
    'Una breve strofa di endecasillabi: su due rime alternate in Sicilia, chiusa da distici nel rispetto toscano.'] },
  serventese: { name: ['Serventese', 'Serventese'], example: 'AAAb BBBc, ABbA ACcD', meaning: [
    'Short stanzas in a chain: each gives the next its first rhyme.',
    'Brevi strofe incatenate: ciascuna dà alla successiva la prima rima.'] },
  frottola: { name: ['Frottola', 'Frottola'], meaning: [
    'A run of verses with no stanza, each taking up the last rhyme at its end or in its middle.',
    'Una serie di versi senza strofe, ciascuno dei quali riprende l’ultima rima, in fine o al mezzo.'] },
  sapphic: { name: ['Sapphic stanza', 'Strofe saffica'], example: 'ABAb₅', meaning: [
    'Three hendecasyllables and a quinario, with or without rhyme.',
    'Tre endecasillabi e un quinario, con o senza rima.'] },
  alcaic: { name: ['Alcaic stanza', 'Strofe alcaica'], meaning: [
    'In Carducci, two double quinari that end in a sdrucciolo, a novenario and a decasillabo.',
    'In Carducci, due doppi quinari sdruccioli, un novenario e un decasillabo.'] },
  asclepiadean: { name: ['Asclepiadean stanza', 'Strofe asclepiadea'], meaning: [
    'Four unrhymed verses, long and short, nearly all of them sdruccioli.',
    'Quattro versi senza rima, lunghi e brevi, quasi tutti sdruccioli.'] },
  'elegiac couplets': { name: ['Elegiac couplets', 'Distici elegiaci'], meaning: [
    'Unrhymed pairs of a barbarian hexameter and a pentameter.',
    'Coppie non rimate di un esametro e un pentametro barbari.'] },
  hexameters: { name: ['Hexameters', 'Esametri'], meaning: [
    'Unrhymed long verses, each made of two Italian ones, that imitate the Latin hexameter.',
    'Versi lunghi senza rima, composti di due versi italiani, che imitano l’esametro latino.'] },
  recitative: { name: ['Recitative', 'Recitativo'], meaning: [
    'The speech of opera, cantata and pastoral: free hendecasyllables and settenari, often closed by a couplet.',
    'Il parlato del melodramma, della cantata e della pastorale: endecasillabi e settenari liberi, spesso chiusi da un distico.'] },
  aria: { name: ['Aria', 'Aria'], example: 'abbt acct', meaning: [
    'A song among recitative: one or two short stanzas, most often closed by a tronco.',
    'Un canto tra i recitativi: una o due strofette, per lo più chiuse da un verso tronco.'] },
  'free verse': { name: ['Free verse', 'Versi liberi'], meaning: [
    'Verses of any length, with no set stanza or scheme.',
    'Versi di qualunque misura, senza strofe né schema fisso.'] },
}

// prettier-ignore
export const STRUCTURE_ENTRIES: Readonly<Record<string, Entry>> = {
  'doubtful form': { name: ['Doubtful form (?)', 'Forma dubbia (?)'], meaning: [
    'The poem keeps the rule of its form only in part, or another form would fit it too. Check it before you count it.',
    'Il componimento rispetta solo in parte la regola della sua forma, o potrebbe averne un’altra. Va controllato prima di contarlo.'] },
  structure: { name: ['Structure', 'Struttura'], example: 'AbC AbC c deeDfF', meaning: [
    'A letter is a rhyme, small for a verse shorter than eleven. One in brackets is an internal rhyme; s and t are a sdrucciolo and a tronco that the stanza does not rhyme, and _ is any other such verse.',
    'Ogni lettera è una rima, minuscola per i versi minori dell’endecasillabo. Tra parentesi è la rima interna; s e t sono uno sdrucciolo e un tronco senza rima nella strofa, e _ ogni altro verso irrelato.'] },
  piede: { name: ['Piede', 'Piede'], example: 'AbC AbC', meaning: [
    'One of the two like parts that open a canzone’s stanza, and together are its fronte.',
    'Una delle due parti uguali che aprono la stanza di canzone e ne formano la fronte.'] },
  chiave: { name: ['Chiave', 'Chiave'], example: 'AbC AbC c', meaning: [
    'The verse after the piedi, when it takes up their last rhyme.',
    'Il verso che segue i piedi, quando ne riprende l’ultima rima.'] },
  sirma: { name: ['Sirma', 'Sirma'], meaning: [
    'The second part of a canzone’s stanza. It may fall into two like volte.',
    'La seconda parte della stanza di canzone. Può dividersi in due volte uguali.'] },
  congedo: { name: ['Congedo', 'Congedo'], meaning: [
    'The shorter stanza that closes a canzone or a sestina.',
    'La stanza più breve che chiude una canzone o una sestina.'] },
  ripresa: { name: ['Ripresa', 'Ripresa'], example: 'XYYX', meaning: [
    'The refrain that opens a ballata.',
    'Il ritornello che apre la ballata.'] },
  mutazione: { name: ['Mutazione', 'Mutazione'], example: 'AB AB', meaning: [
    'One of the like parts that open a ballata’s stanza.',
    'Una delle parti uguali che aprono la stanza di ballata.'] },
  volta: { name: ['Volta', 'Volta'], example: 'BCCX', meaning: [
    'In a ballata, the end of the stanza, which returns to the ripresa’s rhyme. In a canzone, half of a divided sirma.',
    'Nella ballata, la fine della stanza, che torna alla rima della ripresa. Nella canzone, metà di una sirma divisa.'] },
  caudato: { name: ['Sonetto caudato', 'Sonetto caudato'], example: 'CDC DCD dEE', covers: /^coda$/, meaning: [
    'A sonnet with one or more codas, each a settenario and a couplet.',
    'Un sonetto con una o più code, ciascuna di un settenario e un distico.'] },
  ritornellato: { name: ['Sonetto ritornellato', 'Sonetto ritornellato'], example: 'CDC DCD EE', covers: /^ritornello$/, meaning: [
    'A sonnet with a ritornello: one more hendecasyllable, or a couplet.',
    'Un sonetto con un ritornello: un altro endecasillabo, o un distico.'] },
  rinterzato: { name: ['Sonetto rinterzato', 'Sonetto rinterzato'], example: 'AaBAaB AaBAaB CDdC DCcD', meaning: [
    'A sonnet filled out with settenari that take up its rhymes.',
    'Un sonetto ampliato con settenari che ne riprendono le rime.'] },
  minore: { name: ['Sonetto minore', 'Sonetto minore'], meaning: [
    'A sonnet in verses shorter than the hendecasyllable.',
    'Un sonetto in versi più brevi dell’endecasillabo.'] },
  doppia: { name: ['Sestina doppia', 'Sestina doppia'], meaning: [
    'A sestina of twelve stanzas, or of stanzas of twelve verses.',
    'Una sestina di dodici stanze, o di stanze di dodici versi.'] },
  'isolated stanza': { name: ['Isolated stanza', 'Strofa isolata'], meaning: [
    'A poem that is one stanza of a form that usually has more.',
    'Un componimento fatto di una sola strofa, in una forma che di norma ne ha di più.'] },
  'paired tercets': { name: ['Paired tercets', 'Terzine doppie'], example: 'ABA CBC', meaning: [
    'Tercets bound in twos and not in a chain, as in Cecco d’Ascoli.',
    'Terzine legate a due a due e non in catena, come in Cecco d’Ascoli.'] },
  zejel: { name: ['Zejel', 'Ballata zagialesca'], example: 'XX AAAX', meaning: [
    'A ballata whose stanza is three verses on one rhyme and a fourth on the ripresa’s.',
    'Una ballata la cui stanza ha tre versi monorimi e un quarto sulla rima della ripresa.'] },
  selva: { name: ['Selva', 'Selva'], meaning: [
    'Free hendecasyllables and settenari with no stanzas.',
    'Endecasillabi e settenari liberi, senza divisione in strofe.'] },
  capfinidas: { name: ['Coblas capfinidas', 'Coblas capfinidas'], meaning: [
    'A stanza’s first verse takes up a word of the last verse before it.',
    'Il primo verso di una stanza riprende una parola dell’ultimo verso della precedente.'] },
  capcaudadas: { name: ['Coblas capcaudadas', 'Coblas capcaudadas'], meaning: [
    'A stanza’s first rhyme is the last of the stanza before.',
    'La prima rima di una stanza è l’ultima della precedente.'] },
  unissonans: { name: ['Coblas unissonans', 'Coblas unissonans'], meaning: [
    'The stanzas have the same rhymes in the same places.',
    'Le stanze hanno le stesse rime nelle stesse sedi.'] },
}

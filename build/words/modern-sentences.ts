// What Dante never wrote: `c'è`, `gli` for `li`, `stare` with a gerund. The sentences are our own, and model-labelled.
// Only the words that teach something have a label, which is `/lemma/POS`.
import type { Pos } from '../../src-shared/italian/words/analysis.ts'
import type { GoldWord, Sentence } from './treebank.ts'

const SENTENCES = `
C'/ci/PRON è/essere/VERB una lettera per te sul tavolo.
Non c'/ci/PRON era/essere/VERB più/più/ADV nessuno/nessuno/PRON nella piazza.
In cortile c'/ci/PRON erano/essere/VERB due gatti, e c'/ci/PRON era/essere/VERB anche un cane.
Che/che/DET cosa/cosa/NOUN c'/ci/PRON entra questo/questo/PRON con la scuola?
Se c'/ci/PRON è/essere/VERB tempo, ci/ci/PRON fermiamo dai/da/ADP nonni.
Credo che/che/SCONJ non c'/ci/PRON è/essere/VERB altro da dire.
C'/ci/PRON era/essere/VERB un tempo un mulino, dove ora/ora/ADV c'/ci/PRON è/essere/VERB il ponte.
Ma c'/ci/PRON è/essere/VERB chi dice di no, e c'/ci/PRON ero/essere/VERB anch'io.
Quando c'/ci/PRON è/essere/VERB vento le barche restano nel porto/porto/NOUN.
Qui c'/ci/PRON è/essere/VERB la chiave, là c'/ci/PRON è/essere/VERB il libro.
Ci/ci/PRON sono/essere/VERB molte strade, ma non ce/ci/PRON n'/ne/PRON è/essere/VERB una breve.
Non ce/ci/PRON la/la/PRON faccio, e se/si/PRON ne/ne/PRON vanno tutti.
Me/mi/PRON lo/lo/PRON ha/avere/AUX detto ieri, ma te/ti/PRON ne/ne/PRON parlo/parlare/VERB domani.
Se/si/PRON ne/ne/PRON andò senza salutare, e se/si/PRON la/la/PRON prese con noi.
Ve/vi/PRON lo/lo/PRON prometto: me/mi/PRON ne/ne/PRON ricorderò.
Gli/gli/PRON ho/avere/AUX scritto, ma gli/il/DET amici non gli/gli/PRON credono.
La madre gli/gli/PRON disse che/che/SCONJ gli/il/DET ospiti erano/essere/AUX partiti/partire/VERB.
Nessuno gli/gli/PRON aveva/avere/AUX chiesto perché gli/il/DET altri tacessero.
Gli/il/DET studenti gli/gli/PRON portarono i quaderni, e lui li/li/PRON lesse.
Gli/il/DET anni passano e gli/il/DET alberi crescono.
Il medico le/le/PRON ha/avere/AUX detto di riposare, e lei lo/lo/PRON ascolta.
Li/li/PRON vedo spesso, ma non li/li/PRON conosco.
Sta/stare/AUX piovendo, e noi stiamo/stare/AUX aspettando il treno.
Stavo/stare/AUX leggendo quando mi hanno/avere/AUX chiamato.
Che stai/stare/AUX facendo? Sto/stare/AUX cercando gli occhiali.
Il nonno sta/stare/VERB bene e stava/stare/VERB in giardino.
Ho/avere/VERB un po'/poco/ADV di fame, e sono/essere/AUX un po'/poco/ADV stanco/stanco/ADJ.
Sei/essere/AUX arrivato tardi: ti aspetto/aspettare/VERB da sei/sei/NUM ore.
Tu sei/essere/AUX giovane, e non sei/essere/AUX mai stato/essere/AUX povero.
Se sei/essere/AUX pronto, partiamo alle/a/ADP sei/sei/NUM.
Dove sei/essere/AUX? Perché non sei/essere/AUX qui?
Lo stato/stato/NOUN delle/di/ADP strade è stato/essere/AUX descritto dai/da/ADP giornali.
La casa è stata/essere/AUX venduta, e le stanze sono state/essere/AUX divise.
I nomi dei/di/ADP paesi e dei/di/ADP fiumi sono scritti sulla/su/ADP carta.
Il canto dei/di/ADP grilli saliva dalla/da/ADP valle, nella/in/ADP pace dei/di/ADP campi.
Parlava sui/su/ADP giornali dei/di/ADP suoi viaggi, e nei/in/ADP libri degli/di/ADP altri.
Il sole batte sui/su/ADP tetti e sui/su/ADP vetri.
Gli dei/dio/NOUN antichi abitavano sul colle/colle/NOUN.
La legge/legge/NOUN è chiara, però/però/CCONJ nessuno la/la/PRON legge/leggere/VERB.
Prima/prima/ADV di uscire chiudi la porta/porta/NOUN, e dopo/dopo/ADP cena porta/portare/VERB fuori il cane.
Mentre/mentre/SCONJ parlava, fuori/fuori/ADV cadeva la neve.
Appena/appena/ADV un filo di luce entrava, e si vedeva appena/appena/ADV.
Adesso/adesso/ADV il vento tace; invece/invece/ADV ieri soffiava.
Che/che/DET bella giornata! Che/che/DET silenzio!
No/no/INTJ, non lo so. Sì/sì/INTJ, lo sapevo.
Disse di no/no/ADV, e poi rispose: «No/no/INTJ, grazie».
Sì/sì/INTJ, è vero. No/no/INTJ, no/no/INTJ, resta.
Il bambino d'/di/ADP un tempo ha una voce d'/di/ADP uomo.
`

function sentenceOf(labelled: string): Sentence {
  const words: GoldWord[] = []
  let text = ''
  for (const [, before, word, lemma, pos] of labelled.matchAll(/([^\p{L}]*)(\p{L}+'?|$)(?:\/(\p{L}+)\/([A-Z]+))?/gu)) {
    // An elided word leans on the next.
    text += (/[^o]'$/.test(text) ? before.trim() : before) + word
    const parts = [{ normal: word, lemma, pos: pos as Pos, inflection: '', id: 0, head: 0, relation: '' }]
    if (lemma) words.push({ start: text.length - word.length, end: text.length, parts })
  }
  return { text, words }
}

export const MODERN_SENTENCES: readonly Sentence[] = SENTENCES.trim().split('\n').map(sentenceOf)

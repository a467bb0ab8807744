import { catalogue } from '../../language/catalogue.ts'
import { number } from '../../language/numbers.ts'

export const t = catalogue({
  first: ['First edition', 'Prima edizione'],
  second: ['Second edition', 'Seconda edizione'],
  swap: ['Swap', 'Scambia'],
  choose: ['Choose two editions of one work', 'Scegli due edizioni di un’opera'],
  chooseHint: [
    'Terzina aligns them stanza by stanza, and lists what was changed, added, dropped or moved.',
    'Terzina le allinea strofa per strofa, ed elenca ciò che è stato cambiato, aggiunto, tolto o spostato.',
  ],
  variants: ['Variants', 'Varianti'],
  apparatus: ['apparatus', 'apparato'],
  saveApparatus: ['Save these variants as a TEI apparatus', 'Salva queste varianti come apparato TEI'],
  show: ['Variants listed', 'Varianti elencate'],
  all: ['All', 'Tutte'],
  substantive: ['All but spelling', 'Tutte tranne la grafia'],
  wording: ['Wording', 'Lezione'],
  spelling: ['Spelling', 'Grafia'],
  added: ['Added', 'Aggiunte'],
  dropped: ['Dropped', 'Soppressioni'],
  moved: ['Moved', 'Spostamenti'],
  rhythm: ['Alter the rhythm', 'Cambiano il ritmo'],
  rhyme: ['Alter the rhyme', 'Cambiano la rima'],
  stanzas: [(count: number) => `stanzas: ${number(count)}`, (count: number) => `strofe: ${number(count)}`],
  altered: ['altered', 'cambia'],
  'added stanza': ['Stanza added', 'Strofa aggiunta'],
  'added verse': ['Verse added', 'Verso aggiunto'],
  'dropped stanza': ['Stanza dropped', 'Strofa soppressa'],
  'dropped verse': ['Verse dropped', 'Verso soppresso'],
  'moved stanza': ['Stanza moved', 'Strofa spostata'],
  'added paragraph': ['Paragraph added', 'Paragrafo aggiunto'],
  'dropped paragraph': ['Paragraph dropped', 'Paragrafo soppresso'],
  'moved paragraph': ['Paragraph moved', 'Paragrafo spostato'],
  stanza: ['In context', 'Nel contesto'],
  open: ['Open in the text', 'Apri nel testo'],
  paired: [
    (paired: number, first: number, second: number) =>
      `Stanzas and paragraphs in common: ${number(paired)}, of ${number(first)} and ${number(second)}. Capitals and punctuation are not compared.`,
    (paired: number, first: number, second: number) =>
      `Strofe e paragrafi in comune: ${number(paired)}, su ${number(first)} e ${number(second)}. Maiuscole e punteggiatura non sono confrontate.`,
  ],
  unrelated: ['These do not look like editions of one work.', 'Non sembrano edizioni di una stessa opera.'],
  key: [
    'Changes of wording are highlighted, and those of spelling underlined.',
    'Le varianti di lezione sono evidenziate, quelle di grafia sottolineate.',
  ],
})

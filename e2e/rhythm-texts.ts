// Two poets of several poems each, a third with one, and some Latin.
import { readFileSync } from 'node:fs'

const versesOf = (name: string): string[] =>
  readFileSync(new URL(`./released/inputs/sample/${name}.txt`, import.meta.url), 'utf8')
    .split(/\r?\n/)
    .map((line) => line.trim())
    .filter((line) => line.length > 24 && !line.includes('•'))

const CANTO = versesOf('Dante Alighieri - Inferno')
const SONNET = versesOf('Francesco Petrarca - Solo e pensoso').slice(-14)
const LATIN = [
  'Arma virumque cano, Troiae qui primus ab oris',
  'Italiam fato profugus Laviniaque venit',
  'litora, multum ille et terris iactatus et alto',
  'vi superum, saevae memorem Iunonis ob iram,',
]
const SETTENARI = [
  'Ei fu. Siccome immobile,',
  'dato il mortal sospiro,',
  'stette la spoglia immemore',
  'orba di tanto spiro,',
]

function book(author: string, title: string, date: string, poems: string[][]): string {
  const body = poems.map(
    (verses, at) =>
      `<div type="poem" n="${at + 1}"><lg>${verses.map((verse) => `<l>${verse}</l>`).join('\n')}</lg></div>`,
  )
  return `<TEI><teiHeader><fileDesc><titleStmt><title>${title}</title><author>${author}</author></titleStmt></fileDesc>
    <profileDesc><creation><date>${date}</date></creation></profileDesc></teiHeader><text><body>${body.join('\n')}</body></text></TEI>`
}

const cut = (from: number, poems: number, verses: number): string[][] =>
  Array.from({ length: poems }, (_, at) => CANTO.slice(from + at * verses, from + (at + 1) * verses))

export const BOOKS: Record<string, string> = {
  'a.xml': book('Ugo Tardo', 'Rime nuove', '1530', [...cut(72, 4, 15), SONNET, LATIN, SETTENARI]),
  'b.xml': book('Lapo Antico', 'Rime antiche', '1310', [...cut(0, 6, 12), SONNET]),
  'c.xml': book('Cino Solo', 'Sonetto', '1390', [SONNET]),
}

// A poem as a whole book: a title page, a preface, contents, arguments, notes, an index and a colophon.
import { stanzas } from './canto.ts'

export interface Canto {
  cantica: string
  /** From 1, within its cantica. */
  number: number
  stanzas: string[][]
}

/** A stretch of the book. In a verse, `^N^` stands for the call to note N. */
export type Block =
  | { is: 'title' | 'lines' | 'stanza'; lines: string[] }
  | { is: 'heading'; text: string; canto?: Canto }
  | { is: 'paragraph' | 'argument'; text: string }
  | { is: 'notes'; notes: Note[] }
  | { is: 'contents'; entries: string[] }

export interface Note {
  number: number
  text: string
}

export type BookForm = readonly [
  what: string,
  fileName: string,
  write: (cantos: readonly Canto[]) => string | Uint8Array,
]

export const CALL = /\^(\d+)\^/g

/** The sample's one canto, cut into four. */
export const SMALL_POEM: readonly Canto[] = [0, 11, 22, 33].map((from, n) => ({
  cantica: n < 2 ? 'Inferno' : 'Purgatorio',
  number: 1 + (n % 2),
  stanzas: stanzas.slice(from, n === 3 ? undefined : from + 11),
}))

export function cantosOf(cantica: string, text: string): Canto[] {
  const blocks = text.trim().split(/\s*\n\s*\n\s*/)
  const cantos: Canto[] = []
  for (const block of blocks) {
    if (block.includes('•')) cantos.push({ cantica, number: cantos.length + 1, stanzas: [] })
    else cantos[cantos.length - 1].stanzas.push(block.split(/\s*\n\s*/))
  }
  return cantos
}

export function roman(number: number): string {
  const units = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX']
  const tens = ['', 'X', 'XX', 'XXX', 'XL', 'L', 'LX', 'LXX', 'LXXX', 'XC']
  return 'C'.repeat(number / 100) + tens[Math.floor(number / 10) % 10] + units[number % 10]
}

export const inCapitals = (canto: Canto): string => `CANTO ${roman(canto.number)}`
export const withCantica = (canto: Canto): string => `${canto.cantica}: Canto ${roman(canto.number)}`

const PREFACE = [
  'Chi apre per la prima volta questo poema non ha bisogno di molti avvertimenti, e noi ci siamo studiati di dargliene il meno possibile. Il testo segue le stampe migliori; le note spiegano soltanto quello che il tempo ha reso oscuro, e lasciano al lettore il piacere di scoprire il resto.',
  'Dell’autore basti ricordare che scrisse in esilio, ospite di varie corti, e che non rivide mai la sua città. I primi lettori copiarono l’opera con tanta fretta che già dopo pochi anni era difficile trovarne due esemplari uguali.',
]
const ARGUMENTS = [
  'Il poeta riprende il cammino dietro alla sua guida, e incontra alcune anime che gli raccontano la loro storia e gli chiedono notizie del mondo.',
  'I due viaggiatori giungono a un passo difficile. Superato il timore, discorrono a lungo intorno all’ordine di quel regno.',
  'Dove si ragiona della giustizia divina, e si risponde a un dubbio che era rimasto sospeso nel canto precedente.',
]
const NOTES = [
  'Cioè verso la metà della vita.',
  'Intendi: senza che io me ne accorgessi. La stessa immagine ritorna più avanti, dove gli antichi commentatori la spiegano in modi assai diversi fra loro.',
  'Forma antica, frequente in rima.',
  'Il sole, che allora si contava fra i pianeti.',
]
const STANZAS_TO_A_NOTE = 4

export function bookOf(cantos: readonly Canto[], headingOf: (canto: Canto) => string): Block[] {
  const blocks: Block[] = [
    { is: 'title', lines: ['Dante Alighieri', 'LA DIVINA COMMEDIA'] },
    { is: 'lines', lines: ['col commento di un antico lettore', 'ridotto a uso dei giovani'] },
    { is: 'lines', lines: ['Terza edizione corretta', 'Milano, presso gli editori, 1891'] },
    { is: 'heading', text: 'INDICE' },
    { is: 'contents', entries: ['Prefazione', ...cantos.map(headingOf)] },
    { is: 'heading', text: 'PREFAZIONE' },
    { is: 'paragraph', text: PREFACE[0] },
    { is: 'lines', lines: cantos[0].stanzas[2] },
    { is: 'paragraph', text: PREFACE[1] },
  ]
  cantos.forEach((canto, index) => {
    if (canto.number === 1) blocks.push({ is: 'heading', text: canto.cantica.toUpperCase() })
    blocks.push({ is: 'heading', text: headingOf(canto), canto }, { is: 'argument', text: ARGUMENTS[index % 3] })
    const notes: Note[] = []
    canto.stanzas.forEach((stanza, n) => {
      const lines = [...stanza]
      if (n % STANZAS_TO_A_NOTE === 1) {
        const number = notes.push({ number: notes.length + 1, text: NOTES[(index + notes.length) % 4] })
        const place = number % 2 ? /(?<=\p{L}{3})(?= )/u : /(?<=\p{L})(?=\P{L}*$)/u
        const at = n % lines.length
        lines[at] = lines[at].replace(place.test(lines[at]) ? place : /$/, `^${number}^`)
      }
      blocks.push({ is: 'stanza', lines })
    })
    blocks.push({ is: 'notes', notes })
  })
  blocks.push(
    { is: 'heading', text: 'INDICE DEI CAPOVERSI' },
    { is: 'contents', entries: cantos.map((canto) => canto.stanzas[0][0]).sort() },
    { is: 'lines', lines: ['Finito di stampare nel mese di marzo', 'per conto degli editori'] },
  )
  return blocks
}

export function wrapped(text: string, width: number): string[] {
  return text.match(new RegExp(`\\S.{0,${width - 1}}(?= |$)`, 'g')) ?? []
}

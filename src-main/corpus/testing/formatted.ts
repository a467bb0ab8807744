// Pieces of formatted files, for tests.
import iconv from 'iconv-lite'
import { docx, odt } from './containers.ts'

export const POEM = [
  'Solo et pensoso i più deserti campi',
  'vo mesurando a passi tardi et lenti,',
  'et gli occhi porto per fuggire intenti',
  'ove vestigio human l’arena stampi.',
  'Altro schermo non trovo che mi scampi',
  'dal manifesto accorger de le genti,',
  'perché negli atti d’alegrezza spenti',
  'di fuor si legge com’io dentro avampi.',
]
export const OTHER_POEM = [
  'Erano i capei d’oro a l’aura sparsi',
  'che ’n mille dolci nodi gli avolgea,',
  'e ’l vago lume oltra misura ardea',
  'di quei begli occhi, ch’or ne son sì scarsi;',
  'e ’l viso di pietosi color’ farsi,',
  'non so se vero o falso, mi parea:',
  'i’ che l’esca amorosa al petto avea,',
  'qual meraviglia se di sùbito arsi?',
]
export const HALVES = [
  ['Dagli atrii muscosi,', 'dai fori cadenti,'],
  ['Dai boschi, dall’arse', 'fucine stridenti,'],
  ['Dai solchi bagnati', 'di servo sudor,'],
  ['Un volgo disperso', 'repente si desta;'],
]
/** Of POEM, line by line. */
export const PARAPHRASE = [
  'Da solo e assorto, i luoghi più disabitati',
  'percorro lentamente,',
  'e tengo lo sguardo attento per evitare',
  'ogni posto segnato da impronte di uomini.',
  'Non conosco un altro riparo che mi difenda',
  'dal fatto che gli altri capiscano tutto,',
  'dato che dal mio aspetto privo di gioia',
  'traspare quanto io bruci dentro.',
]

export const run = (text: string, properties = ''): string =>
  `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`
export const paragraph = (runs: string, properties = ''): string => `<w:p><w:pPr>${properties}</w:pPr>${runs}</w:p>`

/** `first` is markup that stands for the poem's first verse, and `last` follows the poem. */
export function docxPoem(first: string, { styles = '', last = '' } = {}): Uint8Array {
  const rest = POEM.slice(1).map((verse) => paragraph(run(verse)))
  return docx(first + rest.join('') + last, { 'word/styles.xml': `<w:styles>${styles}</w:styles>` })
}

export function odtPoem(first: string): Uint8Array {
  return odt(
    first +
      POEM.slice(1)
        .map((verse) => `<text:p>${verse}</text:p>`)
        .join(''),
  )
}

/** `first` opens the paragraph. */
export function htmlPoem(first: string, last = ''): string {
  return `${first}<br>${POEM.slice(1).join('<br>')}</p>${last}`
}

/** For a page's content stream. */
export function draw(text: string, x: number, y: number, size = 11): string {
  return `BT /F1 ${size} Tf ${x} ${y} Td <${iconv.encode(text, 'windows-1252').toString('hex')}> Tj ET\n`
}

export function column(lines: readonly string[], x: number, top = 700, size = 11): string[] {
  return lines.map((line, n) => draw(line, x, top - 14 * n, size))
}

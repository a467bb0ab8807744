import { expect, it } from 'vitest'
import { Syllabifier } from '../syllables/syllabifier.ts'
import { layOut } from '../text/layout/lay-out.ts'
import { readPoem } from './poem.ts'
import { rhymeLetter } from './rhyme/letters.ts'
import { soundOf, SPELLING_RULES } from './rhyme/sound.ts'

const syllabifier = new Syllabifier()

function read(...lines: string[]) {
  const { text, sections } = layOut(lines.join('\n'), { kind: 'verse' })
  return readPoem(syllabifier.scan(text, sections[0]))
}

it.each(SPELLING_RULES)('old spelling: $example', ({ example: [old, modern] }) => {
  expect(soundOf(old).key).toBe(modern)
  expect(soundOf(modern).key).toBe(modern)
})

it.each(['ia', 'estia', 'anche', 'aghi', 'acque', 'egua', 'aia', 'orza', 'ezzi', 'ogni', 'ii'])(
  'leaves -%s alone',
  (end) => {
    expect(soundOf(end).key).toBe(end)
  },
)

it('runs the letters from A to Z, then from A2', () => {
  expect([0, 25, 26, 27, 52].map(rhymeLetter)).toEqual(['A', 'Z', 'A2', 'B2', 'A3'])
})

it('hears a Sicilian rhyme where terza rima calls for it', () => {
  const verses = read(
    'piangendo disse: «Se per questo cieco',
    'carcere vai per altezza d’ingegno,',
    'mio figlio ov’ è? e perché non è teco?».',
    'E io a lui: «Da me stesso non vegno:',
    'colui ch’attende là, per qui mi mena',
    'forse cui Guido vostro ebbe a disdegno».',
    'Le sue parole e ’l modo de la pena',
    'm’avean di costui già letto il nome;',
    'però fu la risposta così piena.',
    'Di sùbito drizzato gridò: «Come?',
    'dicesti “elli ebbe”? non viv’ elli ancora?',
    'non fiere li occhi suoi lo dolce lume?».',
  )
  expect(verses.map(({ rhyme }) => rhyme ?? '_').join('')).toBe('ABABCBCDCD_D')
  expect(verses[11]).toMatchObject({ form: 'terza rima', rhymeKind: 'sicilian', rhymeKey: 'ume', rhymeWord: 'lume' })
  expect(verses[9].rhymeKind).toBe('perfect')
})

it('tells identical rhyme and assonance from perfect rhyme', () => {
  const verses = read(
    'Io vidi sopra il monte una gran luce',
    'e poi passare rapida nel vento',
    'ma non sapevo donde quella luce',
    'venisse a me da tanto antico tempo',
  )
  expect(verses.map(({ rhyme, rhymeKind }) => `${rhyme} ${rhymeKind}`)).toEqual([
    'A identical',
    'B assonance',
    'A identical',
    'B assonance',
  ])
})

it('finds a rimalmezzo, and writes the letter of a settenario in lower case', () => {
  const [, first, second] = read(
    'Passata è la tempesta:',
    'odo augelli far festa, e la gallina,',
    'tornata in su la via,',
  )
  expect(first.internalRhymes.map(({ start, end, offset }) => [first.text.slice(start, end), offset])).toEqual([
    ['festa', -1],
  ])
  expect(second.internalRhymes).toEqual([])
  const song = read(
    'Chiare, fresche et dolci acque,',
    'ove le belle membra',
    'pose colei che sola a me par donna;',
    'gentil ramo ove piacque',
    '(con sospir’ mi rimembra)',
    'a lei di fare al bel fiancho colonna;',
  )
  expect(song[0].scheme).toBe('abCabC')
})

it('gives a composite rhyme its words', () => {
  const verses = read(
    'Qui vid’ i’ gente più ch’altrove troppa,',
    'e d’una parte e d’altra, con grand’ urli,',
    'voltando pesi per forza di poppa.',
    'Percotëansi ’ncontro; e poscia pur lì',
    'si rivolgea ciascun, voltando a retro,',
    'gridando: «Perché tieni?» e «Perché burli?».',
  )
  expect(verses[3]).toMatchObject({ rhyme: 'B', rhymeKey: 'urli', rhymeWord: 'pur lì' })
})

it('reads a section with no verses', () => expect(readPoem([])).toEqual([]))

import type { Form } from '../../src-shared/verse/form/forms.ts'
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
}

import { expect, it } from 'vitest'
import { layOut } from './lay-out.ts'

const OPENINGS = [
  'Dimmi perché tu piangi in su la riva',
  'Perché la bella ninfa m’ha lasciato',
  'Non pianger più, ché tornerà domani',
  'Come lo sai tu che non l’hai veduta',
  'Me lo disse una rondine passando',
  'Allora canterò fino alla sera',
]
const speakersIn = (names) => {
  const text = OPENINGS.map(
    (verse, at) => `${names[at % 2]} ${verse}\nmentre che il sole scende dietro il monte.`,
  ).join('\n')
  const lines = layOut(text, { bare: true, kind: 'verse' }).sections.flatMap((section) => section.lines)
  return lines.filter(({ kind }) => kind === 'speaker').map(({ start, end }) => text.slice(start, end))
}

it('sets apart the names that only a space parts from their verses', () => {
  expect(speakersIn(['Aminta', 'Corido'])).toEqual(Array(3).fill(['Aminta', 'Corido']).flat())
})

it('takes no common word for a name', () => {
  expect(speakersIn(['Scende', 'Dietro'])).toEqual([])
})

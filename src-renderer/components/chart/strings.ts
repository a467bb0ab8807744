import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  step: ['Step of time', 'Passo temporale'],
  century: ['by century', 'per secolo'],
  date: ['by date', 'per data'],
  period: ['Period', 'Periodo'],
  low: ['From', 'Da'],
  high: ['To', 'A'],
  author: ['Author', 'Autore'],
  worksOf: [(period: string) => `Works: ${period}`, (period: string) => `Opere: ${period}`],
  hint: ['Click a point to list its works.', 'Clicca un punto per elencarne le opere.'],
  undated: [
    (works: number) => `Works left out for want of a date: ${works}.`,
    (works: number) => `Opere escluse perché senza data: ${works}.`,
  ],
})

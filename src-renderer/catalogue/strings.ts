import { catalogue } from '../language/catalogue.ts'

export const t = catalogue({
  filter: ['Filter the works', 'Filtra le opere'],
  groupBy: ['Group the works by', 'Raggruppa le opere per'],
  byAuthor: ['By author', 'Per autore'],
  byCentury: ['By century', 'Per secolo'],
  byFolder: ['By folder', 'Per cartella'],
  noAuthor: ['No author', 'Senza autore'],
  noCentury: ['No date', 'Senza data'],
  noFolder: ['Other works', 'Altre opere'],
  noMatch: ['No work matches the filter.', 'Nessuna opera corrisponde al filtro.'],
  numberedCentury: [(century: number) => `Century ${century}`, (century: number) => `Secolo ${century}`],
})

import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  total: ['Syllables', 'Sillabe'],
  distinct: ['Distinct', 'Distinte'],
  mostFrequent: ['Most frequent', 'Più frequente'],
  median: ['Median', 'Mediana'],
  leastFrequent: ['Least frequent', 'Meno frequente'],
  top: ['The commonest syllables', 'Le sillabe più frequenti'],
  curve: ['Rank against frequency', 'Rango e frequenza'],
  centiles: ['Centiles', 'Centili'],
  all: ['All syllables', 'Tutte le sillabe'],
  frequency: ['Frequency', 'Frequenza'],
  rank: ['Rank', 'Rango'],
  centile: ['Centile, by rank', 'Centile, per rango'],
  filter: ['Filter', 'Filtra'],
  cited: [(syllable: string) => `The syllable “${syllable}”`, (syllable: string) => `La sillaba «${syllable}»`],
  none: ['There are no syllables here', 'Qui non ci sono sillabe'],
  noneHint: [
    'Headings, notes and speakers’ names are not counted. Choose another work or canto.',
    'Titoli, note e nomi dei personaggi non si contano. Scegli un’altra opera o un altro canto.',
  ],
})

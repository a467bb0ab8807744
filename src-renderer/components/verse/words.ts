import { catalogue } from '../../language/catalogue.ts'

export const t = catalogue({
  show: ['Show', 'Mostra'],
  marks: ['Syllables', 'Sillabe'],
  stresses: ['Stresses', 'Accenti'],
  rhymes: ['Rhymes', 'Rime'],
  metres: ['Metres', 'Metri'],
  grid: ['Grid', 'Griglia'],
  text: ['Text', 'Testo'],
})

import { catalogue } from '../language/catalogue.ts'
import { counted, number } from '../language/numbers.ts'

export const t = catalogue({
  undo: [(what: string) => `Undone: ${what}`, (what: string) => `Annullato: ${what}`],
  redo: [(what: string) => `Done again: ${what}`, (what: string) => `Ripetuto: ${what}`],
  quoted: [(words: string) => `“${words}”`, (words: string) => `«${words}»`],
  inCorpus: [(name: string) => `in the corpus “${name}”`, (name: string) => `nel corpus «${name}»`],
  ignoring: [(word: string) => `ignoring “${word}”`, (word: string) => `«${word}» ignorata`],
  learning: [(word: string) => `adding “${word}” to your dictionary`, (word: string) => `«${word}» nel tuo dizionario`],
  withdrawal: [(what: string) => `withdrawing ${what}`, (what: string) => `ritiro di ${what}`],
  andMore: [(count: number) => `and ${number(count)} more`, (count: number) => `e ${number(count)} in più`],
  places: [counted('place', 'places'), counted('luogo', 'luoghi')],
})

import { expect, it } from 'vitest'
import { detectLanguage } from './language.ts'

it.each([
  [
    'it',
    'Voi ch’ascoltate in rime sparse il suono di quei sospiri ond’io nudriva ’l core in sul mio primo giovenile errore',
  ],
  ['it', 'amico auguri aiuola uranio ciliegia maestro gnomo acqua paura farmacia poeta baule'],
  ['en', 'Shall I compare thee to a summer’s day? Thou art more lovely and more temperate'],
  [
    'fr',
    'Je suis le ténébreux, le veuf, l’inconsolé, le prince d’Aquitaine à la tour abolie, et mon luth porte le soleil noir dans la nuit',
  ],
  [
    'es',
    'En un lugar de la Mancha, de cuyo nombre no quiero acordarme, no ha mucho tiempo que vivía un hidalgo de los de lanza en astillero, adarga antigua, rocín flaco y galgo corredor',
  ],
  [
    'la',
    'Gallia est omnis divisa in partes tres, quarum unam incolunt Belgae, aliam Aquitani, tertiam qui ipsorum lingua Celtae. Gallos ab Aquitanis flumen dividit',
  ],
  ['und', 'Μῆνιν ἄειδε θεὰ Πηληϊάδεω Ἀχιλῆος'],
  [null, 'Nel mezzo del cammin'],
  [null, '1265'],
])('%s: %s', (language, text) => expect(detectLanguage(text)).toBe(language))

import { describe, expect, it } from 'vitest'
import { scanned, SELVA } from '../syllables/testing/poems.ts'

const after = (verses) => scanned(`${SELVA}\n${verses}`).slice(9)
const metres = (text) => scanned(text).map(({ metreName, irregular }) => (irregular ? 'irregular' : metreName))

describe('a hendecasyllable', () => {
  const verses = scanned(SELVA)

  it('has its syllables, stresses and figures', () => {
    expect(verses[1]).toMatchObject({
      syllables: ['mi ', 'ri', 'tro', 'vai ', 'per ', 'u', 'na ', 'sel', 'va o', 'scu', 'ra,'],
      stresses: [4, 8, 10],
      metre: 11,
      ending: 'piano',
      type: 'a minore',
      caesura: 4,
      irregular: false,
      figures: [{ name: 'synalepha', start: 24, end: 27 }],
    })
    expect(verses[0]).toMatchObject({ stresses: [2, 6, 8, 10], type: 'a maiore', caesura: 6 })
    expect(verses[2].figures.map(({ name }) => name)).toEqual(['syneresis', 'dialepha'])
  })

  it('names no figure where a dictionary has a diphthong', () => {
    expect(scanned('Solo e pensoso i più deserti campi')[0].figures.map(({ name }) => name)).toEqual([
      'synalepha',
      'synalepha',
    ])
  })

  it.each([
    ['lo ciel perdei che per non aver fé', 'tronco', 10],
    ['ora cen porta l’un de’ duri margini', 'sdrucciolo', 12],
  ])('can end otherwise: %s', (text, ending, length) => {
    expect(after(text)[0]).toMatchObject({ metre: 11, ending, irregular: false, syllables: { length } })
  })

  it('finds a dieresis that is not printed', () => {
    expect(after('Dolce color d’oriental zaffiro')[0].syllables.join('|')).toContain('ri|en|tal')
  })

  it('needs no neighbours', () => {
    expect(metres('tant’era pien di sonno a quel punto')).toEqual(['endecasillabo'])
  })

  it.each([
    ['nel mezzo del di nostra vita', 'short'],
    ['nel mezzo del lungo cammin di nostra vita', 'long'],
  ])('is flagged when corrupt: %s', (text, reason) => {
    expect(after(text)[0]).toMatchObject({ irregular: true, reason })
  })

  it('is flagged with no stress on the 4th or 6th', () => {
    expect(after('la bella fanciulla correva piano')[0]).toMatchObject({ metre: 11, reason: 'stresses out of place' })
  })
})

describe('other metres', () => {
  it.each([
    [
      'settenario',
      'Ei fu. Siccome immobile,\ndato il mortal sospiro,\nstette la spoglia immemore\norba di tanto spiro',
    ],
    [
      'decasillabo',
      'S’ode a destra uno squillo di tromba;\na sinistra risponde uno squillo:\nd’ambo i lati calpesto rimbomba',
    ],
    [
      'ottonario',
      'Quant’è bella giovinezza,\nche si fugge tuttavia!\nChi vuol esser lieto, sia:\ndi doman non c’è certezza',
    ],
    [
      'doppio senario',
      'Dagli atrii muscosi, dai fori cadenti,\ndai boschi, dall’arse fucine stridenti,\ndai solchi bagnati di servo sudor',
    ],
    [
      'doppio settenario',
      'Su i campi di Marengo batte la luna; fosco\ntra la Bormida e il Tanaro s’agita e mugge un bosco,\nun bosco d’alabarde, d’uomini e di cavalli',
    ],
  ])('finds the %s', (name, text) => {
    expect(new Set(metres(text))).toEqual(new Set([name]))
  })

  it('gives each verse of a canzone its own', () => {
    const text =
      'Silvia, rimembri ancora\nquel tempo della tua vita mortale,\nquando beltà splendea\nnegli occhi tuoi ridenti e fuggitivi'
    expect(scanned(text).map(({ metre }) => metre)).toEqual([7, 11, 7, 11])
  })

  it('calls no free verse irregular', () => {
    const text =
      'Taci. Su le soglie\ndel bosco non odo\nparole che dici\numane; ma odo\nparole più nuove\nche parlano gocciole e foglie\nlontane.\nAscolta. Piove\ndalle nuvole sparse.\nPiove su le tamerici\nsalmastre ed arse'
    expect(metres(text)).not.toContain('irregular')
  })
})

describe('the last stress', () => {
  const tercet = (last) =>
    `e se tu guardi ben, sarai il primo\nche vegga la cagion di tanta guerra;\n${last}\ncome si muove intorno a noi la terra,\ne quel che giace sotto il negro limo`

  it('falls where it gives a rhyme', () => {
    const verse = after(tercet('sanza parlarmi, sì com’ io estimo'))[2]
    expect(verse).toMatchObject({ ending: 'piano', metre: 11, irregular: false })
    expect(verse.syllables.slice(-2)).toEqual(['sti', 'mo'])
  })

  it('stays where the verse would not bear the change', () => {
    expect(after(tercet('e tutto questo passa dentro l’animo'))[2]).toMatchObject({
      ending: 'sdrucciolo',
      irregular: false,
    })
  })

  it('is followed by one syllable where a glide comes after it', () => {
    const verses = after('di fuor dal qual nessun vero si spazia\nper ch’una gente impera e l’altra langue')
    expect(verses.map(({ syllables }) => syllables.at(-1))).toEqual(['zia', 'gue'])
  })
})

describe('licences', () => {
  it('allows a composite rhyme', () => {
    const verses = after(
      'e d’una parte e d’altra, con grand’urli,\nvoltando pesi per forza di poppa.\nPercotëansi ’ncontro; e poscia pur lì',
    )
    expect(verses[2]).toMatchObject({ metre: 11, irregular: false, licence: 'composite rhyme' })
  })

  it('allows a word split over two verses', () => {
    const verses = after('così quelle carole, differente-\nmente danzando, de la sua ricchezza')
    expect(verses).toMatchObject([
      { metre: 11, irregular: false, licence: 'split word' },
      { metre: 11, irregular: false },
    ])
  })

  it('lets the next verse absorb an extra syllable', () => {
    const verses = scanned(
      'È, quella infinita tempesta,\nfinita in un rivo canoro.\nDei fulmini fragili restano\ncirri di porpora e d’oro.\nO stanco dolore, riposa!\nLa nube nel giorno più nera\nfu quella che vedo più rosa',
    )
    expect(verses.slice(2, 4)).toMatchObject([
      { licence: 'hypermetric' },
      { licence: 'absorbs a syllable', irregular: false },
    ])
  })
})

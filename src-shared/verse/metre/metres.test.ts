import { describe, expect, it } from 'vitest'
import { scanned, SELVA } from '../../syllables/testing/poems.ts'
import { wordsOf } from '../anchors.ts'
import { measureNamed, METRES } from './metres.ts'
import { MIXTURES, STROPHES, VARIATIONS } from './patterns.ts'

const metres = (text) => scanned(text).map(({ metreName, irregular }) => (irregular ? 'irregular' : metreName))

it.each(METRES)('$name: $example', ({ name, example }) => {
  const [verse] = scanned(example, [
    { scope: 'poem', words: wordsOf(example), last: wordsOf(example), verses: 1, action: 'expect', metres: [name] },
  ])
  expect(verse).toMatchObject({ metreName: name, irregular: false, doubtful: false })
})

it('names only known metres in its patterns', () => {
  const names = [
    ...MIXTURES.flatMap((row) => row.metres),
    ...STROPHES.flatMap(({ verses }) => verses.flatMap((verse) => verse.split(' or '))),
    ...VARIATIONS.flatMap(({ metre, mayBe }) => [metre, ...mayBe]),
  ]
  expect(names.filter((name) => measureNamed(name) === 0)).toEqual([])
})

describe('verses of two halves', () => {
  it('finds hexameters and pentameters in turn', () => {
    const text = `Scende la sera tranquilla sui campi deserti del piano,
      tacciono tutte le vie, dorme la nostra città.
      Solo una lampada trema nel fondo di un vicolo oscuro,
      passa per l’erta un pastor, senza voltarsi mai più.
      Presto la luna d’argento risplende sul fiume lontano,
      muovesi appena nel ciel qualche leggero vapor.`
    expect(metres(text)).toEqual(Array(3).fill(['esametro', 'pentametro']).flat())
  })

  it('finds the alcaic stanza', () => {
    const text = `Sopra le torri passano nuvole,
      sotto le mura corrono rapide
      le bianche fiumane del monte
      verso il mare che lento le attende.

      Tacciono i boschi, dormono gli alberi,
      cade la sera gelida e tacita:
      risplende sui campi la luna
      come lampada sopra l’altare.`
    expect(metres(text)).toEqual(
      Array(2).fill(['doppio quinario', 'doppio quinario', 'novenario', 'decasillabo']).flat(),
    )
  })

  it('finds double quinari beside their short verse', () => {
    const text =
      'Torna la sera, torna la pace,\ndorme la valle, dorme la fonte,\nl’ultima luce trema e si tace\nsopra quel monte.'
    expect(metres(text)).toEqual(['doppio quinario', 'doppio quinario', 'doppio quinario', 'quinario'])
  })
})

it('joins three words in a syllable to keep a short metre', () => {
  const text =
    'Sulla riva del torrente\nla fanciulla si fermò,\npoi si volse e impallidì;\nvenne il vento e a un tratto tacque\nsopra il bosco e sopra l’acque'
  expect(metres(text)).toEqual(Array(5).fill('ottonario'))
})

it('reads Milanese oeu as one vowel', () => {
  const [verse] = scanned('el me fioeu l’è foeura de la porta')
  expect(verse.syllables.join('|')).toBe('el |me |fioeu |l’è |foeu|ra |de |la |por|ta')
})

it('takes an unknown name for a sdrucciolo where every other verse is one', () => {
  const stanza = `Sopra la valle passano le nuvole
    e dentro il bosco tacciono le tortore:
    la sera scende sopra i campi gelida,
    torna alla casa, o Lalage.`
  expect(metres(Array(4).fill(stanza).join('\n\n')).filter((_, at) => at % 4 === 3)).toEqual(
    Array(4).fill('settenario'),
  )
})

describe('a last word such as gloria', () => {
  const stanza = (first, second = 'la luna alla campagna') =>
    `${first}\n${second}\ne dorme sotto gli alberi\nil gregge alla montagna.`
  const usual = Array(4).fill(stanza('Risplende tra le nuvole'))
  const endOf = (verse) => [verse.metre, verse.ending, verse.syllables.slice(-3).join('|')]

  it('takes a dieresis where the other stanzas have a sdrucciolo', () => {
    const verses = scanned([...usual, stanza('Risplende nella gloria')].join('\n\n'))
    expect(endOf(verses[16])).toEqual([7, 'sdrucciolo', 'glo|ri|a'])
  })

  it('stays piano where they have none, and where its i is only spelling', () => {
    const verses = scanned([...usual, stanza('Risplende con un raggio', 'la luna nella gloria')].join('\n\n'))
    expect(verses.slice(16, 18).map(({ ending }) => ending)).toEqual(['piano', 'piano'])
  })

  it('stays piano when the scholar has joined it', () => {
    const joined = [{ scope: 'word', words: 'gloria', at: 5, action: 'join' }]
    expect(scanned([...usual, stanza('Risplende nella gloria')].join('\n\n'), joined)[16].ending).toBe('piano')
  })
})

it('lets the metre overrule an old verb form that is only inferred', () => {
  const text = `Scendono dalle nuvole le piogge sopra i monti,
    tornano le colonne parie sopra le fonti,
    splendono tra le parie mura del tempio antico
    le lampade che vegliano sul sonno dell’amico.`
  expect(metres(text)).toEqual(Array(4).fill('doppio settenario'))
})

describe('a lone settenario', () => {
  const cut = SELVA.replace('esta selva selvaggia e aspra e forte', 'selvaggia e aspra e forte')

  it('is a damaged verse in terza rima', () => {
    expect(scanned(cut).map(({ reason }) => reason)).toEqual(Array(9).fill(null).with(4, 'short'))
  })

  it('is a settenario among other rhymes', () => {
    expect(metres(cut.replace('smarrita', 'perduta').replace('paura', 'paresse'))[4]).toBe('settenario')
  })
})

describe('a syllable more or fewer', () => {
  const sound = [
    'Madonna, per la vostra gran bellezza',
    'lo core m’è partito con dolore',
    'non trovo mai conforto né dolcezza',
  ]
  const varying = ['tanto mi distringe vostro amore', 'che sempre vi porto dentro la mia mente']
  const poem = (...lines) => scanned(Array(6).fill(lines).flat().join('\n'))

  it('is a licence in a poem that often takes it', () => {
    const verses = poem(...sound, varying[0], ...sound, varying[1])
    expect(verses.filter(({ irregular }) => irregular)).toEqual([])
    expect(verses[7]).toMatchObject({ metre: 12, licence: 'varies by a syllable' })
  })

  it('is a fault in one that does not', () => {
    const verses = scanned([...Array(8).fill(sound).flat(), varying[1], ...sound].join('\n'))
    expect(verses[24]).toMatchObject({ reason: 'long', licence: null })
  })
})

describe('a hypermetric rhyme', () => {
  const stanza = (next) =>
    scanned(
      `La sera si posa sul tetto, e la tavola\n${next}\nil nonno riposa, ch’è l’avo\ndel bimbo che dorme sul prato.\nSi spegne nel cielo la luna,\nsi tace la voce del vento;\nil bimbo sorride alla cuna,\nla madre lo veglia contento.`.replace(
        'La sera si posa sul tetto, e la tavola',
        'La cena finì sulla tavola',
      ),
    )

  it('runs into a verse that opens with a vowel', () => {
    expect(stanza('e il lume si è già consumato;')[0].licence).toBe('hypermetric')
  })

  it('is not supposed where nothing can take its syllable', () => {
    expect(stanza('la fiamma si è già consumato;')[0].licence).toBeNull()
  })
})

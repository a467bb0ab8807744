import fc from 'fast-check'
import { expect, it } from 'vitest'
import file from '../../../resources/verse/ictus.json' with { type: 'json' }
import tagsFile from '../../../resources/verse/tags.json' with { type: 'json' }
import { syllableAt } from '../../italian/division.ts'
import { spell } from '../../italian/spelling.ts'
import { Word } from '../word.ts'
import { Candidates } from './ictus-candidates.ts'
import * as features from './ictus-features.ts'
import { followsItsNoun, IctusInput } from './ictus-input.ts'
import { shippedModels, shippedTags } from './models.ts'
import { Network } from './network.ts'
import { ROWS_OF_A_WORD, rowsOf, TAGS } from './tag-guesser.ts'

const { AROUND, ROLES, SCORES, SETTINGS, WIDTH } = features
const models = shippedModels()
const bytesOf = (base64) => Int8Array.from(atob(base64), (byte) => byte.charCodeAt(0))
const [rows, tagRows] = [bytesOf(file.rows), bytesOf(tagsFile.rows)]
const step = new Network(file.output).unit
const output = file.output.map((weight) => Math.round(weight / step) * step)
const WORDS = "la di e che non io più sua quel è fa cor virtù vento tenera lontano dolcemente l' malinconia".split(' ')

/** Each word at its first variant, with no synalepha. */
function inputOf(texts, pauses = []) {
  const words = texts.map((text) => new Word(spell(text), models))
  const input = new IctusInput()
  input.open(words.length)
  words.reduce((start, word, token) => {
    const { syllables, stressed, cuts } = word.variants(false)[0]
    input.words[token] = models.ictus.idOf(word)
    input.starts[token] = start
    input.syllables[token] = syllables
    input.stressed[token] = stressed
    input.seconds[token] = word.secondStress < 0 ? -1 : syllableAt(cuts, word.secondStress)
    input.pauses[token] = pauses[token] ?? 0
    return start + syllables
  }, 0)
  return { input, words }
}

function plainScores(input, words, candidates, index, measure) {
  if (index === candidates.count - 1) return [0, 0, 0, 0, 0]
  if (candidates.isPlain(input, index)) return [features.PLAIN_SCORE, 0, 0, 0, 0]
  const setting = new Int32Array(features.MOST_SETTINGS)
  const shown = [...setting.subarray(0, features.settingOf(input, candidates, index, measure, setting))]
  for (let role = 0; role < ROLES; role++) {
    const word = words[candidates.tokens[index] + role - AROUND]
    for (const name of word ? features.wordFeatures(word) : []) {
      if (file.wordFeatures.includes(name)) shown.push(SETTINGS + file.wordFeatures.indexOf(name) * ROLES + role)
    }
  }
  shown.push(rows.length / WIDTH - 1)
  const hidden = Array.from({ length: WIDTH }, (_, unit) =>
    Math.max(
      0,
      shown.reduce((sum, row) => sum + rows[row * WIDTH + unit], 0),
    ),
  )
  return Array.from({ length: SCORES }, (_, score) =>
    hidden.reduce((sum, value, unit) => sum + value * output[unit * SCORES + score], 0),
  )
}

/** Every pattern with its chance, the likeliest first. */
function everyPattern(input, words) {
  const candidates = new Candidates()
  candidates.find(input)
  const { count, positions } = candidates
  const measure = features.isPlaced(candidates.measure) ? candidates.measure : 0
  const indexes = [...Array(count).keys()]
  const scores = indexes.map((index) => plainScores(input, words, candidates, index, measure))
  for (const index of indexes.slice(0, -1)) {
    const closes = candidates.isOnlyMainStress(index) && followsItsNoun(input, candidates.tokens[index])
    if (closes) scores[index][features.ALONE] += features.CLOSES_PHRASE
  }
  const patterns = Array.from({ length: 2 ** (count - 1) }, (_, mask) => {
    const chosen = indexes.filter((index) => index === count - 1 || (mask >> index) & 1)
    let score = 0
    for (const [at, index] of chosen.entries()) {
      const [from, to] = [at === 0 ? 0 : positions[chosen[at - 1]], positions[index]]
      score += scores[index][features.ALONE] + file.steps[features.stepFeature(from, to)]
      if (measure > 0) score += file.steps[features.placedStepFeature(measure, from, to)]
      if (at === 0 || to - from > 2) continue
      score +=
        scores[index][features.JUST_AFTER + to - from - 1] +
        scores[chosen[at - 1]][features.JUST_BEFORE + to - from - 1]
    }
    return { stresses: chosen.map((index) => positions[index]), odds: Math.exp(score) }
  })
  const total = patterns.reduce((sum, { odds }) => sum + odds, 0)
  return patterns.map(({ stresses, odds }) => ({ stresses, chance: odds / total })).sort((a, b) => b.chance - a.chance)
}

const verses = fc.array(fc.constantFrom(...WORDS), { maxLength: 6 }).map((texts) => [...texts, 'vento'])
const pauses = fc.array(fc.constantFrom(0, 0, 0, 1, 2), { minLength: 7 })

it('finds the two likeliest patterns and their chances, as trying every pattern does', () => {
  const agrees = fc.property(verses, pauses, (texts, gaps) => {
    const { input, words } = inputOf(texts, gaps)
    models.ictus.choose(input)
    const [first, second] = everyPattern(input, words)
    expect(models.ictus.best.toArray()).toEqual(first.stresses)
    expect(models.ictus.best.probability).toBeCloseTo(first.chance, 8)
    expect(models.ictus.next.toArray()).toEqual(second?.stresses ?? [])
    expect(models.ictus.next.probability).toBeCloseTo(second?.chance ?? 0, 8)
  })
  fc.assert(agrees, { seed: 1, numRuns: 150 })
})

it('gives each word the tag with the greatest sum of weights', () => {
  const guesser = shippedTags()
  const agrees = fc.property(verses, pauses, (texts, gaps) => {
    const { input } = inputOf(texts, gaps)
    guesser.tag(input)
    for (const token of texts.keys()) {
      const shown = new Int32Array(ROWS_OF_A_WORD)
      rowsOf(input, token, guesser.types.likeliest, shown)
      const sums = TAGS.map((_, tag) => shown.reduce((sum, row) => sum + tagRows[row * TAGS.length + tag], 0))
      expect(sums[input.tags[token]]).toBe(Math.max(...sums))
    }
  })
  fc.assert(agrees, { seed: 1, numRuns: 50 })
})

it.each([
  ['apre la porta', 2, 'noun'],
  ['che mi porta', 2, 'finite verb'],
  ['in quella casa', 1, 'determiner'],
  ['quella che canta', 0, 'pronoun'],
])('tags by the words around: %s', (text, token, tag) => {
  const { input } = inputOf(text.split(' '))
  shippedTags().tag(input)
  expect(TAGS[input.tags[token]]).toBe(tag)
})

it('stresses a possessive after its noun, where the verse has no other 4th or 6th', () => {
  models.ictus.choose(inputOf('sembra il pensier suo nebbia leggera'.split(' ')).input)
  expect(models.ictus.best.toArray()).toContain(6)
})

it('obeys the scholar, also on a syllable that no word stresses', () => {
  const { input } = inputOf('la tenera virtù di quel vento'.split(' '))
  Object.assign(input, { forced: [1, 8], barred: [6] })
  models.ictus.choose(input)
  expect(models.ictus.best.toArray()).toEqual([1, 2, 8, 9])
})

it('keeps its chances finite along a line of a thousand words', () => {
  models.ictus.choose(inputOf(Array(1000).fill('lontano')).input)
  expect(models.ictus.best.length).toBe(1000)
  expect(models.ictus.best.probability).toBeGreaterThan(0)
})

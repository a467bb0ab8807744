// `npm run train:sounds` counts how often stressed words have each sound, which tells a figure of sound from chance.
import { scansion } from '../../src-shared/layers/scansion.ts'
import { RAREST, SOUNDS } from '../../src-shared/verse/sound/sounds.ts'
import { runOn } from '../file-run.ts'
import { saveModel } from '../fingerprints.ts'
import { sharedData } from '../shared-data.ts'

const run = await runOn(sharedData('tei'), [scansion])
const words = new Map<string, number>()
let total = 0
for await (const { value } of run.each(scansion, undefined)) {
  for (const verse of value) {
    for (const { letters, rhyme, position } of verse.words) {
      if (!verse.stresses.includes(position)) continue
      words.set(`${letters} ${rhyme}`, (words.get(`${letters} ${rhyme}`) ?? 0) + 1)
      total++
    }
  }
}

const rates = Object.entries(SOUNDS).map(([kind, soundIn]) => {
  const counts = new Map<string, number>()
  for (const [word, count] of words) {
    const [letters, rhyme] = word.split(' ')
    const sound = soundIn({ letters, rhyme })
    if (sound !== '') counts.set(sound, (counts.get(sound) ?? 0) + count)
  }
  const frequent = [...counts].filter(([, count]) => count > RAREST * total).sort(([a], [b]) => (a < b ? -1 : 1))
  return [kind, Object.fromEntries(frequent.map(([sound, count]) => [sound, Number((count / total).toFixed(4))]))]
})
saveModel('verse/sounds.json', Object.fromEntries(rates))
console.log(`${total} stressed words`)

// The peer of `terzina ttr --raw`, as anyone would write it. Plain JavaScript, so that it starts as fast as Node can.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const LISTS = { dutch: 'nl.json', italian: 'it.json', ukrainian: 'ua.json' }

export function plainTtr(texts, lists) {
  return Object.entries(LISTS).map(([language, list]) => {
    const stopwords = new Set(JSON.parse(readFileSync(join(lists, list), 'utf8')).map((word) => word.toLowerCase()))
    const types = new Set()
    let total = 0
    for (const name of readdirSync(join(texts, language)).filter((file) => file.endsWith('.txt'))) {
      const text = readFileSync(join(texts, language, name), 'utf8')
        .normalize()
        .toLowerCase()
      for (const token of text.match(/\p{L}+/gu) ?? []) {
        if (stopwords.has(token)) continue
        total++
        types.add(token)
      }
    }
    return [language, total, types.size]
  })
}

if (process.argv[1] === import.meta.filename) console.log(plainTtr(process.argv[2], process.argv[3]).join('\n'))

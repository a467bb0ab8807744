// An index of all the words of a text, headings and notes too, as `loosePattern` compares them.
import { grown } from '../numbers.ts'
import { HASH_START, hashStep, InternTable } from '../text/intern-table.ts'
import { BETWEEN, looseLetterOf, WITHIN } from '../text/loose-pattern.ts'
import type { Entries, Index } from './postings.ts'

/** Gives each text's runs of letters. One serves a chunk, whose units then share their keys. */
export function looseReader(): (text: string) => Entries {
  const [table, keys] = [new InternTable(), [] as string[]]
  let key = new Uint16Array(64)
  return (text) => {
    const ids = new Uint32Array((text.length + 1) >> 1)
    let [size, length, hash] = [0, 0, HASH_START]
    for (let at = 0; at <= text.length; at++) {
      const letter = at < text.length ? looseLetterOf(text.charCodeAt(at)) : BETWEEN
      if (letter > WITHIN) {
        if (length === key.length) key = grown(key, 2 * length)
        hash = hashStep(hash, (key[length++] = letter))
      } else if (letter === BETWEEN && length > 0) {
        if ((ids[size++] = table.intern(key, length, hash)) === keys.length) keys.push(table.keyOf(keys.length))
        length = 0
        hash = HASH_START
      }
    }
    return { keys, ids: ids.slice(0, size), size }
  }
}

export const looseWordIndex: Index = {
  name: 'loose words',
  version: 1,
  needs: [],
  stored: true,
  isIndex: true,
  open() {
    const read = looseReader()
    return ({ text }) => read(text)
  },
}

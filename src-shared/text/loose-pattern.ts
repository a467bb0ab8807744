import { APOSTROPHES } from './characters.ts'

const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase()

let accented: Map<string, string> | undefined

/** Each letter's accented forms, in the Latin, Greek and Cyrillic blocks. */
function accentedForms(letter: string): string {
  if (!accented) {
    accented = new Map()
    for (let code = 0xc0; code < 0x2000; code++) {
      const form = String.fromCharCode(code)
      if (/\p{L}/u.test(form)) accented.set(bare(form), (accented.get(bare(form)) ?? '') + form)
    }
  }
  return accented.get(letter) ?? ''
}

/** Finds the words whatever their case, accents, apostrophes and spacing. Null when there is nothing to look for. */
export function loosePattern(words: string): RegExp | null {
  const query = bare(words)
    .trim()
    .replace(/\s+/g, ' ')
    .replace(new RegExp(`[${APOSTROPHES}] ?`, 'g'), "'")
  const pieces = [...query].map((character, index, all) => {
    if (character === ' ') return '\\s+'
    // Editions differ on the space after an elision: "Tant’ è".
    if (character === "'") return `[${APOSTROPHES}]${index < all.length - 1 ? '\\s*' : ''}`
    return `[\\u{${character.codePointAt(0)!.toString(16)}}${accentedForms(character)}]\\p{M}*`
  })
  return pieces.length === 0 ? null : new RegExp(pieces.join(''), 'giu')
}

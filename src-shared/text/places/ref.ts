import type { Level } from '../document.ts'
import { romanNumeral } from '../numerals.ts'
import { IN_ROMAN } from './division-types.ts'

/** In characters. */
const LONGEST_NAME = 40

/** A title as a citation gives it. Capitals are kept in several words, where some may be names. */
export function shortTitle(title: string): string {
  if (/^\p{Lu}+$/u.test(title)) return title[0] + title.slice(1).toLowerCase()
  if (title.length <= LONGEST_NAME) return title
  const cut = title.lastIndexOf(' ', LONGEST_NAME)
  return `${title.slice(0, cut > 0 ? cut : LONGEST_NAME).replace(/[\s,;:.]+$/, '')}…`
}

function labelOf({ type, n, title }: Level): string {
  if (title !== undefined) return shortTitle(title)
  if (type === 'paragraph') return `§ ${n}`
  if (type === 'argument') return n === '1' ? 'arg.' : `arg. ${n}`
  if (type === 'paratext') return `paratesto ${n}`
  const [, digits, suffix] = /^(\d*)(.*)$/s.exec(n) ?? []
  if (!IN_ROMAN.has(type) || !(Number(digits) >= 1 && Number(digits) < 4000)) return n
  return suffix === '' ? romanNumeral(Number(digits)) : `${romanNumeral(Number(digits))} ${suffix}`
}

/** `V 100`, `XXIII 129, 3`, `126, 1`, `Inferno V 100`, `II 3, 15`: a comma parts what would else run together. */
export function refOf(place: readonly Level[]): string {
  let ref = ''
  place.forEach((level, index) => {
    const before = index > 0 ? place[index - 1] : null
    const endsInNumber =
      before?.title === undefined
        ? !IN_ROMAN.has(before?.type ?? '') && !ref.endsWith('.')
        : /\d$/.test(ref) || level.type === 'verse'
    if (before) ref += endsInNumber && level.type !== 'paragraph' ? ', ' : ' '
    ref += labelOf(level)
  })
  return ref
}

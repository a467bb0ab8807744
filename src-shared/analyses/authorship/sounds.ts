// A word as it is heard, with nothing left that an editor or a printer may have chosen.
import type { SpellingRule } from '../../verse/rhyme/sound.ts'

/** In order. Early printings do not tell u from v, nor agree on doubled consonants, so neither do we. */
export const SOUND_RULES: readonly SpellingRule[] = [
  { old: /^e[dt]$/g, modern: 'e', example: ['et', 'e'] },
  { old: /ph/g, modern: 'f', example: ['nimpha', 'ninfa'] },
  { old: /[jy]/g, modern: 'i', example: ['lyra', 'lira'] },
  { old: /k(?=[ei])/g, modern: 'ch', example: ['ke', 'che'] },
  { old: /k/g, modern: 'c', example: ['karo', 'caro'] },
  { old: /(?<![cg])h|h(?![ei]|$)/g, modern: '', example: ['anchora', 'ancora'] },
  { old: /v/g, modern: 'u', example: ['uiua', 'viva'] },
  { old: /(?<![sx])[cpt]?ti(?=[aeiou])/g, modern: 'zi', example: ['gratia', 'grazia'] },
  { old: /[bcp]t/g, modern: 't', example: ['nocte', 'notte'] },
  { old: /x|[bp]s/g, modern: 's', example: ['extremo', 'estremo'] },
  { old: /m(?=[bfp])/g, modern: 'n', example: ['tenpo', 'tempo'] },
  { old: /(?<=[cg])ie/g, modern: 'e', example: ['leggiero', 'leggero'] },
  { old: /cq/g, modern: 'q', example: ['aqua', 'acqua'] },
  { old: /(.)\1+/g, modern: '$1', example: ['mezo', 'mezzo'] },
]

export function soundsOf(written: string): string {
  const letters = written.toLowerCase().replaceAll('ç', 'z').normalize('NFD').replace(/\P{L}/gu, '')
  return SOUND_RULES.reduce((spelt, { old, modern }) => spelt.replace(old, modern), letters)
}

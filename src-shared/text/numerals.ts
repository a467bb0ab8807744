const ROMAN_VALUES: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10, L: 50, C: 100, D: 500, M: 1000 }

/** The value of a Roman numeral in capitals, old forms such as IIII included; else null. */
export function romanValue(word: string): number | null {
  if (word === '' || !/^M{0,3}(?:CM|CD|D?C{0,4})(?:XC|XL|L?X{0,4})(?:IX|IV|V?I{0,4})$/.test(word)) return null
  let value = 0
  for (let at = 0; at < word.length; at++) {
    const digit = ROMAN_VALUES[word[at]]
    value += digit < (ROMAN_VALUES[word[at + 1]] ?? 0) ? -digit : digit
  }
  return value
}

const ROMAN_DIGITS = 'M 1000,CM 900,D 500,CD 400,C 100,XC 90,L 50,XL 40,X 10,IX 9,V 5,IV 4,I 1'
  .split(',')
  .map((pair) => pair.split(' '))

/** For a whole number from 1 to 3,999. */
export function romanNumeral(value: number): string {
  let numeral = ''
  for (const [letters, worth] of ROMAN_DIGITS) for (; value >= Number(worth); value -= Number(worth)) numeral += letters
  return numeral
}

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

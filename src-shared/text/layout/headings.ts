export function opensDivision(line: string): boolean {
  return /^(?:\S+ \S+ )?(?:canto|capitolo) (?:[IVXLC]+|\d+|primo)$/i.test(line)
}

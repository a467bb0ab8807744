/** Where a line stands, as it is cited. A section's title often begins with its work's, which is then said once. */
export function source(work: string, section: string | null, verse: number | null = null): string {
  const rest = section?.toLowerCase().startsWith(work.toLowerCase()) ? section.slice(work.length) : null
  const isNamed = rest !== null && !/^[\p{L}\p{N}]/u.test(rest)
  return [isNamed ? null : work, section, verse].filter(Boolean).join(', ')
}

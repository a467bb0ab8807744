// Small works in TEI, whose verses say where they stand.
export const verses = (name: string, count: number): string =>
  Array.from({ length: count }, (_, at) => `<l>${name}, e questo è il verso ${at + 1}</l>`).join('')

export const tei = (author: string, title: string, body: string): string =>
  `<TEI xmlns="http://www.tei-c.org/ns/1.0"><teiHeader><fileDesc><titleStmt><title>${title}</title>` +
  `<author>${author}</author></titleStmt></fileDesc></teiHeader><text><body>${body}</body></text></TEI>`

export const lyric = (n: number, title: string, first: string): string =>
  `<div type="poesia" n="${n}"><head>${title}</head><l>${first}</l>${verses(`Lirica ${n}`, 4)}</div>`

/** For each language, its name and its total and unique tokens. */
export function plainTtr(texts: string, lists: string): [string, number, number][]

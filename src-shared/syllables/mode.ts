export const MODES = ['auto', 'verse', 'word', 'rules'] as const

/**
 * `word` divides each word as a dictionary would, `verse` reads each line metrically, `rules` uses spelling alone, and
 * `auto` takes `verse` for verse and `word` for the rest.
 */
export type Mode = (typeof MODES)[number]

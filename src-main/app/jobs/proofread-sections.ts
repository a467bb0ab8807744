import { originalStart } from '../../../src-shared/analyses/spelling/emendation.ts'
import type { Proofreader } from '../../../src-shared/analyses/spelling/proofreader.ts'
import type { Mapper } from '../../../src-shared/analyses/job.ts'
import { prepared, type SpellingOptions } from '../../jobs/spelling.ts'
import type { PlacedEmendation } from '../../library/emended-text.ts'
import type { StoredSection } from '../stored/sections.ts'
import type { SectionChunk } from './section-chunks.ts'

export type Emended = StoredSection & { emendations: PlacedEmendation[] }
export type Checked = ReturnType<Proofreader['check']>

export function check(proofreader: Proofreader, section: Emended, withVerse: boolean): Checked {
  return proofreader.check(section.text, section, {
    witness: withVerse && (section.language ?? 'it') === 'it',
    isSettled: (span) => originalStart(span, section.emendations) === null,
  })
}

export const proofreadSections: Mapper<SpellingOptions, SectionChunk<Emended>, Checked[]> = {
  name: 'proofread sections',
  async map({ sections }, options) {
    const { proofreader } = await prepared(options)
    return sections.map((section) => check(proofreader, section, true))
  },
}

import type { Quotation, ShownEcho } from '../../../src-shared/analyses/echoes/shown.ts'

/** For `EchoCard`, so that a note that is being typed never passes to another echo. */
export const echoKey = ({ text, source }: ShownEcho<Quotation>): string =>
  JSON.stringify([text, source].map(({ workId, citation, text: verses }) => [workId, citation, verses]))

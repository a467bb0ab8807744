// A poem's analysis for the classroom, from the library or from the scratch pad.
import type { SheetOptions } from '../../../src-shared/analyses/sheet/compose.ts'
import { sheetFile } from '../../../src-shared/analyses/sheet/file.ts'
import { sheets } from '../../../src-shared/analyses/sheet/layer.ts'
import type { Sheet } from '../../../src-shared/analyses/sheet/sheet.ts'
import type { Request } from '../../../src-shared/contract/contract.ts'
import type { ShownSheet } from '../../../src-shared/contract/sheet.ts'
import { Refusal } from '../../../src-shared/language/message.ts'
import { syllabifierFor } from '../../../src-shared/syllables/syllabifier-cache.ts'
import { selectionOf } from '../../../src-shared/text/selection.ts'
import { pastedUnit, type Pasted } from '../../../src-shared/verse/pasted-text.ts'
import { openLayers } from '../../engines/layer-jobs.ts'
import type { Library } from '../../library/client.ts'
import { inLibrary } from '../library-run.ts'

/** The window sets a sheet all at once. */
const MOST_VERSES = 2000

async function pastedSheets(library: Library, pasted: Pasted, options: SheetOptions): Promise<Sheet[]> {
  const { corrections } = await library.correctionState()
  const make = await openLayers([sheets], {
    corrections,
    layers: [{ name: sheets.name, options: { ...options, poem: null } }],
  })
  return make(pastedUnit(pasted, syllabifierFor(corrections)))[0] as Sheet[]
}

function storedSheets(library: Library, id: number, options: SheetOptions): Promise<Sheet[]> {
  return inLibrary(library, selectionOf({ level: 'section', id }), [sheets], async (run) => {
    const all: Sheet[] = []
    for await (const { value } of run.each(sheets, { ...options, poem: null })) all.push(...value)
    return all
  })
}

export async function readSheet(
  library: Library,
  { source, verse, language, exercise }: Request<'sheet:read'>,
): Promise<ShownSheet> {
  const options = { language, exercise }
  const all = await ('text' in source
    ? pastedSheets(library, source, options)
    : storedSheets(library, source.sectionId, options))
  const sheet = all.find(({ last }) => last >= verse) ?? all.at(-1)
  if (!sheet) throw new Refusal('noPoemForSheet')
  if (sheet.last - sheet.first >= MOST_VERSES) throw new Refusal('tooLongForSheet', { most: MOST_VERSES })
  return { poems: all.map(({ pages: [{ title }], first }) => ({ title, first })), sheet }
}

export async function sheetAsFile(library: Library, request: Request<'sheet:export'>): Promise<string | Uint8Array> {
  return sheetFile([(await readSheet(library, request)).sheet], request.format)
}

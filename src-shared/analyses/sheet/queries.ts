import { LANGUAGES } from '../../language/catalogue.ts'
import { Refusal } from '../../language/message.ts'
import { choice, optional, text, toggle } from '../parameters.ts'
import { query } from '../query.ts'
import { SHEET_FORMATS, sheetFile } from './file.ts'
import { sheets } from './layer.ts'
import type { Sheet } from './sheet.ts'

/** A file is put together in memory. This is a Canzoniere, twice over. */
const MOST_VERSES = 16_000

const sheet = query({
  help: {
    summary: 'write a poem’s metrical analysis for the classroom, as HTML or DOCX',
    description:
      'Write the analysis of each poem as a teacher would: its form, metres and rhymes, each verse divided and stressed, ' +
      'the metrical figures, the enjambements, and the figures of sound and repetition. Each poem starts a new page.',
    examples: [
      'terzina sheet infinito.txt --output infinito.html',
      'terzina sheet canzoniere.xml --poem 35 --exercise --format docx --output sonetto.docx',
      'terzina sheet myricae.xml --poem "X agosto" --in en --corrections mine.json',
    ],
  },
  parameters: {
    format: choice(SHEET_FORMATS, {
      flag: '--format <FORMAT>',
      help: 'a web page, or a Word document',
      default: 'html',
    }),
    language: choice(LANGUAGES, { flag: '--in <LANGUAGE>', help: 'the language of the analysis', default: 'it' }),
    exercise: toggle({ flag: '--exercise', help: 'an exercise, with the answers on a separate page' }),
    poem: optional(
      text({ flag: '--poem <NAME>', help: 'only the poem with this ref, or whose title or first verse begins so' }),
    ),
  },
  needs: [sheets],
  async write(run, { format, language, exercise, poem }, { write }) {
    const chosen: Sheet[] = []
    let verses = 0
    for await (const { value } of run.each(sheets, { language, exercise, poem })) {
      chosen.push(...value)
      for (const { first, last } of value) verses += last - first + 1
      if (verses > MOST_VERSES) throw new Refusal('tooManyForSheets', { most: MOST_VERSES })
    }
    if (chosen.length === 0) throw poem === null ? new Refusal('noPoemForSheet') : new Refusal('noSuchPoem', { poem })
    await write(await sheetFile(chosen, format))
  },
})

export const queries = { sheet }

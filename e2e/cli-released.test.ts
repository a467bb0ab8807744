// The records in released/ are what the last release took and printed. When a wrong result is corrected, rewrite them
// with `vitest run e2e/cli-released.test.ts --update`, read the diff, and name the correction in the commit.
import { cpSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { describe, expect, it } from 'vitest'
import { folderWith, TERCET, terzina } from './command-line.ts'
import { flagsIn, type Flag } from './released/help.ts'
import { argumentsOf, asRecorded, PROMPT, readTranscript } from './released/transcript.ts'

const RELEASED = fileURLToPath(new URL('released', import.meta.url))

/** Each entry lists the commands that take its flag. */
const FLAGS: (Flag & { commands: string[] })[] = JSON.parse(readFileSync(join(RELEASED, 'flags.json'), 'utf8'))

describe('the released command line', () => {
  it.each([...new Set(FLAGS.flatMap(({ commands }) => commands))])('keeps the flags of "%s"', (command) => {
    const offered = flagsIn(terzina([...command.split(' ').slice(1), '--help']).stdout)
    for (const released of FLAGS.filter(({ commands }) => commands.includes(command))) {
      const flag = offered.find(({ flag }) => flag === released.flag)
      expect(flag, released.flag).toBeDefined()
      if (released.default) expect(flag?.default, released.flag).toBe(released.default)
      if (released.choices) expect(flag?.choices, released.flag).toEqual(expect.arrayContaining(released.choices))
    }
  })

  it.each(readdirSync(join(RELEASED, 'outputs')))('prints what %s records', async (name) => {
    // A file's folder is its label, so the folder has a fixed name.
    const cwd = join(folderWith({}), 'texts')
    cpSync(join(RELEASED, 'inputs'), cwd, { recursive: true })
    const record = join(RELEASED, 'outputs', name)
    const entries = readTranscript(readFileSync(record, 'utf8')).map(({ command, recorded }) => {
      const { status, stdout } = terzina(argumentsOf(command), { cwd, input: TERCET })
      return `${PROMPT}${command}\n${asRecorded(command, stdout, recorded)}${status === 0 ? '' : `[exit ${status}]\n`}`
    })
    expect(entries).not.toEqual([])
    await expect(entries.join('\n')).toMatchFileSnapshot(record)
  })
})

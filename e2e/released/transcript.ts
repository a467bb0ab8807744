/** A record is a transcript: each `$ terzina …` line is followed by what that command printed. */
export const PROMPT = '$ terzina '

export function readTranscript(transcript: string): { command: string; recorded: string }[] {
  return transcript
    .split(PROMPT)
    .slice(1)
    .map((entry) => ({ command: entry.split('\n', 1)[0]!, recorded: entry.slice(entry.indexOf('\n') + 1) }))
}

export function argumentsOf(command: string): string[] {
  return [...command.matchAll(/"([^"]*)"|\S+/g)].map(([bare, quoted]) => quoted ?? bare)
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** JSON may gain fields, so those that the record lacks are dropped. Rows never are. */
function releasedPart(value: unknown, recorded: unknown): unknown {
  if (Array.isArray(value) && Array.isArray(recorded))
    return value.map((item, index) => releasedPart(item, recorded[index] ?? recorded[0]))
  if (!isObject(value) || !isObject(recorded)) return value
  return Object.fromEntries(Object.keys(recorded).map((key) => [key, releasedPart(value[key], recorded[key])]))
}

function typesOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.slice(0, 1).map(typesOf)
  if (!isObject(value)) return value === null ? null : typeof value
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, typesOf(field)]))
}

/** A row to a line, so that a diff shows the rows that changed. */
function layOut(value: unknown, indent = ''): string {
  const inner = `${indent}  `
  if (Array.isArray(value) && value.some(isObject))
    return `[\n${value.map((row) => inner + JSON.stringify(row)).join(',\n')}\n${indent}]`
  if (!isObject(value)) return JSON.stringify(value)
  const fields = Object.entries(value).filter(([, field]) => field !== undefined)
  return `{\n${fields.map(([key, field]) => `${inner}"${key}": ${layOut(field, inner)}`).join(',\n')}\n${indent}}`
}

function parseLines(jsonLines: string): unknown[] {
  return jsonLines
    .split('\n')
    .filter((line) => line !== '')
    .map((line) => JSON.parse(line))
}

/** What a command printed, as its record writes it. Of timings only the columns and the fields' types are kept. */
export function asRecorded(command: string, printed: string, recorded: string): string {
  const isTimed = command.startsWith('bench')
  if (/--format json\b/.test(command)) {
    const value: unknown = JSON.parse(printed)
    return `${layOut(releasedPart(isTimed ? typesOf(value) : value, JSON.parse(recorded.trim() || 'null')))}\n`
  }
  if (command.startsWith('scan') && printed.startsWith('{')) {
    const rows = releasedPart(parseLines(printed), parseLines(recorded)) as unknown[]
    return rows.map((row) => `${JSON.stringify(row)}\n`).join('')
  }
  if (isTimed) return printed.slice(0, printed.indexOf('\n') + 1)
  return printed.replaceAll('\r', '<CR>').replaceAll('\uFEFF', '<BOM>')
}

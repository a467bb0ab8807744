import { Tokenize } from 'rtf-stream-parser'
import { asBuffer } from '../encoding.ts'

export interface RtfVisitor {
  open(): void
  close(): void
  control(word: string, parameter: number | undefined): void
  /** Text, in the encoding of its font. */
  bytes(bytes: Buffer, isEscaped: boolean): void
}

/** The library's token, whose `type` is an index into these. */
const TYPES = ['open', 'close', 'control', 'text'] as const
interface Token {
  type: number
  word?: string
  param?: number
  data?: Buffer
}

/** A control word that means nothing. */
const LINE_END = 'sourceline'
const SIGN = /\\bin(\d+) ?|\\[^a-z]|[\r\n]+/g

export function walkRtf(bytes: Uint8Array, visitor: RtfVisitor): void {
  const tokenizer = new Tokenize()
  tokenizer.push = ({ type, word = '', param, data }: Token): boolean => {
    const kind = TYPES[type]
    if (data) visitor.bytes(data, kind === 'control')
    else if (kind === 'open' || kind === 'close') visitor[kind]()
    else if (word !== LINE_END) visitor.control(word, param)
    return true
  }
  const done = (error?: unknown): void => {
    if (error) throw error
  }
  tokenizer._transform(Buffer.from(prepared(asBuffer(bytes).toString('latin1')), 'latin1'), 'binary', done)
  tokenizer._flush(done)
}

/**
 * The tokenizer sets aside as much memory as binary data declares, prints a faulty escape to the console, and joins a
 * picture's lines in quadratic time. So the first two are taken out, and each line end is made a token.
 */
function prepared(source: string): string {
  let [text, done] = ['', 0]
  const signs = new RegExp(SIGN)
  for (let found = signs.exec(source); found; found = signs.exec(source)) {
    const [sign, binary] = found
    if (
      sign[0] === '\\' &&
      binary === undefined &&
      (sign !== "\\'" || /^[\da-f]{2}/i.test(source.substr(signs.lastIndex, 2)))
    )
      continue
    text += `${source.slice(done, found.index)}\\${LINE_END} `
    done = signs.lastIndex = Math.min(source.length, signs.lastIndex + Number(binary ?? 0))
  }
  return text + source.slice(done)
}

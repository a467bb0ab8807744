import { constants, inflateSync } from 'node:zlib'
import { LIMITS, tooExpanded } from '../limits.ts'

/**
 * The PDF library inflates without a bound, so the streams that it would read are measured first. On the way it is
 * seen whether some font has a soft hyphen.
 */
export function surveyStreams(bytes: Buffer): { hasSoftHyphens: boolean } {
  let left: number = LIMITS.expandedBytes
  let hasSoftHyphens = false
  for (let at = bytes.indexOf('stream'); at >= 0; at = bytes.indexOf('stream', at)) {
    const dictionary = bytes.toString('latin1', Math.max(0, at - 1000), at)
    const start = at + (bytes[at + 6] === 0x0d && bytes[at + 7] === 0x0a ? 8 : 7)
    const end = bytes.indexOf('endstream', start)
    at = end < 0 ? bytes.length : end + 9
    if (/\/Subtype\s*\/Image/.test(dictionary.slice(Math.max(0, dictionary.lastIndexOf(' obj'))))) continue
    let stream = bytes.subarray(start, at)
    try {
      // A stream may be deflated more than once. The loop ends when what is left is not deflated.
      for (let times = 0; times < 8 && (stream[0] & 0x0f) === 8 && left > 0; times++) {
        stream = inflateSync(stream, { maxOutputLength: left, finishFlush: constants.Z_SYNC_FLUSH })
        left -= stream.length
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') left = 0
    }
    if (left <= 0) throw tooExpanded()
    hasSoftHyphens ||= stream.includes('beginbf') && (stream.includes('<00AD>') || stream.includes('<00ad>'))
  }
  return { hasSoftHyphens }
}

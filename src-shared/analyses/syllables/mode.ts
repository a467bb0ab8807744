import { MODES } from '../../syllables/mode.ts'
import { choice } from '../parameters.ts'

export const mode = choice(MODES, {
  flag: '--mode <MODE>',
  help:
    'word divides as a dictionary does, verse reads each line metrically, rules goes by spelling alone, and auto ' +
    'takes verse for verse and word for the rest',
  default: 'auto',
})

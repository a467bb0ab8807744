/** The scratch pad sets its whole text again at each keystroke. A longer text belongs in a file. */
export const SCRATCH_CHARACTERS = 20_000
/** Of a note on an echo. */
export const NOTE_CHARACTERS = 10_000

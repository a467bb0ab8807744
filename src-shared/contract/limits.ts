/** The scratch pad sets its whole text again at each keystroke. A longer text belongs in a file. */
export const SCRATCH_CHARACTERS = 20_000

export const EXIT = { success: 0, failure: 1, wrongUse: 2 } as const

/** The command was asked for something that makes no sense. */
export class UsageError extends Error {}

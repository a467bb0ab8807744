/** Raised whenever a change to the engine can change a result, so that stored results are worked out again. */
export const ENGINE_VERSION: number = 3

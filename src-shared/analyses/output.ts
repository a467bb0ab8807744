export type Write = (data: string | Uint8Array) => Promise<void>

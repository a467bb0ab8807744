/** Work that yields the share of it that is done, from 0 to 1. */
export type Steps<Value> = AsyncGenerator<number, Value>

const STEP_MILLISECONDS = 200
const MOST_UNFINISHED = 8

/** Long work that a worker does a little at a time, so that its progress can be shown. The last few results stay. */
export class Stepwise<Value> {
  readonly #runs = new Map<string, { steps: Steps<Value>; value?: Value }>()
  readonly #size: number

  constructor(size: number) {
    this.#size = size
  }

  isDone(key: string): boolean {
    return this.#runs.get(key)?.value !== undefined
  }

  /** Gives the share done, or null when all is. */
  async advance(key: string, start: () => Steps<Value>): Promise<number | null> {
    const run = this.#runs.get(key) ?? { steps: start() }
    // It is put back only if it does not fail, and then as the latest.
    this.#runs.delete(key)
    let share = 0
    for (const until = performance.now() + STEP_MILLISECONDS; run.value === undefined && performance.now() < until;) {
      const step = await run.steps.next()
      if (step.done) run.value = step.value
      else share = step.value
    }
    this.#runs.set(key, run)
    // Unfinished runs count apart, or two that take turns would each throw out the other for ever.
    const keys = [...this.#runs.keys()]
    const finished = keys.filter((other) => this.isDone(other)).slice(0, -this.#size)
    const abandoned = keys.filter((other) => !this.isDone(other)).slice(0, -MOST_UNFINISHED)
    for (const old of [...finished, ...abandoned]) this.#runs.delete(old)
    return run.value === undefined ? share : null
  }

  async finish(key: string, start: () => Steps<Value>): Promise<Value> {
    while ((await this.advance(key, start)) !== null);
    return this.#runs.get(key)!.value!
  }
}

import { readFileSync } from 'node:fs'
import { engineChoice, type EngineChoice } from '../../src-shared/contract/engine.ts'
import { writeWhole } from '../export/whole-file.ts'

const USUAL: EngineChoice = {
  engine: 'parallel',
  workers: null,
  master: '',
  strategy: 'max-parallelism',
  sharedFolder: '',
}

/** The window keeps the other settings. This one is needed before there is a window to ask, when an import goes on. */
export class EngineSetting {
  readonly #path: string
  #choice = USUAL

  constructor(path: string) {
    this.#path = path
    try {
      this.#choice = engineChoice.strip().parse({ ...USUAL, ...JSON.parse(readFileSync(path, 'utf8')) })
    } catch {
      // Nothing was chosen, or what was kept is damaged.
    }
  }

  get choice(): EngineChoice {
    return this.#choice
  }

  async choose(choice: EngineChoice): Promise<void> {
    await writeWhole(this.#path, `${JSON.stringify(choice, null, 2)}\n`)
    this.#choice = choice
  }

  /** How many of this machine's workers share a piece of work. With Spark, the number that was chosen is Spark's. */
  localWorkers(usual: number, cores: number): number {
    const { engine, workers } = this.#choice
    if (engine === 'sequential') return 1
    return engine === 'parallel' && workers !== null ? Math.min(workers, cores) : usual
  }
}

import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Tokenizer } from '@huggingface/tokenizers'
import { encode } from '../../../src-main/encoder/encoder.ts'
import { readModel, readSettings, TOKENIZER_FILES } from '../../../src-main/encoder/model-folder.ts'
import { RUNTIMES } from '../../../src-main/encoder/runtime.ts'
import { passageTable } from '../../passages.ts'
import { hasModules, NO_PEERS, python } from '../../peers/python.ts'
import { NO_TEST_MODEL, testModel } from '../../test-model.ts'
import { atMost, type Benchmark } from '../benchmark.ts'
import { against } from '../timing.ts'

const ONE_IN = 100

export default {
  summary: "twenty passages through the sentence encoder, on one thread: processor time over Python's onnxruntime's",
  async *run(scratch) {
    const folder = await testModel()
    if (folder === null || !hasModules('onnxruntime'))
      return yield { name: 'against onnxruntime', value: 'not run', detail: folder ? NO_PEERS : NO_TEST_MODEL }
    const model = readModel(folder)
    const texts = passageTable('genres').texts.filter((_, row) => row % ONE_IN === 0)
    const tokenizer = new Tokenizer(readSettings(folder, TOKENIZER_FILES[0]), readSettings(folder, TOKENIZER_FILES[1]))
    const tokens = texts.map((text) => tokenizer.encode(text).ids.slice(0, model.mostTokens))
    writeFileSync(join(scratch, 'tokens.json'), JSON.stringify(tokens))
    const peer = python<number>('time-encoder.py', join(scratch, 'tokens.json'), model.network)
    for (const runtime of RUNTIMES) {
      await encode(model, texts.slice(0, 1), runtime)
      const before = process.cpuUsage()
      await encode(model, texts, runtime)
      const { user, system } = process.cpuUsage(before)
      const own = (user + system) / 1000
      if (runtime === 'onnxruntime-node') yield atMost(runtime, own / peer, '×', 2, against(own, peer))
      else yield { name: runtime, value: `${(own / peer).toFixed(2)}×`, detail: against(own, peer) }
    }
  },
} satisfies Benchmark

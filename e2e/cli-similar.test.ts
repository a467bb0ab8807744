import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { needSharedData, sharedData } from '../build/shared-data.ts'
import { NO_TEST_MODEL, testModel } from '../build/test-model.ts'
import { folderWith, TERCET, terzina } from './command-line.ts'

const OTHER =
  'Ahi quanto a dir qual era è cosa dura\nesta selva selvaggia e aspra e forte\nche nel pensier rinova la paura!\n'
const TABLE = `id,label,text
s1,sea,the ship sails on the sea
s2,sea,a ship sails over the sea
s3,sea,the ship sails on the sea
f1,food,bread and cheese for dinner
f2,food,we ate bread and cheese at dinner
`
const FILES = {
  'a.txt': `${TERCET}\n${OTHER}`,
  'b.txt': `${OTHER}\n${TERCET.replace('diritta', 'dritta')}`,
  't.csv': TABLE,
}

const run = (words: string, files = FILES) => terzina(words.split(' '), { cwd: folderWith(files) })
const lines = (stdout: string) => stdout.trimEnd().split('\n')

describe('similar', () => {
  it('prints each pair once', () => {
    expect(run('similar t.csv --threshold 1')).toEqual({ status: 0, stdout: 'a,b,cosine\ns1,s3,1\n', stderr: '' })
    expect(run('similar a.txt --threshold 0.9').stdout).toBe('a,b,cosine\n')
  })

  it('sets a work against the rest of its folder', () => {
    const { stdout } = run('similar b.txt --against . --threshold 0.5')
    expect(lines(stdout)).toEqual([
      'a,b,cosine',
      'b.txt:1:1,a.txt:1:2,1',
      expect.stringMatching(/^b.txt:1:2,a.txt:1:1,0\.9/),
    ])
  })

  it('sets the rest of a folder against one of its works', () => {
    const pairs = lines(run('similar . --against b.txt --threshold 0.5').stdout).map((line) =>
      line.split(',', 2).join(),
    )
    expect(pairs).toEqual(['a,b', 'a.txt:1:1,b.txt:1:2', 'a.txt:1:2,b.txt:1:1'])
  })

  it('names a file that has no passage of the kind', () => {
    const { status, stderr } = run('similar a.txt t.csv --unit row --threshold 1')
    expect([status, stderr]).toEqual([0, 'terzina: warning: a.txt: it has no row\n'])
  })

  it('gives every passage with its best matches as JSON', () => {
    const passages = JSON.parse(run('similar t.csv --threshold 0.6 --top 1 --format json').stdout)
    expect(passages[0]).toEqual({
      id: 's1',
      label: 'sea',
      text: 'the ship sails on the sea',
      matches: [{ id: 's3', cosine: 1, author: null, work: 't', ref: 's3' }],
      author: null,
      work: 't',
      ref: 's1',
    })
    expect(passages.map(({ matches }) => matches.map(({ id }) => id).join())).toEqual(['s3', 's1', 's1', '', ''])
  })

  it('sees through old spelling with n-grams', () => {
    const files = { 't.csv': 'text\nhumile huomo honorato\numile uomo onorato\n' }
    expect(lines(run('similar t.csv --threshold 0.5', files).stdout)).toHaveLength(1)
    expect(lines(run('similar t.csv --threshold 0.5 --ngrams 3', files).stdout)).toHaveLength(2)
  })

  it('warns of a flood of pairs, which --top stems', () => {
    const files = { 't.csv': `text\n${'la stessa riga\n'.repeat(1420)}` }
    expect(run('similar t.csv --threshold 0.5 -o pairs.csv', files).stderr).toMatch(/about 1,000,000 pairs.*--top K/)
    const { stdout, stderr } = run('similar t.csv --threshold 0.5 --top 1', files)
    expect([lines(stdout).length, stderr]).toEqual([1420, ''])
  })

  it('pairs the stanzas of the two Furiosos alike on every engine', (test) => {
    needSharedData(test)
    const words = ['similar', sharedData('passages', 'furioso-stanzas.tsv'), '--threshold', '0.5', '--engine']
    const { stdout } = terzina([...words, 'sequential'])
    const cosines = lines(stdout).map((line) => Number(line.split(',')[2]))
    expect(cosines).toHaveLength(1 + 3956)
    expect(cosines.slice(1).reduce((sum, cosine) => sum + cosine)).toBeCloseTo(3146.791, 3)
    expect(stdout).toContain('\n1516.1.3,1532.1.3,0.9')
    expect(terzina([...words, 'parallel']).stdout).toBe(stdout)
  })
})

describe('cluster', () => {
  const CLUSTERS = 'id,label,cluster\ns1,sea,1\ns2,sea,1\ns3,sea,1\nf1,food,2\nf2,food,2\n'

  it.each(['tfidf', 'hashed --engine parallel'])('groups by %s', (features) => {
    expect(run(`cluster t.csv --k 2 --features ${features}`)).toEqual({ status: 0, stdout: CLUSTERS, stderr: '' })
  })

  it('adds the scores as JSON, the same on every engine', () => {
    const { stdout } = run('cluster t.csv --k 2 --seed 7 --format json')
    // prettier-ignore
    const confusion = { labels: ['food', 'sea'], counts: [[0, 2], [3, 0]] }
    expect(JSON.parse(stdout)).toMatchObject({ accuracy: 1, purity: 1, ari: 1, nmi: 1, confusion })
    expect(run('cluster t.csv --k 2 --seed 7 --format json --workers 2').stdout).toBe(stdout)
  })

  it('tells the time of each stage, even when it is quiet', () => {
    const { stderr } = run('cluster t.csv --k 2 --features hashed --format json --timings --quiet')
    expect(stderr.match(/\w+(?=: \d+ ms)/g)).toEqual(['reading', 'weighing', 'hashing', 'clustering'])
  })

  it('groups by a real encoder', async (test) => {
    const folder = await testModel()
    test.skip(folder === null, NO_TEST_MODEL)
    const words = ['cluster', 't.csv', '--k', '2', '--features', 'encoder', '--model', folder]
    expect(terzina(words, { cwd: folderWith(FILES) })).toEqual({ status: 0, stdout: CLUSTERS, stderr: '' })
  })

  it('says how to get a model', () => {
    vi.stubEnv('TERZINA_MODELS', folderWith({}))
    onTestFinished(() => vi.unstubAllEnvs())
    const { status, stdout, stderr } = run('cluster t.csv --k 2 --features encoder')
    expect([status, stdout, stderr]).toEqual([1, '', expect.stringMatching(/Add --download.*or give --model a folder/)])
  })
})

it.each([
  ['similar t.csv', 2, '--threshold'],
  ['similar t.csv --threshold 0', 2, 'above 0'],
  ['similar t.csv --threshold 0.5 --ngrams 5-3', 2, 'a range such as'],
  ['similar t.csv --threshold 0.5 --against t.csv', 2, 'no other file'],
  ['similar t.csv --threshold 0.5 --against gone.txt', 1, 'gone.txt'],
  ['similar a.txt --threshold 0.5 --unit row', 1, 'no row'],
  ['cluster t.csv --k 6', 2, 'the passages number 5'],
  ['cluster t.csv --k 2 --dimensions 8', 2, 'is for --features hashed'],
  ['cluster t.csv --k 2 --features encoder --model .', 1, 'neither onnx/model.onnx nor model.onnx'],
])('refuses %s', (words, status, cause) => {
  expect(run(words)).toEqual({ status, stdout: '', stderr: expect.stringContaining(cause) })
})

// Runs the benchmarks named, or all of them. It exits 1 when a target is missed.
import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { availableParallelism, cpus, loadavg, tmpdir } from 'node:os'
import { basename, join } from 'node:path'
import { buildCommandLine } from '../setup/programs.ts'
import { hasSharedData } from '../shared-data.ts'
import type { Benchmark, Figure } from './benchmark.ts'

const NAMES = readdirSync(new URL('benchmarks', import.meta.url)).map((file) => basename(file, '.ts'))

async function load(name: string): Promise<Benchmark> {
  return ((await import(`./benchmarks/${name}.ts`)) as { default: Benchmark }).default
}

function row({ name, value, detail, target }: Figure): string {
  const verdict = target ? `${target.text} ${target.met ? 'met' : 'MISSED'}` : ''
  return `  ${name.padEnd(36)} ${value.padStart(8)}  ${verdict.padEnd(16)} ${detail}`
}

async function run(name: string): Promise<void> {
  const benchmark = await load(name)
  console.log(`\n${name}: ${benchmark.summary}`)
  const scratch = mkdtempSync(join(tmpdir(), 'terzina-bench-'))
  try {
    for await (const figure of benchmark.run(scratch)) {
      console.log(row(figure))
      if (figure.target?.met === false) process.exitCode = 1
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true })
  }
}

const asked = process.argv.slice(2)
if (asked.some((name) => !NAMES.includes(name))) {
  console.error('Usage: npm run bench -- [NAME…]\n')
  for (const name of NAMES) console.error(`  ${name.padEnd(10)} ${(await load(name)).summary}`)
  process.exitCode = 2
} else if (!hasSharedData) {
  console.error('The benchmarks need the public corpora in ../shared/data.')
  process.exitCode = 1
} else {
  console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`)
  if (loadavg()[0] > 0.5) console.log(`The machine is busy (load ${loadavg()[0].toFixed(1)}), so the times are unsafe.`)
  // Or the first run would rebuild the bundle, and be timed.
  buildCommandLine()
  for (const name of asked.length > 0 ? asked : NAMES) await run(name)
}

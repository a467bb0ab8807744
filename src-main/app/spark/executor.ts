// What Spark's executors run: the command line's jobs, and those that work on the library's texts.
import { serveExecutor } from '../../engines/spark/executor.ts'
import { JOBS } from '../../jobs/registry.ts'
import { analyseSections, countListed } from '../jobs/analyse-sections.ts'
import { indexSections } from '../jobs/index-sections.ts'
import { proofreadSections } from '../jobs/proofread-sections.ts'

await serveExecutor([...JOBS, analyseSections, countListed, indexSections, proofreadSections])

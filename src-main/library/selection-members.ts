// The members of a saved selection, named by what outlasts a refresh, a relink and a rebuild.
import type { ChosenMember, ListedPoem } from '../../src-shared/contract/selections.ts'
import { Refusal } from '../../src-shared/language/message.ts'
import { citedAt } from '../../src-shared/text/citing.ts'
import { looseWords } from '../../src-shared/text/loose-pattern.ts'
import type { Scope } from '../../src-shared/text/selection.ts'
import type { UnitFacts } from '../../src-shared/text/unit.ts'
import { allWorks } from './catalogue.ts'
import type { Database } from './database.ts'
import { SECTIONS_IN } from './scope-filter.ts'

/** A corpus, which keeps its id in a rebuild, or one of its works, or one poem of that. */
export interface Member {
  /** For telling the user that it is gone. */
  name: string
  corpusId: number
  work?: Pick<FiledWork, 'path' | 'checksum' | 'number' | 'heading'> & { isAlone: boolean }
  poem?: Pick<ListedPoem, 'ref' | 'incipit'>
}

interface FiledWork {
  id: number
  corpusId: number
  /** As stored. */
  path: string
  /** Of its file, which may be renamed. */
  checksum: string | null
  number: number
  /** Its author and title as its file gives them, which tell it from the file's other works if their order changes. */
  heading: string
}

export function poemsOfWork(database: Database, id: number): ListedPoem[] {
  const poems = database
    .prepare<{ id: number }, string>(
      `SELECT attributes FROM document JOIN section ON document_id = document.id
       WHERE ${SECTIONS_IN.work} ORDER BY section.position`,
    )
    .pluck()
    .all({ id })
    .flatMap((attributes) => (JSON.parse(attributes) as UnitFacts).poems ?? [])
  return [...new Map(poems.map(({ ref, title, incipit }) => [ref, { ref, title, incipit }])).values()]
}

/** Before files are moved. `paths` has their new ones, as stored, by their documents' ids. */
export function moveMembers(database: Database, corpusId: number, paths: ReadonlyMap<number, string>): void {
  const files = database.prepare<[number], [number, string]>('SELECT id, path FROM document WHERE corpus_id = ?').raw()
  const moves = new Map(files.all(corpusId).map(([id, path]) => [path, paths.get(id)]))
  const rows = database
    .prepare<[], { id: number; members: string }>('SELECT id, members FROM selection WHERE members IS NOT NULL')
    .all()
  for (const row of rows) {
    const members = JSON.parse(row.members) as Member[]
    for (const { work, ...member } of members) {
      if (work && member.corpusId === corpusId) work.path = moves.get(work.path) ?? work.path
    }
    database.prepare('UPDATE selection SET members = ? WHERE id = ?').run(JSON.stringify(members), row.id)
  }
}

/** A poem is known by its first line, whatever its number has become, or by its number if that line was only retouched. */
function findPoem(poems: readonly ListedPoem[], { ref, incipit }: NonNullable<Member['poem']>): ListedPoem | undefined {
  const words = looseWords(incipit ?? '')
  const numbered = poems.find((poem) => poem.ref === ref)
  if (numbered?.incipit === incipit) return numbered
  const same = poems.filter((poem) => looseWords(poem.incipit ?? '').join() === words.join())
  if (same.length > 0) return same.length === 1 ? same[0] : same.find((poem) => poem === numbered)
  const shared = looseWords(numbered?.incipit ?? '').filter((word) => words.includes(word))
  return shared.length > words.length / 2 ? numbered : undefined
}

/** Goes between members and scopes, in the library as it stands. */
export class Members {
  readonly #database: Database
  /** In reading order. */
  readonly #works: FiledWork[]
  readonly #corpora: Map<number, string>
  readonly #poems = new Map<number, ListedPoem[]>()

  constructor(database: Database) {
    this.#database = database
    this.#works = database
      .prepare<[], FiledWork>(
        `SELECT work.id, corpus_id AS corpusId, path, checksum, number,
           json_array(facts ->> 'author', facts ->> 'title') AS heading
         FROM work JOIN document ON document.id = document_id ORDER BY corpus_id, position, number`,
      )
      .all()
    this.#corpora = new Map(database.prepare<[], [number, string]>('SELECT id, name FROM corpus').raw().all())
  }

  #poemsOf(id: number): ListedPoem[] {
    if (!this.#poems.has(id)) this.#poems.set(id, poemsOfWork(this.#database, id))
    return this.#poems.get(id)!
  }

  #worksOf(corpusId: number, path: string): FiledWork[] {
    return this.#works.filter((work) => work.path === path && work.corpusId === corpusId)
  }

  describe({ level, id, poems }: ChosenMember): Member[] {
    if (level === 'corpus' && this.#corpora.has(id)) return [{ name: this.#corpora.get(id)!, corpusId: id }]
    const filed = level === 'work' && this.#works.find((work) => work.id === id)
    if (!filed) throw new Refusal('textGone')
    const [{ corpusId, path, checksum, number, heading }, named] = [filed, allWorks(this.#database).get(id)!]
    const work = { path, checksum, number, heading, isAlone: this.#worksOf(corpusId, path).length === 1 }
    if (!poems) return [{ name: named.name, corpusId, work }]
    return poems.map((ref) => {
      const poem = this.#poemsOf(id).find((poem) => poem.ref === ref)
      if (!poem) throw new Refusal('textGone')
      return { name: citedAt(named, ref).citation, corpusId, work, poem: { ref, incipit: poem.incipit } }
    })
  }

  /** Undefined if it is gone. A file that has left its place is looked for in other corpora and under other names. */
  find({ corpusId, work, poem }: Member): ChosenMember | undefined {
    if (!work) return this.#corpora.has(corpusId) ? { level: 'corpus', id: corpusId } : undefined
    const named = this.#works.filter(({ path }) => path === work.path)
    const files =
      named.length > 0 ? named : this.#works.filter(({ checksum }) => checksum && checksum === work.checksum)
    const file = files.find((own) => own.corpusId === corpusId) ?? files.at(0)
    const inFile = file ? this.#worksOf(file.corpusId, file.path) : []
    const alike =
      work.isAlone && inFile.length === 1 ? inFile : inFile.filter(({ heading }) => heading === work.heading)
    const found = alike.length === 1 ? alike[0] : alike.find(({ number }) => number === work.number)
    if (!found || !poem) return found && { level: 'work', id: found.id }
    const ref = findPoem(this.#poemsOf(found.id), poem)?.ref
    return ref === undefined ? undefined : { level: 'work', id: found.id, poems: [ref] }
  }

  /** In reading order. A file that is in two corpora would count twice, so a corpus that repeats one is given work by work. */
  scopes(members: readonly ChosenMember[] | null): Scope[] {
    const corpora = members?.filter(({ level }) => level === 'corpus').map(({ id }) => id) ?? [...this.#corpora.keys()]
    const byFile = new Map<string, Scope>()
    const [owners, repeating] = [new Map<Scope, number>(), new Set<number>()]
    for (const { id, corpusId, path, number } of this.#works) {
      const own = members?.filter((member) => member.level === 'work' && member.id === id) ?? []
      const isWhole = corpora.includes(corpusId) || own.some(({ poems }) => !poems)
      if (!isWhole && own.length === 0) continue
      const key = `${number} ${path}`
      const scope = byFile.get(key) ?? { level: 'work', id, poems: [] }
      if (byFile.has(key)) repeating.add(corpusId)
      else owners.set(scope, corpusId)
      byFile.set(key, scope)
      if (isWhole) delete scope.poems
      else scope.poems &&= [...new Set([...scope.poems, ...own.flatMap(({ poems }) => poems!)])]
    }
    const whole = new Map(
      corpora.filter((id) => !repeating.has(id)).map((id) => [id, { level: 'corpus', id } as const]),
    )
    return [...new Set([...owners].map(([scope, corpusId]) => whole.get(corpusId) ?? scope))]
  }
}

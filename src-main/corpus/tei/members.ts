import { withFallback, workFacts, type WorkFacts } from '../../../src-shared/text/catalogue/work-facts.ts'
import type { DocumentSection } from '../../../src-shared/text/document.ts'

interface Member {
  facts: WorkFacts
  firstSection: number
}

const isMember = (name: string): boolean => name.length >= 3 && /^TEI(?:Corpus)?(?:\.2)?$/i.test(name)

/** The works of a file: its `TEI` elements, each with what the corpora around it say where its own header is silent. */
export class Members {
  readonly #members: Member[] = []
  readonly #open: Member[] = []

  open(name: string, sectionsSoFar: number): void {
    if (!isMember(name)) return
    const member = { facts: this.#open.at(-1)?.facts ?? workFacts({}), firstSection: sectionsSoFar }
    // P5 lets a `TEI` stand for a corpus.
    if (this.#members.at(-1) === this.#open.at(-1) && this.#open.at(-1)?.firstSection === sectionsSoFar)
      this.#members.pop()
    this.#open.push(member)
    this.#members.push(member)
  }

  close(name: string): void {
    if (isMember(name)) this.#open.pop()
  }

  describe(facts: WorkFacts): void {
    const member = this.#open.at(-1)
    if (member) member.facts = withFallback(facts, member.facts)
  }

  /** Tells each section its work. */
  finish(sections: readonly DocumentSection[]): WorkFacts[] {
    this.#members.forEach(({ firstSection }, work) => {
      if (work === 0) return
      for (const section of sections.slice(firstSection, this.#members[work + 1]?.firstSection)) section.work = work
    })
    return this.#members.map(({ facts }) => facts)
  }
}

import { shallowReactive, watch } from 'vue'
import type { RowRange, Rows } from '../../../src-shared/table/rows-in-range.ts'
import { useLoaded, type Asked } from '../../bridge/use-answer.ts'

const PAGE = 200
const LARGEST_PAGE = 1000

export interface PagedRows<Row> {
  first: Asked<Rows<Row>>
  /** Undefined while its page is on its way. */
  rowAt(index: number): Row | undefined
  all(): Promise<Row[]>
}

/** Fetches the pages of a table as they come into sight. `query` is whatever they depend on. */
export function useRows<Row>(
  query: () => unknown,
  load: (range: Pick<RowRange, 'offset' | 'limit'>) => Promise<Rows<Row>>,
  inSight: () => readonly number[],
  revision?: () => unknown,
): PagedRows<Row> {
  const first = useLoaded(query, () => load({ offset: 0, limit: PAGE }), revision)
  const pages = shallowReactive(new Map<number, Row[]>())
  watch(
    () => first.value,
    () => pages.clear(),
    { flush: 'sync' },
  )

  const missing = (): number | undefined =>
    inSight()
      .map((index) => Math.floor(index / PAGE))
      .find((page) => page > 0 && !pages.has(page))
  let isFetching = false
  watch([missing, () => first.pending], async () => {
    if (isFetching) return
    isFetching = true
    try {
      for (let page = missing(); page !== undefined && !first.pending; page = missing()) {
        const basis = first.value
        const { rows } = await load({ offset: page * PAGE, limit: PAGE })
        if (first.value === basis) pages.set(page, rows)
      }
    } finally {
      isFetching = false
    }
  })

  return {
    first,
    rowAt: (index) => (index < PAGE ? first.value?.rows : pages.get(Math.floor(index / PAGE)))?.[index % PAGE],
    async all() {
      const asked = JSON.stringify(query())
      const rows: Row[] = []
      for (let total = Infinity; rows.length < total;) {
        const page = await load({ offset: rows.length, limit: LARGEST_PAGE })
        // The user has sorted or filtered meanwhile, and the pages would not match.
        if (JSON.stringify(query()) !== asked) return this.all()
        rows.push(...page.rows)
        total = page.rows.length === 0 ? 0 : page.total
      }
      return rows
    },
  }
}

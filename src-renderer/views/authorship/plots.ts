import type { MapRow, TreeRow } from '../../../src-shared/analyses/authorship/distances.ts'
import { groupBy } from '../../../src-shared/table/group-by.ts'
import type { Palette, Plot } from '../../components/chart/plot.ts'
import { scatter } from '../../components/passages/scatter.ts'
import { t } from './strings.ts'

const LONGEST_NAME = 44

function nameOf({ text = '', candidate }: Partial<MapRow>): string {
  const name = `${candidate ?? '?'}: ${text}`
  return name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name
}

/** The first colour is for the unknown texts alone. */
function colourOf(group: number, { series: [own, ...others] }: Palette): string {
  return group === 0 ? own : others[(group - 1) % others.length]
}

/** The unknown texts, which come first, and then each candidate's. */
export const mapGroups = (rows: readonly MapRow[]): MapRow[][] => [...groupBy(rows, (row) => row.candidate).values()]

export function mapPlot(rows: readonly MapRow[]): Plot {
  const clouds = mapGroups(rows).map((own, group) => ({
    label: own[0].candidate ?? t.unknown,
    points: own.map((row) => ({ x: row.x, y: row.y, label: nameOf(row) })),
    colour: (palette: Palette) => colourOf(group, palette),
  }))
  return scatter(clouds, { x: { title: t.firstComponent }, y: { title: t.secondComponent } })
}

/** A series for each row: the branch from it to its parent. */
export function treePlot(rows: readonly TreeRow[]): Plot {
  const leaves = rows.filter(({ text }) => text !== undefined)
  return ({ series: [own], ink, quiet }) => ({
    type: 'scatter',
    data: {
      datasets: rows.map(({ height, position, parent, candidate }) => {
        const to = rows[(parent ?? rows.length) - 1]
        const data = [
          { x: height, y: position },
          { x: to.height, y: position },
          { x: to.height, y: to.position },
        ]
        const look =
          candidate === null ? { borderColor: own, borderWidth: 2.5 } : { borderColor: quiet, borderWidth: 1 }
        return { data, showLine: true, pointRadius: 0, pointHoverRadius: 0, ...look }
      }),
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      plugins: { legend: { display: false }, tooltip: { enabled: false } },
      scales: {
        x: { min: 0, title: { display: true, text: t.height }, grid: { display: false } },
        y: {
          reverse: true,
          min: 0.5,
          max: leaves.length + 0.5,
          grid: { display: false },
          border: { display: false },
          afterBuildTicks: (axis: { ticks: { value: number }[] }) =>
            (axis.ticks = leaves.map(({ node }) => ({ value: node }))),
          ticks: {
            autoSkip: false,
            callback: (node) => nameOf(leaves[Number(node) - 1]),
            color: ({ index }) => (leaves[index]?.candidate === null ? own : ink),
          },
        },
      },
    },
  })
}

import { lines, type Plot, type Point } from '../../components/chart/plot.ts'
import { searchName, type NamedRow } from './cases.ts'
import { t } from './strings.ts'

interface Series {
  label: string
  /** A pair is a bar that floats from one value to the other. */
  values: (number | [number, number] | null)[]
}

/** Chart.js cuts off a label that takes more than half of a chart's width. */
const LABEL_LINE = /\S.{0,29}(?=\s|$)|\S+/g
const PIXELS = { line: 15, gap: 12, axisAndLegend: 90 }

function linesOf(label: string): string[] {
  return label.split(/ (?=\()| · (?=[≥×])/).flatMap((part) => part.match(LABEL_LINE) ?? [])
}

/** Bars on their side, since the cases have long names. */
export function sideways(
  labels: string[],
  series: Series[],
  unit: string,
  { stacked = false } = {},
): { plot: Plot; height: number } {
  const wrapped = labels.map(linesOf)
  const plot: Plot = (palette) => ({
    type: 'bar',
    data: {
      labels: wrapped,
      datasets: series.map(({ label, values }, index) => ({
        label,
        data: values,
        backgroundColor: palette.series[index] ?? palette.quiet,
        maxBarThickness: 22,
        minBarLength: stacked ? undefined : 2,
      })),
    },
    options: {
      indexAxis: 'y',
      scales: {
        x: { stacked, beginAtZero: true, title: { display: true, text: unit } },
        y: { stacked, grid: { display: false }, ticks: { color: palette.ink, autoSkip: false } },
      },
    },
  })
  const row =
    PIXELS.gap + PIXELS.line * Math.max(series.length > 1 && !stacked ? 2 : 1, ...wrapped.map(({ length }) => length))
  return { plot, height: PIXELS.axisAndLegend + labels.length * row }
}

export function speedupPlot(rows: readonly NamedRow[]): Plot {
  const most = Math.max(...rows.map(({ workers }) => workers))
  const series = seriesOf(
    rows,
    (row) => [t[row.engine], ...searchName(row)].join(' · '),
    ({ workers, speedup }) => ({ x: workers, y: speedup! }),
  )
  const ideal = { label: t.ideal, points: [1, most].map((workers) => ({ x: workers, y: workers })) }
  return lines([...series, ideal], { x: { title: t.workers }, y: { title: t.speedup } })
}

export function sizePlot(rows: readonly NamedRow[]): Plot {
  const series = seriesOf(
    rows,
    ({ name }) => name,
    ({ megabytes, seconds }) => ({ x: megabytes, y: seconds }),
  )
  return lines(series, { x: { title: 'MB' }, y: { title: t.seconds } })
}

function seriesOf(
  rows: readonly NamedRow[],
  labelOf: (row: NamedRow) => string,
  pointOf: (row: NamedRow) => Point,
): { label: string; points: Point[] }[] {
  return [...new Set(rows.map(labelOf))].map((label) => ({
    label,
    points: rows.filter((row) => labelOf(row) === label).map(pointOf),
  }))
}

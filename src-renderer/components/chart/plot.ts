import type { ChartConfiguration, ChartType } from 'chart.js'
import { number, percent } from '../../language/numbers.ts'

/** The theme's colours. */
export interface Palette {
  series: string[]
  ink: string
  quiet: string
  rule: string
  paper: string
}

/** A chart, in whichever colours the theme has. `bars` and `lines` make the usual ones. */
export type Plot = (palette: Palette) => ChartConfiguration<ChartType>

export interface Axis {
  title: string
  log?: boolean
  /** The values are shares, from 0 to 1. */
  percent?: boolean
}

/** So that series differ by more than their colour. */
const DASHES = [[], [6, 3], [2, 2], [8, 2, 2, 2]]
const POINTS = ['circle', 'rect', 'triangle', 'rectRot'] as const

function scale({ title, log, percent: isShare }: Axis): object {
  const digits = (value: number): number => Math.max(0, -Math.floor(Math.log10(value) + 1e-9))
  const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 1e-9
  const heading = { title: { display: true, text: title } }
  if (!log)
    return {
      ...heading,
      type: 'linear',
      beginAtZero: true,
      ticks: { maxTicksLimit: 7, ...(isShare && { format: { style: 'percent', minimumFractionDigits: 0 } }) },
    }
  return {
    ...heading,
    type: 'logarithmic',
    afterBuildTicks(axis: { ticks: { value: number }[] }): void {
      const round = axis.ticks.filter(({ value }) => isPowerOfTen(value))
      if (round.length > 1) axis.ticks = round
    },
    ticks: {
      callback: (value: number) => (isShare ? percent(value, digits(100 * value)) : number(value, digits(value))),
    },
  }
}

export function bars(
  labels: string[],
  series: { label: string; values: number[] }[],
  axes: { x?: string; y: Axis },
): Plot {
  return ({ series: colours, ink }) => ({
    type: 'bar',
    data: {
      labels,
      datasets: series.map(({ label, values }, index) => {
        const colour = colours[index % colours.length]
        // Every second series is an outline.
        const look = index % 2 ? { backgroundColor: `${colour}40`, borderWidth: 1.5 } : { backgroundColor: colour }
        return { label, data: values, borderColor: colour, maxBarThickness: 44, ...look }
      }),
    },
    options: {
      interaction: { mode: 'nearest', axis: 'x', intersect: false },
      scales: {
        x: {
          grid: { display: false },
          ticks: { color: ink, autoSkip: labels.length > 25 },
          title: { display: Boolean(axes.x), text: axes.x },
        },
        y: scale(axes.y),
      },
    },
  })
}

export interface Point {
  x: number
  y: number
  /** Heads its tooltip. */
  label?: string
}

export function lines(series: { label: string; points: Point[] }[], axes: { x: Axis; y: Axis }): Plot {
  return ({ series: colours }) => ({
    type: 'line',
    data: {
      datasets: series.map(({ label, points }, index) => ({
        label,
        data: points,
        borderColor: colours[index % colours.length],
        backgroundColor: colours[index % colours.length],
        borderDash: DASHES[index % DASHES.length],
        borderWidth: 1.5,
        pointStyle: POINTS[index % POINTS.length],
        pointRadius: points.length > 40 ? 0 : 2.5,
      })),
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      plugins: { tooltip: { callbacks: { title: ([item]) => (item.raw as Point).label ?? item.label } } },
      // Or the ticks of a long series would count from 1: 21, 41, 61.
      scales: {
        x: { ...scale(axes.x), bounds: 'data', beginAtZero: series.some(({ points }) => points.length > 12) },
        y: scale(axes.y),
      },
    },
  })
}

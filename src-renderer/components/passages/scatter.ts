import type { PointStyle } from 'chart.js'
import type { Palette, Plot, Point } from '../chart/plot.ts'

const SHAPES: PointStyle[] = ['circle', 'triangle', 'rect', 'rectRot', 'crossRot', 'cross', 'star']

export interface Cloud {
  label: string
  points: Point[]
  colour(palette: Palette): string
}

/** An axis with no `most` has no meaningful scale, and shows none. */
export interface ScatterAxis {
  title: string
  most?: number
}

export function scatter(clouds: Cloud[], axes: { x: ScatterAxis; y: ScatterAxis }): Plot {
  const size = clouds.reduce((sum, { points }) => sum + points.length, 0)
  const scale = ({ title, most }: ScatterAxis): object => ({
    title: { display: true, text: title },
    ...(most === undefined
      ? { ticks: { display: false } }
      : { min: 0, max: most, ticks: { precision: 0, maxTicksLimit: 7 } }),
    grid: { display: false },
  })
  return (palette) => ({
    type: 'scatter',
    data: {
      datasets: clouds.map(({ label, points, colour }, index) => ({
        label,
        data: points,
        clip: false as const,
        backgroundColor: colour(palette),
        borderColor: colour(palette),
        borderWidth: index % SHAPES.length < 4 ? 0 : 1,
        pointStyle: SHAPES[index % SHAPES.length],
        pointRadius: size > 500 ? 2.2 : 4,
      })),
    },
    options: {
      interaction: { mode: 'nearest', intersect: false },
      plugins: {
        legend: { display: clouds.length > 1 && clouds.length <= 12, labels: { usePointStyle: true, boxHeight: 7 } },
        tooltip: { callbacks: { label: ({ raw }) => (raw as Point).label } },
      },
      scales: { x: scale(axes.x), y: scale(axes.y) },
    },
  })
}

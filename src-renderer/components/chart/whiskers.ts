import type { ChartConfiguration, Plugin } from 'chart.js'
import type { Plot } from './plot.ts'

/** In the units of the y axis. */
export type Range = { low: number | null; high: number | null }

const CAP = 3

/** The plot with an interval drawn through each bar or point. `ranges` are by series, and then by point. */
export function withWhiskers(plot: Plot, ranges: readonly (readonly Range[])[]): Plot {
  return (palette) => {
    const config = plot(palette) as ChartConfiguration<'line'>
    const whiskers: Plugin<'line'> = {
      id: 'whiskers',
      afterDatasetsDraw(chart) {
        const { ctx, scales } = chart
        ctx.save()
        ctx.beginPath()
        for (const { index, data } of chart.getSortedVisibleDatasetMetas()) {
          for (const [at, { x }] of data.entries()) {
            const { low = null, high = null } = ranges[index][at] ?? {}
            if (low === null || high === null || low === high) continue
            const ends = [low, high].map((value) => scales.y.getPixelForValue(value))
            ctx.moveTo(x, ends[0])
            ctx.lineTo(x, ends[1])
            for (const y of ends) {
              ctx.moveTo(x - CAP, y)
              ctx.lineTo(x + CAP, y)
            }
          }
        }
        Object.assign(ctx, { strokeStyle: palette.ink, lineWidth: 1 }).stroke()
        ctx.restore()
      },
    }
    const { scales } = config.options!
    const y = { ...scales!.y, suggestedMax: Math.max(0, ...ranges.flat().map(({ high }) => high ?? 0)) }
    return {
      ...config,
      options: { ...config.options, scales: { ...scales, y } },
      plugins: [whiskers],
    } as ChartConfiguration
  }
}

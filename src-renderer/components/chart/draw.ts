// Loaded only when a chart is first shown.
import { Chart, registerables, type ChartConfiguration, type Plugin } from 'chart.js'
import { language } from '../../language/catalogue.ts'
import type { Palette, Plot } from './plot.ts'
import { recordSvg } from './svg-recorder.ts'

Chart.register(...registerables)

const PICTURE = { width: 900, height: 500, pixelRatio: 2 }

function palette(): Palette {
  const style = getComputedStyle(document.documentElement)
  const colour = (name: string): string => style.getPropertyValue(`--${name}`).trim()
  const series = ['rubric', 'second', 'third', 'fourth'].map(colour)
  return { series, ink: colour('ink'), quiet: colour('quiet'), rule: colour('rule'), paper: colour('paper') }
}

export function draw(canvas: HTMLCanvasElement, configure: Plot, extra: ChartConfiguration['options'] = {}): Chart {
  const colours = palette()
  const config = configure(colours)
  Chart.defaults.color = colours.quiet
  Chart.defaults.borderColor = colours.rule
  Chart.defaults.font.family = getComputedStyle(document.body).fontFamily
  const paper: Plugin = {
    id: 'paper',
    beforeDraw({ ctx, width, height }) {
      ctx.fillStyle = colours.paper
      ctx.fillRect(0, 0, width, height)
    },
  }
  const legend = { display: config.data.datasets.length > 1, labels: { usePointStyle: true, boxHeight: 7 } }
  const plugins = { legend, ...config.options?.plugins, ...extra.plugins }
  const options = {
    animation: false,
    maintainAspectRatio: false,
    locale: language(),
    ...config.options,
    ...extra,
    plugins,
  }
  return new Chart(canvas, { ...config, options, plugins: [paper, ...(config.plugins ?? [])] } as ChartConfiguration)
}

const blankCanvas = (): HTMLCanvasElement =>
  Object.assign(document.createElement('canvas'), { width: PICTURE.width, height: PICTURE.height })

/** Drawn afresh, with its title, so that the picture is the same whatever the window's size. */
function drawPicture(canvas: HTMLCanvasElement, title: string, configure: Plot, devicePixelRatio: number): Chart {
  return draw(canvas, configure, {
    responsive: false,
    devicePixelRatio,
    layout: { padding: 20 },
    plugins: { title: { display: true, text: title, color: palette().ink, font: { size: 16, weight: 'normal' } } },
  })
}

async function asPng(title: string, configure: Plot): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = blankCanvas()
  const chart = drawPicture(canvas, title, configure, PICTURE.pixelRatio)
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve))
  chart.destroy()
  return new Uint8Array(await blob!.arrayBuffer())
}

async function asSvg(title: string, configure: Plot): Promise<Uint8Array<ArrayBuffer>> {
  const canvas = blankCanvas()
  const recorded = recordSvg(canvas.getContext('2d')!)
  // A line without `segment` is drawn as a Path2D, which cannot be read back.
  const inSegments: Plot = (colours) => {
    const config = configure(colours)
    const datasets = config.data.datasets.map((dataset) => ({ segment: {}, ...dataset }))
    return { ...config, data: { ...config.data, datasets } }
  }
  const chart = drawPicture(canvas, title, inSegments, 1)
  const svg = recorded(title)
  chart.destroy()
  return new TextEncoder().encode(svg)
}

export const PICTURES = { png: asPng, svg: asSvg }

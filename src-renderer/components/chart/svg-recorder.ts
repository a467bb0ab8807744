// Chart.js draws only on a canvas. This listens to the drawing and writes the same shapes as SVG, with text as text.

const ANCHORS = { left: 'start', start: 'start', center: 'middle', right: 'end', end: 'end' }
const FONT = /^(italic )?(?:(bold|\d00) )?([\d.]+)px (.+)$/
const TURN = 2 * Math.PI

const rounded = (value: number): number => Math.round(100 * value) / 100

/** XML has no way to write most control characters. */
const escaped = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

type Attributes = Record<string, string | number | false | undefined>

function attributes(all: Attributes): string {
  return Object.entries(all)
    .map(([name, value]) => (value === undefined || value === false ? '' : ` ${name}="${escaped(String(value))}"`))
    .join('')
}

/** Word and Illustrator read no `rgba()`, so the opacity stands apart. */
function paint(context: CanvasRenderingContext2D, kind: 'fill' | 'stroke'): Attributes {
  const style = context[`${kind}Style`] as string
  const [, channels, alpha = '1'] = /^rgba\((.+), ([\d.]+)\)$/.exec(style) ?? []
  const opacity = Number(alpha) * context.globalAlpha
  return { [kind]: channels ? `rgb(${channels})` : style, [`${kind}-opacity`]: opacity < 1 && rounded(opacity) }
}

/**
 * Gives a function that returns what has been drawn since the canvas was last cleared. The context still draws, and so
 * keeps the styles and the transform. Images, gradients and `Path2D` are not recorded.
 */
export function recordSvg(context: CanvasRenderingContext2D): (title: string) => string {
  let [elements, path] = [[] as string[], '']
  /** For each `save`, how many clipped groups have been opened since. */
  const clips = [0]

  function at(x: number, y: number): string {
    const point = context.getTransform().transformPoint({ x, y })
    return `${rounded(point.x)} ${rounded(point.y)}`
  }
  const box = (x: number, y: number, width: number, height: number): string =>
    `M${at(x, y)}L${at(x + width, y)}L${at(x + width, y + height)}L${at(x, y + height)}Z`

  function lineTo(x: number, y: number): void {
    if (Number.isFinite(x + y)) path += `${path ? 'L' : 'M'}${at(x, y)}`
  }

  function ellipse(
    x: number,
    y: number,
    rx: number,
    ry: number,
    tilt: number,
    from: number,
    to: number,
    back = false,
  ): void {
    if (!Number.isFinite(x + y)) return
    const ahead = back ? from - to : to - from
    const sweep = (back ? -1 : 1) * (ahead >= TURN ? TURN : ((ahead % TURN) + TURN) % TURN)
    function point(angle: number): [number, number] {
      const [dx, dy] = [rx * Math.cos(angle), ry * Math.sin(angle)]
      return [x + dx * Math.cos(tilt) - dy * Math.sin(tilt), y + dx * Math.sin(tilt) + dy * Math.cos(tilt)]
    }
    lineTo(...point(from))
    // In thirds, since one SVG arc cannot close on itself.
    for (const third of [1, 2, 3]) {
      const end = at(...point(from + (sweep * third) / 3))
      path += `A${rounded(rx)} ${rounded(ry)} ${rounded((360 * tilt) / TURN)} 0 ${back ? 0 : 1} ${end}`
    }
  }

  function fill(d: string, rule?: string): void {
    const look = { ...paint(context, 'fill'), 'fill-rule': rule }
    if (d) elements.push(`<path${attributes({ d, ...look })}/>`)
  }

  function stroke(d: string): void {
    const look = {
      ...paint(context, 'stroke'),
      'stroke-width': context.lineWidth,
      'stroke-dasharray': context.getLineDash().join(' ') || undefined,
      'stroke-linecap': context.lineCap !== 'butt' && context.lineCap,
      'stroke-linejoin': context.lineJoin !== 'miter' && context.lineJoin,
    }
    if (d) elements.push(`<path${attributes({ d, fill: 'none', ...look })}/>`)
  }

  function fillText(text: string, x: number, y: number): void {
    const [, italic, weight, size, family] = FONT.exec(context.font) ?? []
    const { a, b, c, d, e, f, isIdentity } = context.getTransform()
    const look = {
      x: rounded(x),
      // Many programs ignore `dominant-baseline`.
      y: rounded(y - context.measureText(text).alphabeticBaseline),
      transform: !isIdentity && `matrix(${[a, b, c, d, e, f].map((value) => Number(value.toFixed(4))).join(' ')})`,
      'text-anchor': ANCHORS[context.textAlign],
      'font-family': family,
      'font-size': size,
      'font-style': italic?.trim(),
      'font-weight': weight,
      ...paint(context, 'fill'),
    }
    elements.push(`<text${attributes(look)}>${escaped(String(text))}</text>`)
  }

  const listeners: Record<string, (...values: never[]) => unknown> = {
    clearRect: () => (elements = []),
    save: () => clips.push(0),
    restore: () => clips.length > 1 && elements.push(...Array<string>(clips.pop()!).fill('</g>')),
    clip(rule?: string) {
      const id = `clip${elements.length}`
      const shape = `<path${attributes({ d: path, 'clip-rule': rule })}/>`
      elements.push(`<clipPath id="${id}">${shape}</clipPath><g clip-path="url(#${id})">`)
      clips[clips.length - 1]++
    },
    beginPath: () => (path = ''),
    closePath: () => (path &&= `${path}Z`),
    moveTo: (x: number, y: number) => Number.isFinite(x + y) && (path += `M${at(x, y)}`),
    lineTo,
    bezierCurveTo: (...to: number[]) => (path += `C${at(to[0], to[1])} ${at(to[2], to[3])} ${at(to[4], to[5])}`),
    quadraticCurveTo: (...to: number[]) => (path += `Q${at(to[0], to[1])} ${at(to[2], to[3])}`),
    rect: (...sides: Parameters<typeof box>) => sides.every(Number.isFinite) && (path += box(...sides)),
    arc: (x: number, y: number, radius: number, from: number, to: number, back?: boolean) =>
      ellipse(x, y, radius, radius, 0, from, to, back),
    ellipse,
    fill: (rule?: string) => fill(path, rule),
    stroke: () => stroke(path),
    fillRect: (...sides: Parameters<typeof box>) => fill(box(...sides)),
    strokeRect: (...sides: Parameters<typeof box>) => stroke(box(...sides)),
    fillText,
  }
  const methods = context as unknown as typeof listeners
  for (const [name, listener] of Object.entries(listeners)) {
    const original = methods[name].bind(context)
    methods[name] = (...values) => {
      listener(...values)
      return original(...values)
    }
  }

  return (title) => {
    const { width, height } = context.canvas
    const frame = { xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}` }
    const unclosed = clips.flatMap((count) => Array<string>(count).fill('</g>'))
    return [`<svg${attributes(frame)}>`, `<title>${escaped(title)}</title>`, ...elements, ...unclosed, '</svg>\n'].join(
      '\n',
    )
  }
}

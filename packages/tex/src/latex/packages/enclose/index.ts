// MathJax's `\enclose{notations}[attributes]{math}`, with all the notations of `<menclose>`.
import { type Box, type Enclosure, type Figure, type HBox, hbox, type Notation, POINT, points } from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { drawArrow } from '../../diagram/arrows.ts'
import { warnIgnored } from '../../diagram/cells.ts'
import { grown, ORIGIN } from '../../diagram/points.ts'
import { Scene } from '../../diagram/scene.ts'
import { modernTips } from '../../diagram/tips.ts'
import { boxedArgument } from '../../format/build.ts'
import { enclosure } from '../../format/enclosures.ts'
import { lengthOf } from '../../format/lengths.ts'
import type { Package } from '../../package.ts'
import { backgroundNamed, colorNamed } from '../xcolor/colors.ts'
import { inkOn } from '../xcolor/ink.ts'
import { NOTATIONS } from './notations.ts'

/** Those that LaTeX's commands draw too. */
const COMMON: Readonly<Record<string, Notation>> = {
  box: 'box',
  circle: 'circle',
  updiagonalstrike: 'upStrike',
  downdiagonalstrike: 'downStrike',
  horizontalstrike: 'horizontalStrike',
  updiagonalarrow: 'upArrow',
  northeastarrow: 'upArrow',
  actuarial: 'actuarial',
  phasorangle: 'phasor',
}

type Attributes = { -readonly [Key in 'padding' | 'thickness' | 'paint' | 'background']: Enclosure[Key] }

/** Taking them apart is quadratic, and macros can make them as long as they like. */
const LONGEST_ATTRIBUTES = 500

function scanAttributes(p: Parser, t: Token): Attributes {
  const attributes: Attributes = {
    padding: points(2),
    thickness: lengthOf(p, 'fboxrule'),
    paint: p.paint,
    background: undefined,
  }
  const text = optionalString(p) ?? ''
  if (text.length > LONGEST_ATTRIBUTES)
    p.fail('invalid-argument', `The attributes of \\enclose are longer than ${LONGEST_ATTRIBUTES} characters`, t.offset)
  for (const part of text.split(/,(?![^(]*\))/).filter((one) => one.trim() !== '')) {
    const [written, value = ''] = part.split('=').map((side) => side.replace(/["'{}]/g, '').trim())
    const name = written.replace(/^(?:math|data-)/, '')
    const color =
      name === 'color' ? colorNamed(p, t, value) : name === 'background' ? backgroundNamed(p, t, value) : undefined
    if (color && name === 'color') attributes.paint = repaint(p.paint, { color })
    else if (color) attributes.background = color
    else if ((name === 'padding' || name === 'thickness') && /^[\d.]+[a-z]{2}$/.test(value))
      attributes[name] = scanWhole(p, t, textTokens(value.replace(/(.*)px/, (_, n) => `${n / 16}em`)), scanDimension)
    else warnIgnored(p, `The attribute "${part.trim()}"`, t.offset)
  }
  return attributes
}

function figure(content: HBox, names: readonly string[], attributes: Attributes): Figure {
  const notations = names.map((name) => NOTATIONS[name])
  const [padding, thickness, { paint }] = [attributes.padding / POINT, attributes.thickness / POINT, attributes]
  const [left, top, right, bottom] = [0, 1, 2, 3].map(
    (side) => padding * Math.max(...notations.map(({ room }) => room[side])),
  )
  return {
    type: 'figure',
    boxes: [content],
    marks: notations.map(({ frame, strike }, i) => ({
      notation: names[i],
      ...(frame && { frame }),
      ...(strike && { strike }),
    })),
    compose(sizes, spend) {
      const scene = new Scene(sizes, spend)
      const box = scene.extentOf(0)
      const frame = { left: -left, right: box.right + right, bottom: box.bottom - bottom, top: box.top + top }
      scene.place(0, ORIGIN)
      scene.reserve(grown(frame, thickness / 2))
      for (const { path, heads = 0 } of notations) {
        const [head, tail] = [0, 1].map((end) => (heads > end ? ({ kind: 'barbs' } as const) : undefined))
        const look = {
          head,
          tail,
          lines: 1,
          dash: undefined,
          ripple: undefined,
          spacing: 0,
          tips: modernTips(thickness),
        }
        if (heads > 0) drawArrow(scene, path(frame, padding), { ...look, thickness, paint })
        else scene.mark(path(frame, padding), { thickness, paint })
      }
      return scene.finish(0)
    },
  }
}

function encloseCommand(p: Parser, t: Token): void {
  const written = stringArgument(p, t)
    .split(/[\s,]+/)
    .filter(Boolean)
  // MathML's default.
  const names = [...new Set(written.length > 0 ? written : ['longdiv'])]
  const unknown = names.find((name) => !Object.hasOwn(COMMON, name) && !Object.hasOwn(NOTATIONS, name))
  if (unknown !== undefined) {
    const known = Object.keys({ ...COMMON, ...NOTATIONS }).join(', ')
    p.fail('invalid-argument', `\\enclose has no notation "${unknown.slice(0, 30)}"; it knows ${known}`, t.offset)
  }
  const attributes = scanAttributes(p, t)
  const { paint, background } = attributes
  // As in MathML, the colour is the content's too.
  const content = boxedArgument(p, t, paint === p.paint ? inkOn(p, background) : { paint })
  const own = names.filter((name) => Object.hasOwn(NOTATIONS, name))
  const common = names.flatMap((name) => (own.includes(name) ? [] : COMMON[name]))
  const inner: Box = own.length > 0 ? figure(content, own, attributes) : content
  const isBare = common.length === 0 && background === undefined
  p.appendBox(isBare ? inner : enclosure(p, inner === content ? content : hbox([inner]), common, attributes))
}

const set: CommandSet = { commands: { enclose: encloseCommand } }

export const enclose: Package = { name: 'enclose', sets: () => [set] }

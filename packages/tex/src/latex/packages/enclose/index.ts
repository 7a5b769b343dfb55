// MathJax's `\enclose{notations}[attributes]{math}`, with all the notations of `<menclose>`.
import {
  type Box,
  delimiter,
  type Enclosure,
  type Figure,
  type FigureMark,
  type HBox,
  hbox,
  mathChar,
  mathList,
  type Noad,
  type Notation,
  POINT,
  points,
} from '@noad/core'
import type { CommandSet } from '../../../tex/kernel/library.ts'
import type { Parser } from '../../../tex/kernel/parser.ts'
import { closestName } from '../../../tex/kernel/suggest.ts'
import { type Token, textTokens } from '../../../tex/kernel/tokens.ts'
import { optionalString, scanWhole, stringArgument } from '../../../tex/lists/arguments.ts'
import { repaint } from '../../../tex/lists/characters.ts'
import { scanDimension } from '../../../tex/scan/dimensions.ts'
import { drawArrow } from '../../diagram/arrows.ts'
import { warnIgnored, weightOf } from '../../diagram/cells.ts'
import { grown, ORIGIN } from '../../diagram/points.ts'
import { Scene } from '../../diagram/scene.ts'
import { modernTips } from '../../diagram/tips.ts'
import { atomOf, boxedArgument } from '../../format/build.ts'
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

function readingOf(p: Parser, content: HBox, names: readonly string[]): Pick<Figure, 'meant' | 'shown' | 'marks'> {
  let meant = atomOf(p, content)
  const marks: FigureMark[] = []
  const signs: Noad[] = []
  for (const notation of names) {
    const { radical, sign, frame, strike } = NOTATIONS[notation]
    if (sign) signs.push(atomOf(p, mathChar(0, sign.charCodeAt(0))))
    if (radical) {
      const root = {
        delimiter: delimiter(0, radical),
        radicand: mathList([meant]),
        degree: undefined,
        classic: undefined,
      }
      meant = atomOf(p, { type: 'radical', ...root })
    } else marks.push({ notation, ...(frame && { frame }), ...(strike && { strike }) })
  }
  // The content is then both shown and said.
  if (signs.length > 0) p.spend(weightOf(p, content))
  const shown = signs.length > 0 ? [{ ...atomOf(p, mathList([meant])), sup: mathList(signs) }] : undefined
  return { meant: [meant], shown, ...(marks.length > 0 && { marks }) }
}

function figure(p: Parser, content: HBox, names: readonly string[], attributes: Attributes): Figure {
  const notations = names.map((name) => NOTATIONS[name])
  const [padding, thickness, { paint }] = [attributes.padding / POINT, attributes.thickness / POINT, attributes]
  const [left, top, right, bottom] = [0, 1, 2, 3].map(
    (side) => padding * Math.max(...notations.map(({ room }) => room[side])),
  )
  return {
    type: 'figure',
    boxes: [content],
    ...readingOf(p, content, names),
    ...(paint?.color && { css: `color:${paint.color}` }),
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
    const guess = closestName(unknown, Object.keys({ ...COMMON, ...NOTATIONS }), p)
    p.fail(
      'invalid-argument',
      `\\enclose has no notation "${unknown}"${guess ? `; did you mean ${guess}?` : ''}`,
      t.offset,
    )
  }
  const attributes = scanAttributes(p, t)
  const { paint, background } = attributes
  // As in MathML, the colour is the content's too.
  const content = boxedArgument(p, t, paint === p.paint ? inkOn(p, background) : { paint })
  const own = names.filter((name) => Object.hasOwn(NOTATIONS, name))
  const common = names.flatMap((name) => (own.includes(name) ? [] : COMMON[name]))
  const inner: Box = own.length > 0 ? figure(p, content, own, attributes) : content
  const isBare = common.length === 0 && background === undefined
  p.appendBox(isBare ? inner : enclosure(p, inner === content ? content : hbox([inner]), common, attributes))
}

const set: CommandSet = { commands: { enclose: encloseCommand } }

export const enclose: Package = { name: 'enclose', sets: () => [set] }

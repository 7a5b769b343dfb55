import {
  type AccentMark,
  ATOM_CLASS_NAMES,
  type Atom,
  AtomClass,
  atom,
  type Choice,
  cramped,
  type Delimiter,
  type Extensible,
  extensibleBaseStyle,
  type Field,
  type MathChar,
  type Radical,
  Style,
  superscriptStyle,
} from '@noad/core'
import { restyle } from '../fonts/alphabets.ts'
import type { MathCode } from '../fonts/codes.ts'
import type { CommandSet } from '../kernel/library.ts'
import { type Command, command, mathCommand, terminator } from '../kernel/meanings.ts'
import type { Parser } from '../kernel/parser.ts'
import { Category, showToken, token } from '../kernel/tokens.ts'
import { argumentNoads, fieldOf, mathField } from '../lists/math.ts'
import { appendPrimes, appendScript } from '../lists/scripts.ts'
import { appendInlineMath } from '../lists/text.ts'
import { scanDimension } from '../scan/dimensions.ts'
import { scanInRange, scanInteger, scanKeyword, scanOneOf } from '../scan/numbers.ts'
import { classicDelimiter, scanClassicCode, scanWideCode, scanWideDelimiter } from './math-codes.ts'
import { settingOf } from './math-parameters.ts'

const classCommand = (atomClass: AtomClass): Command =>
  mathCommand((p, t) => {
    const field = mathField(p, t, p.style)
    // `\mathord` is the same as braces, which vanish around a lone accent.
    const only = atomClass === AtomClass.ord && field.type === 'list' && field.list.length === 1 && field.list[0]
    if (only && only.type === 'atom' && only.nucleus?.type === 'accent') p.append(only)
    else p.appendAtom(atomClass, field, t.offset)
  })

function limitsCommand(limits: Atom['limits']): Command {
  return command((p: Parser, t) => {
    const last = p.list.noads.at(-1)
    if (last?.type !== 'atom' || last.class !== AtomClass.op) {
      p.fail('misplaced', `${showToken(t)} must follow an operator`, t.offset)
    }
    last.limits = limits
  })
}

/** An accent follows `\fam` and the text faces of the math alphabets, as a letter does. */
export function accentChar(p: Parser, code: MathCode): MathChar {
  const { alphabet, family, bold } = p.attributes
  return alphabet || family >= 0 || bold ? restyle(p, code).char : code.char
}

function scanMark(p: Parser): AccentMark | undefined {
  const fixed = scanKeyword(p, 'fixed')
  const char = accentChar(p, scanWideCode(p))
  return char.family === 0 && char.code === 0 ? undefined : { char, fixed }
}

const wideAccent = mathCommand((p, t) => {
  const place = scanOneOf(p, ['both', 'bottom', 'top', 'overlay']) ?? 'top'
  const first = scanMark(p)
  const top = place === 'top' || place === 'both' ? first : undefined
  const bottom = place === 'both' ? scanMark(p) : place === 'bottom' ? first : undefined
  const overlay = place === 'overlay' ? first : undefined
  const fraction = scanKeyword(p, 'fraction') ? scanInteger(p) : 0
  const base = mathField(p, t, cramped(p.style))
  p.appendAtom(AtomClass.ord, { type: 'accent', base, top, bottom, overlay, fraction }, t.offset)
})

export function radical(delimiter: Delimiter, radicand: Field, degree?: Field, classic?: Radical['classic']): Radical {
  return { type: 'radical', delimiter, radicand, degree, classic }
}

/** The keywords that every radical noad takes; only the horizontal ones heed them. */
function scanWidth(p: Parser): Pick<Extensible, 'width' | 'align'> {
  const words = ['width', 'left', 'middle', 'right'] as const
  let width = 0
  const aligns = new Set<string>()
  for (let word = scanOneOf(p, words); word; word = scanOneOf(p, words)) {
    if (word === 'width') width = scanDimension(p)
    else aligns.add(word)
  }
  return { width, align: (['left', 'middle', 'right'] as const).find((align) => aligns.has(align)) }
}

function radicalCommand(scan: (p: Parser) => Delimiter, hasDegree: boolean): Command {
  return mathCommand((p, t) => {
    scanWidth(p)
    const sign = scan(p)
    const degreeStyle = superscriptStyle(superscriptStyle(p.style))
    const braced = hasDegree && groupFollows(p)
    const degree = hasDegree ? mathField(p, t, degreeStyle) : undefined
    // After a degree in braces, LuaTeX's \mathstyle goes on reporting the degree's style.
    const radicand = braced ? guessing(p, () => mathField(p, t, degreeStyle)) : mathField(p, t, cramped(p.style))
    p.appendAtom(AtomClass.ord, radical(sign, radicand, degree), t.offset)
  })
}

function groupFollows(p: Parser): boolean {
  const next = p.expandedNonSpace()
  p.back(next)
  return next.category === Category.beginGroup
}

function extensible(kind: Extensible['kind']): Command {
  return mathCommand((p, t) => {
    const { width, align } = scanWidth(p)
    const delimiter = scanWideDelimiter(p)
    let base: Field | undefined
    if (kind !== 'alone') {
      const usual = settingOf(p, 'mathDefaultsMode') > 0
      base = usual
        ? mathField(p, t, extensibleBaseStyle(kind, p.style))
        : guessing(p, () => mathField(p, t, cramped(p.style)))
    }
    p.appendAtom(AtomClass.ord, { type: 'extensible', kind, delimiter, base, width, align }, t.offset)
  })
}

/** Reads what will be set in another style than `\mathstyle` reports inside it. */
function guessing<Result>(p: Parser, read: () => Result): Result {
  const { list } = p
  const { styleIsGuess } = list
  list.styleIsGuess = true
  const result = read()
  list.styleIsGuess = styleIsGuess
  return result
}

function unscaledScript(side: 'sup' | 'sub'): Command {
  return mathCommand((p, t) => {
    guessing(p, () => appendScript(p, t, side))
    const base = p.list.noads.at(-1) as Atom
    // On what LuaTeX holds as a radical, it is a script like any other.
    if (base.nucleus?.type !== 'radical' && base.nucleus?.type !== 'extensible') base[`${side}KeepsStyle`] = true
  })
}

function bar(side: 'over' | 'under'): Command {
  return mathCommand((p, t) => {
    let base = mathField(p, t, side === 'over' ? cramped(p.style) : p.style)
    // LaTeX puts braces around a bare character, which `\mathflattenmode` may keep.
    if (base.type === 'char') base = fieldOf(p, [atom(AtomClass.ord, base, t.offset, p.paint)])
    p.appendAtom(AtomClass.ord, { type: 'bar', side, base }, t.offset)
  })
}

export function startMath(style: Style): Command {
  return command((p, t) => {
    if (p.inMath) p.fail('misplaced', `${showToken(t)} is allowed only in text`, t.offset)
    appendInlineMath(p, t, style)
  })
}

const CHOICE_STYLES = [Style.display, Style.text, Style.script, Style.scriptScript] as const

export const mathAtoms: CommandSet = {
  name: 'math atoms',
  commands: {
    ...Object.fromEntries(ATOM_CLASS_NAMES.map((name) => [`math${name}`, classCommand(AtomClass[name])])),
    limits: limitsCommand('limits'),
    nolimits: limitsCommand('nolimits'),
    displaylimits: limitsCommand('display'),
    nonscript: (p) => p.append({ type: 'nonscript' }),
    mathchoice: mathCommand((p, t) => {
      const lists = CHOICE_STYLES.map((style) => argumentNoads(p, t, style)) as unknown as Choice['lists']
      p.append({ type: 'choice', lists })
    }),
    mathaccent: mathCommand((p, t) => {
      const top = { char: accentChar(p, scanClassicCode(p)), fixed: false }
      const base = mathField(p, t, cramped(p.style))
      p.appendAtom(
        AtomClass.ord,
        { type: 'accent', base, top, bottom: undefined, overlay: undefined, fraction: 0 },
        t.offset,
      )
    }),
    Umathaccent: wideAccent,
    radical: radicalCommand((p) => classicDelimiter(p, scanInRange(p, 'delimiter', 0x7ffffff)), false),
    Uradical: radicalCommand(scanWideDelimiter, false),
    Uroot: radicalCommand(scanWideDelimiter, true),
    Uoverdelimiter: extensible('overDelimiter'),
    Uunderdelimiter: extensible('underDelimiter'),
    Udelimiterover: extensible('delimiterOver'),
    Udelimiterunder: extensible('delimiterUnder'),
    Uhextensible: extensible('alone'),
    overline: bar('over'),
    '@underline': bar('under'),
    Usuperscript: { type: 'character', token: token(Category.superscript, 0x5e) },
    Usubscript: { type: 'character', token: token(Category.subscript, 0x5f) },
    Unosuperscript: unscaledScript('sup'),
    Unosubscript: unscaledScript('sub'),
    Ustartmath: startMath(Style.text),
    Ustopmath: terminator('stopMath', 'closing'),
    Ustartdisplaymath: startMath(Style.display),
    Ustopdisplaymath: terminator('stopDisplay', 'closing'),
    "active '": mathCommand((p, t) => appendPrimes(p, token(Category.other, 0x27, '', t.offset))),
    'active `': mathCommand((p, t) => appendPrimes(p, token(Category.other, 0x60, '', t.offset))),
  },
}

// A math list in the manner of `\showlists`.
import {
  type Alignment,
  ATOM_CLASS_NAMES,
  type Atom,
  AtomClass,
  type Delimiter,
  type Fence,
  type Fraction,
  formatGlue,
  formatScaled,
  type HorizontalItem,
  type MathChar,
  type Noad,
  type Nucleus,
  STYLE_NAMES,
} from '@noad/core'
import { showDimensions, showFont } from './show-box.ts'

type Item = Noad | Nucleus | HorizontalItem | Alignment['rows'][number]

/** A line of the dump, and what stands under it, each part with the sign that marks its level. */
interface Entry {
  readonly line: string
  readonly parts?: readonly (readonly [string, Item | Entry | readonly (Item | Entry)[] | undefined])[]
}

/** The branches of a \mathchoice may share their material, so past this many lines none is shown twice. */
const MAX_REPEATING = 10_000

/** One line for each noad. As in TeX, `.` marks a nucleus, `^` and `_` scripts, `\` and `/` the parts of a fraction. */
export function showNoads(list: readonly Noad[]): string {
  const lines: string[] = []
  const shown = new Set<Item | Entry>()
  const pending: [string, Item | Entry][] = list.map((noad): [string, Item] => ['', noad]).reverse()
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [indent, item] = next
    const { line, parts = [] } = 'line' in item ? item : describe(item)
    const isCut = lines.length > MAX_REPEATING && parts.length > 0 && shown.has(item)
    lines.push(indent + line + (isCut ? ' (as above)' : ''))
    if (isCut) continue
    shown.add(item)
    for (const [sign, part] of parts.toReversed()) {
      for (const inner of itemsOf(part).toReversed()) pending.push([indent + sign, inner])
    }
  }
  return lines.join('\n')
}

function itemsOf(part: Item | Entry | readonly (Item | Entry)[] | undefined): readonly (Item | Entry)[] {
  if (!part) return []
  if ('length' in part) return part
  return 'type' in part && part.type === 'list' && part.list.length > 0 ? part.list : [part]
}

const hex = (code: number): string => `"${code.toString(16).toUpperCase()}`
const holding = (line: string, content: Item | readonly (Item | Entry)[] | undefined): Entry => ({
  line,
  parts: [['.', content]],
})

function showChar({ family, code, unicode }: MathChar): string {
  const printable = code === unicode && code > 32 && code <= 0x10ffff
  return `\\fam${family} ${printable ? String.fromCodePoint(code) : hex(code)}`
}

function showDelimiter(delimiter: Delimiter | undefined): string {
  if (!delimiter) return ' .'
  const { family, code, largeFamily, largeCode } = delimiter
  return ` ${family} ${hex(code)}${largeFamily || largeCode ? ` ${largeFamily} ${hex(largeCode)}` : ''}`
}

const flag = (name: string, set: unknown): string => (set ? ` ${name}` : '')
const dimension = (name: string, value: number | undefined): string =>
  flag(`${name} ${formatScaled(value ?? 0)}`, value)

function describeAtom({ class: atomClass, nucleus, sup, sub, limits, supKeepsStyle, subKeepsStyle }: Atom): Entry {
  const suffix = atomClass === AtomClass.op && limits !== 'display' ? `\\${limits}` : ''
  return {
    line: `\\math${ATOM_CLASS_NAMES[atomClass]}${suffix}${flag('nosuperscript', supKeepsStyle)}${flag('nosubscript', subKeepsStyle)}`,
    parts: [
      ['.', nucleus],
      ['^', sup],
      ['_', sub],
    ],
  }
}

function describeFraction({
  thickness,
  left,
  right,
  skew,
  exact,
  noAxis,
  noRule,
  numerator,
  denominator,
}: Fraction): Entry {
  const rule = skew
    ? `skewed${showDelimiter(skew)}`
    : `thickness ${thickness === undefined ? '= default' : formatScaled(thickness)}`
  const sides = left || right ? `, left-delimiter${showDelimiter(left)}, right-delimiter${showDelimiter(right)}` : ''
  return {
    line: `\\fraction, ${rule}${sides}${flag('exact', exact)}${flag('noaxis', noAxis)}${flag('norule', noRule)}`,
    parts: [
      ['\\', numerator],
      ['/', denominator],
    ],
  }
}

function describeFence(fence: Fence, index: number, fences: readonly Fence[]): Entry {
  const name =
    fences.length === 1 ? 'Uvextensible' : index === 0 ? 'left' : index === fences.length - 1 ? 'right' : 'middle'
  const size = dimension('height', fence.height) + dimension('depth', fence.depth)
  const options = flag('axis', fence.axis) + flag('noaxis', fence.noAxis) + flag('exact', fence.exact)
  const atomClass = fence.class === undefined ? '' : ` class ${ATOM_CLASS_NAMES[fence.class]}`
  return { line: `\\${name}${size}${options}${atomClass}${showDelimiter(fence.delimiter)}` }
}

function describe(item: Item): Entry {
  switch (item.type) {
    case 'atom':
      return describeAtom(item)
    case 'char':
      return { line: showChar(item) }
    case 'list':
      return holding('{}', item.list)
    case 'style':
      return { line: `\\${STYLE_NAMES[item.style].toLowerCase()}style` }
    case 'choice':
      return { line: '\\mathchoice', parts: item.lists.map((list, i) => ['DTSs'[i], list]) }
    case 'nonscript':
      return { line: '\\glue(\\nonscript)' }
    case 'space': {
      const amount = formatGlue(item.glue, item.mu ? 'mu' : '')
      if (item.kind === 'kern') return { line: `\\${item.mu ? 'm' : ''}kern${amount}` }
      return holding(`\\${item.leader ? 'leaders' : 'glue'}${item.mu ? '(\\mskip)' : ''} ${amount}`, item.leader)
    }
    case 'penalty':
      return { line: `\\penalty ${item.penalty}` }
    case 'rule':
      return { line: `\\rule${showDimensions(item)}` }
    case 'fraction':
      return describeFraction(item)
    case 'radical':
      return {
        line: `\\${item.degree ? 'Uroot' : 'Uradical'}${showDelimiter(item.delimiter)}`,
        parts: [
          ['/', item.degree],
          ['.', item.radicand],
        ],
      }
    case 'accent': {
      const marks = (['top', 'bottom', 'overlay'] as const).map((place) => {
        const mark = item[place]
        return mark ? ` ${place}${flag('fixed', mark.fixed)} ${showChar(mark.char)}` : ''
      })
      return holding(`\\Umathaccent${marks.join('')}${flag(`fraction ${item.fraction}`, item.fraction)}`, item.base)
    }
    case 'bar':
      return holding(`\\${item.side}line`, item.base)
    case 'fenced':
      return holding(
        '\\fenced',
        item.fences.flatMap((fence, i) => [describeFence(fence, i, item.fences), ...(item.lists[i] ?? [])]),
      )
    case 'extensible': {
      const name = item.kind === 'alone' ? 'hextensible' : item.kind.toLowerCase()
      const options = dimension('width', item.width) + flag(`${item.align}`, item.align)
      return holding(`\\U${name}${options}${showDelimiter(item.delimiter)}`, item.base)
    }
    case 'arrow':
      return {
        line: `\\arrow${showDelimiter(item.delimiter)}`,
        parts: [
          ['^', item.over],
          ['_', item.under],
        ],
      }
    case 'vcenter':
      return holding('\\vcenter', item.box)
    case 'alias':
      return describe(item.drawn)
    case 'formula':
      return holding(`\\math, ${item.style === 'inherit' ? 'inherited' : STYLE_NAMES[item.style]} style`, item.list)
    case 'hbox':
    case 'vbox': {
      const name = item.type === 'vbox' && item.baseline === 'top' ? 'vtop' : item.type
      const size = item.to === undefined ? dimension('spread', item.spread) : ` to ${formatScaled(item.to)}`
      const phantom = flag('phantom', item.type === 'hbox' && item.phantom)
      return holding(`\\${name}${size}${dimension('shifted', item.shift)}${phantom}`, item.list)
    }
    case 'text':
      return { line: `${showFont(item.font)} ${item.text}` }
    case 'fontChar':
      return { line: `${showFont(item.font)} ${hex(item.code)}` }
    case 'textAccent':
      return holding(`\\accent${hex(item.accent.code)}`, item.base)
    case 'italicCorrection':
      return { line: '\\/' }
    case 'enclosure':
      return holding(`\\enclose ${item.notations.join(' ')}`.trimEnd(), item.content)
    case 'figure':
      return holding('\\figure', item.boxes)
    case 'alignment':
      return holding('\\halign', item.rows)
    case 'row':
      return holding(
        '\\row',
        item.cells.map((cell) =>
          holding(`\\cell ${cell.column.align}${flag(`span ${cell.span}`, cell.span > 1)}`, cell.list),
        ),
      )
    case 'partialRule':
      return { line: `\\cline ${item.from + 1}-${item.to + 1}` }
    case 'intertext':
      return holding('\\intertext', item.list)
  }
}

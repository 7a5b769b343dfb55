// Blackboard bold beyond the Latin letters. What Unicode has no such form of is struck twice, as on a blackboard.
import { AtomClass, hbox, kern, Style } from '@noad/core'
import { type CommandSet, tableOf } from '../../../tex/kernel/library.ts'
import { macroFromText } from '../../../tex/kernel/macros.ts'
import { mathCommand } from '../../../tex/kernel/meanings.ts'
import { argumentNoads, innerFormula } from '../../../tex/lists/math.ts'
import { measure } from '../../../tex/primitives/boxes.ts'
import { alias, atomOf, choice, times } from '../../format/build.ts'
import type { Package } from '../../package.ts'

const struckTwice = mathCommand((p, t) => {
  const noads = argumentNoads(p, t, p.style)
  const drawn = choice((style) => {
    const box = hbox([innerFormula(p, noads, style)])
    const apart = times(style < Style.script ? 0.13 : 0.1, p.textFont.dimension(6))
    return [atomOf(p, box), kern(apart - measure(p, box).width), atomOf(p, box)]
  })
  p.appendAtom(AtomClass.ord, alias([drawn], noads), t.offset)
})

const GREEK = `Delta Theta Lambda Xi Upsilon Phi Psi Omega alpha beta delta epsilon zeta eta theta iota kappa lambda mu nu xi
  rho sigma tau upsilon phi chi psi omega`

function macros(): Record<string, string> {
  const forms: Record<string, string> = {
    Gamma: 'ℾ',
    gamma: 'ℽ',
    Pi: 'ℿ',
    pi: 'ℼ',
    Sigma: '\\mathord{\\textstyle⅀}',
    Lparen: '\\mathopen⦅',
    Rparen: '\\mathclose⦆',
    Lbrack: '⟦',
    Rbrack: '⟧',
    Langle: '⟪',
    Rangle: '⟫',
    dotlessi: '\\@strucktwice{\\text{\\i}}',
    dotlessj: '\\@strucktwice{\\text{\\j}}',
  }
  for (const name of GREEK.split(/\s+/)) forms[name] = `\\@strucktwice{\\up${name}}`
  const all: Record<string, string> = {}
  const add = (math: string, text: string, form: string): void => {
    for (const [weight, tex] of [
      ['bb', form],
      ['bfbb', `\\boldsymbol{${form}}`],
    ]) {
      if (math) all[math.replace('*', weight)] = tex
      all[text.replace('*', weight)] = `\\ensuremath{${tex}}`
    }
  }
  for (const [name, form] of Object.entries(forms)) add(`*${name}`, `txt*${name}`, form)
  for (const letter of 'ij') add(`${letter}math*`, `${letter}text*`, forms[`dotless${letter}`])
  add('', 'text*', '\\mathbb{#1}')
  return { ...all, mathbfbb: '\\boldsymbol{\\mathbb{#1}}' }
}

let set: CommandSet | undefined

export const bboldx: Package = {
  name: 'bboldx',
  sets() {
    set ??= { commands: { '@strucktwice': struckTwice }, table: tableOf(macros(), macroFromText) }
    return [set]
  },
}

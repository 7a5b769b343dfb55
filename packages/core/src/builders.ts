// Makers of the commonest noads. They give every object of a type the same shape, which keeps layout quick.
import { type Glue, glue } from './glue.ts'
import type { HBox, HorizontalItem, Rule, Space } from './material.ts'
import type { Atom, Delimiter, MathChar, MathList, Noad, Nucleus } from './noads.ts'
import type { Paint } from './paint.ts'
import type { Scaled } from './scaled.ts'
import type { AtomClass } from './spacing.ts'

export function atom(atomClass: AtomClass, nucleus: Nucleus | undefined, offset = 0, paint?: Paint): Atom {
  return { type: 'atom', class: atomClass, nucleus, sup: undefined, sub: undefined, limits: 'display', paint, offset }
}

export function mathChar(family: number, code: number, unicode: number = code): MathChar {
  return { type: 'char', family, code, unicode }
}

export const mathList = (list: readonly Noad[]): MathList => ({ type: 'list', list })

export function delimiter(
  family: number,
  code: number,
  largeFamily = 0,
  largeCode = 0,
  unicode: number = code,
): Delimiter {
  return { family, code, largeFamily, largeCode, unicode }
}

export function kern(width: Scaled, mu = false): Space {
  return { type: 'space', kind: 'kern', glue: glue(width), mu, leader: undefined }
}

export function skip(amount: Glue, mu = false, leader?: Rule): Space {
  return { type: 'space', kind: 'glue', glue: amount, mu, leader }
}

export function rule(
  width: Scaled | undefined,
  height: Scaled | undefined,
  depth: Scaled | undefined,
  paint?: Paint,
  dashed = false,
): Rule {
  return { type: 'rule', width, height, depth, dashed, paint }
}

export function hbox(list: readonly HorizontalItem[], options?: Partial<Omit<HBox, 'type' | 'list'>>): HBox {
  return {
    type: 'hbox',
    list,
    to: options?.to,
    spread: options?.spread ?? 0,
    shift: options?.shift ?? 0,
    height: options?.height,
    depth: options?.depth,
    phantom: options?.phantom ?? false,
  }
}

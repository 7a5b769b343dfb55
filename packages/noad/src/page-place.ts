import { MathError } from '@noad/core'
import type { PagePlace } from '@noad/tex'
import type { PageOptions } from './page-types.ts'

const MAX_PREFIX = 40

const refuse = (name: string, expected: string): never => {
  throw new MathError('invalid-option', `${name} must be ${expected}`)
}

/** Checks how a page stands among others. A prefix that ends in a digit gets a full stop, so that 3 gives (3.1). */
export function toPlace({ idPrefix, numberPrefix, findLabel }: PageOptions): PagePlace {
  if (idPrefix != null && typeof idPrefix !== 'string') refuse('idPrefix', 'text')
  if (findLabel != null && typeof findLabel !== 'function') refuse('findLabel', 'a function')
  const prefix = Number.isFinite(numberPrefix) ? String(numberPrefix) : (numberPrefix ?? '')
  if (typeof prefix !== 'string' || prefix.length > MAX_PREFIX)
    return refuse('numberPrefix', `a number, or text of up to ${MAX_PREFIX} characters`)
  return { idPrefix: idPrefix ?? '', numberPrefix: prefix.replace(/\d$/, '$&.'), findLabel: findLabel ?? undefined }
}

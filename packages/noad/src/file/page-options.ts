// The options of a plugin that say how each of its files stands among others.
import { MathError } from '@noad/core'
import type { OutsideLabel } from '@noad/tex'
import type { VFile } from 'vfile'
import { toPlace } from '../page-place.ts'
import type { PageOptions } from '../page-types.ts'

type ByFile<Value> = Value | ((file: VFile) => Value | undefined) | undefined

export interface PlaceOptions {
  /** Starts the ids of labels, to keep them apart when several documents are shown on one page. */
  readonly idPrefix?: ByFile<string>
  /** Starts every automatic number, as `3` does in (3.1). A page's front matter comes first. */
  readonly numberPrefix?: ByFile<string | number>
  /** Finds a label that a file lacks. While a file is being parsed, it is asked with no file whether any page has one. */
  readonly findLabel?: ((name: string, file?: VFile) => OutsideLabel | undefined) | undefined
}

export function createPlacer({ idPrefix, numberPrefix, findLabel }: PlaceOptions): (file: VFile) => PageOptions {
  const fixed = <Value>(option: ByFile<Value>): Value | undefined => (typeof option === 'function' ? undefined : option)
  try {
    toPlace({ idPrefix: fixed(idPrefix), numberPrefix: fixed(numberPrefix), findLabel })
  } catch (cause) {
    throw new MathError('invalid-option', `The option ${(cause as Error).message}`)
  }
  return (file) => ({
    idPrefix: typeof idPrefix === 'function' ? idPrefix(file) : idPrefix,
    numberPrefix: typeof numberPrefix === 'function' ? numberPrefix(file) : numberPrefix,
    findLabel: findLabel && ((name) => findLabel(name, file)),
  })
}

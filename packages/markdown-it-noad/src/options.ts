import { checkSyntaxOptions, type SyntaxOptions, splitSyntaxOptions } from '@noad/scan'
import { createFileTypesetter, type FileOptions, type FileTypesetter } from 'noad'
import type { VFile } from 'vfile'

export const NAME = 'markdown-it-noad'

export interface Options extends FileOptions, Omit<SyntaxOptions, 'findLabel'> {
  /** Takes each message, with the text that would have been printed, in place of the console. */
  readonly onMessage?: ((message: VFile['messages'][number], text: string) => void) | undefined
  /** Whether the HTML is compiled by Vue. Default: true for the pages of VitePress. */
  readonly vue?: boolean | undefined
}

export interface Settings extends Pick<Options, 'onMessage' | 'vue' | 'throwOnError'> {
  readonly syntax: SyntaxOptions
  readonly typeset: FileTypesetter
}

/** Checks the plugin's own options, and hands all others to the typesetter. */
export function toSettings(options: Readonly<Options> | null | undefined): Settings {
  const [syntax, { onMessage, vue, ...rest }] = splitSyntaxOptions<Options>(options ?? {})
  checkSyntaxOptions(syntax)
  if (onMessage !== undefined && typeof onMessage !== 'function') {
    throw new TypeError(`The option onMessage must be a function, not ${JSON.stringify(onMessage)}`)
  }
  if (vue !== undefined && typeof vue !== 'boolean') {
    throw new TypeError(`The option vue must be true or false, not ${JSON.stringify(vue)}`)
  }
  return { syntax, onMessage, vue, throwOnError: rest.throwOnError, typeset: createFileTypesetter(rest, NAME) }
}

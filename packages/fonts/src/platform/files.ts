/** A built-in font set, by the end of its package's name. */
export type BuiltInSet = 'new-computer-modern' | 'computer-modern'

/** Node's file system where there is one. Asking at run time leaves nothing for a browser's bundler to resolve. */
export const fileSystem = (): typeof import('node:fs') | undefined => globalThis.process?.getBuiltinModule?.('node:fs')

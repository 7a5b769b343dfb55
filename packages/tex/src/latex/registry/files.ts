import type { Package } from '../package.ts'

/** This runs only as built, where each rare package is a file beside it. */
export const loadPackage = (name: string): Package =>
  process.getBuiltinModule('node:module').createRequire(import.meta.url)(`./packages/${name}.js`).default

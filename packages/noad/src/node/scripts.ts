// Runs the build for Node, which is a folder of CommonJS files. Compiling them would be most of a start, and V8 can take
// the bytecode of a script, but not of an ES module, from a file.
import type { Script } from 'node:vm'
import * as core from '@noad/core'

const { readFileSync } = process.getBuiltinModule('node:fs')

interface Loaded {
  readonly exports: object
  readonly source: Buffer
  readonly script: Script
}

/** By their URLs. */
export const scripts: Map<string, Loaded> = new Map()

/** Bytecode serves only the Node that wrote it. */
const NODE = [process.version, process.versions.v8, process.platform, process.arch].join('-')

export const bytecodeFile = (url: string): URL => new URL(`${url.slice(0, -'.cjs'.length)}.${NODE}.bin`)

/** The file starts with the source that it was made from, since V8 checks only the length of that. */
function bytecodeOf(url: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(bytecodeFile(url))
    return source.equals(file.subarray(0, source.length)) ? file.subarray(source.length) : undefined
  } catch {
    return undefined
  }
}

export function requireScript(specifier: string, parent: string): object {
  if (!specifier.startsWith('.')) return process.getBuiltinModule('node:module').createRequire(parent)(specifier)
  const file = new URL(specifier, parent)
  const url = file.href
  const known = scripts.get(url)
  if (known) return known.exports

  const source = readFileSync(file)
  const { Script } = process.getBuiltinModule('node:vm')
  // V8 compiles the source where it cannot use the bytecode, as under other flags.
  const script = new Script(`(function(exports,require,scriptUrl,core){'use strict';${source}\n})`, {
    filename: url,
    cachedData: bytecodeOf(url, source),
  })
  const exports = {}
  scripts.set(url, { exports, source, script })
  try {
    // The core stays outside the build, so that there is one MathError, whichever package a program takes it from.
    script.runInThisContext({ displayErrors: false })(exports, (next: string) => requireScript(next, url), url, core)
  } catch (error) {
    scripts.delete(url)
    throw error
  }
  return exports
}

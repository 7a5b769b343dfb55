// The declarations of an installed product: finding them, and keeping a copy.
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join, relative, sep } from 'node:path'
import ts from 'typescript'
import { listEntries, listInstalled } from '../entries.ts'

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
}

/** Comments are most of the language's own declarations, and reading them most of the time. */
export function compile(files: readonly string[]): ts.Program {
  const host = ts.createCompilerHost(OPTIONS)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  return ts.createProgram(files, OPTIONS, host)
}

/** The declaration file that the compiler finds for each import path. */
export function declarationFiles(root: string): Map<string, string> {
  const files = new Map<string, string>()
  for (const { name, specifier, importer } of listEntries(root)) {
    const found = ts.resolveModuleName(specifier, importer, OPTIONS, ts.sys, undefined, undefined, ts.ModuleKind.ESNext)
    const file = found.resolvedModule?.resolvedFileName
    if (file && /\.d\.[cm]?ts$/.test(file)) files.set(name, file)
  }
  return files
}

/** The text of each manifest, and of each declaration file of Noad's that an import path leads to, by its path. */
export function freeze(root: string): Record<string, string[]> {
  const pathOf = (file: string): string => relative(root, file).replaceAll(sep, '/')
  const printer = ts.createPrinter({ removeComments: true })
  const declarations = compile([...declarationFiles(root).values()])
    .getSourceFiles()
    .filter(({ fileName }) => pathOf(fileName).startsWith('dist/'))
    .map((file) => [pathOf(file.fileName), printer.printFile(file).trimEnd().split('\n')])
  // With a version, the compiler would take the frozen package and today's for one and the same.
  const manifests = listInstalled(root).map(({ folder, manifest: { name, type, exports } }) => [
    pathOf(join(folder, 'package.json')),
    [JSON.stringify({ name, type, exports })],
  ])
  return Object.fromEntries([...manifests, ...declarations])
}

export function thaw(frozen: Readonly<Record<string, readonly string[]>>, root: string): void {
  for (const [path, lines] of Object.entries(frozen)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), lines.join('\n'))
  }
}

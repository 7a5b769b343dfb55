import ts from 'typescript'
import { type Product, scratch } from '../product.ts'
import { createComparison } from './compare.ts'
import { compile, declarationFiles, thaw } from './declarations.ts'

/** What a program that was written against frozen declarations would miss in the product's. */
export function typeFaults(product: Product, frozen: Readonly<Record<string, readonly string[]>>): string[] {
  const folder = scratch(product)
  thaw(frozen, folder)
  return moduleFaults(declarationFiles(folder), declarationFiles(product.folder))
}

/** Compares declaration files by their import paths. Both sets are in one program, and share the types of others. */
export function moduleFaults(released: ReadonlyMap<string, string>, current: ReadonlyMap<string, string>): string[] {
  const program = compile([...released.values(), ...current.values()])
  const checker = program.getTypeChecker()
  const comparison = createComparison(checker)
  const faults: string[] = []
  for (const [path, file] of released) {
    const currentFile = current.get(path)
    if (currentFile === undefined) {
      faults.push(`${path} has no declarations`)
      continue
    }
    const exported = exportsOf(program, currentFile)
    for (const [name, before] of exportsOf(program, file)) {
      const after = exported.get(name)
      const at = `${path}: ${name}`
      if (before.flags & ts.SymbolFlags.Value) {
        if (!after || !(after.flags & ts.SymbolFlags.Value)) faults.push(`${at} is no longer a value`)
        else comparison.add(checker.getTypeOfSymbol(before), checker.getTypeOfSymbol(after), 'given', at)
      }
      if (before.flags & ts.SymbolFlags.Type) {
        if (!after || !(after.flags & ts.SymbolFlags.Type)) faults.push(`${at} is no longer a type`)
        else
          comparison.add(checker.getDeclaredTypeOfSymbol(before), checker.getDeclaredTypeOfSymbol(after), 'named', at)
      }
    }
  }
  return [...faults, ...comparison.faults()]
}

export function exportsOf(program: ts.Program, file: string): Map<string, ts.Symbol> {
  const checker = program.getTypeChecker()
  const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.SourceFile)
  if (!module) return new Map()
  const whole = module.exports?.get(ts.InternalSymbolName.ExportEquals)
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  const symbols = [...checker.getExportsOfModule(module), ...(whole ? [whole] : [])]
  return new Map(symbols.map((symbol) => [symbol.name, resolve(symbol)]))
}

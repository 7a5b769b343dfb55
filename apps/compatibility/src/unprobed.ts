import { join } from 'node:path'
import type ts from 'typescript'
import type { Product } from './product.ts'
import type { Surface } from './surface.ts'
import { compile, declarationFiles } from './types/declarations.ts'
import { exportsOf } from './types/modules.ts'
import { membersOf } from './types/shapes.ts'

/** The options, codes and flags that the product declares and that no probe has shown, so that a record would miss them. */
export async function unprobed(product: Product, surface: Surface): Promise<string[]> {
  const files = declarationFiles(product.folder)
  const program = compile([...files.values()])
  const checker = program.getTypeChecker()
  const typeOf = (path: string, name: string): ts.Type =>
    checker.getDeclaredTypeOfSymbol(exportsOf(program, files.get(path) as string).get(name) as ts.Symbol)
  const names = (type: ts.Type): string[] => type.getProperties().map(({ name }) => name)
  const codes = (type: ts.Type): string[] =>
    membersOf(checker.getTypeOfSymbol(type.getProperty('code') as ts.Symbol)).map((code) =>
      checker.typeToString(code).slice(1, -1),
    )
  const help = await product.run(join(product.checkout, 'packages/cli/dist/bin.js'), ['--help'], product.folder)

  const declared = {
    options: [typeOf('remark-noad', 'Options'), typeOf('noad', 'PageOptions'), typeOf('noad', 'Limits')].flatMap(names),
    codes: [typeOf('noad', 'MathError'), typeOf('noad', 'MathWarning')].flatMap(codes),
    command: help.output.match(/(?<= )--?[a-z][a-z-]*/g) ?? [],
  }
  return Object.entries(declared).flatMap(([kind, list]) => {
    const words = new Set(surface[kind].flatMap((fact) => fact.split(/[\s:{"]+/)))
    return [...new Set(list)].filter((name) => !words.has(name))
  })
}

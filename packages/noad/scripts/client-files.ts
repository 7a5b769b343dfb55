// Writes what a browser's bundle imports beside the client entry: its stylesheet with the fonts, and the rarer parts.
import { mkdirSync, writeFileSync } from 'node:fs'
import { clientWebFonts } from '../../fonts/scripts/client/web.ts'
import { IMPORT_NAMES } from '../../fonts/src/client/names.ts'
import { toSiteCss } from '../../render-html/src/stylesheets.ts'
import { RARE } from '../../tex/src/latex/registry/bundled.ts'

for (const folder of ['dist/fonts', 'dist/client']) mkdirSync(folder, { recursive: true })

const { rules, files } = clientWebFonts()
for (const { name, read } of files) writeFileSync(`dist/fonts/${name}`, read())
// Vite would put the many small fonts into the stylesheet, which every page then waits for.
writeFileSync('dist/fonts/noad.css', toSiteCss(undefined) + rules('./').replaceAll('.woff2"', '.woff2?no-inline"'))

function writeImport(name: string, code: string, type: string): void {
  writeFileSync(`dist/client/${name}.js`, `${code}\n`)
  const types = `import type { Import } from '../client.js'\ndeclare const value: ${type}\nexport default value\n`
  writeFileSync(`dist/client/${name}.d.ts`, types)
}

const imports = [
  ...RARE.map(({ name }) => [name, `@noad/tex/packages/${name}`]),
  ...Object.values(IMPORT_NAMES).map((name) => [name, `@noad/fonts/faces/${name}`]),
]
for (const [name, path] of imports) writeImport(name, `export { default } from '${path}'`, 'Import')
const lines = imports.map(([name], index) => `import i${index} from './${name}.js'\n`)
writeImport('all', `${lines.join('')}export default [${imports.map((_, index) => `i${index}`)}]`, 'readonly Import[]')

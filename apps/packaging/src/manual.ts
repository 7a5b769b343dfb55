// The manual is written for an install from git, so its imports are tried in one.
import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './workspace.ts'

const IMPORT = /^\+?import (?:(?!type )(.+) from )?'(noad(?:\/[^']+)?)'/gm

export function checkManual(folder: string, env: NodeJS.ProcessEnv): void {
  const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  const text = pages.flatMap((path) => (path.endsWith('.md') ? readFileSync(join(ROOT, path), 'utf8') : [])).join('\n')
  const statements = new Set(
    Array.from(text.matchAll(IMPORT), ([, names, path]) =>
      names && !path.endsWith('.css')
        ? `import ${names} from '${path}'`
        : `(await import('node:fs')).statSync(new URL(import.meta.resolve('${path}')))`,
    ),
  )
  assert.ok(statements.size > 10)
  // Each in a module of its own, as two may give one name.
  const modules = [...statements].map((statement, index) => {
    writeFileSync(join(folder, `manual-${index}.js`), statement)
    return `import './manual-${index}.js'\n`
  })
  writeFileSync(join(folder, 'manual.js'), modules.join(''))
  run('node', ['manual.js'], folder, env)
}

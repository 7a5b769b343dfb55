import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { listFontSets, listPackages, outsideDependencies, ROOT, readManifest } from '../src/workspace.ts'

const packages = listPackages()
const sets = listFontSets()

test('the root depends on what the packages do (if not: pnpm --filter @noad/packaging sync && pnpm install)', () => {
  expect(readManifest(ROOT).dependencies).toEqual(outsideDependencies(packages))
})

test('two ranges for one dependency are refused, since a git install has room for one', () => {
  const needing = (name, range) => ({ manifest: { name, dependencies: { vfile: range } } })
  expect(() => outsideDependencies([needing('a', '^5'), needing('b', '^6')])).toThrow(
    'b asks for vfile@^6, and another package for ^5',
  )
})

test("every package has the root's version", () => {
  expect([...new Set([...packages, ...sets].map(({ manifest }) => manifest.version))]).toEqual([
    readManifest(ROOT).version,
  ])
})

test('within the workspace, noad is packages/noad and not the root of the same name', () => {
  const links = packages.map(({ folder }) => join(folder, 'node_modules/noad')).filter((path) => existsSync(path))
  expect([...new Set(links.map((path) => realpathSync(path)))]).toEqual([realpathSync(join(ROOT, 'packages/noad'))])
})

test('hosts are optional peers, which neither the workspace nor a git install asks for', () => {
  const lockfile = readFileSync(join(ROOT, 'pnpm-lock.yaml'), 'utf8')
  const peers = packages.flatMap(({ manifest: { peerDependencies = {}, peerDependenciesMeta } }) =>
    Object.keys(peerDependencies).map((name) => ({ name, ...peerDependenciesMeta?.[name] })),
  )
  expect(peers.map(({ name }) => name)).toEqual(expect.arrayContaining(['astro', '@docusaurus/core']))
  expect(peers.filter(({ name, optional }) => !optional || new RegExp(`^  '?${name}@`, 'm').test(lockfile))).toEqual([])
  // npm refuses a package beside another version of an optional peer, even to those who use only `noad/remark`.
  expect(readManifest(ROOT).peerDependencies).toBeUndefined()
})

test('the font sets are no part of an install', () => {
  const names = sets.map(({ manifest }) => manifest.name)
  expect(names).toEqual(['fira', 'libertinus', 'pagella', 'stix-two'].map((name) => `@noad/font-${name}`))
  const installed = packages.flatMap(({ manifest }) => [manifest.name, ...Object.keys(manifest.dependencies ?? {})])
  expect(installed.filter((name) => names.includes(name))).toEqual([])
})

test.for(sets)('$manifest.name names its files alike in set.json and in its module', async ({ folder }) => {
  const leaves = (value, path) =>
    typeof value === 'string' || value instanceof URL
      ? path(value)
      : Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, leaves(inner, path)]))
  const named = new Set()
  const listed = leaves(JSON.parse(readFileSync(join(folder, 'set.json'), 'utf8')), (path) => {
    named.add(path)
    return join(folder, path)
  })
  expect(leaves((await import(join(folder, 'index.js'))).default, fileURLToPath)).toEqual(listed)
  expect(named).toEqual(new Set(readdirSync(join(folder, 'fonts')).map((name) => `./fonts/${name}`)))
})

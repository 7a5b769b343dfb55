import type { Rolldown, UserConfig } from 'tsdown'

/** How every package is built: ESM and declarations in `dist`, with dependencies left as imports. */
export const library: UserConfig = {
  entry: ['src/index.ts'],
  format: 'esm',
  platform: 'neutral',
  target: 'es2023',
  dts: { oxc: true },
  deps: { neverBundle: [/^node:/, /^#/] },
}

/** For the engine's large packages, whose parsing is most of a start. Stack traces keep the names of functions. */
export const compactLibrary: UserConfig = {
  ...library,
  minify: { compress: true, mangle: { toplevel: false }, codegen: { removeWhitespace: true } },
  sourcemap: true,
}

/** Builds with other code in place of some source files, which are named by the ends of their paths. */
export function replacing(modules: Readonly<Record<string, string>>): Rolldown.Plugin {
  const find = (id: string): string | undefined =>
    Object.entries(modules).find(([file]) => id.replaceAll('\\', '/').endsWith(`/${file}`))?.[1]
  return { name: 'replacing', load: find }
}

/** The code of a module that holds values, without what made them. */
export const exporting = (values: Readonly<Record<string, unknown>>): string =>
  Object.entries(values)
    .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)}\n`)
    .join('')

/** A plugin's entry for browsers: its own source, built against `noad/client` in place of `noad`. */
export const clientPlugin: UserConfig = {
  ...library,
  entry: { client: 'src/index.ts' },
  outputOptions: { paths: { noad: 'noad/client' } },
}

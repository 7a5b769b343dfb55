import type { UserConfig } from 'tsdown'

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

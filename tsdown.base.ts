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

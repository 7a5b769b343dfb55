export type Located =
  { readonly path: string; readonly require: NodeJS.Require } | { readonly path?: undefined; readonly failure: unknown }

/** Finds a file of a package as Node runs, from the first of `bases` that reaches it. No bundler follows this. */
export function locate(specifier: string, bases: readonly string[]): Located {
  const { createRequire } = process.getBuiltinModule('node:module')
  let failure: unknown
  for (const base of bases) {
    try {
      const require = createRequire(base)
      return { path: require.resolve(specifier), require }
    } catch (error) {
      // A CommonJS bundle has no URL, and a bundle may stand outside its project.
      failure = error
    }
  }
  return { failure }
}

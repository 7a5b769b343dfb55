import { compilerVersion } from '../src/compiled/version.ts'

/** What a build has in place of the module that reads the sources. */
export const VERSION_MODULES: Readonly<Record<string, string>> = {
  'compiled/version.ts': `export const compilerVersion = () => '${compilerVersion()}'`,
}

// Importing these would load all that they offer, such as streams, at every start.
const fs = process.getBuiltinModule('node:fs')
const { basename, dirname, isAbsolute, sep } = process.getBuiltinModule('node:path')
const { fileURLToPath } = process.getBuiltinModule('node:url')

// Linux gives up at the same number.
const MOST_LINKS = 40

/** The path of a file that an option names by a path or by a `file:` URL, which may be a string. */
export const toPath = (file: string | URL): string =>
  typeof file === 'string' && !file.startsWith('file:') ? file : fileURLToPath(file)

/** Where a write to `path` would land. Neither that file nor its folder need exist. */
export function followLinks(path: string, links = 0): string {
  if (links > MOST_LINKS) throw new Error(`too many symbolic links lead to ${path}`)
  const folder = dirname(path)
  const stats = fs.lstatSync(path, { throwIfNoEntry: false })
  // Joining would cancel a `..` against a name that may be a link.
  if (!stats && folder !== path) return followLinks(folder, links).replace(/\/$/, '') + sep + basename(path)
  if (!stats?.isSymbolicLink()) return path
  const target = fs.readlinkSync(path)
  return followLinks(isAbsolute(target) ? target : fs.realpathSync.native(folder) + sep + target, links + 1)
}

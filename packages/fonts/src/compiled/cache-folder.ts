// The folder of the font cache: where it is, and how large it may grow.

const MOST_FILES = 256
const MOST_BYTES = 64 * 2 ** 20

export const EXTENSION = '.glyphs'
const WRITABLE_BY_ALL = 0o002
const WRITABLE_BY_OTHERS = 0o022

/** The `node_modules` of the project in which Node runs. */
function projectCache(): string | undefined {
  const { statSync } = process.getBuiltinModule('node:fs')
  const { dirname, join } = process.getBuiltinModule('node:path')
  for (let folder = process.cwd(); folder !== dirname(folder); folder = dirname(folder)) {
    const modules = join(folder, 'node_modules')
    const status = statSync(modules, { throwIfNoEntry: false })
    if (!status?.isDirectory()) continue
    // Anyone may have made a node_modules in a folder such as /tmp.
    const isShared = process.getuid && (status.mode | statSync(folder).mode) & WRITABLE_BY_ALL
    return isShared ? undefined : join(modules, '.cache')
  }
  return undefined
}

function userCache(): string | undefined {
  const { isAbsolute, join } = process.getBuiltinModule('node:path')
  const { XDG_CACHE_HOME = '', LOCALAPPDATA, HOME } = process.env
  if (isAbsolute(XDG_CACHE_HOME)) return XDG_CACHE_HOME
  if (process.platform === 'win32') return LOCALAPPDATA
  return HOME && join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache')
}

/** Makes our folder in another, and gives it if nobody else can write there. */
function claim(parent: string): string | undefined {
  const { lstatSync, mkdirSync } = process.getBuiltinModule('node:fs')
  const folder = process.getBuiltinModule('node:path').resolve(parent, 'noad-font-cache')
  let status = lstatSync(folder, { throwIfNoEntry: false })
  if (!status) {
    // The parent is other programs' too, and gets the usual permissions.
    mkdirSync(parent, { recursive: true })
    mkdirSync(folder, { recursive: true, mode: 0o700 })
    status = lstatSync(folder)
  }
  const isOurs = !process.getuid || (status.uid === process.getuid() && !(status.mode & WRITABLE_BY_OTHERS))
  return status.isDirectory() && isOurs ? folder : undefined
}

/** Undefined if the cache is turned off, or has no safe place. */
export function cacheFolder(): string | undefined {
  const chosen = process.env.NOAD_FONT_CACHE
  if (chosen && /^(off|false|0)$/i.test(chosen)) return undefined
  for (const place of chosen ? [() => chosen] : [projectCache, userCache]) {
    try {
      const parent = place()
      const folder = parent && claim(parent)
      if (folder) return folder
    } catch {
      // The next place may be writable.
    }
  }
  return undefined
}

/** Removes the files that were used longest ago, until the rest are within the bounds. */
export function prune(folder: string): void {
  const { readdirSync, rmSync, statSync } = process.getBuiltinModule('node:fs')
  const files = readdirSync(folder).flatMap((name) => {
    const path = `${folder}/${name}`
    const status = name.endsWith(EXTENSION) ? statSync(path, { throwIfNoEntry: false }) : undefined
    return status?.isFile() ? { path, size: status.size, used: Math.max(status.atimeMs, status.mtimeMs) } : []
  })
  let total = 0
  for (const [index, { path, size }] of files.sort((a, b) => b.used - a.used).entries()) {
    total += size
    if (index >= MOST_FILES || total > MOST_BYTES) rmSync(path, { force: true })
  }
}

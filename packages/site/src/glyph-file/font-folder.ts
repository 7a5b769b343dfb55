import { MathError } from '@noad/core'
import { toPath } from './path.ts'

const fs = process.getBuiltinModule('node:fs')
const { join } = process.getBuiltinModule('node:path')

export const STYLESHEET = 'noad.css'
const HEAD = '/* Written by Noad. */\n'

export interface FontFolderFile {
  readonly name: string
  read(): Uint8Array
}

/**
 * Returns a function that makes sure that a folder has the stylesheet and the web fonts. A font's name stands for its
 * contents, so any number of processes may write at once. Nothing is removed: pages in caches may need earlier fonts.
 */
export function createFontFolder(directory: string | URL, css: string, files: readonly FontFolderFile[]): () => void {
  let known: string | undefined
  return () => {
    try {
      const folder = toPath(directory)
      // Removing a file changes the folder's time, as does replacing the stylesheet.
      if (known !== undefined && stampOf(folder) === known) return
      fs.mkdirSync(folder, { recursive: true })
      const present = new Set(fs.readdirSync(folder))
      const old = present.has(STYLESHEET) ? fs.readFileSync(join(folder, STYLESHEET), 'utf8') : ''
      if (old !== '' && !old.startsWith(HEAD.trim())) {
        const message = `The option glyphs.directory names ${directory}, whose ${STYLESHEET} is not Noad's. Choose another folder, or remove the file`
        throw new MathError('invalid-option', message)
      }
      // The stylesheet was ours, and has been replaced by one without our fonts.
      if (known !== undefined && old !== '' && files.some(({ name }) => css.includes(name) && !old.includes(name))) {
        const message = `The option glyphs.directory names ${directory}, which is also in use with other fonts. Give each set of fonts its own folder`
        throw new MathError('invalid-option', message)
      }
      for (const { name, read } of files) if (!present.has(name)) writeWhole(join(folder, name), read())
      // Last, so that it never names a font that is not there yet.
      if (old !== HEAD + css) writeWhole(join(folder, STYLESHEET), HEAD + css)
      known = stampOf(folder)
    } catch (error) {
      if (error instanceof MathError) throw error
      const message = `The option glyphs.directory names ${directory}, which cannot be written: ${(error as Error).message}`
      throw new MathError('invalid-option', message, 0, { cause: error })
    }
  }
}

function stampOf(folder: string): string | undefined {
  const stats = fs.statSync(folder, { throwIfNoEntry: false, bigint: true })
  return stats && `${stats.ino} ${stats.mtimeNs}`
}

/** No reader sees half a file, and a writer that is killed leaves none under its name. */
function writeWhole(path: string, content: Uint8Array | string): void {
  const temporary = `${path}.${Math.random().toString(36).slice(2)}.tmp`
  try {
    fs.writeFileSync(temporary, content)
    fs.renameSync(temporary, path)
  } catch (error) {
    fs.rmSync(temporary, { force: true })
    // Windows refuses to replace a file that another writer has just made and a reader has open.
    if (!fs.existsSync(path) || !fs.readFileSync(path).equals(Buffer.from(content))) throw error
  }
}

import type { Store } from './types.ts'

function refuse(): never {
  throw new Error("there is no file system here; use glyphs: 'page' or 'formula'")
}

export const store: Store = { stamp: refuse, read: refuse, write: refuse, lock: refuse }

// A bundle has no files beside it, so its faces are static imports.
import { faces as computerModern } from '@noad/font-computer-modern'
import { faces as newComputerModern } from '@noad/font-new-computer-modern'
import { inflateSync } from 'fflate'
import { type Reader, readerOf } from '../compiled/archive.ts'
import type { BuiltInSet } from './files.ts'

export function openBuiltIn(set: BuiltInSet, name: string): Reader {
  const text = atob((set === 'computer-modern' ? computerModern : newComputerModern)[name])
  const bytes = new Uint8Array(text.length)
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i)
  return readerOf(inflateSync(bytes))
}

import { parse } from 'node:path'
import { fileNameOf } from '../src/compiled/file-names.ts'
import { computerModernNames } from '../src/computer-modern.ts'

/** The name that TeX knows the face in a file by. */
export function faceIn(file: string): string {
  const { name } = parse(file)
  return computerModernNames().find((face) => fileNameOf(face) === name) ?? name
}

// The build writes the values in place of this file, which then reads no font.
import { packFaces, packScripts } from '../../scripts/client/pack.ts'
import type { PackedFace, PackedScript } from './types.ts'

export const FACES: Readonly<Record<string, PackedFace>> = packFaces()
export const SCRIPTS: Readonly<Record<string, PackedScript>> = packScripts()

import type { Package } from '../../package.ts'
import { arrowTable } from '../amsmath/arrows.ts'

const ARROWS: Record<string, string> = {
  xlongequal: '=',
  xlongrightarrow: '→',
  xlongleftarrow: '←',
  xlongleftrightarrow: '↔',
  xLongrightarrow: '⇒',
  xLongleftarrow: '⇐',
  xLongleftrightarrow: '⇔',
}

export const extarrows: Package = { name: 'extarrows', sets: () => [{ table: arrowTable(ARROWS) }] }

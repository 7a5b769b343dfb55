// For browsers and bundlers, which cannot load a module synchronously on first use.
import { mhchemParser } from 'mhchemparser'

export const mhchemToTex = (source: string, kind: 'ce' | 'pu'): string => mhchemParser.toTex(source, kind)

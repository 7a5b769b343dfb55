import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { moduleFaults } from '../src/types/modules.ts'

const RELEASED = `
export type Code = 'a' | 'b'
export interface Limits { cells: number }
export interface Extension { name: string }
export interface Atom { type: 'atom'; sup: string }
export interface Options { output?: 'svg' | 'mathml'; limits?: Partial<Limits>; extensions?: readonly Extension[]; trace?: (text: string) => void }
export interface Result { code: Code; width: number; items: Map<string, Limits>; list: Atom[]; options: Options }
export function set(tex: string, options?: Options): Result
export function show(result: Result, atom: Atom): string
export class Fault { constructor(code: Code) }
export type ByStyle<T> = T | Record<string, T>`

const BREAKS = [
  ['export type Code', 'type Code', 'Code is no longer a type', '\nexport {}'],
  ['export function show', 'export function print', 'show is no longer a value'],
  ["'a' | 'b'", "'a' | 'c'", 'Code has lost "b"'],
  ["'svg' | 'mathml'", "'svg'", 'output has lost "mathml"'],
  ['output?', 'format?', 'output is lost'],
  ['output?', 'output', 'output is now required'],
  ['cells', 'rows', 'cells is lost'],
  ['{ output?', '{ font: string; output?', 'font is new and required'],
  ['name: string', 'name: string; version: number', 'version is new and required'],
  ['sup: string', 'sup: string; sub: string', 'sub is new and required'],
  ['sup: string', 'readonly sup: string', 'sup is now read-only'],
  ['width: number', 'width?: number', 'width may now be undefined'],
  ['width: number', 'width: string', 'width has lost number'],
  ['width: number', 'width: Missing', 'width has become any'],
  ['code: Code;', 'code: string;', 'code may now be string'],
  ['list: Atom[]', 'list: readonly Atom[]', 'list was Atom[], and is readonly Atom[]'],
  ['readonly Extension[]', 'Extension[]', 'extensions was readonly Extension[], and is Extension[]'],
  ['Map<string,', 'Map<number,', 'items<0> has lost string'],
  ['(text: string)', '(text: string | null)', 'trace(argument 1) may now be null'],
  ['tex: string, options?', 'tex: string, options', 'set(argument 2) is now required'],
  ['tex: string, options?: Options', 'tex: string', 'set(argument 2) is lost'],
  ['atom: Atom): string', 'atom: Atom): Promise<string>', 'show() has lost string'],
  ['(code: Code)', '(code: Code, offset: number)', 'Fault(argument 2) is now required'],
  ['T | Record<string, T>', 'T | Record<number, T>', 'ByStyle[string] is lost'],
]

const ADDITIONS = [
  ['export type Code', 'export const more: 1\nexport type Code'],
  ["'a' | 'b'", "'a' | 'b' | 'c'"],
  ["'svg' | 'mathml'", "'svg' | 'mathml' | { directory: string }"],
  ['{ output?', '{ idPrefix?: string; output?'],
  ['cells: number', 'cells: number; arrows: number'],
  ['width: number', 'width: number; height: number'],
  ['sup: string', 'sup: string; sub?: string'],
  ['options?: Options)', 'options?: Options, more?: number)'],
  ['(text: string)', '(text: string, offset: number)'],
  [
    'export interface Limits { cells: number }',
    'interface Moved { cells: number }\nexport { Moved as Limits }\ntype Limits = Moved',
  ],
]

// One program holds every case, since making one takes a second.
const folder = mkdtempSync(join(tmpdir(), 'noad-types-'))
const write = (name, text) => {
  writeFileSync(join(folder, `${name}.d.ts`), text)
  return join(folder, `${name}.d.ts`)
}
const cases = [...BREAKS, ...ADDITIONS]
const faults = moduleFaults(
  new Map(cases.map((_, index) => [`${index}`, write(`before-${index}`, RELEASED)])),
  new Map(
    cases.map(([from, to, , end = ''], index) => [
      `${index}`,
      write(`after-${index}`, RELEASED.replace(from, to) + end),
    ]),
  ),
)
rmSync(folder, { recursive: true })
const faultsOf = (change) => faults.filter((fault) => fault.startsWith(`${cases.indexOf(change)}: `))

test.for(BREAKS)('%j to %j is a break', (change) => {
  expect(faultsOf(change)).toContainEqual(expect.stringContaining(change[2]))
})

test.for(ADDITIONS)('%j to %j is none', (change) => {
  expect(RELEASED).toContain(change[0])
  expect(faultsOf(change)).toEqual([])
})

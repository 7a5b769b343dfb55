// More function names, most of them from the Russian tradition.
import type { CommandSet } from '../../../tex/kernel/library.ts'
import { operatorTable } from '../../format/operators.ts'

const FUNCTIONS = ['arctg', 'arcctg', 'ch', 'cosec', 'cotg', 'ctg', 'cth', 'sh', 'tg', 'th']

const WITH_LIMITS: Record<string, string> = { plim: 'plim', argmax: 'arg\\,max', argmin: 'arg\\,min' }

export const operators: CommandSet = { table: operatorTable(FUNCTIONS, WITH_LIMITS) }

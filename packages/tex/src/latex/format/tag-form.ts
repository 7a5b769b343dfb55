import type { HorizontalItem } from '@noad/core'
import type { Parser } from '../../tex/kernel/parser.ts'

/** What stands in place of the parentheses around an equation's number. The state keeps it as `tag form`. */
export type TagForm = (p: Parser, number: readonly HorizontalItem[]) => HorizontalItem[]

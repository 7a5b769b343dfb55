import type { Plan, PlannedSheet } from './plan.ts'

export const familyOf = ({ className }: Pick<PlannedSheet, 'className'>): string => `noad-${className}`

/** The CSS for a face. `base` goes before the files' names. */
export function toRules({ sheets }: Plan, base: string): string {
  let css = ''
  for (const sheet of sheets) {
    const { className, size, files } = sheet
    const families = [sheet, ...(sheet.base === undefined ? [] : [sheets[sheet.base]])].map(familyOf)
    css += `.noad .${className}{font-family:${families},serif!important}`
    // A rule would override the attribute that gives another size.
    if (size !== 1000) css += `.noad .${className}:not([font-size]){font-size:${size}px!important}`
    for (const { name, range } of files) {
      const only = range === undefined ? '' : `;unicode-range:${range}`
      css += `@font-face{font-family:${familyOf(sheet)};font-display:swap;src:url("${base}${name}")${only}}`
    }
    css += '\n'
  }
  return css
}

import { BETWEEN_ROWS } from '../../format/rows.ts'
import type { Package } from '../../package.ts'

export const booktabs: Package = {
  name: 'booktabs',
  sets: () => [
    {
      commands: {
        toprule: BETWEEN_ROWS,
        midrule: BETWEEN_ROWS,
        bottomrule: BETWEEN_ROWS,
      },
    },
  ],
}

import { writeFileSync } from 'node:fs'
import { supportPage } from './pages.ts'

writeFileSync(new URL('../../../../docs/support.md', import.meta.url), supportPage())

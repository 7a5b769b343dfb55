// Runs one measurement in a process of its own, importing no more than it needs. The task comes on standard input.
import { readFileSync } from 'node:fs'

const measurements = {
  formulas: async () => (await import('./formulas.ts')).measureFormulas,
  build: async () => (await import('./pages.ts')).measureBuild,
  weight: async () => (await import('./pages.ts')).measureWeight,
  visits: async () => (await import('./visits.ts')).measureVisits,
  load: async () => (await import('./visits.ts')).measureLoad,
  bundles: async () => (await import('./bundles.ts')).measureBundles,
  chat: async () => (await import('./chat.ts')).measureChat,
  hostile: async () => (await import('./hostile.ts')).measureHostile,
  hostileBuild: async () => (await import('./hostile-build.ts')).measureHostileBuild,
  convert: async () => (await import('./long/typst-build.ts')).convertFormulas,
  typst: async () => (await import('./long/typst-build.ts')).measureTypstBuild,
  scaling: async () => (await import('./scaling.ts')).measureScaling,
}

// The peers warn on the console about characters that they lack.
console.warn = () => {}
const measure = await measurements[process.argv[2] as keyof typeof measurements]()
process.stdout.write(JSON.stringify(await measure(JSON.parse(readFileSync(0, 'utf8')))))

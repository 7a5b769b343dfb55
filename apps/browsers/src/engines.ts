import type { Engine } from './driver.ts'

const ENGINES: readonly Engine[] = ['chromium', 'firefox', 'webkit']

/** The engines that `BROWSERS` names, such as `firefox,webkit`. Without it, Chromium alone. */
export function chosenEngines(): Engine[] {
  return (process.env.BROWSERS?.match(/[^\s,]+/g) ?? ['chromium']).map((name) => {
    const engine = ENGINES.find((known) => known === name)
    if (engine === undefined) throw new Error(`BROWSERS names ${name}, which is not one of ${ENGINES.join(', ')}`)
    return engine
  })
}

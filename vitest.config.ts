import { defineConfig } from 'vitest/config'
import { findChromium, HOW_TO_GET_CHROMIUM } from './apps/browsers/src/find.ts'

// Workspace packages resolve to their sources, so a test sees an edit without a build.
const conditions = ['noad-source', 'node']

// CI installs a browser, so there its absence is a failure.
const withBrowser = Boolean(process.env.CI) || findChromium() !== undefined
if (!withBrowser) console.warn(`The browser tests are left out. To run them, ${HOW_TO_GET_CHROMIUM}.`)

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts'],
    exclude: [
      ...(withBrowser ? [] : ['**/*.browser.test.ts']),
      // These take minutes, and are run by naming the engines.
      ...('BROWSERS' in process.env
        ? []
        : [
            'apps/browser-tests/test/{fonts,lines,pages,scripts,strangers,text}.browser.test.ts',
            'apps/docs/test/site.browser.test.ts',
          ]),
      ...('SLOW' in process.env ? [] : ['apps/compatibility/test/losses.test.ts']),
    ],
    // Tests leave nothing behind. Those of the cache give it a folder of their own.
    env: { NOAD_FONT_CACHE: 'off' },
    // By default one core is left idle, which is half of a small machine.
    maxWorkers: '100%',
    // The engine's modules are then loaded once for each worker, not for each file.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})

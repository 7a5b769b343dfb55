import { defineConfig } from 'vitest/config'

// Workspace packages resolve to their sources, so a test sees an edit without a build.
const conditions = ['noad-source', 'node']

export default defineConfig({
  ssr: { resolve: { conditions } },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})

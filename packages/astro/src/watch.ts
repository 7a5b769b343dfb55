// In the development server: a change to one page may outdate others, which Astro does not know.
import type { Site } from 'remark-noad/site'
import type { ServerContext } from './host.ts'
import { MARKDOWN } from './routes.ts'
import { MIDDLEWARE } from './starlight.ts'
import { refreshStore, type StoreStamp } from './store.ts'

/**
 * Saving empties a file before it fills it, and the watcher drops an event that closely follows another. So the pages
 * are looked at once more, this many milliseconds after the last event.
 */
const SETTLING = 300

/** `titlesChanged` says whether Starlight's middleware must be made again. */
export function watchPages(
  { server, refreshContent }: ServerContext,
  site: Site,
  stamp: StoreStamp,
  titlesChanged: () => boolean,
): void {
  function invalidate(isOutdated: (id: string) => boolean): void {
    for (const { moduleGraph } of Object.values(server.environments ?? {}))
      for (const [id, module] of moduleGraph.idToModuleMap) if (isOutdated(id)) moduleGraph.invalidateModule(module)
  }

  async function update(): Promise<void> {
    if (titlesChanged()) invalidate((id) => id === MIDDLEWARE)
    if (!site.references?.refresh()) return
    invalidate((id) => MARKDOWN.test(id.replace(/\?.*/, '')))
    await refreshStore(stamp, refreshContent)
    server.ws.send({ type: 'full-reload' })
  }

  const look = (): void => void update().catch((error) => server.config.logger.error(`[@noad/astro] ${error.message}`))
  let again: NodeJS.Timeout | undefined
  server.watcher.on('all', (_, path) => {
    if (!MARKDOWN.test(path)) return
    look()
    clearTimeout(again)
    again = setTimeout(look, SETTLING).unref()
  })
}

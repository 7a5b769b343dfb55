// Astro's store of rendered entries. It is emptied when Astro's configuration changes, so the site's stamp goes in there.
import { setTimeout as sleep } from 'node:timers/promises'
import type { Site } from 'remark-noad/site'
import type { ServerContext } from './host.ts'

export interface StoreStamp {
  /** Astro calls this when it compares its configuration with the one that it filled the store under. */
  toJSON(): string
  /** Whether Astro has a store, and has not yet seen the site's present stamp. */
  isBehind(): boolean
}

export function createStoreStamp({ stamp }: Pick<Site, 'stamp'>): StoreStamp {
  let seen: string | undefined
  return {
    toJSON() {
      seen = stamp.value
      return seen
    },
    isBehind: () => seen !== undefined && seen !== stamp.value,
  }
}

const PAUSE = 250
const TRIES = 480

/**
 * Has Astro render its entries again. It drops that request in silence while it reloads the collections' configuration,
 * which it does after any change to a page, so the request is repeated until the stamp has been seen.
 */
export async function refreshStore(stamp: StoreStamp, refresh: ServerContext['refreshContent']): Promise<void> {
  for (let tries = 0; refresh && stamp.isBehind(); tries++) {
    if (tries === TRIES) throw new Error('References to other pages are out of date: Astro does not load its content')
    await sleep(PAUSE, undefined, { ref: false })
    await refresh({})
  }
}

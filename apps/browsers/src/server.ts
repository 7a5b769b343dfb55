import { once } from 'node:events'
import { readFileSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'

export interface Site {
  /** Contents by path, such as `'/noad.css'`. */
  readonly files?: Readonly<Record<string, string | Uint8Array>>
  /** Folders on disk by the path at which each is served, such as `'/fonts/'`. */
  readonly folders?: Readonly<Record<string, string>>
  /** Sent with every response, such as a `content-security-policy`. */
  readonly headers?: Readonly<Record<string, string>>
}

export interface Server {
  /** The address of the root, with its slash. */
  readonly url: string
  /** What is served, which may be replaced. */
  site: Site
  /** The paths asked for so far. */
  readonly requests: string[]
  close(): Promise<void>
}

const TYPES: Record<string, string> = {
  '': 'text/html; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.otf': 'font/otf',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
  '.woff2': 'font/woff2',
}

/** Serves a site on the loopback address. */
export async function serve(site: Site): Promise<Server> {
  const http = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? '/', server.url)
    server.requests.push(pathname)
    const body = server.site.files?.[pathname] ?? fromFolders(server.site, pathname)
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': TYPES[extname(pathname)] ?? 'application/octet-stream',
      'cache-control': 'no-store',
      ...server.site.headers,
    })
    response.end(body)
  })
  await once(http.listen(0, '127.0.0.1'), 'listening')
  const server: Server = {
    url: `http://127.0.0.1:${(http.address() as AddressInfo).port}/`,
    site,
    requests: [],
    async close() {
      http.close().closeAllConnections()
      await once(http, 'close')
    },
  }
  return server
}

// `URL` has resolved any `..`, and the path is not decoded, so it stays inside its folder.
function fromFolders({ folders = {} }: Site, pathname: string): Buffer | undefined {
  for (const [prefix, folder] of Object.entries(folders)) {
    if (!pathname.startsWith(prefix)) continue
    const file = join(folder, pathname.slice(prefix.length), pathname.endsWith('/') ? 'index.html' : '')
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) return readFileSync(file)
  }
  return undefined
}

// Serves what a run has written, to this machine alone, and has open pages reload.
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { lookup } from 'mrmime'
import { decodeHtml } from '../built/encoding.ts'
import { causeOf } from '../failure.ts'
import { INDEX } from '../page/index-page.ts'
import { isFolder, isWithin, realPath } from '../paths.ts'

export interface Published {
  readonly folder: string
  /** Whether a file, by its real path, is output. The folder may hold sources and much else besides. */
  has(file: string): boolean
  /** What stands at `/` when no index does. */
  home(): string | { readonly location: string }
}

export interface Preview {
  readonly url: string
  /** Replaces what is served, and reloads the pages that are open. */
  publish(published: Published): void
  close(): void
}

const HOST = '127.0.0.1'
const DEFAULT_PORT = 4000
const EVENTS = '/.noad/events'

/** A hidden tab gives up its connection, as a browser has only six for a host. It catches up when it is shown. */
const reloader = (version: string): string =>
  `<script>{let s;const f=()=>{s?.close();if(!document.hidden){s=new EventSource(location.origin+"${EVENTS}");s.onmessage=e=>e.data=="${version}"||location.reload()}};document.addEventListener("visibilitychange",f);f()}</script>`

export async function startPreview(port: number | undefined): Promise<Preview> {
  const listeners = new Set<ServerResponse>()
  let published: Published | undefined
  let version = Date.now()

  function send(response: ServerResponse, status: number, type: string, content: Buffer): void {
    let body = content
    if (type === 'text/html') {
      const { text, splice } = decodeHtml(content, '', undefined)
      body = splice([{ start: text.length, end: text.length, html: reloader(String(version)) }])
    }
    response.writeHead(status, { 'content-type': type, 'content-length': body.length, 'cache-control': 'no-store' })
    response.end(body)
  }

  function respond({ method, url = '/', headers }: IncomingMessage, response: ServerResponse): void {
    const end = (status: number, more = {}): void => void response.writeHead(status, more).end()
    // Another site's page can have its own name lead here.
    if (!/^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i.test(headers.host ?? '')) return end(403)
    if (method !== 'GET' && method !== 'HEAD') return end(405, { allow: 'GET, HEAD' })
    const { pathname } = new URL(`http://${HOST}${url.replace(/^\/*/, '/')}`)
    if (pathname === EVENTS) {
      response.writeHead(200, { 'content-type': 'text/event-stream', 'cache-control': 'no-store' })
      response.write(`retry: 500\ndata: ${version}\n\n`)
      listeners.add(response.on('close', () => listeners.delete(response)))
      return
    }
    if (published) {
      const path = join(published.folder, decodeURIComponent(pathname))
      const wanted = isFolder(path) ? join(path, INDEX) : path
      const file = isWithin(published.folder, path) ? realPath(wanted) : undefined
      if (file !== undefined && published.has(file)) {
        if (wanted !== path && !pathname.endsWith('/'))
          return end(302, { location: `${pathname.replace(/^\/+/, '/')}/` })
        return send(response, 200, lookup(wanted) ?? 'application/octet-stream', readFileSync(file))
      }
      const home = pathname === '/' ? published.home() : undefined
      if (typeof home === 'string') return send(response, 200, 'text/html', Buffer.from(home))
      if (home) return end(302, home)
    }
    // It reloads too, as the page may be about to come back.
    send(
      response,
      404,
      'text/html',
      Buffer.from('<!doctype html><title>Not found</title><p>There is no such page.</p>'),
    )
  }

  const server = createServer((request, response) => {
    try {
      respond(request, response)
    } catch (error) {
      response.writeHead(error instanceof URIError ? 400 : 500).end()
    }
  })
  const listen = (at: number): Promise<unknown> => once(server.listen(at, HOST), 'listening')
  try {
    await (port === undefined ? listen(DEFAULT_PORT).catch(() => listen(0)) : listen(port))
  } catch (error) {
    throw new Error(`Cannot serve on port ${port ?? DEFAULT_PORT}: ${causeOf(error)}. Choose another with --port`)
  }

  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    publish(next) {
      published = next
      version++
      for (const listener of listeners) listener.write(`data: ${version}\n\n`)
    },
    close() {
      server.close()
      server.closeAllConnections()
    },
  }
}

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
const reloader = (version: number): string =>
  `<script>{let s;const f=()=>{s?.close();if(!document.hidden){s=new EventSource(location.origin+"${EVENTS}");s.onmessage=e=>e.data=="${version}"||location.reload()}};document.addEventListener("visibilitychange",f);f()}</script>`

interface Reply {
  readonly status: number
  readonly location?: string
  readonly type?: string
  readonly content?: Buffer
}

const page = (status: number, html: string): Reply => ({ status, type: 'text/html', content: Buffer.from(html) })

/** It reloads as any page does, for the one that was asked for may be about to come back. */
const NOT_FOUND = page(404, '<!doctype html><title>Not found</title><p>There is no such page.</p>')

function find({ folder, has, home }: Published, pathname: string): Reply {
  const path = join(folder, decodeURIComponent(pathname))
  const wanted = isFolder(path) ? join(path, INDEX) : path
  const file = isWithin(folder, path) ? realPath(wanted) : undefined
  if (file !== undefined && has(file)) {
    if (wanted !== path && !pathname.endsWith('/'))
      return { status: 302, location: `${pathname.replace(/^\/+/, '/')}/` }
    return { status: 200, type: lookup(wanted) ?? 'application/octet-stream', content: readFileSync(file) }
  }
  if (pathname !== '/') return NOT_FOUND
  const start = home()
  return typeof start === 'string' ? page(200, start) : { status: 302, ...start }
}

function withReloader(html: Buffer, version: number): Buffer {
  const { text, splice } = decodeHtml(html, '', undefined)
  return splice([{ start: text.length, end: text.length, html: reloader(version) }])
}

export async function startPreview(port: number | undefined): Promise<Preview> {
  const listeners = new Set<ServerResponse>()
  let published: Published | undefined
  let version = Date.now()

  /** Gives nothing for a response that stays open. */
  function answer({ method, url = '/', headers }: IncomingMessage, response: ServerResponse): Reply | undefined {
    // Another site's page can have its own name lead here.
    if (!/^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d+)?$/i.test(headers.host ?? '')) return { status: 403 }
    if (method !== 'GET' && method !== 'HEAD') return { status: 405 }
    const { pathname } = new URL(`http://${HOST}${url.replace(/^\/*/, '/')}`)
    if (pathname !== EVENTS) return published ? find(published, pathname) : NOT_FOUND
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write(`retry: 500\ndata: ${version}\n\n`)
    listeners.add(response.on('close', () => listeners.delete(response)))
    return undefined
  }

  const server = createServer((request, response) => {
    response.setHeader('cache-control', 'no-store')
    try {
      const { status, location, type, content } = answer(request, response) ?? {}
      if (status === undefined) return
      if (location) response.setHeader('location', location)
      if (type) response.setHeader('content-type', type)
      const body = content && type === 'text/html' ? withReloader(content, version) : content
      response.writeHead(status).end(body)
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

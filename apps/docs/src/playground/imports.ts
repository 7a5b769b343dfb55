// The client entry's rarer parts, each fetched when a message first names it.
import type { Import } from 'noad/client'

const loaded = new Map<string, Import>()

/** Runs `attempt` until its messages name nothing more that can be imported. */
export async function withImports<Result>(
  attempt: (imports: Import[]) => Result,
  messagesOf: (result: Result) => readonly string[],
): Promise<Result> {
  for (;;) {
    const result = attempt([...loaded.values()])
    // A message may quote the text, so the name may be made up. The bundler has listed the files that there are.
    const names = messagesOf(result).flatMap((message) => /'noad\/client\/([a-z-]+)'/.exec(message)?.[1] ?? [])
    const { size } = loaded
    const load = async (name: string): Promise<void> => {
      if (name === 'all' || loaded.has(name)) return
      loaded.set(name, (await import(`../../node_modules/noad/dist/client/${name}.js`)).default)
    }
    await Promise.allSettled([...new Set(names)].map(load))
    if (loaded.size === size) return result
  }
}

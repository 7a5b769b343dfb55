import { createRequire } from 'node:module'
import { pathToFileURL } from 'node:url'
import type { FrontmatterReader, VitePlugin } from './host.ts'
import type { PageInput } from './placeholders.ts'
import { missing } from './tested.ts'

/** Has `render` compile a page with placeholders. If no formula was put back, `otherwise` has the last word. */
export type Runner = (
  input: Omit<PageInput, 'id'>,
  render: (source: string) => Promise<unknown>,
  otherwise?: () => Promise<unknown>,
) => Promise<unknown>

/**
 * Where the processor has no `createMdxRenderer`, as in Astro 6.4 and 7.0, @astrojs/mdx calls Sätteri itself. This Vite plugin
 * then steps in ahead of that one's transform.
 */
export function adaptMdxPlugin(createRunner: (mdx: true) => Runner, root: URL, hasMdx: () => boolean): object {
  // Astro hands the same plugins to each of its Vite instances.
  const adapted = new WeakSet<object>()

  async function configResolved({ plugins }: { plugins: readonly VitePlugin[] }): Promise<void> {
    if (!hasMdx()) return
    const transform = plugins.find(({ name }) => /^@mdx-js\/roll(?:up|down)$/.test(name))?.transform
    if (typeof transform?.handler !== 'function') {
      throw missing(
        'Sätteri has no `createMdxRenderer`, and @astrojs/mdx no Vite plugin `@mdx-js/rollup` or `@mdx-js/rolldown`',
      )
    }
    if (adapted.has(transform)) return
    adapted.add(transform)
    const { handler } = transform
    const parseFrontmatter = await loadReader(root)
    const run = createRunner(true)

    transform.handler = function (code, path, ...rest) {
      const compile = (text: string): Promise<unknown> => handler.call(this, text, path, ...rest)
      const page = code.replace(/^\ufeff/, '')
      let parsed: ReturnType<FrontmatterReader>
      try {
        parsed = parseFrontmatter(page, { frontmatter: 'empty-with-spaces' })
      } catch {
        // Astro tells where the fault is.
        return compile(code)
      }
      const { content, frontmatter } = parsed
      // The front matter is blank in `content`, and no placeholder comes before the first thing that is not.
      const start = content.length - content.trimStart().length
      return run(
        { content, path, frontmatter },
        (source) => compile(page.slice(0, start) + source.slice(start)),
        // MDX may have been given a processor of its own.
        () => compile(code),
      )
    }
  }

  return { name: '@noad/astro:mdx', configResolved }
}

/** The site's own Astro reads the front matter, so that Noad sees what the page does. */
async function loadReader(root: URL): Promise<FrontmatterReader> {
  try {
    const path = createRequire(new URL('package.json', root)).resolve('astro/markdown')
    const { parseFrontmatter } = await import(/* @vite-ignore */ pathToFileURL(path).href)
    if (typeof parseFrontmatter === 'function') return parseFrontmatter
  } catch (cause) {
    throw Object.assign(missing('`astro/markdown` cannot be loaded'), { cause })
  }
  throw missing('`astro/markdown` has no `parseFrontmatter`')
}

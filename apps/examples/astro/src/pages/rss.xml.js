import { getCollection } from 'astro:content'
import rss from '@astrojs/rss'
import { toFeed } from 'rehype-noad/feed'

export async function GET() {
  const notes = await getCollection('notes', (note) => note.rendered)
  return rss({
    title: 'Notes',
    description: 'Notes with math',
    site: 'https://example.com',
    items: notes.map((note) => ({
      title: note.id,
      link: `/site/notes/${note.id}/`,
      content: toFeed(note.rendered.html),
    })),
  })
}

// Renders the chat in Node, as a server would, into the built page.
import { readFileSync, writeFileSync } from 'node:fs'
import { renderToString } from 'react-dom/server'
import { Chat } from './Chat.jsx'

const page = readFileSync('dist/index.html', 'utf8')
writeFileSync(
  'dist/index.html',
  page.replace('</main>', (end) => renderToString(<Chat />) + end),
)

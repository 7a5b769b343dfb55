import 'noad/client.css'
import './chat.css'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { Chat } from './Chat.jsx'

const main = document.getElementById('chat')
// A build has rendered the first message already.
if (main.hasChildNodes()) hydrateRoot(main, <Chat />)
else createRoot(main).render(<Chat />)

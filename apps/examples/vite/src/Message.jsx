import mhchem from 'noad/client/mhchem'
import { memo, useId } from 'react'
import Markdown from 'react-markdown'
import remarkNoad from 'remark-noad/client'

export const Message = memo(function Message({ from, text }) {
  // Two messages may have the same label.
  const idPrefix = useId()
  return (
    <article className={from}>
      <Markdown remarkPlugins={[[remarkNoad, { idPrefix, imports: [mhchem] }]]}>{text}</Markdown>
    </article>
  )
})

import { useEffect, useState } from 'react'
import { ANSWER, GREETING } from './answers.js'
import { Message } from './Message.jsx'

export function Chat() {
  const [messages, setMessages] = useState([{ id: 0, from: 'bot', text: GREETING }])
  const last = messages.at(-1)
  const isAnswering = messages.length > 1 && last.text !== ANSWER

  // The answer comes a few characters at a time, as from a language model.
  useEffect(() => {
    if (!isAnswering) return
    const next = { ...last, text: ANSWER.slice(0, last.text.length + 6) }
    const timer = setTimeout(() => setMessages((all) => all.with(-1, next)), 15)
    return () => clearTimeout(timer)
  }, [isAnswering, last])

  function ask(form) {
    const id = messages.length
    setMessages([...messages, { id, from: 'user', text: form.get('question') }, { id: id + 1, from: 'bot', text: '' }])
  }

  return (
    <>
      {messages.map(({ id, from, text }) => (
        <Message key={id} from={from} text={text} />
      ))}
      <form action={ask} aria-busy={isAnswering}>
        <input name="question" aria-label="Question" defaultValue="What is $\int e^{-x^2}\,dx$?" required />
        <button type="submit" disabled={isAnswering}>
          Ask
        </button>
      </form>
    </>
  )
}

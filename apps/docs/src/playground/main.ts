import { EXAMPLES, FONTS } from './choices.ts'
import type { Answer, Fault, Request, Typeset } from './messages.ts'

const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type
const tex = byId<HTMLTextAreaElement>('tex')
const [example, font] = ['example', 'font'].map(byId<HTMLSelectElement>)
const [file, display, boxes] = ['file', 'display', 'boxes'].map(byId<HTMLInputElement>)
const download = byId<HTMLButtonElement>('download')
const [status, result] = ['status', 'result'].map(byId)

/** What each option of the font menu stands for. */
const fonts: Request['font'][] = Object.values(FONTS)
const worker = new Worker('engine.js', { type: 'module' })
let asked: Request | undefined
let isStale = false

/** One request is under way at a time; edits made meanwhile become one more. */
function update(): void {
  result.ariaBusy = 'true'
  isStale = asked !== undefined
  if (isStale) return
  asked = { tex: tex.value, display: display.checked, boxes: boxes.checked, font: fonts[font.selectedIndex] }
  worker.postMessage(asked)
}

/** A live region speaks at every change, so it changes only when there is news. */
function say(text: string, isFault: boolean): void {
  if (status.textContent !== text) status.textContent = text
  status.classList.toggle('failed', isFault)
}

function showTypeset({ html, svg, warnings, inside }: Typeset): void {
  say(warnings.join('. ') || 'No errors.', false)
  result.innerHTML = html
  byId('inside').hidden = !inside
  byId('outlines').innerHTML = inside?.outlines ?? ''
  byId('showbox').textContent = inside?.boxes ?? ''
  byId('showlists').textContent = inside?.noads ?? ''
  download.onclick = () => {
    const href = `data:image/svg+xml,${encodeURIComponent(svg)}`
    Object.assign(document.createElement('a'), { href, download: 'formula.svg' }).click()
  }
}

function showFault({ message, offset }: Fault, source: string): void {
  if (offset === undefined) {
    say(message, true)
    return
  }
  const lines = source.slice(0, offset).split('\n')
  const before = lines[lines.length - 1]
  const [, token, after] = /^(\\[a-zA-Z]+|\\?.|)(.*)/u.exec(source.slice(offset)) as RegExpExecArray
  say(`Line ${lines.length}, column ${before.length + 1}: ${message}`, true)
  const mark = Object.assign(document.createElement('mark'), { textContent: token || ' ' })
  byId('excerpt').replaceChildren(before, mark, after)
  byId('locate').onclick = () => {
    tex.focus()
    tex.setSelectionRange(offset, offset + token.length)
  }
}

worker.onmessage = ({ data }: MessageEvent<Answer>) => {
  const source = (asked as Request).tex
  asked = undefined
  if (isStale) return update()
  const isInTex = data.type === 'fault' && data.offset !== undefined
  if (data.type === 'fault') showFault(data, source)
  else showTypeset(data)
  byId('fault').hidden = !isInTex
  tex.ariaInvalid = String(isInTex)
  download.disabled = data.type === 'fault'
  result.classList.toggle('outdated', data.type === 'fault')
  result.ariaBusy = 'false'
}
worker.onerror = () => say('The engine could not be loaded. Reload the page to try again.', true)

function addFont(chosen: File | undefined): void {
  if (!chosen) return
  fonts.push(chosen)
  font.add(new Option(chosen.name, undefined, false, true))
  update()
}

function showExample(): void {
  tex.value = EXAMPLES[example.value]
  update()
}

for (const name of Object.keys(FONTS)) font.add(new Option(name))
for (const name of Object.keys(EXAMPLES)) example.add(new Option(name))
for (const control of [tex, font, display, boxes]) control.addEventListener('input', update)
example.addEventListener('input', showExample)
file.addEventListener('change', () => addFont(file.files?.[0]))
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    if (type === 'drop') addFont(event.dataTransfer.files[0])
  })
}
showExample()

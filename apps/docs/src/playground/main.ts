import { readAddress, type Shared, toAddress } from './address.ts'
import { EXAMPLES, FONTS, MARKDOWN } from './choices.ts'
import type { Answer, Fault, Request, Typeset } from './messages.ts'

const byId = <Type extends HTMLElement>(id: string): Type => document.getElementById(id) as Type
const tex = byId<HTMLTextAreaElement>('tex')
const [mode, example, font] = ['mode', 'example', 'font'].map(byId<HTMLSelectElement>)
const [file, display, boxes] = ['file', 'display', 'boxes'].map(byId<HTMLInputElement>)
const [download, share] = ['download', 'share'].map(byId<HTMLButtonElement>)
const [status, result] = ['status', 'result'].map(byId)

/** What each option of the font menu stands for. */
const fonts: Request['font'][] = Object.values(FONTS)
const worker = new Worker('engine.js', { type: 'module' })
/** The text of the mode that is not shown. */
const drafts = { tex: Object.values(EXAMPLES)[0], markdown: MARKDOWN }
let shownMode: Shared['mode'] = 'tex'
let asked: Request | undefined
let isStale = false
let wantsSvg = false

const current = (): Shared => ({
  mode: shownMode,
  text: tex.value,
  display: display.checked,
  boxes: boxes.checked,
  font: font.value,
})

/** One request is under way at a time; edits made meanwhile become one more. */
function update(): void {
  result.ariaBusy = 'true'
  isStale = asked !== undefined
  if (isStale) return
  asked = { ...current(), font: fonts[font.selectedIndex], svg: wantsSvg }
  worker.postMessage(asked)
}

/** Safari refuses more than a few changes of the address in a second. */
const ADDRESS_DELAY = 400
let addressTimer: ReturnType<typeof setTimeout> | undefined

function writeAddress(): void {
  clearTimeout(addressTimer)
  history.replaceState(null, '', toAddress(current()))
}

function edit(): void {
  share.textContent = 'Copy the link'
  clearTimeout(addressTimer)
  addressTimer = setTimeout(writeAddress, ADDRESS_DELAY)
  update()
}

function showMode(next: Shared['mode'], text: string): void {
  if (tex.value !== '') drafts[shownMode] = tex.value
  shownMode = next
  mode.value = next
  tex.value = text
  tex.rows = next === 'tex' ? 6 : 12
  byId('language').textContent = next === 'tex' ? 'TeX' : 'Markdown'
  result.classList.toggle('page', next === 'markdown')
  for (const control of document.querySelectorAll<HTMLElement>('.for-tex')) control.hidden = next !== 'tex'
}

/** False if the address holds no text, as after a link within the page. */
function followAddress(): boolean {
  const shared = readAddress(location.hash)
  if (!shared) return false
  clearTimeout(addressTimer)
  showMode(shared.mode, shared.text)
  font.value = shared.font
  display.checked = shared.display
  boxes.checked = shared.boxes
  update()
  return true
}

/** A live region speaks at every change, so it changes only when there is news. */
function say(text: string, isFault: boolean): void {
  if (status.textContent !== text) status.textContent = text
  status.classList.toggle('failed', isFault)
}

const MOST_WARNINGS = 10

function showTypeset({ html, svg, warnings, inside }: Typeset): void {
  const more = warnings.length > MOST_WARNINGS ? [`And ${warnings.length - MOST_WARNINGS} more.`] : []
  say([...warnings.slice(0, MOST_WARNINGS), ...more].join('\n') || 'No errors.', false)
  result.innerHTML = html
  byId('inside').hidden = !inside
  byId('outlines').innerHTML = inside?.outlines ?? ''
  byId('showbox').textContent = inside?.boxes ?? ''
  byId('showlists').textContent = inside?.noads ?? ''
  if (svg === undefined) return
  wantsSvg = false
  const href = `data:image/svg+xml,${encodeURIComponent(svg)}`
  Object.assign(document.createElement('a'), { href, download: 'formula.svg' }).click()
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
  const source = (asked as Request).text
  asked = undefined
  if (isStale) return update()
  if (data.type === 'fault') wantsSvg = false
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
  edit()
}

for (const name of Object.keys(FONTS)) font.add(new Option(name))
for (const name of Object.keys(EXAMPLES)) example.add(new Option(name))
for (const control of [tex, font, display, boxes]) control.addEventListener('input', edit)
example.addEventListener('input', () => {
  tex.value = EXAMPLES[example.value]
  edit()
})
mode.addEventListener('input', () => {
  const next = mode.value as Shared['mode']
  showMode(next, drafts[next])
  edit()
})
download.addEventListener('click', () => {
  wantsSvg = true
  update()
})
share.addEventListener('click', async () => {
  writeAddress()
  try {
    await navigator.clipboard.writeText(location.href)
    share.textContent = 'Copied'
  } catch {
    share.textContent = 'Copy it from the address bar'
  }
})
// A reference to an equation must not take the text out of the address.
result.addEventListener('click', (event) => {
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!href?.startsWith('#')) return
  event.preventDefault()
  const ids = [href.slice(1), `user-content-${href.slice(1)}`]
  const target = [...result.querySelectorAll('[id]')].find(({ id }) => ids.includes(id) || ids.includes(encodeURI(id)))
  target?.scrollIntoView({ block: 'center' })
})
addEventListener('hashchange', followAddress)
file.addEventListener('change', () => addFont(file.files?.[0]))
for (const type of ['dragover', 'drop'] as const) {
  addEventListener(type, (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    if (type === 'drop') addFont(event.dataTransfer.files[0])
  })
}
if (!followAddress()) {
  showMode('tex', drafts.tex)
  update()
}

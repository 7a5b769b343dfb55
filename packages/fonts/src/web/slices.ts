// A sheet is cut into files, of which a browser loads those that hold a character of the page.

/** What most pages use, the capitals, what many pages use, and what is still common. */
const TIERS = [
  "!'()+,-./0123456789:;<=>[]{|}abcdefghijklmnopqrstuvwxyz−×⋅·∗≤≥≠≈…⋯∈→∑∞′√⌊⌋∣∶‖∼≡←⊤ℝ",
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ',
  'αβγδϵεζηθκλμνξπρστϕφχψωΓΔΘΣΦΩ∂∇ℓℕℤ±∏∫∥∩∪⊂⊆⇒⟹⊕⊙∘⌈⌉⋮⟨⟩∉∝%',
  '"#$&*?@\\^_`~‘’“”–—°÷¬ιϑϖϱςυΛΞΠΥΨℂℚℙℍℒℱℋℬℰℐℳℛℜℑℏℵ∀∃∅∋∓∖⧵∙∠∤∧∨∮≃≅≔≢≪≫≺≻⊃⊇⊗⊥⟂⊢⊨⋀⋁⋂⋃⋆⋱↑↓↔↦⇐⇔⟵⟶⟷⟸⟺⩽⩾†□■△⏞⏟',
]
/** Capitals go with the small letters in an alphabet, and in the sheet that every page loads. */
const WHOLE_ALPHABET = [TIERS[0] + TIERS[1], ...TIERS.slice(2)]
const LARGEST_ALPHABET = 150
/** A file costs about as much as twenty glyphs, so few glyphs are not worth one of their own. */
const LEAST = 20
const MOST = 400

export const SPACES = ' \u00a0'

export interface Slice {
  readonly characters: string
  /** For `unicode-range`; none if it is the sheet's only slice. */
  readonly range: string | undefined
}

/** A `partial` sheet leaves the characters that it lacks to another. */
export function toSlices(all: readonly string[], partial: boolean): Slice[] {
  const sorted = all.toSorted()
  const rest = sorted.filter((character) => !TIERS.some((tier) => tier.includes(character)))
  // Only a math font has large operators.
  const isMain = !partial && all.includes('⨁')
  const groups = (isMain || all.length <= LARGEST_ALPHABET ? WHOLE_ALPHABET : TIERS).map((tier) =>
    sorted.filter((character) => tier.includes(character)),
  )
  for (let start = 0; start < rest.length; start += MOST) groups.push(rest.slice(start, start + MOST))

  // Browsers take a line's metrics from the file that has the space.
  const slices = [[...SPACES]]
  for (const group of groups) {
    if (group.length < LEAST || (slices.length === 1 && slices[0].length === SPACES.length))
      slices[slices.length - 1].push(...group)
    else slices.push(group)
  }
  // Looking for a common character must not load a file of rare ones.
  const lacking = partial ? Array.from(TIERS.join('')).filter((character) => !all.includes(character)) : []
  const ranges = rangesOf([...slices, lacking])
  return slices.map((slice, index) => ({
    characters: slice.sort().join(''),
    range: slices.length > 1 ? ranges[index] : undefined,
  }))
}

/** A range runs on over the codes that no slice has, which keeps the stylesheet short. */
function rangesOf(slices: readonly string[][]): string[] {
  const owners = slices.flatMap((slice, index) => slice.map((character) => ({ code: character.charCodeAt(0), index })))
  owners.sort((a, b) => a.code - b.code)
  const ranges = slices.map((): string[] => [])
  for (let from = 0, to = 0; from < owners.length; from = ++to) {
    while (owners[to + 1]?.index === owners[from].index) to++
    const [first, last] = [from, to].map((at) => owners[at].code.toString(16))
    ranges[owners[from].index].push(from === to ? `U+${first}` : `U+${first}-${last}`)
  }
  return ranges.map((list) => list.join())
}

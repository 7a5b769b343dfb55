// The AMS's licence reserves TeX's names for its own files, and Ralph Smith asks the same, so our converted ones have
// others. The exports of @noad/font-computer-modern lead from the one to the other too.

const FILE_STEMS: Readonly<Record<string, string | undefined>> = {
  cmr: 'roman',
  cmti: 'italic',
  cmsl: 'slanted',
  cmcsc: 'small-capitals',
  cmbx: 'bold',
  cmbxti: 'bold-italic',
  cmbxsl: 'bold-slanted',
  cmss: 'sans',
  cmssi: 'sans-oblique',
  cmssbx: 'sans-bold',
  cmtt: 'typewriter',
  cmitt: 'typewriter-italic',
  cmsltt: 'typewriter-slanted',
  cmtcsc: 'typewriter-small-capitals',
  cmmi: 'letters',
  cmmib: 'letters-bold',
  cmsy: 'symbols',
  cmbsy: 'symbols-bold',
  cmex: 'large-symbols',
  msam: 'symbols-a',
  msbm: 'symbols-b',
  eufm: 'fraktur',
  eufb: 'fraktur-bold',
  rsfs: 'script',
}

/** What a built-in face's files are called, less their extension: `roman.10` for `cmr10`. */
export const fileNameOf = (face: string): string =>
  face.replace(/^([a-z]+)(\d+)$/, (_, stem, size) => `${FILE_STEMS[stem]}.${size}`)

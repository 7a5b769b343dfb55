// The files of set.json. A bundler finds a file only where its path is written out in `new URL`.
export default {
  math: new URL('./fonts/FiraMath-Regular.otf', import.meta.url),
  roman: {
    regular: new URL('./fonts/FiraSans-Regular.otf', import.meta.url),
    italic: new URL('./fonts/FiraSans-Italic.otf', import.meta.url),
    bold: new URL('./fonts/FiraSans-Bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/FiraSans-BoldItalic.otf', import.meta.url),
  },
  sans: {
    regular: new URL('./fonts/FiraSans-Regular.otf', import.meta.url),
    italic: new URL('./fonts/FiraSans-Italic.otf', import.meta.url),
    bold: new URL('./fonts/FiraSans-Bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/FiraSans-BoldItalic.otf', import.meta.url),
  },
  mono: {
    regular: new URL('./fonts/FiraMono-Regular.otf', import.meta.url),
    italic: new URL('./fonts/FiraMono-Oblique.otf', import.meta.url),
    bold: new URL('./fonts/FiraMono-Bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/FiraMono-BoldOblique.otf', import.meta.url),
  },
}

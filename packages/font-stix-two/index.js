// The files of set.json. A bundler finds a file only where its path is written out in `new URL`.
export default {
  math: new URL('./fonts/STIXTwoMath-Regular.otf', import.meta.url),
  roman: {
    regular: new URL('./fonts/STIXTwoText-Regular.otf', import.meta.url),
    italic: new URL('./fonts/STIXTwoText-Italic.otf', import.meta.url),
    bold: new URL('./fonts/STIXTwoText-Bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/STIXTwoText-BoldItalic.otf', import.meta.url),
  },
  sans: {
    regular: new URL('./fonts/texgyreheros-regular.otf', import.meta.url),
    italic: new URL('./fonts/texgyreheros-italic.otf', import.meta.url),
    bold: new URL('./fonts/texgyreheros-bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/texgyreheros-bolditalic.otf', import.meta.url),
  },
  mono: {
    regular: new URL('./fonts/texgyrecursor-regular.otf', import.meta.url),
    italic: new URL('./fonts/texgyrecursor-italic.otf', import.meta.url),
    bold: new URL('./fonts/texgyrecursor-bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/texgyrecursor-bolditalic.otf', import.meta.url),
  },
}

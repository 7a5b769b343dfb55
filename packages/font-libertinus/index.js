// The files of set.json. A bundler finds a file only where its path is written out in `new URL`.
export default {
  math: new URL('./fonts/LibertinusMath-Regular.otf', import.meta.url),
  roman: {
    regular: new URL('./fonts/LibertinusSerif-Regular.otf', import.meta.url),
    italic: new URL('./fonts/LibertinusSerif-Italic.otf', import.meta.url),
    bold: new URL('./fonts/LibertinusSerif-Bold.otf', import.meta.url),
    boldItalic: new URL('./fonts/LibertinusSerif-BoldItalic.otf', import.meta.url),
  },
  sans: {
    regular: new URL('./fonts/LibertinusSans-Regular.otf', import.meta.url),
    italic: new URL('./fonts/LibertinusSans-Italic.otf', import.meta.url),
    bold: new URL('./fonts/LibertinusSans-Bold.otf', import.meta.url),
  },
  mono: {
    regular: new URL('./fonts/LibertinusMono-Regular.otf', import.meta.url),
  },
}

-- One JSON line for each character outside the private use areas, in the form that figures.test.ts builds.
local function list(items, each)
  local parts = {}
  for i, item in ipairs(items or {}) do parts[i] = each and each(item) or item end
  return '[' .. table.concat(parts, ',') .. ']'
end

return function(name, id)
  local characters = font.getcopy(id).characters
  local function glyph_id(code) return code and characters[code] and (characters[code].index or code) or 'null' end
  local function part(p) return list { glyph_id(p.glyph), p.extender, p.start, p['end'], p.advance } end
  local function step(s) return list { s.height, s.kern } end
  local function figures(code)
    local c = characters[code]
    local corners = c.mathkern or {}
    return list {
      glyph_id(code), c.width, c.height, c.depth, c.italic or 0, c.vert_italic or 0, c.top_accent or 'null',
      list(c.vert_variants, part), list(c.horiz_variants, part),
      list(corners.top_right, step), list(corners.top_left, step),
      list(corners.bottom_right, step), list(corners.bottom_left, step),
      c.next and figures(c.next) or 'null',
    }
  end
  local out = assert(io.open(name .. '.figures', 'w'))
  for code = 0, 0x1ffff do
    local c = characters[code]
    if c and (code < 0xe000 or code > 0xf8ff) then
      local pairs = {}
      for right = 33, code < 127 and 126 or 0 do
        local kern, ligature = c.kerns and c.kerns[right] or 0, c.ligatures and c.ligatures[right]
        if kern ~= 0 or ligature then pairs[#pairs + 1] = list { right, kern, glyph_id(ligature and ligature.char) } end
      end
      out:write(list { code, figures(code), list(pairs) }, '\n')
    end
  end
  out:close()
end

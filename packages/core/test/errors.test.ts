import { expect, test } from 'vitest'
import { DEFAULT_LIMITS, limitError, MathError, nameOverflow } from '../src/index.ts'

test('a MathError is an Error with a code, a place and its cause', () => {
  const cause = new Error('below')
  const error = new MathError('misplaced', 'Not here', 7, { cause })
  expect(error).toBeInstanceOf(Error)
  expect([String(error), error.code, error.offset, error.cause]).toEqual(['MathError: Not here', 'misplaced', 7, cause])
  expect(new MathError('invalid-option', 'No').offset).toBe(0)
})

test.each(Object.keys(DEFAULT_LIMITS))('the error for %s names that option and the value in force', (name) => {
  const { code, message, offset } = limitError(name, { ...DEFAULT_LIMITS, [name]: 12.5 }, 3)
  expect([code, offset]).toEqual(['limit-exceeded', 3])
  expect(message).toMatch(new RegExp(`^[A-Z].+ \\(limits\\.${name} is 12\\)$`))
})

function overflow() {
  const descend = () => 1 + descend()
  try {
    descend()
  } catch (error) {
    return error
  }
}

test.each([
  ['this engine', overflow()],
  ['Firefox', Object.assign(new Error('too much recursion'), { name: 'InternalError' })],
])('a stack overflow in %s is the limit of nesting', (_, error) => {
  const { code, message, offset } = nameOverflow(error, DEFAULT_LIMITS, 4)
  expect([code, message, offset]).toEqual(['limit-exceeded', expect.stringContaining('limits.nesting is 200'), 4])
})

test('anything else that was thrown stays as it is', () => {
  for (const error of [new RangeError('Invalid array length'), new TypeError('stack is undefined'), 'stack']) {
    expect(nameOverflow(error, DEFAULT_LIMITS, 0)).toBe(error)
  }
})

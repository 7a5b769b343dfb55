import { type Browser, chromium } from 'playwright-core'
import { findChromium, HOW_TO_GET_CHROMIUM, required } from './find.ts'

/** Chromium with all of Playwright's interface, for checks that need no other engine. */
export const launch = (): Promise<Browser> =>
  chromium.launch({
    executablePath: required(findChromium(), HOW_TO_GET_CHROMIUM),
    args: ['--disable-gpu', '--disable-quic'],
  })

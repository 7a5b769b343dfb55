/** The error for a part of the host that the integration leans on and cannot find. */
export const missing = (what: string): Error =>
  new Error(
    `@noad/astro cannot typeset math, because ${what}. It is tested with Astro 5.18, 6.4 and 7.4, and with the versions of @astrojs/mdx and Sätteri that go with them`,
  )

import { expect, test } from 'vitest'
import { core, forum, social } from './rows/size.mjs'

/** The core is above its target of 2 KB. This keeps it from growing, with room for other versions of zlib. */
const CORE_CEILING = 2660

test('the runtime core stays within its size', async () => {
  expect((await core.measure()).subject).toBeLessThanOrEqual(CORE_CEILING)
})

test.for([forum, social])('$name stays within 3.5 KB', async (row, context) => {
  const result = await row.measure()
  if (typeof result === 'string') context.skip(result)
  expect(result.subject).toBeLessThanOrEqual(row.atMost)
})

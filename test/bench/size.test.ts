import { expect, test } from 'vitest'
import { forum, social } from './rows/size.mjs'

test.for([forum, social])('$name stays within 5.5 KB', async (row, context) => {
  const result = await row.measure()
  if (typeof result === 'string') context.skip(result)
  expect(result.subject).toBeLessThanOrEqual(row.atMost)
})

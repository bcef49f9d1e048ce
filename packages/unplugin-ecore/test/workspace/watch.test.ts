import { expect, test } from 'vitest'
import { createApp } from '../../../../test/plugin/app.js'
import { BUNDLERS } from '../../../../test/plugin/bundlers.js'
import { base, shop, SHOP_APP } from '../../../../test/plugin/models.js'
import { startWatching } from '../../../../test/plugin/watching.js'
import { SLOW } from '../../../../test/support/slow.js'

// The other bundlers watch as one of these does.
test.each(['rollup', 'webpack'])('%s in watch mode notices when a search has another answer', SLOW, async (name) => {
  const found = (feature) => base(feature).replace(/nsURI="[^"]*"/, 'nsURI="urn:found"')
  const app = createApp({ ...SHOP_APP, 'shop.ecore': shop(['price'], 'urn:found') })
  const { prints, fails, builds } = await startWatching(BUNDLERS[name], app)
  await fails(/^shop\.ecore:3:/)
  app.write({ 'far/away/found.ecore': found('far') })
  await prints('far,price')
  app.write({ 'near/found.ecore': found('near') })
  await prints('near,price')
  expect(builds.at(-1).warnings).toMatchObject([{ text: expect.stringContaining('differs') }])
})

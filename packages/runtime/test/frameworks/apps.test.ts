import { beforeAll, describe, expect, test } from 'vitest'
import { useBrowser } from '../../../../test/support/browser.ts'
import { APPS, buildApp } from './apps.ts'

const openPage = useBrowser()

describe.each(Object.keys(APPS))('%s', (name) => {
  let built
  beforeAll(async () => (built = await buildApp(APPS[name])) && undefined)

  async function open(context, size, html) {
    const page = await openPage(context)
    const complaints = []
    page.on('pageerror', (error) => complaints.push(error.message))
    page.on('console', (message) => /warn|error/.test(message.type()) && complaints.push(message.text()))
    await page.setContent(`<main>${html ?? ''}</main>`)
    await page.addScriptTag({ content: built.script })
    await page.evaluate(`show(${size}, ${!!html})`)
    await page.waitForFunction(`draws.filter((part) => part === 'row').length >= ${size}`)
    /** Gives the parts that were drawn for it. */
    const edit = (code) =>
      page.evaluate(`(async () => {
        const settled = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
        await settled()
        draws.length = 0
        ${code}
        await settled()
        return draws
      })()`)
    const shown = async () =>
      [
        await page.locator('li').allTextContents(),
        await page.textContent('#search'),
        await page.inputValue('input'),
      ].join(' ')
    return { page, complaints, edit, shown }
  }

  test('an edit of one object among 10,000 draws one row', async (context) => {
    const { page, complaints, edit } = await open(context, 10_000)
    expect(await edit(`library.readers[5000].name = 'edited'`)).toEqual(['row'])
    expect(await page.evaluate(`document.querySelectorAll('li')[5000].textContent`)).toBe('edited')
    expect(complaints).toEqual([])
  })

  test('a page from a server follows edits, a new order and undo, and leaves no listener', async (context) => {
    const html = await built.server.html(3)
    expect(html).toMatch(/<li>r0<\/li>.*<li>r2<\/li>/)
    expect(built.server.isObserved()).toBe(false)
    const { page, complaints, edit, shown } = await open(context, 3, html)
    expect(await page.isDisabled('#undo')).toBe(true)

    expect(await edit(`library.readers.reverse()`)).toEqual(['list'])
    expect(await shown()).toBe('r2,r1,r0 2 r2')
    await page.fill('input', 'typed')
    await page.click('#search')
    await edit(`new Reader({ name: 'outside' })`)
    expect(await shown()).toBe('typed,r1,r0 1 typed')
    await edit(`library.readers[1].card = 2`)
    expect(await shown()).toBe('typed,r1,r0 2 typed')
    expect(await edit(`library.name = 'Town'`)).toEqual([])
    expect(await edit(`try { runtime.transaction(() => library.readers.clear() + nothing) } catch {}`)).toEqual([])
    await edit(`runtime.destroy([...library.readers])`)
    expect(await shown()).toBe(' 0 ')

    for (let steps = 0; steps < 5; steps++) await page.click('#undo')
    await edit('')
    expect([await shown(), await page.isDisabled('#undo')]).toEqual(['r0,r1,r2 1 r0', true])
    await edit('close()')
    expect([await page.evaluate('app.isObserved()'), complaints]).toEqual([false, []])
  })
})

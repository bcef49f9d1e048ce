// Next.js asks the registry for news of itself, even with its telemetry off. A test is to ask nobody.

const { fetch } = globalThis

globalThis.fetch = (target, options) =>
  /^https?:\/\/(?!127\.0\.0\.1[:/]|localhost[:/])/.test(target.url ?? target)
    ? Promise.reject(new TypeError('The tests are offline'))
    : fetch(target, options)

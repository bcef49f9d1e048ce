const digits = (value) =>
  value.toLocaleString('en', value < 1000 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 })

export function formatRow({ name, unit, baselineName, atMost, atLeast }, result) {
  const title = `  ${name.padEnd(56)}`
  if (typeof result === 'string') return `${title} skipped: ${result}`
  const { subject, baseline } = result
  const isRatio = baseline !== undefined
  const figure = isRatio ? subject / baseline : subject
  const show = (value) => (isRatio ? `${digits(value)}×` : `${digits(value)} ${unit}`)
  const target = atMost !== undefined ? `≤ ${show(atMost)}` : atLeast !== undefined ? `≥ ${show(atLeast)}` : ''
  const verdict = !target ? '' : figure > atMost || figure < atLeast ? 'MISSED' : 'met'
  const detail = isRatio ? `${digits(subject)} ${unit}; ${baselineName}: ${digits(baseline)} ${unit}` : ''
  return `${title} ${show(figure).padStart(9)}  ${target.padEnd(10)} ${verdict.padEnd(7)}${detail}`.trimEnd()
}

declare module 'virtual:casino-source' {
  const source: string
  export default source
}

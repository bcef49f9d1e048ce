import { loadXml } from 'unplugin-ecore/xml'
import zine, { Zine } from './fixtures/zine.ecore'

export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

/** A document whose lines are the third of the file and those after it. */
export function zineXml(attributes, ...lines) {
  const content = lines.map((line) => `  ${line}\n`).join('')
  return `<?xml version="1.0" encoding="UTF-8"?>\n<zine xmlns="urn:zine"${attributes && ` ${attributes}`}>\n${content}</zine>\n`
}

export function zineOf(attributes, ...lines) {
  return loadXml(zineXml(attributes, ...lines), zine).root(Zine)
}

export const pairs = (map) => map.map(({ feature, value }) => [feature, value])

/** Has every kind of content. */
export const FULL = zineXml(
  `xmlns:t="urn:tags" xmlns:o="urn:other" ${XSI} xmlns:xsd="http://www.w3.org/2001/XMLSchema" issue="7" format="o:folio" sizes="1 2" width="auto" cover="p" t:draft="true" o:by="Ann"`,
  '<title>Paper &amp; glue</title>',
  '<price xsi:nil="true"/>',
  '<keyword>cut</keyword>',
  '<keyword>paste</keyword>',
  '<weight unit="kg">2</weight>',
  '<!-- The lead story -->',
  '<article id="a" see="#p">',
  '  <body>Fold <b>once</b>,<!-- or twice --> see <link href="x.html#top">here</link><![CDATA[ <and> ]]><mention>p</mention>.</body>',
  '</article>',
  '<photo id="p" ratio="INF"/>',
  '<review xsi:type="interviewType" id="r" guest="Bob"/>',
  '<extra xsi:type="xsd:int">5</extra>',
  '<t:tag><word xmlns="">new</word></t:tag>',
  '<o:notes>',
  '  <o:note level="1">one</o:note>',
  '</o:notes>',
)

import {
  annotation,
  attribute,
  containment,
  dataType,
  eClass,
  ecore,
  many,
  reference,
  required,
} from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { formerly } from '../compare/support.js'

export const MODEL = ecore(
  { nsURI: 'urn:shop', nsPrefix: 'shop' },
  eClass(
    'Shop',
    attribute('name', 'EString', required, formerly('title')),
    attribute('note', 'EString', required, { transient: true }),
    reference('items', 'Item', many, containment),
    reference('featured', 'Item'),
  ),
  dataType('Size', 'int', annotation('http://www.eclipse.org/emf/2002/GenModel', { create: 'return parse(it);' })),
  eClass(
    'Item',
    annotation('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', { inStock: 'stock >= 0' }),
    attribute('stock', 'EInt'),
    attribute('size', 'Size'),
    attribute('code', 'EString', { iD: true }),
  ),
)

/** The root has the second line, and each of the `lines` one of the next. */
export const shop = (attributes, ...lines) =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<shop:Shop xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:shop="urn:shop" ${attributes}>`,
    ...lines.map((line) => `  ${line}`),
    '</shop:Shop>\n',
  ].join('\n')

export const projectWith = (files) => createProject({ 'models/shop.ecore': MODEL, ...files })
